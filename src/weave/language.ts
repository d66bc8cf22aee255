import type { VFile } from "vfile";
import { dialectOf, isReallyLhs } from "../read/latex/dialect.ts";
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
export function latexDialectOf(file: VFile, { from, isLhs, lhs2tex }: ReadOptions): Dialect | undefined {
  if (from === "markdown") return undefined;
  const named = dialectOf(file.path ?? "");
  const isHaskell = !named?.isLiterate && (isLhs || ((named || !from) && isReallyLhs(file.path ?? "", String(file))));
  const dialect = isHaskell ? dialectOf("stdin.lhs") : (named ?? dialectOf(from ? "stdin.tex" : ""));
  if (!dialect || dialect.language === "ts") return dialect;
  if (!from && dialect.language === "haskell" && isReallyMarkdown(String(file))) return undefined;
  return { ...dialect, language: lhs2tex?.language ?? dialect.language };
}
