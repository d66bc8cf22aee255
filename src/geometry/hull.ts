import { listOf } from "./arguments.ts";
import { toVector, type Vector, type VectorLike } from "./vector.ts";

/** The corners of the smallest convex polygon that holds some points, anticlockwise from the lowest on the left. */
export function convexHull2D(points: readonly VectorLike[]): Vector[] {
  const sorted = listOf("convexHull2D", points, toVector)
    .sort((p, q) => p.x - q.x || p.y - q.y)
    .filter((point, i, all) => i === 0 || point.distance(all[i - 1]!) > 0);
  return sorted.length < 2 ? sorted : lowerSide(sorted).concat(lowerSide(sorted.toReversed()));
}

/** The corners at which a string under the points turns left, without its last end. */
function lowerSide(sorted: readonly Vector[]): Vector[] {
  const side: Vector[] = [];
  for (const point of sorted) {
    while (
      side.length > 1 &&
      side
        .at(-1)!
        .sub(side.at(-2)!)
        .cross(point.sub(side.at(-1)!)) <= 0
    )
      side.pop();
    side.push(point);
  }
  return side.slice(0, -1);
}
