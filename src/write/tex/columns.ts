import { decimal } from "../../backends/shared/output.ts";
import type { Columns } from "../../document/resolved.ts";
import { columnShares } from "../sizing/columns.ts";
import { stackedFigures } from "../sizing/figures.ts";
import { type Context, environment, narrowed } from "./context.ts";
import { writeBoxed } from "./nested.ts";
import { revealBlock, within } from "./reveals.ts";

const ALIGNMENTS: Record<string, string> = { center: "c", bottom: "b" };

export function writeColumns(columns: Columns, context: Context): string {
  const { job } = context;
  const shares = columnShares(columns, context.width);
  const written = columns.children.map((column, index) => {
    const share = shares[index] ?? 1;
    const align = column.attributes.values.align ?? columns.attributes.values.align ?? "top";
    const inner = { ...narrowed(within(column, context), context.width * share), canBreak: false };
    const figures = job.isDeck ? stackedFigures(column.children) : 0;
    const body = revealBlock(column, job.anchors.place(column.attributes.id) + writeBoxed(column.children, inner));
    const shared = figures > 0 ? `\\litshare{${job.nextColumn()}}{${figures}}{${body}\n}` : body;
    return job.mark(column) + environment(`litcolumn{${ALIGNMENTS[align] ?? "t"}}{${decimal(share, 3)}}`, shared);
  });
  return written.length === 0 ? "" : environment("litcolumns", written.join("\n"));
}
