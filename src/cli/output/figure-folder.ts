import { mkdirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { identityOf, isSameFile } from "../../node/same-file.ts";
import {
  foldedName,
  followRespelling,
  hashOf,
  hashOfFile,
  LIST_ENDING,
  type Owner,
  readList,
  readOwner,
  writeIfChanged,
  writeList,
} from "./written-files.ts";

type Assets = ReadonlyMap<string, string | Uint8Array>;

/** One output's share of a figure folder. */
export class FigureFolder {
  /** Goes in the names of its files, if another document of its name was there first. */
  tag = "";
  private readonly owner: Owner | undefined;

  /** No `document` means standard input, and no `output` standard output. */
  constructor(
    readonly path: string,
    document: string | undefined,
    output: string | undefined,
  ) {
    const from = (other: string): string => relative(path, other).replaceAll(sep, "/");
    this.owner = document === undefined ? undefined : { document: from(document), output: output && from(output) };
    if (this.listNames().some((name) => name.endsWith(`${this.ownTag()}${LIST_ENDING}`))) this.tag = this.ownTag();
  }

  /** Takes a tag if these files, or their list, would replace those of another document. Gives whether it did. */
  givesWay(outputName: string, assets: Assets): boolean {
    if (this.tag || !this.owner) return false;
    const rivals = this.listNames().filter((list) => this.isRival(list));
    if (rivals.length === 0) return false;
    const hashes = new Map([...assets].map(([name, content]) => [foldedName(name), hashOf(content)]));
    const isInTheWay = (list: string): boolean =>
      foldedName(list) === foldedName(this.listName(outputName)) ||
      [...readList(join(this.path, list))].some(([name, hash]) => (hashes.get(foldedName(name)) ?? hash) !== hash);
    if (rivals.some(isInTheWay)) this.tag = this.ownTag();
    return this.tag !== "";
  }

  /**
   * Saves an output's figures. Gives a function to call once the output itself is saved, which removes the figures that
   * only its last version used, unless someone has changed them since.
   */
  save(outputName: string, assets: Assets): () => void {
    const { path: folder } = this;
    const listName = this.listName(outputName);
    const listPath = join(folder, listName);
    const earlier = readList(listPath);
    if (assets.size > 0) mkdirSync(folder, { recursive: true });
    for (const [name, content] of assets) {
      followRespelling(name, earlier, folder);
      writeIfChanged(join(folder, name), content);
    }
    return () => {
      if (assets.size === 0 && earlier.size === 0) return;
      const otherLists = this.listNames().filter((name) => name !== listName);
      const inUse = new Set([
        ...assets.keys(),
        ...otherLists.flatMap((name) => [...readList(join(folder, name)).keys()]),
      ]);
      for (const [name, hash] of earlier) {
        if (!inUse.has(name) && hashOfFile(join(folder, name)) === hash) rmSync(join(folder, name));
      }
      if (assets.size > 0)
        return writeList(listPath, new Map([...assets].map(([name, content]) => [name, hashOf(content)])), this.owner);
      rmSync(listPath);
      if (readdirSync(folder).length === 0) rmdirSync(folder);
    };
  }

  private ownTag(): string {
    return `-${hashOf(this.owner?.document ?? "").slice(0, 6)}`;
  }

  private listName(outputName: string): string {
    return `.${basename(outputName)}${this.tag}${LIST_ENDING}`;
  }

  private listNames(): string[] {
    const isFolder = identityOf(this.path)?.isDirectory();
    return isFolder ? readdirSync(this.path).filter((name) => name.endsWith(LIST_ENDING)) : [];
  }

  /** A document that is gone, or whose output we replace, has no more need of its figures. */
  private isRival(list: string): boolean {
    const other = readOwner(join(this.path, list));
    if (!other || (other.output !== undefined && other.output === this.owner?.output)) return false;
    const [theirs, ours] = [other, this.owner].map((each) => identityOf(resolve(this.path, each?.document ?? "")));
    return theirs !== undefined && !isSameFile(theirs, ours);
  }
}
