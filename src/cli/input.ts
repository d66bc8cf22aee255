import { accessSync, constants, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { VFile } from "vfile";
import { UsageError } from "../node/usage-error.ts";
import { readSource, sourceFromBytes } from "../read/source.ts";
import { reasonOf } from "../scene/system-errors.ts";
import type { ReadOptions } from "../weave/options.ts";

export const STANDARD_STREAM = "-";

export function checkInput(path: string): void {
  try {
    if (statSync(path).isDirectory()) throw Object.assign(new Error(path), { code: "EISDIR" });
    accessSync(path, constants.R_OK);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

export async function readInput(path: string, { encoding }: ReadOptions = {}): Promise<VFile> {
  if (path === STANDARD_STREAM) return sourceFromBytes(await buffer(process.stdin), undefined, encoding);
  checkInput(path);
  return readSource(path, encoding);
}
