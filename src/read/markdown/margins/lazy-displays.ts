import { expandTabs, indentOf } from "../../../document/tabs.ts";
import { fenceEnd, fencePrefixOf, isBlank, lineAfter, OTHER_BLOCK } from "./line-shapes.ts";

/** Also one with a letter or a Roman numeral. */
const ITEM_WITH_TEXT = /^[ \t]*(?:[-+*]|\(?(?:\d{1,9}|[#a-z]|[ivx]+)[.)])[ \t]+(?=\S)/;
const QUOTE = /^> ?/;
const METADATA_END = /^(---|\.\.\.)\s*$/;
const LINES_SEARCHED = 300;

/**
 * To pandoc, a display or an environment right under a list item's text is part of the item, however it is indented.
 * CommonMark would end the list there, and take indented text after it for code. So such lines are indented here.
 */
export function indentLazyDisplays(source: string): string {
  if (!/\$\$|\\\[|\\begin\{/.test(source)) return source;
  const written = source.split("\n");
  const lines = written.map((line) => line.replace(QUOTE, ""));
  /** Where the text of the item starts, or 0 outside one, and the mark of the quote that it stands in. */
  let [margin, quote] = [0, ""];
  let [isInList, followsDisplay] = [false, false];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const mark = line === written[index] ? "" : "> ";
    const closingFence = fenceEnd(lines, index);
    const item = isInList || indentOf(line) < 4 ? ITEM_WITH_TEXT.exec(line)?.[0] : undefined;
    const isBlock = closingFence !== undefined || isBlank(line) || OTHER_BLOCK.test(line);
    if (item || isBlock) followsDisplay = false;
    if (item) [isInList, margin, quote] = [true, expandTabs(item).length, mark];
    else if (!isBlank(line) && (margin === 0 || (mark && !quote))) {
      isInList &&= indentOf(line) > 0 && mark === quote;
      [margin, quote] = [isInList ? indentOf(line) : 0, mark];
    }
    if (isBlock) {
      margin = 0;
      if (closingFence !== undefined) index = closingFence;
      else if (opensMetadata(lines, index)) index = lineAfter(lines, index, (text) => METADATA_END.test(text)) ?? index;
      continue;
    }
    const end = displayEnd(lines, index, line.slice(item?.length).trim());
    const own = lines.slice(index, (end ?? index) + 1);
    followsDisplay ||= end !== undefined;
    if (own.some(isBlank)) margin = 0;
    if (followsDisplay && margin > 0) {
      for (const [at, inQuote] of own.entries()) {
        const text = quote ? inQuote : (written[index + at] as string);
        const isLazy = (at > 0 || !item) && indentOf(text) < margin;
        written[index + at] = quote + (isLazy ? " ".repeat(margin) + text.trimStart() : text);
      }
    }
    index = end ?? index;
  }
  return written.join("\n");
}

const opensMetadata = (lines: string[], index: number): boolean =>
  lines[index]?.trimEnd() === "---" && (index === 0 || /^[\w-]+:/.test(lines[index + 1] ?? ""));

/** The last line of the display or environment that `text`, on the line `start`, opens. */
function displayEnd(lines: string[], start: number, text: string): number | undefined {
  const name = /^\\begin\{([^{}]+)\}/.exec(text)?.[1];
  const isOpen = text.includes("$$") && text.replace(/`[^`]*`|\\./g, "").split("$$").length % 2 === 0;
  const closing = isOpen ? "$$" : name ? `\\end{${name}}` : text.startsWith("\\[") ? "\\]" : undefined;
  if (closing === undefined) return undefined;
  if (!isOpen && text.includes(closing)) return name ? start : undefined;
  for (let end = start + 1; end < Math.min(lines.length, start + LINES_SEARCHED); end++) {
    const line = lines[end] as string;
    if (line.includes(closing)) return end;
    if (fencePrefixOf(line) !== undefined || (!name && isBlank(line))) return undefined;
  }
  return undefined;
}
