import type { Extent } from "../../geometry/extent.ts";
import { IDENTITY, invert, mapPoint, mapVector } from "../../geometry/matrix.ts";
import type { Vector } from "../../geometry/vector.ts";
import { supportOf } from "./envelope.ts";
import type { Node } from "./node.ts";
import { walk } from "./walk.ts";

/** The tests that a hit has to pass, innermost first. */
type Filters = { readonly keeps: (t: number) => boolean; readonly outer: Filters } | null;

/** A diagram's trace: see `Extent.hits`. What has been scaled flat has none. */
export function hitsOf(root: Node, from: Vector, along: Vector): number[] {
  const hits: number[] = [];
  walk<Filters>(
    root,
    IDENTITY,
    null,
    (node, matrix, filters) => {
      const keep = node.kind === "trace" && node.detail.keep;
      if (node.kind !== "leaf" && !keep) return filters;
      const inverse = invert(matrix);
      if (!inverse) return undefined;
      if (keep) return { keeps: (t) => keep(mapPoint(inverse, along.scale(t).add(from))), outer: filters };
      if (node.kind !== "leaf") return filters;
      for (const t of node.detail.hits(mapPoint(inverse, from), mapVector(inverse, along))) {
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

export function extentOf(node: Node): Extent {
  return { support: (x, y) => supportOf(node, x, y), hits: (from, along) => hitsOf(node, from, along) };
}
