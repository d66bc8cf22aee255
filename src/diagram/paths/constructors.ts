import { listOf } from "../../geometry/arguments.ts";
import { Curve } from "../../geometry/curve.ts";
import { Rope } from "../../geometry/rope.ts";
import { Segment } from "../../geometry/segment.ts";
import { toVector, type VectorLike } from "../../geometry/vector.ts";
import { Path, type Trail, trailOf } from "../diagram.ts";
import { curvesOf, type PathLike } from "./path-like.ts";
import { toSegment } from "./trail.ts";

/** The line with no segments. */
export const emptyTrail: Trail = /* @__PURE__ */ (() => trailOf([]))();

/** The line of some segments. */
export function trailFromSegments(segments: readonly Segment[]): Trail {
  return trailOf(listOf("trailFromSegments", segments, toSegment));
}

/** The line of straight segments with these offsets. */
export function trailFromOffsets(offsets: readonly VectorLike[]): Trail {
  return trailOf(listOf("trailFromOffsets", offsets, toVector).map((offset) => new Segment(offset)));
}

/** The line through some points, without their position. */
export function trailFromVertices(vertices: readonly VectorLike[]): Trail {
  return trailOf(Curve.through(listOf("trailFromVertices", vertices, toVector)).segments);
}

/** The path of a trail or a shape, or of a list of them. */
export function toPath(value: PathLike | readonly PathLike[]): Path {
  return new Path(Rope.of([value].flat().flatMap((part) => curvesOf("toPath", part))));
}
