import { Alignable } from "../../geometry/alignable.ts";
import { finite, oneOf, options, refuse } from "../../geometry/arguments.ts";
import type { Curve } from "../../geometry/curve.ts";
import { type Deformation, deformCurve } from "../../geometry/deform.ts";
import { meetings } from "../../geometry/meetings.ts";
import { nearestParam } from "../../geometry/nearest-param.ts";
import { type OffsetOptions, offsetCurves } from "../../geometry/offset.ts";
import { type Outline, outlineHits, outlineOf, outlineSupport } from "../../geometry/outline.ts";
import { firstStep, hasLength, type Segment } from "../../geometry/segment.ts";
import { origin, toVector, type Vector, type VectorLike } from "../../geometry/vector.ts";
import { curvesOf, type PathLike } from "./path-like.ts";

/** How `adjust` changes a trail. Give one of the three amounts. */
export interface AdjustOptions {
  /** How much to add to the range of the parameter; negative to shorten. */
  readonly byParam?: number;
  /** How much length to add; negative to shorten. */
  readonly byAbsolute?: number;
  /** The length to end up with. */
  readonly toAbsolute?: number;
  /** Which end moves. The default is `"both"`, by half each. */
  readonly side?: "start" | "end" | "both";
}

/** What is made of curves and has no style: trails and paths. */
export abstract class Curved extends Alignable {
  #outline: Outline | undefined;

  /** @internal */
  abstract get curves(): readonly Curve[];

  /** @internal */
  get outline(): Outline {
    this.#outline ??= outlineOf(this.curves);
    return this.#outline;
  }

  /** @internal */
  support(x: number, y: number): number {
    return outlineSupport(this.outline, x, y);
  }

  /** @internal */
  hits(from: Vector, along: Vector): number[] {
    return outlineHits(this.outline, from, along);
  }

  /** The points where it crosses or touches another path, trail or shape, each once. */
  intersectPoints(other: PathLike): Vector[] {
    return meetings(this.curves, curvesOf("intersectPoints", other));
  }
}

/**
 * One run of segments. Its parameter goes from 0 to 1, and each segment has an equal share of it, whatever its
 * length. Beyond those ends a line is extended, and a loop comes round again.
 */
export abstract class Parametric extends Curved {
  /** @internal */
  abstract get curve(): Curve;
  /** @internal Another of the same class. */
  protected abstract from(curve: Curve): this;

  /** @internal */
  get curves(): readonly Curve[] {
    return [this.curve];
  }

  /** Whether it is closed. Only loops are filled. */
  get isLoop(): boolean {
    return this.curve.isLoop;
  }

  /** The segments, with the one that closes a loop. */
  segments(): Segment[] {
    return [...this.curve.segments];
  }

  /** Each segment's offset. */
  offsets(): Vector[] {
    return this.curve.segments.map((segment) => segment.offset);
  }

  /** The corners, and the ends of a line. A smooth joint is no vertex, so a circle has none. */
  vertices(): Vector[] {
    return this.curve.vertices();
  }

  /** The ends of all segments, corners or not. */
  points(): Vector[] {
    const { points, isLoop } = this.curve;
    return points.slice(0, isLoop && points.length > 1 ? -1 : undefined);
  }

  /** Makes a loop by adding a straight segment back to the start. */
  close(): this {
    return this.from(this.curve.closed());
  }

  /** Makes a loop of a line that already ends where it starts. If it does not, its last segment is made to. */
  glue(): this {
    return this.from(this.curve.glued());
  }

  /** Opens a loop into a line that ends where it starts. */
  cut(): this {
    return this.from(this.curve.section(0, 1));
  }

  /** The same points in the opposite order. */
  reverse(): this {
    return this.from(this.curve.reversed());
  }

  /** The point at a parameter. */
  atParam(param: number): Vector {
    return this.curve.pointAt(finite("atParam", param));
  }

  /** The first point. */
  atStart(): Vector {
    return this.curve.start;
  }

  /** The last point. */
  atEnd(): Vector {
    return this.curve.end;
  }

  /** The derivative of the segment at a parameter. At a corner it is that of the segment that follows. */
  tangentAtParam(param: number): Vector {
    return this.curve.tangentAt(finite("tangentAtParam", param));
  }

  /** The way it sets out: the first segment's offset, or its first control point. Repeated points do not count. */
  tangentAtStart(): Vector {
    return firstStep(this.curve.segments.find(hasLength));
  }

  /** The way it arrives: the last segment's offset, or the step from its last control point to its end. */
  tangentAtEnd(): Vector {
    return origin.sub(firstStep(this.curve.segments.findLast(hasLength)?.reverse()));
  }

  /** The unit vector at a parameter that points to the right of the way, which is outwards on a circle. */
  normalAtParam(param: number): Vector {
    return rightOf(this.curve.headingAt(finite("normalAtParam", param)));
  }

  /** The normal at the first point. */
  normalAtStart(): Vector {
    return rightOf(this.tangentAtStart().normalize());
  }

  /** The normal at the last point. */
  normalAtEnd(): Vector {
    return rightOf(this.tangentAtEnd().normalize());
  }

  /** One over the radius of the turn at a parameter: positive to the left, and 0 where it runs straight. */
  curvature(param: number): number {
    return this.curve.curvatureAt(finite("curvature", param));
  }

  /** Lengthens or shortens it, at one end or both. A loop is cut open. */
  adjust(change: AdjustOptions): this {
    const {
      byParam,
      byAbsolute,
      toAbsolute,
      side = "both",
    } = options("adjust", change, ["byParam", "byAbsolute", "toAbsolute", "side"]);
    const amounts = [byParam, byAbsolute, toAbsolute].filter((amount) => amount !== undefined);
    if (amounts.length !== 1) refuse("adjust", "one of byParam, byAbsolute and toAbsolute", change);
    const whole = byParam === undefined ? this.curve.length : 1;
    const added = finite("adjust", amounts[0]!) - (toAbsolute === undefined ? 0 : whole);
    if (added < -whole * (1 + 1e-9)) refuse("adjust", "an amount that leaves a length of 0 or more", amounts[0]);
    const before = (added * ["end", "both", "start"].indexOf(oneOf("adjust", side, ["start", "end", "both"]))) / 2;
    const line = this.isLoop ? this.curve.section(0, 1) : this.curve;
    const param = (at: number): number => (byParam === undefined ? line.paramAtLength(at) : at);
    return this.from(line.section(param(-before), param(whole + added - before)));
  }

  /** The line between two parameters, which runs backwards if `to` is the smaller. A loop comes round again. */
  section(from: number, to: number): this {
    return this.from(this.curve.section(finite("section", from), finite("section", to)));
  }

  /** The lines before and after a parameter. */
  splitAtParam(param: number): [before: this, after: this] {
    return [this.section(0, finite("splitAtParam", param)), this.section(param, 1)];
  }

  /** The length along the curve. */
  arcLength(): number {
    return this.curve.length;
  }

  /** The parameter at a distance along the curve from its start. */
  arcLengthToParam(length: number): number {
    return this.curve.paramAtLength(finite("arcLengthToParam", length));
  }

  /** The parameter of the point that is nearest to `point`. */
  closestParam(point: VectorLike): number {
    return nearestParam(this.curve, toVector("closestParam", point));
  }

  /** The point that is nearest to `point`. */
  closestPoint(point: VectorLike): Vector {
    return this.atParam(this.closestParam(toVector("closestPoint", point)));
  }

  /** The trail that keeps a distance to the right of this one, which is outside an anticlockwise loop. */
  offsetTrail(distance: number, options: OffsetOptions = {}): this {
    return this.from(offsetCurves("offsetTrail", this.curves, distance, options)[0]!);
  }

  /** The image under any continuous function of a point. Straight segments may become curves. */
  deform(deformation: Deformation): this {
    return this.from(deformCurve(this.curve, deformation));
  }
}

const rightOf = (heading: Vector): Vector => heading.perp().negate();
