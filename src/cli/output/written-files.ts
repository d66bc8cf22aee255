// A list of the files that we wrote in a folder, with their hashes. Only those are ours to replace or remove.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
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

export function writeList(path: string, hashes: Hashes): void {
  writeIfChanged(path, `${JSON.stringify({ version: 1, files: Object.fromEntries(hashes) }, null, 2)}\n`);
}
