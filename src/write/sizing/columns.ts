import type { Columns } from "../../document/resolved.ts";

/** The share of the line between two columns, as in `litcolumn`. */
const GAP = 0.04;

/** Each column's share of the line, cut down if they would not fit side by side. */
export function columnShares({ children }: Columns, width: number): number[] {
  const asked = children.map((column) => column.width.value / (column.width.unit === "share" ? 1 : width));
  const room = Math.max(0.1, 1 - GAP * (children.length - 1));
  const factor = Math.min(1, room / asked.reduce((a, b) => a + b, 0));
  return asked.map((share) => Math.max(0.02, share * factor));
}
