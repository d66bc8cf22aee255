import { mkdirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hashOf, hashOfFile, LIST_ENDING, readList, writeIfChanged, writeList } from "./written-files.ts";

type Assets = ReadonlyMap<string, string | Uint8Array>;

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
    if (assets.size > 0)
      return writeList(listPath, new Map([...assets].map(([name, content]) => [name, hashOf(content)])));
    rmSync(listPath);
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  };
}
