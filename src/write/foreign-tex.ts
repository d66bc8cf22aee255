import type { VFile } from "vfile";
import { warn } from "../document/messages.ts";
import type { RawBlock, RawInline } from "../document/syntax.ts";

const LOGOS = /\\((?:La)?TeX)(?![a-zA-Z])/g;
const SETS_NO_WORDS =
  /^\s*\\((re|provide)?newcommand|newenvironment|def|let|set|use|define|Declare|[vh]space|[vh]skip|label|includegraphics|input|begin\{tikzpicture\})/;
const MARKUP =
  /%.*|\\(?:begin|end|(?:text)?color|[vh]space\*?|label)\{[^}]*\}|\\[a-zA-Z]+\*?(?:<[^>]*>)?(?:\[[^\]]*\])?|\\(.)|[{}]/g;

/**
 * What a format that is not TeX can keep of raw TeX: its words, with a warning. TeX that the author marked as being
 * for one format, with `{=latex}`, is left out without one.
 */
export function wordsOfRawTex(node: RawBlock | RawInline, file: VFile): string {
  if (node.format !== "tex") return "";
  const words = SETS_NO_WORDS.test(node.value)
    ? ""
    : node.value.replace(LOGOS, "$1").replace(MARKUP, (_, escaped = "") => (escaped === "\\" ? " " : escaped));
  if (words.trim() && node.value.replace(LOGOS, "").replace(/[{}\s]/g, "")) {
    warn(file, "only TeX can set this; its words are kept as plain text", node);
  } else if (/\\(includegraphics|input|begin\{tikzpicture\})/.test(node.value)) {
    warn(file, "only TeX can set this, so it is left out", node);
  }
  return words.trim();
}
