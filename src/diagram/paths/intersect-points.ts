import { meetings } from "../../geometry/meetings.ts";
import type { Vector } from "../../geometry/vector.ts";
import { curvesOf, type PathLike } from "./path-like.ts";

/** The points where two paths, trails or shapes cross or touch, each once. Segments that run along each other give none. */
export function intersectPoints(first: PathLike, second: PathLike): Vector[] {
  return meetings(curvesOf("intersectPoints", first), curvesOf("intersectPoints", second));
}
