import { type Extent, lastUpTo, NOWHERE } from "../../geometry/extent.ts";
import { IDENTITY, invert, mapPoint, mapVector } from "../../geometry/matrix.ts";
import type { Vector } from "../../geometry/vector.ts";
import { supportOf } from "./envelope.ts";
import type { Node } from "./node.ts";
import type { Primitive } from "./primitive.ts";
import { type Cell, greatest, indexOf } from "./spatial-index.ts";
import { walk } from "./walk.ts";

/** The tests that a hit has to pass, innermost first. */
type Filters = { readonly keeps: (t: number) => boolean; readonly outer: Filters } | null;

/** A diagram's trace: see `Extent.hits`. What has been scaled flat has none. */
export function hitsOf(root: Node, from: Vector, along: Vector, limit?: number): number[] {
  const hits: number[] = [];
  walk<Filters>(
    root,
    IDENTITY,
    null,
    (node, matrix, filters) => {
      const index = indexOf(node, "trace");
      const keep = node.kind === "trace" && node.detail.keep;
      if (node.kind !== "leaf" && !keep && !index) return filters;
      const inverse = invert(matrix);
      if (!inverse) return undefined;
      const [start, way] = [mapPoint(inverse, from), mapVector(inverse, along)];
      if (keep && !index) return { keeps: (t) => keep(way.scale(t).add(start)), outer: filters };
      // A filter may reject the last hit, and then the ones before it matter.
      const found = index
        ? search(index, start, way, filters ? undefined : limit)
        : (node.detail as Primitive).hits(start, way);
      for (const t of found) {
        let failed = filters;
        while (failed?.keeps(t)) failed = failed.outer;
        if (!failed) hits.push(t);
      }
      return undefined;
    },
    (node) => (node.kind === "trace" ? node.detail.source : node.child),
  );
  return hits;
}

function search(index: Cell, from: Vector, along: Vector, limit: number | undefined): number[] {
  const hits: number[] = [];
  greatest(
    index,
    (cell) => exitFrom(cell, from, along, limit),
    (part) => {
      const found = hitsOf(part, from, along, limit);
      for (const t of found) hits.push(t);
      return limit === undefined ? NOWHERE : lastUpTo(found, limit);
    },
  );
  return hits;
}

/** The last t, up to `limit`, at which a line is in a cell; `NOWHERE` if there is none. */
function exitFrom({ left, bottom, right, top }: Cell, from: Vector, along: Vector, limit = Infinity): number {
  // A line that grazes a shape counts as a hit, so the cell is taken a little larger.
  const slack = 1e-7 * (right - left + top - bottom) + 1e-12 * (Math.abs(left) + Math.abs(bottom) + from.norm());
  const [x0, x1] = [(left - slack - from.x) / along.x, (right + slack - from.x) / along.x];
  const [y0, y1] = [(bottom - slack - from.y) / along.y, (top + slack - from.y) / along.y];
  const exit = Math.min(Math.max(x0, x1), Math.max(y0, y1), limit);
  return Math.max(Math.min(x0, x1), Math.min(y0, y1)) > exit ? NOWHERE : exit;
}

export function extentOf(node: Node): Extent {
  return { support: (x, y) => supportOf(node, x, y), hits: (from, along, limit) => hitsOf(node, from, along, limit) };
}
