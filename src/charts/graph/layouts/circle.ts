import type { Vector } from "../../../geometry/vector.ts";
import type { Layout, Problem } from "./layout.ts";
import { spreadToClear } from "./spread.ts";

/** Evenly round a circle, clockwise. The graph's direction leads from the first node to the centre. */
export function circular({ nodes, direction, nodeSep, levelSep }: Problem): Layout {
  const outward = (i: number): Vector => direction.negate().rotateBy(-i / nodes.length);
  const places = nodes.map((_, i) => outward(i));
  const factor = spreadToClear(nodes, places, nodeSep + levelSep / 2);
  return { places: places.map((place) => place.scale(factor)), loopSide: outward };
}
