import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { writeAtomically } from "../../node/write-atomically.ts";

/** Each output lists what it has put in the folder, with hashes, in a file of its own. */
const LIST_ENDING = ".lit-diagrams.json";

type Assets = ReadonlyMap<string, string | Uint8Array>;
type Hashes = Map<string, string>;

const hashOf = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");
const hashOfFile = (path: string): string | undefined => (existsSync(path) ? hashOf(readFileSync(path)) : undefined);

/** Leaves a file that has this content alone, so that Make sees no change. */
export function writeIfChanged(path: string, content: string | Uint8Array): void {
  if (hashOfFile(path) !== hashOf(content)) writeAtomically(path, content);
}

/**
 * Saves an output's figures. Gives a function to call once the output itself is saved, which removes the figures that
 * only its last version used, unless someone has changed them since.
 */
export function saveFigures(folder: string, outputName: string, assets: Assets): () => void {
  const listName = `.${outputName}${LIST_ENDING}`;
  const listPath = join(folder, listName);
  const earlier = readList(listPath);
  if (assets.size > 0) mkdirSync(folder, { recursive: true });
  for (const [name, content] of assets) writeIfChanged(join(folder, name), content);

  return () => {
    if (assets.size === 0 && earlier.size === 0) return;
    const otherLists = readdirSync(folder).filter((name) => name.endsWith(LIST_ENDING) && name !== listName);
    const inUse = new Set([
      ...assets.keys(),
      ...otherLists.flatMap((name) => [...readList(join(folder, name)).keys()]),
    ]);
    for (const [name, hash] of earlier) {
      if (!inUse.has(name) && hashOfFile(join(folder, name)) === hash) rmSync(join(folder, name));
    }
    const files = Object.fromEntries([...assets].map(([name, content]) => [name, hashOf(content)]));
    if (assets.size > 0) return writeIfChanged(listPath, `${JSON.stringify({ version: 1, files }, null, 2)}\n`);
    rmSync(listPath);
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  };
}

function readList(path: string): Hashes {
  try {
    const entries = Object.entries<string>(JSON.parse(readFileSync(path, "utf8")).files);
    return new Map(entries.filter(([name]) => name === basename(name)));
  } catch {
    // With no list, or a damaged one, nothing is known to be ours.
    return new Map();
  }
}
