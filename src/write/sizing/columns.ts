import type { Nodes } from "mdast";
import type { Columns } from "../../document/resolved.ts";
import { isRawTex } from "../../document/tree.ts";

/** The share of the line between two columns, as in `litcolumn`. */
const GAP = 0.04;

/** Each column's share of the line, cut down if they would not fit side by side. */
export function columnShares({ children }: Columns, width: number): number[] {
  const asked = children.map((column) => column.width.value / (column.width.unit === "share" ? 1 : width));
  const room = Math.max(0.1, 1 - GAP * (children.length - 1));
  const factor = Math.min(1, room / asked.reduce((a, b) => a + b, 0));
  return asked.map((share) => Math.max(0.02, share * factor));
}

const RAW_COLUMN = /\\(?:column|begin\{column\})\s*(?:\[\w\])?\{(0?\.\d+)\s*\\\w+width\}/g;
/** Pandoc reads no Markdown inside `\begin{columns}`, so authors hide its ends in macros such as `\columnsend`. */
const RAW_END = /\\(end\{?|e|stop)col(umn)?s\b|\\col(umn)?s?_?end\b/i;

/** Blocks that follow one another down the page. */
export interface Run {
  nodes: Nodes[];
  /** Its share of the line, if it is a column that raw TeX has opened. */
  share?: number;
}

/** Parts blocks where raw TeX starts a column or ends the last one. */
export function runsOf(nodes: readonly Nodes[]): Run[] {
  const runs: Run[] = [{ nodes: [] }];
  for (const node of nodes) {
    const parts: Nodes[] = node.type === "paragraph" ? node.children : [node];
    const tex = parts.map((part) => (isRawTex(part) ? part.value : "")).join(" ");
    const opening = tex === "" ? undefined : [...tex.matchAll(RAW_COLUMN)].at(-1);
    const ends = RAW_END.test(tex.slice(opening?.index));
    if (opening) runs.push({ nodes: [], share: Number(opening[1]) });
    runs.at(-1)?.nodes.push(node);
    if (ends) runs.push({ nodes: [] });
  }
  return runs;
}
