import type { Table } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { layOutTable } from "../sizing/table-layout.ts";
import { type Context, revealed, within } from "./context.ts";
import { writeTitle } from "./inlines.ts";
import { array, call, embed } from "./syntax.ts";

/** The space that Typst counts as part of each column, in points. */
const INSET = 12;
const ALIGNMENTS = { left: "left", center: "center", right: "right" };
/** A table of no more rows is kept on one page. */
const MOST_UNBROKEN_ROWS = 12;

export function writeTable(table: Table, context: Context): string {
  const { width } = context;
  const isLong = context.canBreak && table.children.length > MOST_UNBROKEN_ROWS;
  const { columns, wraps, scale } = layOutTable(table, width, isLong);
  const rows = table.children.map((row) =>
    columns.map((points, index) => {
      const cell = row.children[index];
      if (!cell || cell.children.length === 0) return "[]";
      const words = writeTitle(cell.children, within(cell, within(row, { ...context, width: points })));
      return `[${revealed(row, revealed(cell, words.slice(1, -1)))}]`;
    }),
  );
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
