import { expandTabs, indentOf } from "../../../document/tabs.ts";
import { holdsMarkdownBlocks, OPENS_VERBATIM } from "../syntax/html.ts";
import { isBlank, lineAfter, literalEnd } from "./line-shapes.ts";

const OPENING_TAG = /^ {0,3}<([a-z][a-z\d]*)(?: [^<>]*)?>[ \t]*$/;
const CODE_INDENT = 4;

/**
 * To pandoc, the blocks of an element such as `<aside>` may all be indented like its first. CommonMark would take
 * those after a blank line for code. So that indentation is removed here.
 */
export function outdentElements(source: string): string {
  if (!/>[ \t]*\n(?: {4}|\t)/.test(source)) return source;
  const lines = source.split("\n");
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const name = OPENING_TAG.exec(line)?.[1];
    const width = name && holdsMarkdownBlocks(name) ? indentOf(lines[index + 1] ?? "") - indentOf(line) : 0;
    if (width < CODE_INDENT) {
      index = literalEnd(lines, index) ?? index;
      continue;
    }
    const end = lineAfter(lines, index, (text) => !isBlank(text) && indentOf(text) < width) ?? lines.length;
    const inside = lines.slice(index + 1, end);
    const hasLaterBlock = inside.some((text, at) => !isBlank(text) && isBlank(inside[at - 1] ?? line));
    if (hasLaterBlock && !inside.some((text) => OPENS_VERBATIM.test(text))) {
      for (const [at, text] of inside.entries())
        lines[index + 1 + at] = text.replace(/^[ \t]+/, (indent) => expandTabs(indent).slice(width));
    }
    index = end - 1;
  }
  return lines.join("\n");
}
