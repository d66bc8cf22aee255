import type { AlignType, PhrasingContent, Table, TableCell, TableRow } from "mdast";
import { LIMITS } from "../../limits.ts";
import { type Line, type Reading, sliceLine, spanning } from "../syntax/reading.ts";

/** Pandoc's `--columns`: a table's widths are shares of a line this long, or of its own if that is longer. */
export const LINE_LENGTH = 72;

/** For each column, the parts of the lines that lie in it. */
export type Row = Line[][];

interface Layout {
  align: AlignType[];
  widths?: number[];
  /** A table without one gets a row of empty cells, as mdast always has a header. */
  header: Row | undefined;
  body: Row[];
  /** Where missing cells stand. */
  first: Line;
  reading: Reading;
}

export function buildTable(
  { align, widths, header = [], body, first, reading }: Layout,
  read: (cells: Line[][]) => PhrasingContent[][] = reading.inlinesOfEach,
): Table {
  const rows = [header, ...body];
  if (rows.length * align.length > LIMITS.cells)
    reading.fail(`this table has more than ${LIMITS.cells} cells`, first.point);
  const contents = read(rows.flatMap((row) => align.map((_, column) => row[column] ?? []))).reverse();
  const children = rows.map((row): TableRow => {
    const start = row[0]?.[0] ?? first;
    const cells = align.map((_, column): TableCell => {
      const lines = row[column] ?? [];
      return { type: "tableCell", children: contents.pop() ?? [], position: spanning(lines[0] ?? start, lines.at(-1)) };
    });
    return { type: "tableRow", children: cells, position: spanning(start, row.at(-1)?.at(-1)) };
  });
  return widths ? { type: "table", align, widths, children } : { type: "table", align, children };
}

/** From the colons at the ends of a column's rule. */
export function alignmentOf(rule: string): AlignType {
  if (rule.startsWith(":")) return rule.endsWith(":") ? "center" : "left";
  return rule.endsWith(":") ? "right" : null;
}

export function sharesOf(lengths: number[], leastTotal = 0): number[] {
  const total = Math.max(
    leastTotal,
    lengths.reduce((sum, length) => sum + length, 0),
  );
  return lengths.map((length) => length / total);
}

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u;

/** Cuts a line at columns as an editor shows them. The last piece runs to the end of the line. */
export function cutAt(line: Line, columns: number[]): Line[] {
  const indices: number[] = [];
  let column = 0;
  let index = 0;
  for (const character of line.text) {
    const width = character === "\t" ? 4 - (column % 4) : /\p{M}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
    while (width > 0 && column >= (columns[indices.length] ?? Number.POSITIVE_INFINITY)) indices.push(index);
    column += width;
    index += character.length;
  }
  return columns.map((_, piece) => sliceLine(line, indices[piece] ?? index, indices[piece + 1] ?? index));
}

/** One row from the pieces of its lines. */
export const rowOf = (lines: Line[][]): Row =>
  (lines[0] ?? []).map((_, column) => lines.flatMap((pieces) => pieces[column] ?? []));
