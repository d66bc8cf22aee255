import { extname } from "node:path";
import type { Dialect } from "./reading.ts";

const DIALECTS = new Map<string, Dialect>([
  [".tex", { isLiterate: false, language: "ts" }],
  [".ltx", { isLiterate: false, language: "ts" }],
  [".latex", { isLiterate: false, language: "ts" }],
  [".lts", { isLiterate: true, language: "ts" }],
  [".lhs", { isLiterate: true, language: "haskell" }],
  [".lagda", { isLiterate: true, language: "agda" }],
]);

export const dialectOf = (path: string): Dialect | undefined => DIALECTS.get(extname(path).toLowerCase());

const INCLUDES_PRELUDE = /^%include +(lhs2TeX|polycode|agda)\.fmt/m;
/** What TypeScript cannot have: Haskell's files, types and declarations, and lhs2TeX's `@@` in a table or an address. */
const SIGN_OF_HASKELL =
  /^%include +(agda\.fmt|\S+\.(lhs|lagda))|^[<> ]*[\w'(), ]+ :: |^[<> ]*(data|newtype|instance|module) [A-Z].* (=|where)( |$)|@@\{\}|\w@@\w+\.\w/m;

/**
 * Whether a source that is not named `.lhs` is lhs2TeX's all the same. A `.tex` file may be TypeScript's, so it has to
 * show that it is not. One with no name, or with a name that says nothing, only has to be LaTeX.
 */
export function isReallyLhs(path: string, text: string): boolean {
  if (/\.(md|markdown|qmd|rmd)$/i.test(path) || !INCLUDES_PRELUDE.test(text)) return false;
  if (dialectOf(path)) return SIGN_OF_HASKELL.test(text) && !text.includes("\\begin{diagram}");
  return /^\s*(%.*\n\s*){0,200}\\documentclass/.test(text);
}
