import type { Nodes } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import type { Columns } from "../../document/resolved.ts";
import { writeBoxed } from "./blocks.ts";
import { type Context, environment, narrowed } from "./context.ts";
import { revealBlock, within } from "./reveals.ts";

/** The share of the line between two columns, as in `litcolumn`. */
const GAP = 0.04;
const ALIGNMENTS: Record<string, string> = { center: "c", bottom: "b" };

/** Each column's share of the line, cut down if they would not fit side by side. */
export function columnShares({ children }: Columns, width: number): number[] {
  const asked = children.map((column) => column.width.value / (column.width.unit === "share" ? 1 : width));
  const room = Math.max(0.1, 1 - GAP * (children.length - 1));
  const factor = Math.min(1, room / asked.reduce((a, b) => a + b, 0));
  return asked.map((share) => Math.max(0.02, share * factor));
}

/** How many figures stand one above another. Columns count as one, since each shares out its own room. */
export function stackedFigures(nodes: readonly Nodes[]): number {
  const counts = nodes.map((node) => {
    if (node.type === "figure" || node.type === "image") return 1;
    if (node.type === "notes" || !("children" in node)) return 0;
    const count = stackedFigures(node.children);
    return ["columns", "paragraph", "tableRow"].includes(node.type) ? Math.min(1, count) : count;
  });
  return counts.reduce((a, b) => a + b, 0);
}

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
