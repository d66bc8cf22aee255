import { finite } from "./arguments.ts";
import { bezierAt, bisect } from "./bezier.ts";
import { type Matrix, mapVector } from "./matrix.ts";
import { Transformable } from "./transformable.ts";
import { origin, toVector, Vector, type VectorLike } from "./vector.ts";

/** A straight line or a cubic Bézier curve with no position: its points are offsets from its start. */
export class Segment extends Transformable {
  /** From its start to its end. */
  readonly offset: Vector;
  /** The two control points of a curve; undefined for a straight line. */
  readonly controls: readonly [Vector, Vector] | undefined;

  /** @internal */
  constructor(offset: Vector, controls?: readonly [Vector, Vector]) {
    super();
    this.offset = offset;
    this.controls = controls;
  }

  /** @internal */
  mapped(m: Matrix): this {
    const { offset, controls } = this;
    return new Segment(
      mapVector(m, offset),
      controls && [mapVector(m, controls[0]), mapVector(m, controls[1])],
    ) as this;
  }

  /** The offset at a parameter, which runs from 0 to 1. */
  atParam(t: number): Vector {
    const { offset, controls } = this;
    finite("atParam", t);
    if (!controls) return offset.scale(t);
    const [c1, c2] = controls;
    return new Vector(bezierAt(0, c1.x, c2.x, offset.x, t), bezierAt(0, c1.y, c2.y, offset.y, t));
  }

  /** The derivative at a parameter. */
  tangentAtParam(t: number): Vector {
    const { offset, controls } = this;
    finite("tangentAtParam", t);
    if (!controls) return offset;
    const [c1, c2] = controls;
    const [u, v, w] = [3 * (1 - t) * (1 - 3 * t), 3 * t * (2 - 3 * t), 3 * t * t];
    return new Vector(u * c1.x + v * c2.x + w * offset.x, u * c1.y + v * c2.y + w * offset.y);
  }

  /** One over the radius of the turn at a parameter: positive to the left, and infinite at a cusp. */
  curvature(t: number): number {
    const tangent = this.tangentAtParam(finite("curvature", t));
    if (!this.controls) return 0;
    // The tangent is quadratic, so this difference is exactly its derivative.
    const change = this.tangentAtParam(t + 1 / 2).sub(this.tangentAtParam(t - 1 / 2));
    return tangent.norm() > 0 ? tangent.cross(change) / tangent.norm() ** 3 : Infinity;
  }

  /** The part between two parameters, which runs backwards if `to` is the smaller. */
  section(from: number, to: number): Segment {
    const span = finite("section", to) - finite("section", from);
    const offset = this.atParam(to).sub(this.atParam(from));
    if (!this.controls) return new Segment(offset);
    const handle = (t: number): Vector => this.tangentAtParam(t).scale(span / 3);
    return new Segment(offset, [handle(from), offset.sub(handle(to))]);
  }

  /** The same curve from its other end. */
  reverse(): Segment {
    const { offset, controls } = this;
    return new Segment(offset.negate(), controls && [controls[1].sub(offset), controls[0].sub(offset)]);
  }

  /** The length along the curve. */
  arcLength(): number {
    return lengthUpTo(this, 1);
  }
}

/** A straight segment. */
export function straight(offset: VectorLike): Segment {
  return new Segment(toVector("straight", offset));
}

/** A cubic Bézier segment. The control points and the end are all offsets from its start. */
export function bezier3(control1: VectorLike, control2: VectorLike, end: VectorLike): Segment {
  return new Segment(toVector("bezier3", end), [toVector("bezier3", control1), toVector("bezier3", control2)]);
}

/** The first of a segment's control points, or else its end, that does not lie on its start. */
export function firstStep(segment: Segment | undefined): Vector {
  if (!segment) return origin;
  const { offset, controls = [] } = segment;
  return [...controls, offset].find((point) => point.norm() > offset.norm() * 1e-12) ?? origin;
}

export const hasLength = (segment: Segment): boolean => firstStep(segment) !== origin;

/** The unit vector along which a segment sets out, even if a control point lies on its start. */
export const startHeading = (segment: Segment): Vector => firstStep(segment).normalize();

export const endHeading = (segment: Segment): Vector => startHeading(segment.reverse()).negate();

export function headingOf(segment: Segment, t: number): Vector {
  return t === 0 ? startHeading(segment) : t === 1 ? endHeading(segment) : segment.tangentAtParam(t).normalize();
}

/** The length from the start to parameter `t`, negative before the start. */
function lengthUpTo(segment: Segment, t: number): number {
  if (!segment.controls) return segment.offset.norm() * t;
  const speed = (u: number): number => segment.tangentAtParam(u).norm();
  // Three-point Gauss–Legendre quadrature, on intervals that are halved until the halves agree with the whole.
  const estimate = (from: number, to: number): number => {
    const [middle, half] = [(from + to) / 2, (to - from) / 2];
    const node = half * Math.sqrt(3 / 5);
    return (half * (5 * speed(middle - node) + 8 * speed(middle) + 5 * speed(middle + node))) / 9;
  };
  const rough = estimate(0, t);
  const refine = (from: number, to: number, coarse: number, depth: number): number => {
    const middle = (from + to) / 2;
    const [left, right] = [estimate(from, middle), estimate(middle, to)];
    if (depth > 16 || !(Math.abs(left + right - coarse) > Math.abs(rough) * 1e-9)) return left + right;
    return refine(from, middle, left, depth + 1) + refine(middle, to, right, depth + 1);
  };
  return refine(0, t, rough, 0);
}

/** The parameter at a distance along the segment, which is extended if the distance lies beyond an end. */
export function paramAtLength(segment: Segment, length: number): number {
  const total = segment.arcLength();
  if (total === 0 || length === 0) return 0;
  if (!segment.controls || length === total) return length / total;
  let limit = Math.sign(length);
  while (Math.abs(lengthUpTo(segment, limit)) < Math.abs(length)) limit *= 2;
  return bisect((t) => lengthUpTo(segment, t) - length, 0, limit);
}
