import { finite, given, listOf, type Optional, options } from "../../geometry/arguments.ts";
import { Curve } from "../../geometry/curve.ts";
import { Segment } from "../../geometry/segment.ts";
import { approximatingSpline, interpolatingSpline } from "../../geometry/spline.ts";
import { origin, toVector, Vector, type VectorLike } from "../../geometry/vector.ts";
import type { Shape } from "../diagram.ts";
import { shapeOf } from "../diagram.ts";
import { toSegment } from "../paths/trail.ts";

/** The line through some points: a loop, which can be filled, if `closed`. */
export function fromVertices(
  vertices: readonly VectorLike[],
  ...settings: Optional<{ readonly closed?: boolean }>
): Shape {
  const line = Curve.through(listOf("fromVertices", vertices, toVector));
  return shapeOf(options("fromVertices", given(settings) ?? {}, ["closed"]).closed ? line.closed() : line);
}

/** The line from the origin by straight steps. */
export function fromOffsets(offsets: readonly VectorLike[]): Shape {
  const segments = listOf("fromOffsets", offsets, toVector).map((offset) => new Segment(offset));
  return shapeOf(new Curve(origin, segments));
}

/** The line from the origin along some segments. */
export function fromSegments(segments: readonly Segment[]): Shape {
  return shapeOf(new Curve(origin, listOf("fromSegments", segments, toSegment)));
}

/** A horizontal line, centred on the origin, from left to right. */
export function hrule(length: number): Shape {
  return rule(new Vector(finite("hrule", length) / 2, 0));
}

/** A vertical line, centred on the origin, from top to bottom. */
export function vrule(length: number): Shape {
  return rule(new Vector(0, -finite("vrule", length) / 2));
}

/** The smoothest curve through some points: a loop if `closed`. */
export function cubicSpline(
  points: readonly VectorLike[],
  ...settings: Optional<{ readonly closed?: boolean }>
): Shape {
  const { closed = false } = options("cubicSpline", given(settings) ?? {}, ["closed"]);
  return shapeOf(interpolatingSpline(listOf("cubicSpline", points, toVector), closed));
}

/** The uniform cubic B-spline from the first point to the last, which is drawn towards those between. */
export function bspline(points: readonly VectorLike[]): Shape {
  return shapeOf(approximatingSpline(listOf("bspline", points, toVector)));
}

const rule = (end: Vector): Shape => shapeOf(Curve.through([end.negate(), end]));
