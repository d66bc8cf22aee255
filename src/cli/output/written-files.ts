// A list of the files that we wrote in a folder, with their hashes. Only those are ours to replace or remove.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { identityOf, isSameFile } from "../../node/same-file.ts";
import { writeAtomically } from "../../node/write-atomically.ts";

export const LIST_ENDING = ".lit-diagrams.json";

/** By path from the list's folder, with slashes. */
export type Hashes = Map<string, string>;

export const hashOf = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");
export const hashOfFile = (path: string): string | undefined =>
  existsSync(path) ? hashOf(readFileSync(path)) : undefined;

/** Leaves a file that has this content alone, so that Make sees no change. */
export function writeIfChanged(path: string, content: string | Uint8Array): void {
  if (hashOfFile(path) !== hashOf(content)) writeAtomically(path, content);
}

export function readList(path: string): Hashes {
  try {
    const entries = Object.entries<string>(JSON.parse(readFileSync(path, "utf8")).files);
    return new Map(entries.filter(([name]) => !name.split(/[\\/]/).includes("..")));
  } catch {
    // With no list, or a damaged one, nothing is known to be ours.
    return new Map();
  }
}

/** Whose figures a list names, by paths from its folder. */
export interface Owner {
  document: string;
  output: string | undefined;
}

export function readOwner(path: string): Owner | undefined {
  try {
    const { document, output } = JSON.parse(readFileSync(path, "utf8"));
    return typeof document === "string" ? { document, output } : undefined;
  } catch {
    return undefined;
  }
}

/** What is left of a name on a disk that ignores letter case and how accents are composed. */
export const foldedName = (name: string): string => name.normalize("NFC").toLowerCase();

/** On such a disk, the listed `Tree` may be the very file that is now to be `tree`. It then takes the new name. */
export function followRespelling(name: string, hashes: Hashes, folder: string): void {
  const found = hashes.has(name) ? undefined : identityOf(join(folder, name));
  for (const [old, hash] of found ? [...hashes] : []) {
    if (foldedName(old) !== foldedName(name) || !isSameFile(found, identityOf(join(folder, old)))) continue;
    renameSync(join(folder, old), join(folder, name));
    hashes.delete(old);
    hashes.set(name, hash);
  }
}

export function writeList(path: string, hashes: Hashes, owner?: Owner): void {
  writeIfChanged(path, `${JSON.stringify({ version: 1, ...owner, files: Object.fromEntries(hashes) }, null, 2)}\n`);
}
