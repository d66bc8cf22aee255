import { resolve } from "node:path";
import { type Compatible, VFile } from "vfile";
import { selectChunks } from "../program/select.ts";
import type { ReadOptions } from "./options.ts";
import { readCode } from "./read.ts";

/** What is taken out of a document. */
export interface TangleOptions extends ReadOptions {
  /** Patterns such as `haskell+!extra`. With any, the chunks that match are given as they stand, in any language. */
  select?: string[];
  /** With `select`: blank lines keep each line of code at its number in the document. */
  keepLines?: boolean;
  /** The folder that the result will be saved in, for its relative imports; by default the document's. */
  outputFolder?: string;
}

/** Gives a file whose value is the document's code: by default its program, as TypeScript that runs by itself. */
export async function tangle(source: Compatible, options: TangleOptions = {}): Promise<VFile> {
  const file = source instanceof VFile ? source : new VFile(source);
  const tree = await readCode(file, options);
  const { select = [], keepLines = false, outputFolder } = options;
  if (select.length > 0) file.value = selectChunks(tree, file, select, keepLines ? "blank" : "none");
  else {
    const { tangleProgram } = await import("../program/tangle.ts");
    file.value = await tangleProgram(tree, file, outputFolder && resolve(outputFolder));
  }
  return file;
}
