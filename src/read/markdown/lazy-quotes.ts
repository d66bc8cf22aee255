import { expandTabs } from "../../document/tabs.ts";

const QUOTED_ITEM = /^ {0,3}> ?[ \t]*(?:[-+*]|\d{1,9}[.)])[ \t]/;
const ITEM = /^[ \t]*(?:[-+*]|\d{1,9}[.)])[ \t]+\S/;
const FENCE = /^[ \t]*(`{3,}(?!.*`)|~{3,})/;

/**
 * To pandoc, a list in a quote needs its `>` only on the first line, and people leave it off sublists. CommonMark would
 * start a new list there, whose items appear out of turn. So such lines get their mark here.
 */
export function markLazyQuotes(source: string): string {
  if (!/^ {0,3}>.*\n[ \t]*[-+*\d]/m.test(source)) return source;
  let fence = "";
  let isInList = false;
  const lines = source.split("\n").map((line) => {
    const marks = FENCE.exec(line)?.[1];
    if (marks && (fence === "" || marks.startsWith(fence))) fence = fence ? "" : marks;
    isInList = !fence && !marks && line.trim() !== "" && (isInList || QUOTED_ITEM.test(line));
    return isInList && ITEM.test(line) ? `> ${line.replace(/^[ \t]+/, (indent) => expandTabs(indent))}` : line;
  });
  return lines.join("\n");
}
