import type { VFile } from "vfile";
import { dialectOf } from "../read/latex/dialect.ts";
import type { Dialect } from "../read/latex/reading.ts";
import type { ReadOptions } from "./options.ts";

const HASKELL_FENCE = /^[ \t]*(```|~~~).{0,200}\bhaskell\b/im;
const FENCE = /^[ \t]*(```|~~~)[`~]*[ \t]*$/m;
const LITERATE_LATEX = /^(\\documentclass|\\begin\{code\}|%include )/m;

/** Whether an `.lhs` file is Markdown under another name, as markdown-unlit's users have. */
export function isReallyMarkdown(text: string): boolean {
  const firstOf = (pattern: RegExp): number => pattern.exec(text)?.index ?? Number.POSITIVE_INFINITY;
  // Either kind of document may quote the other, so the first sign decides. A `>` may be a quotation.
  if (firstOf(LITERATE_LATEX) < firstOf(/^[ \t]*(```|~~~)/m)) return false;
  return HASKELL_FENCE.test(text) || (FENCE.test(text) && !/^>/m.test(text));
}

/** The kind of LaTeX that a source is, or nothing if it is Markdown. */
export function latexDialectOf(file: VFile, { from, isLhs }: ReadOptions): Dialect | undefined {
  if (from === "markdown") return undefined;
  const dialect = dialectOf(file.path ?? "") ?? dialectOf(isLhs ? "stdin.lhs" : from ? "stdin.tex" : "");
  return !from && dialect?.language === "haskell" && isReallyMarkdown(String(file)) ? undefined : dialect;
}
