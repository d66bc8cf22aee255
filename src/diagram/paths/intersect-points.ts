import { intersections } from "../../geometry/intersect.ts";
import type { Vector } from "../../geometry/vector.ts";
import { curvesOf, type PathLike } from "./path-like.ts";

/** The points where two paths, trails or shapes meet, each once. Segments that run along each other give none. */
export function intersectPoints(first: PathLike, second: PathLike): Vector[] {
  return intersections(curvesOf("intersectPoints", first), curvesOf("intersectPoints", second));
}
