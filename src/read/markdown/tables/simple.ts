// Pandoc's simple and multiline tables, whose columns are marked by runs of dashes.

import type { AlignType, Table } from "mdast";
import { expandTabs } from "../../../document/tabs.ts";
import { type BlockRule, findLine, type Lines, skipLines, takeLines } from "../syntax/block.ts";
import { isBlank, type Line, trimLine } from "../syntax/reading.ts";
import { buildTable, cutAt, LINE_LENGTH, rowOf, sharesOf } from "./table.ts";

interface Column {
  start: number;
  dashes: number;
}

const isRule = (text: string): boolean => /^ {0,3}-[- \t]*$/.test(text) && text.includes("--");
const isColumnRule = (text: string): boolean => isRule(text) && /-\s+-/.test(text);
const isRowText = (text: string): boolean =>
  text.trim() !== "" && !isRule(text) && !/^\s*(:::|```|~~~|#+ \S+$)/.test(text);
const endsBlock = (line: Line | undefined): boolean => isBlank(line) || /^\s*(:|Table:|<\/)/.test(line?.text ?? "");

/** A simple table that starts with its header. */
export const headedTable: BlockRule = {
  openings: [""],
  mayBeIndented: true,
  match(lines) {
    if (lines.interrupting || !isColumnRule(lines.at(1)?.text ?? "") || isBlank(lines.first)) return undefined;
    const end = skipLines(lines, 2, isRowText);
    if (end === 2) return undefined;
    const body = takeLines(lines, end, 2).map((line) => [line]);
    const lineCount = isRule(lines.at(end)?.text ?? "") ? end + 1 : end;
    return { lineCount, build: () => table(lines, 1, [lines.first], body, false) };
  },
};

/** A table between rules: a multiline one, or a simple one without a header. */
export const ruledTable: BlockRule = {
  openings: ["-"],
  match(lines) {
    if (lines.interrupting || !isRule(lines.first.text) || !isRowText(lines.at(1)?.text ?? "")) return undefined;
    const afterHeader = skipLines(lines, 1, isRowText);
    const hasHeader = isColumnRule(lines.at(afterHeader)?.text ?? "") && !endsBlock(lines.at(afterHeader + 1));
    if (!hasHeader && !isColumnRule(lines.first.text) && !isBoxedText(lines, afterHeader)) return undefined;
    const ruleIndex = hasHeader ? afterHeader : 0;
    const last = findLine(lines, ruleIndex + 1, (text) => text.trim() !== "" && !isRowText(text));
    if (last === undefined || !isRule(lines.at(last)?.text ?? "") || !endsBlock(lines.at(last + 1))) return undefined;
    const inside = takeLines(lines, last, ruleIndex + 1);
    const isMultiline = hasHeader || inside.some(isBlank);
    const body: Line[][] = [];
    inside.forEach((line, index) => {
      if (isBlank(line)) return;
      if (isMultiline && !isBlank(inside[index - 1])) body.at(-1)?.push(line);
      else body.push([line]);
    });
    const header = hasHeader ? takeLines(lines, afterHeader, 1) : undefined;
    return { lineCount: last + 1, build: () => table(lines, ruleIndex, header, body, isMultiline) };
  },
};

/** Lines between two long rules are a table of one column. One line could be an underlined heading. */
const isBoxedText = (lines: Lines, end: number): boolean =>
  end > 2 && [0, end].every((index) => /^ {0,3}-{5,}\s*$/.test(lines.at(index)?.text ?? ""));

function table(
  lines: Lines,
  ruleIndex: number,
  header: Line[] | undefined,
  body: Line[][],
  isMultiline: boolean,
): Table {
  const rule = expandTabs(lines.at(ruleIndex)?.text ?? "");
  const columns = Array.from(rule.matchAll(/-+/g), (run): Column => ({ start: run.index, dashes: run[0].length }));
  const starts = columns.map(({ start }, index) => (index === 0 ? 0 : start));
  // Spaces that pad a cell are not a line break.
  const row = (rowLines: Line[]): Line[][] => rowOf(rowLines.map((line) => cutAt(line, starts).map(trimLine)));
  const sample = rowOf(
    (header ?? body[0]?.slice(0, 1) ?? []).map((line) =>
      cutAt(
        line,
        columns.map(({ start }) => start),
      ),
    ),
  );
  const lengths = columns.map(({ start, dashes }, index) => (columns[index + 1]?.start ?? start + dashes + 1) - start);
  const layout = {
    align: columns.map((column, index) => alignmentUnder(sample[index] ?? [], column)),
    widths: isMultiline ? sharesOf(lengths, LINE_LENGTH) : undefined,
    header: header && row(header),
    body: body.map(row),
    first: lines.first,
    reading: lines.reading,
  };
  return buildTable(layout);
}

/** Text that is flush with one end of its dashes is aligned to that side. */
function alignmentUnder(cell: Line[], { dashes }: Column): AlignType {
  const [shortest] = cell
    .map(({ text }) => text.trimEnd())
    .filter(Boolean)
    .sort((a, b) => a.length - b.length);
  if (shortest === undefined) return null;
  const hasRoomAfter = shortest.length < dashes;
  if (/^\s/.test(shortest)) return hasRoomAfter ? "center" : "right";
  return hasRoomAfter ? "left" : null;
}
