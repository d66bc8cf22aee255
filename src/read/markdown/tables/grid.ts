import type { PhrasingContent, RootContent } from "mdast";
import type { CellBlocks, Flow } from "../../../document/syntax.ts";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { type BlockMatch, type BlockRule, skipLines, takeLines } from "../syntax/block.ts";
import { isBlank, type Line, type Reading, sliceLine, trimLine } from "../syntax/reading.ts";
import { alignmentOf, buildTable, cutAt, LINE_LENGTH, type Row, rowOf, sharesOf } from "./table.ts";

const isBorder = (text: string): boolean => /^(\+:?[-=]+:?)+\+$/.test(text.trim());

export const gridTable: BlockRule = {
  openings: ["+"],
  match(lines) {
    const { first, reading } = lines;
    if (!isBorder(first.text)) return undefined;
    const lineCount = skipLines(lines, 1, (text) => isBorder(text) || text.trimStart().startsWith("|"));
    if (lineCount < 3 || !isBorder(lines.at(lineCount - 1)?.text ?? "")) return undefined;
    const build: BlockMatch["build"] = () => {
      const [top = first, ...rest] = takeLines(lines, lineCount).map(trimLine);
      const rulesOf = (border: Line): string[] => border.text.split("+").slice(1, -1);
      const bars = Array.from(top.text.slice(0, -1).matchAll(/\+/g), ({ index }) => index);
      const rows: Row[] = [];
      let pending: Line[][] = [];
      let headerRule: Line | undefined;
      for (const line of rest) {
        if (!isBorder(line.text)) pending.push(cellsOf(line, bars, reading));
        else if (pending.length > 0) {
          if (rows.length === 0 && line.text.includes("=")) headerRule = line;
          rows.push(rowOf(pending));
          pending = [];
        }
      }
      const layout = {
        align: bars.map((_, column) => alignmentOf(rulesOf(headerRule ?? top)[column] ?? "")),
        widths: sharesOf(
          rulesOf(top).map((rule) => rule.length + 1),
          LINE_LENGTH,
        ),
        header: headerRule && rows.shift(),
        body: rows,
        first,
        reading,
      };
      return buildTable(layout, (cells) =>
        cells.map((cell) => (cell.every(isBlank) ? [] : contentOf(reading.blocks(withoutMargin(cell))))),
      );
    };
    return { lineCount, build };
  },
};

function cellsOf(line: Line, bars: number[], reading: Reading): Line[] {
  const inner = { ...line, text: line.text.replace(/\|$/, "") };
  const pieces = cutAt(inner, bars);
  if (pieces.every(({ text }) => text.startsWith("|"))) return pieces.map((piece) => sliceLine(piece, 1));
  const between = Array.from(inner.text.matchAll(/\|[^|]*/g), ({ 0: cell, index }) =>
    sliceLine(inner, index + 1, index + cell.length),
  );
  if (between.length > bars.length)
    reading.fail("the bars of this row are not under the + signs of the table", line.point);
  if (between.length < bars.length) reading.warn("cells cannot span columns, so each is put in one", line.point);
  return bars.map((_, column) => between[column] ?? sliceLine(inner, inner.text.length));
}

function withoutMargin(cell: Line[]): Line[] {
  const margin = cell.reduce((least, line) => (isBlank(line) ? least : Math.min(least, line.text.search(/\S/))), 1e3);
  return cell.map((line) => sliceLine(line, margin, Math.max(margin, line.text.trimEnd().length)));
}

function contentOf(blocks: RootContent[]): PhrasingContent[] {
  const [first, other] = blocks;
  if (!first) return [];
  if (first.type === "paragraph" && !other) return first.children;
  const cell: CellBlocks = { type: "cellBlocks", children: blocks as Flow[], ...standingAt(first, blocks.at(-1)) };
  replaceNodes(cell, (node) => {
    if (node.type === "code") node.isInTable = true;
    if (node.type !== "heading") return undefined;
    // It can start no section or slide.
    const here = standingAt(node);
    return { type: "paragraph", children: [{ type: "strong", children: node.children, ...here }], ...here };
  });
  return [cell];
}
