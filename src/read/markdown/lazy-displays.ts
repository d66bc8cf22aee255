import { expandTabs } from "../../document/tabs.ts";

const ITEM = /^[ \t]*(?:[-+*]|(?:\d{1,9}|#)[.)])[ \t]+(?=\S)/;
const FENCE = /^[ \t]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?(`{3,}(?!.*`)|~{3,})/;
/** A heading, a div's fence, a quote, a table, a pause, a rule, a tag or a note: no part of the item's text. */
const OTHER_BLOCK = /^[ \t]*(#+ |:::|[>|<]|\. \. \.|[-=*_ ]{3,}$|\[.*\]:)/;
const LINES_SEARCHED = 300;

const indentOf = (line: string): number => expandTabs(/^[ \t]*/.exec(line)?.[0] ?? "").length;
const isBlank = (line: string): boolean => line.trim() === "";

/**
 * To pandoc, a display or an environment right under a list item's text is part of the item, however it is indented.
 * CommonMark would end the list there, and take indented text after it for code. So such lines are indented here.
 */
export function indentLazyDisplays(source: string): string {
  if (!/\$\$|\\\[|\\begin\{/.test(source)) return source;
  const lines = source.split("\n");
  /** Where the text of the item starts, or 0 outside one. */
  let margin = 0;
  let [isInList, followsDisplay] = [false, false];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const marks = FENCE.exec(line)?.[1];
    const item = ITEM.exec(line)?.[0];
    const isBlock = marks !== undefined || isBlank(line) || OTHER_BLOCK.test(line);
    if (item || isBlock) followsDisplay = false;
    if (item) [isInList, margin] = [true, expandTabs(item).length];
    else if (margin === 0 && !isBlank(line)) {
      isInList &&= indentOf(line) > 0;
      if (isInList) margin = indentOf(line);
    }
    if (isBlock) {
      margin = 0;
      if (marks) index = fenceEnd(lines, index, marks);
      continue;
    }
    const end = displayEnd(lines, index, line.slice(item?.length).trim());
    const own = lines.slice(index, (end ?? index) + 1);
    followsDisplay ||= end !== undefined;
    if (own.some(isBlank)) margin = 0;
    if (followsDisplay && margin > 0) {
      for (const [at, text] of own.entries())
        if (at > 0 || !item) lines[index + at] = indentOf(text) < margin ? " ".repeat(margin) + text.trimStart() : text;
    }
    index = end ?? index;
  }
  return lines.join("\n");
}

function fenceEnd(lines: string[], start: number, marks: string): number {
  let end = start + 1;
  while (end < lines.length && !lines[end]?.trim().startsWith(marks)) end++;
  return end;
}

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
    if (FENCE.test(line) || (!name && isBlank(line))) return undefined;
  }
  return undefined;
}
