import { expandTabs, indentOf } from "../../../document/tabs.ts";
import { fenceEnd, fencePrefixOf, ITEM, isBlank } from "./line-shapes.ts";

/**
 * To pandoc, the lines of a fence in a list item need no indentation. CommonMark would end the item at the first, and
 * take the closing fence for the start of a block that swallows the talk. So such lines are indented here.
 */
export function indentLazyFences(source: string): string {
  if (!/^[ \t]*(?:[-+*.)\d]+[ \t]+|[ \t])(?:```|~~~)| ```\w*$/m.test(source)) return source;
  const lines = source.split("\n");
  /** Where the text of the latest item starts. */
  let margin = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const item = ITEM.exec(line)?.[0];
    if (item) margin = expandTabs(item).length;
    else if (/^\S/.test(line) && lines[index - 1]?.trim() === "") margin = 0;
    const prefix = fencePrefixOf(line);
    if (prefix === undefined) {
      const end = spanEnd(lines, index);
      if (end !== undefined) [lines[end], index] = [`${" ".repeat(margin + 4)}\`\`\``, end];
      continue;
    }
    const column = expandTabs(prefix).length;
    if (column >= margin + 4) continue;
    const end = fenceEnd(lines, index) ?? index;
    const inside = lines.slice(index + 1, end + 1);
    const lazy = inside.findIndex((text) => !isBlank(text) && indentOf(text) < margin);
    // After a blank line the item has ended in pandoc too, and the fence was left open.
    if (end < lines.length && column >= margin && lazy >= 0 && inside[lazy - 1]?.trim() !== "") {
      const code = inside.slice(0, -1).filter((text) => !isBlank(text));
      const lack = column - code.reduce((least, text) => Math.min(least, indentOf(text)), column);
      for (let at = index + 1; at < end; at++) lines[at] = " ".repeat(lack) + lines[at];
      lines[end] = " ".repeat(column) + lines[end]?.trim();
    }
    index = end;
  }
  return lines.join("\n");
}

/**
 * Backticks that end a line of text open inline code, and no block. Gives the line that closes it, which has to be
 * indented too far to open a block itself.
 */
function spanEnd(lines: string[], start: number): number | undefined {
  if (!/^[^`>]*\S ```\w*$/.test((lines[start] as string).replace(/(?<!`)`[^`]+`(?!`)/g, "x"))) return undefined;
  let end = start + 1;
  while (lines[end]?.trim() && !lines[end]?.includes("```")) end++;
  return end > start + 1 && lines[end]?.trim() === "```" ? end : undefined;
}
