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

/** Some people give lhs2TeX a `.tex` file. TypeScript has no `::`, and would not include Haskell. */
const isReallyLhs = (text: string): boolean =>
  /^%include +(lhs2TeX|polycode)\.fmt/m.test(text) &&
  /^%include +\S+\.lhs|^[> ] *[\w'(), ]+ :: /m.test(text) &&
  !/\\begin\{diagram\}/.test(text);

/** The kind of LaTeX that a source is, or nothing if it is Markdown. */
export function latexDialectOf(file: VFile, { from, isLhs, lhs2tex }: ReadOptions): Dialect | undefined {
  if (from === "markdown") return undefined;
  const named = dialectOf(file.path ?? "");
  const isHaskell = !named?.isLiterate && (isLhs || (named && isReallyLhs(String(file))));
  const dialect = isHaskell ? dialectOf("stdin.lhs") : (named ?? dialectOf(from ? "stdin.tex" : ""));
  if (!dialect || dialect.language === "ts") return dialect;
  if (!from && dialect.language === "haskell" && isReallyMarkdown(String(file))) return undefined;
  return { ...dialect, language: lhs2tex?.language ?? dialect.language };
}
