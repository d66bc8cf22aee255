import type { Table } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { layOutTable } from "../sizing/table-layout.ts";
import { type Context, environment, inFace, lines, narrowed } from "./context.ts";
import { writeInlines } from "./inlines.ts";
import { styleOf } from "./restyled.ts";
import { revealInline, within } from "./reveals.ts";

const MOST_UNBROKEN_ROWS = 12;
const ALIGNMENTS = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft" };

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
      if (index === 0 && cell.children[0]?.type === "cellBlocks") return `{\\bfseries${tex}}`;
      return index === 0 && tex !== "" ? `\\textbf{${tex}}` : tex.replace(/^\*/, "{*}");
    });
    return cells.some(Boolean) || index > 0 ? `${job.mark(row)}${cells.join(" & ")} \\tabularnewline` : "";
  });
  const [head, ...body] = rows;
  const top = lines("\\toprule", head, head && body.length > 0 && "\\midrule");
  if (!isLong) {
    const tex = `\\littable{${environment(`tabular{${specs.join("")}}`, lines(top, body.join("\n"), "\\bottomrule"))}}`;
    const style = styleOf("longtable", job);
    return style ? `{\\par${style}${tex}}` : tex;
  }
  job.needs.add("longTables");
  const content = lines(top, "\\endhead", body.join("\n"), "\\bottomrule");
  return `{\\litlongtable{${decimal(scale * 0.99, 2)}}\n${environment(`longtable{${specs.join("")}}`, content)}\\litbelow}`;
}
