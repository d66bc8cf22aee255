import { statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { VFile } from "vfile";
import { UsageError } from "../node/usage-error.ts";
import { readSource, sourceFromBytes } from "../read/source.ts";

export const STANDARD_STREAM = "-";

export function checkInput(path: string): void {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new UsageError(`cannot read ${path}: there is no such file`);
  if (found.isDirectory()) throw new UsageError(`cannot read ${path}: it is a folder`);
}

export async function readInput(path: string): Promise<VFile> {
  if (path === STANDARD_STREAM) return sourceFromBytes(await buffer(process.stdin));
  checkInput(path);
  return readSource(path);
}
