import { resolve } from "node:path";
import { type Compatible, VFile } from "vfile";
import { type LineKeeping, selectChunks } from "../program/select.ts";
import type { CodeOptions } from "../write/literate-latex/code.ts";
import { uncoverCommentedFences } from "./commented-fences.ts";
import { latexDialectOf } from "./language.ts";
import type { ReadOptions } from "./options.ts";
import { isHaskellProgram, readChunksOf } from "./read.ts";

/** What is taken out of a document. */
export interface TangleOptions extends ReadOptions {
  /** Patterns such as `haskell+!extra`. With any, the chunks that match are given as they stand, in any language. */
  select?: string[];
  /** With `select`: blank lines keep each line of code at its number in the document. */
  keepLines?: boolean;
  /** The folder that the result will be saved in, for its relative imports; by default the document's. */
  outputFolder?: string;
}

/**
 * Gives a file whose value is the document's code: by default its program, as TypeScript that runs by itself, or the
 * Haskell of an `.lhs` file.
 */
export async function tangle(source: Compatible, options: TangleOptions = {}): Promise<VFile> {
  const file = source instanceof VFile ? source : new VFile(source);
  const { keepLines = false, outputFolder } = options;
  const lines = keepLines ? "blank" : "none";
  const isLhs = file.extname?.toLowerCase() === ".lhs";
  const select = options.select?.length ? options.select : undefined;
  if (select || (isLhs && !latexDialectOf(file, options))) {
    file.value = await selectCode(file, options, select ?? ["haskell"], lines);
    return file;
  }
  const tree = await readChunksOf(file, options);
  if (isHaskellProgram(tree)) file.value = selectChunks(tree, file, [tree.data?.latex?.language ?? ""], lines);
  else {
    const { tangleProgram } = await import("../program/tangle.ts");
    file.value = await tangleProgram(tree, file, outputFolder && resolve(outputFolder));
  }
  return file;
}

/** The chunks that match. In Markdown, as for markdown-unlit, those inside comments count too. */
export async function selectCode(
  file: VFile,
  options: ReadOptions,
  patterns: string[],
  lines: LineKeeping,
): Promise<string> {
  if (!latexDialectOf(file, options)) file.value = uncoverCommentedFences(String(file));
  return selectChunks(await readChunksOf(file, options), file, patterns, lines);
}

/** What lhs2TeX writes with `--newcode` or `--code`. */
export async function lhs2texCode(file: VFile, options: ReadOptions & CodeOptions): Promise<string> {
  if (!latexDialectOf(file, options)) return selectCode(file, options, ["haskell"], "none");
  const { writeCode } = await import("../write/literate-latex/code.ts");
  return writeCode(await readChunksOf(file, options), file, options);
}
