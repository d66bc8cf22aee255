import type { Nodes } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { imageSizeOf } from "../../document/image-size.ts";
import type { Columns } from "../../document/resolved.ts";
import { descendants } from "../nodes.ts";
import { columnShares } from "../sizing/columns.ts";
import { writeBoxed } from "./blocks.ts";
import { type Context, environment, narrowed } from "./context.ts";
import { revealBlock, within } from "./reveals.ts";

const ALIGNMENTS: Record<string, string> = { center: "c", bottom: "b" };

/** How many figures stand one above another. Columns count as one, since each shares out its own room. */
export function stackedFigures(nodes: readonly Nodes[]): number {
  const counts = nodes.map((node) => {
    if (node.type === "figure" || node.type === "image") return 1;
    if (node.type === "notes" || !("children" in node)) return 0;
    const count = stackedFigures(node.children);
    if (node.type === "paragraph" && count > 1) return linesOfImages(node);
    return node.type === "columns" || node.type === "tableRow" ? Math.min(1, count) : count;
  });
  return counts.reduce((a, b) => a + b, 0);
}

/** An image that has no share of the line may take all of it. */
function linesOfImages(paragraph: Nodes): number {
  const widths = descendants([paragraph]).flatMap((node) => (node.type === "image" ? [imageSizeOf(node).width] : []));
  return Math.ceil(widths.reduce((sum, width) => sum + (width?.unit === "share" ? width.value : 1), -0.01));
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
