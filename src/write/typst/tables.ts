import type { Table, TableCell, TableRow } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { descendants } from "../nodes.ts";
import { layOutTable } from "../sizing/table-layout.ts";
import { type Context, revealed, within } from "./context.ts";
import { writeLine } from "./inlines.ts";
import { array, call, embed } from "./syntax.ts";

/** The space that Typst counts as part of each column, in points. */
const INSET = 12;
const ALIGNMENTS = { left: "left", center: "center", right: "right" };
/** A table of no more rows is kept on one page. */
const MOST_UNBROKEN_ROWS = 12;

/** In ems: what a line of text has above its baseline. */
const LINE_HEIGHT = 0.87;

const holdsBlocks = ({ children }: TableCell): boolean => children.some(({ type }) => type === "cellBlocks");

/** Typst aligns cells by their tops. So that they share a baseline, each starts as tall as the row's tallest formula. */
function strutOf(row: TableRow, { job }: Context): string {
  const height = job.formulas.heightOf(descendants(row.children.filter((cell) => !holdsBlocks(cell))));
  return height > LINE_HEIGHT ? embed(`box(height: ${decimal(height, 3)}em)`) : "";
}

export function writeTable(table: Table, context: Context): string {
  const { width } = context;
  const isLong = context.canBreak && table.children.length > MOST_UNBROKEN_ROWS;
  const { columns, wraps, scale } = layOutTable(table, width, isLong);
  const rows = table.children.map((row) => {
    const strut = strutOf(row, context);
    return columns.map((points, index) => {
      const cell = row.children[index];
      if (!cell || cell.children.length === 0) return "[]";
      const inner = within(cell, within(row, { ...context, width: points, isOneLine: true, canBreak: false }));
      return `[${revealed(row, revealed(cell, writeLine(cell.children, inner, holdsBlocks(cell) ? "" : strut)))}]`;
    });
  });
  const [head = [], ...body] = rows;
  const shares = columns.map((points) => (wraps ? decimal(((points + INSET) / width) * (isLong ? scale : 1)) : "auto"));
  const align = columns.map((_, index) => (table.align?.[index] ? ALIGNMENTS[table.align[index]] : "start"));
  const cells = body.map(
    (row, index) => `\n  ${context.job.mark(table.children[index + 1] ?? table)}${row.join(", ")}`,
  );
  const code = call(
    "lit-table",
    "s",
    array(shares),
    array(head.every((cell) => cell === "[]") ? [] : head),
    `align: ${array(align)}`,
    cells,
  );
  // A table that runs over pages cannot be scaled, so its type is.
  const fitted = isLong
    ? `text(size: ${decimal(scale)}em, ${code})`
    : `block(breakable: false, lit-narrow(s, ${code}))`;
  return embed(`lit-centred(lit-measured(s, s => ${fitted}))`);
}
