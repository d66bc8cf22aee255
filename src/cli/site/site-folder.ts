import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { isWithin } from "../../node/is-within.ts";
import { writeAtomically } from "../../node/write-atomically.ts";
import {
  followRespelling,
  type Hashes,
  hashOf,
  hashOfFile,
  LIST_ENDING,
  readList,
  writeList,
} from "../output/written-files.ts";

export const SITE_LIST = `.site${LIST_ENDING}`;

/** The folder that a site is written to. It replaces and removes only the files that we wrote and nobody has changed. */
export class SiteFolder {
  private readonly listPath: string;
  private readonly hashes: Hashes;
  private readonly wanted = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly sourceFolder: string,
    private readonly mayReplace: boolean,
  ) {
    mkdirSync(folder, { recursive: true });
    this.listPath = join(folder, SITE_LIST);
    this.hashes = readList(this.listPath);
    // Also after Ctrl-C, what was written is known to be ours.
    process.once("exit", this.saveList);
  }

  /** Throws an error that says why, if the file cannot or may not be written. */
  write(name: string, content: string | Uint8Array): void {
    const path = join(this.folder, name);
    if (this.wanted.has(name)) throw new Error(`two files would both become ${path}; rename one`);
    this.wanted.add(name);
    if (this.isAmongSources(path)) throw new Error(`${path} is among the posts, so it is not written`);
    followRespelling(name, this.hashes, this.folder);
    const found = lstatSync(path, { throwIfNoEntry: false });
    const [before, after] = [found?.isFile() ? hashOfFile(path) : undefined, hashOf(content)];
    const isOurs = !found || (before !== undefined && before === this.hashes.get(name));
    if (before === after && !isOurs && !this.mayReplace) return;
    if (!isOurs && !this.mayReplace) {
      const why = this.hashes.has(name)
        ? "has been changed since lit-diagrams wrote it"
        : "was not written by lit-diagrams";
      throw new Error(`${path} ${why}, so it is left alone; --replace overwrites it`);
    }
    if (before !== after) {
      mkdirSync(dirname(path), { recursive: true });
      // What a link leads to is not in the site.
      if (found?.isSymbolicLink()) rmSync(path);
      writeAtomically(path, content);
    }
    this.hashes.set(name, after);
  }

  /** Spares the last version of a file that could not be made this time. */
  keep(name: string): void {
    this.wanted.add(name);
  }

  /** Removes what only earlier builds wrote, and the folders that this leaves empty. */
  finish(): void {
    for (const [name, hash] of this.hashes) {
      if (this.wanted.has(name)) continue;
      this.hashes.delete(name);
      const path = join(this.folder, name);
      if (!existsSync(path) || !lstatSync(path).isFile() || hashOfFile(path) !== hash) continue;
      rmSync(path);
      for (let parent = posix.dirname(name); parent !== "."; parent = posix.dirname(parent)) {
        const folder = join(this.folder, parent);
        if (lstatSync(folder).isDirectory() && readdirSync(folder).length === 0) rmdirSync(folder);
      }
    }
    process.off("exit", this.saveList);
    this.saveList();
  }

  private readonly saveList = (): void => writeList(this.listPath, new Map([...this.hashes].sort()));

  /** The posts' folder may lie inside the site's. */
  private isAmongSources(path: string): boolean {
    const [site, sources] = [realpathSync(this.folder), realpathSync(this.sourceFolder)];
    return isWithin(site, sources) && isWithin(sources, join(site, relative(this.folder, path)));
  }
}
