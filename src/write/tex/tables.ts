import type { PhrasingContent, Table } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { descendants } from "../nodes.ts";
import { plainText } from "../plain-text.ts";
import { type Context, environment, inFace, lines, narrowed } from "./context.ts";
import { writeInlines } from "./inlines.ts";
import { revealInline, within } from "./reveals.ts";
import { codeWidth, textWidth } from "./words.ts";

/** The space between two columns, in points. */
const GAP = 12;
/** A table may shrink this far before its cells wrap. */
const LEAST_UNWRAPPED = 0.85;
const MOST_UNBROKEN_ROWS = 12;
const ALIGNMENTS = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft" };

export interface TableLayout {
  /** About how wide each column is set, in points, before the whole table is shrunk to its line. */
  columns: number[];
  wraps: boolean;
  scale: number;
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** About how wide this text is on one line, and how wide its longest word. */
export function measureInlines(nodes: PhrasingContent[]): { whole: number; word: number } {
  const all = descendants(nodes);
  const measure = all.some((node) => node.type === "inlineCode") ? codeWidth : textWidth;
  const text = plainText(nodes);
  const picture = all.some((node) => node.type === "image") ? 60 : 0;
  const word = text.split(/\s/).reduce((most, each) => Math.max(most, measure(each)), picture);
  return { whole: Math.max(word, measure(text)), word };
}

/** Cells wrap where the source asks for that, or where the table would be too wide. */
export function layOutTable(table: Table, width: number, mustWrap = false): TableLayout {
  const count = table.children.reduce((most, row) => Math.max(most, row.children.length), 1);
  const wholes = Array<number>(count).fill(8);
  const words = [...wholes];
  for (const [index, row] of table.children.entries()) {
    for (const [column, cell] of row.children.entries()) {
      const { whole, word } = measureInlines(cell.children);
      const weight = index === 0 ? 1.2 : 1.08;
      wholes[column] = Math.max(wholes[column] ?? 0, whole * weight + 3);
      words[column] = Math.max(words[column] ?? 0, Math.min(width / 2, word * weight + 3));
    }
  }
  const gaps = GAP * count;
  const room = Math.max(width - gaps, 0);
  const isForced = mustWrap || descendants([table]).some(({ type }) => ["break", "rawInline", "image"].includes(type));
  const spare = Math.max(0, room - sum(words)) / Math.max(1, sum(wholes) - sum(words));
  let columns = words.map((word, column) => word + ((wholes[column] ?? 0) - word) * Math.min(1, spare));
  // Equal widths come from writing `|---|---|`, and are no choice of the author's.
  if (new Set(table.widths).size > 1)
    columns = words.map((word, column) => Math.max(word, room * (table.widths?.[column] ?? 0)));
  const wraps = table.widths !== undefined || isForced || (sum(wholes) + gaps) * LEAST_UNWRAPPED > width;
  if (!wraps) columns = wholes;
  return { columns, wraps, scale: Math.min(1, width / (sum(columns) + gaps)) };
}

export const isLongTable = (table: Table, context: Context): boolean =>
  context.canBreak &&
  context.depth === 0 &&
  table.children.length > MOST_UNBROKEN_ROWS &&
  layOutTable(table, context.width, true).scale > 0.6;

export function writeTable(table: Table, context: Context): string {
  const { job, width } = context;
  job.needs.add("tables");
  const isLong = isLongTable(table, context);
  const { columns, wraps, scale } = layOutTable(table, width, isLong);
  const specs = columns.map((points, column) => {
    const align = table.align?.[column] ?? "left";
    const share = decimal(Math.min(10, (points / width) * (isLong ? scale * 0.99 : 1)), 3);
    return wraps ? `>{\\litwrap${ALIGNMENTS[align]}}p{${share}\\linewidth}` : align[0];
  });
  const rows = table.children.map((row, index) => {
    const cells = row.children.map((cell, column) => {
      const room = narrowed(context, wraps ? (columns[column] ?? 0) : Number.POSITIVE_INFINITY);
      const inner = {
        ...inFace(within(cell, within(row, room)), { bold: index === 0 }),
        isOneLine: true,
        canBreak: false,
      };
      const tex = revealInline(row, revealInline(cell, writeInlines(cell.children, inner)));
      return index === 0 && tex !== "" ? `\\textbf{${tex}}` : tex.replace(/^\*/, "{*}");
    });
    return cells.some(Boolean) || index > 0 ? `${job.mark(row)}${cells.join(" & ")} \\tabularnewline` : "";
  });
  const [head, ...body] = rows;
  const top = lines("\\toprule", head, head && body.length > 0 && "\\midrule");
  if (!isLong) {
    return `\\littable{${environment(`tabular{${specs.join("")}}`, lines(top, body.join("\n"), "\\bottomrule"))}}`;
  }
  job.needs.add("longTables");
  const content = lines(top, "\\endhead", body.join("\n"), "\\bottomrule");
  return `{\\litlongtable{${decimal(scale * 0.99, 2)}}\n${environment(`longtable{${specs.join("")}}`, content)}}`;
}
