import { fstatSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { VFile } from "vfile";
import { identityOf, isSameFile } from "../../node/same-file.ts";
import { UsageError } from "../../node/usage-error.ts";
import { checkWritable, writeAtomically } from "../../node/write-atomically.ts";

/** The absolute path of everything that was read for a document, itself first. */
export function inputsOf(file: VFile): string[] {
  return [...new Set([...(file.path ? [resolve(file.path)] : []), ...(file.data.dependencies ?? [])])];
}

/** Refuses to write over an input, also through a link. No path means standard output. */
export function checkNotInput(path: string | undefined, inputs: string[]): void {
  const output = path === undefined ? fstatSync(1, { bigint: true }) : identityOf(path);
  if (!output?.isFile()) return;
  const input = inputs.find((candidate) => isSameFile(identityOf(candidate), output));
  if (input) throw new UsageError(`${path ?? "standard output"} is one of the inputs; give another file to -o`);
}

/** Says before any long work that the result could not be saved. Missing folders are made. */
export function prepareOutput(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch {
    // The check below says what is wrong with the path.
  }
  try {
    checkWritable(path);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function saveResult(path: string | undefined, content: string | Uint8Array): void {
  if (path === undefined) process.stdout.write(content);
  else writeAtomically(path, content);
}
