import { Angle, fullTurn, toAngle } from "../../geometry/angle.ts";
import { arcCurve, arcThrough } from "../../geometry/arc.ts";
import { finite, given, type Optional, refuse } from "../../geometry/arguments.ts";
import { Curve, limitSegments } from "../../geometry/curve.ts";
import { stretch } from "../../geometry/matrix.ts";
import { Segment } from "../../geometry/segment.ts";
import { type Direction, origin, toDirection, toVector, unitX, type VectorLike } from "../../geometry/vector.ts";
import type { Shape } from "../diagram.ts";
import { shapeOf } from "../diagram.ts";

/** The circle of radius 1 about the origin. Every circle and ellipse shares its outline. */
export const unitCircle: Shape = /* @__PURE__ */ (() => shapeOf(arcCurve(unitX, fullTurn).glued()))();

/** A circle about the origin, anticlockwise from its rightmost point. */
export function circle(radius: number): Shape {
  return unitCircle.scale(finite("circle", radius));
}

/** An ellipse about the origin, from its two radii. */
export function ellipseXY(xRadius: number, yRadius: number): Shape {
  return unitCircle.mapped(stretch(finite("ellipseXY", xRadius), finite("ellipseXY", yRadius)));
}

/** An upright ellipse of height 2, from its eccentricity. */
export function ellipse(eccentricity: number, ...rest: Optional<never>): Shape {
  if (given(rest) !== undefined) refuse("ellipse", "only an eccentricity", rest[0], "ellipseXY takes two radii");
  if (finite("ellipse", eccentricity) < 0 || eccentricity >= 1) {
    refuse("ellipse", "an eccentricity from 0 up to 1", eccentricity, "ellipseXY takes two radii");
  }
  return ellipseXY(Math.sqrt(1 - eccentricity ** 2), 1);
}

/** An arc about the origin from a direction through an angle: anticlockwise, or clockwise if that is negative. */
export function arc(start: Direction, sweep: Angle, radius = 1): Shape {
  return shapeOf(checkedArc("arc", Math.abs(finite("arc", radius)), start, sweep));
}

/** The arc of the unit circle that runs anticlockwise from one direction to another: all of it, if they are angles a turn apart. */
export function arcCCW(start: Direction, end: Direction): Shape {
  return shapeOf(anticlockwise("arcCCW", start, end));
}

/** The arc of the unit circle that runs clockwise from one direction to another. */
export function arcCW(start: Direction, end: Direction): Shape {
  return shapeOf(anticlockwise("arcCW", end, start).reversed());
}

/** The arc between two points whose middle lies `height` to the left of the straight way. */
export function arcBetween(from: VectorLike, to: VectorLike, height: number): Shape {
  return shapeOf(arcThrough(toVector("arcBetween", from), toVector("arcBetween", to), finite("arcBetween", height)));
}

/** A slice of a disc, with its point at the origin. */
export function wedge(radius: number, start: Direction, sweep: Angle): Shape {
  const rim = checkedArc("wedge", radius, start, sweep);
  return shapeOf(new Curve(origin, [new Segment(rim.start), ...rim.segments]).closed());
}

/** A slice of a ring about the origin. */
export function annularWedge(outerRadius: number, innerRadius: number, start: Direction, sweep: Angle): Shape {
  const outer = checkedArc("annularWedge", outerRadius, start, sweep);
  const inner = checkedArc("annularWedge", innerRadius, start, sweep);
  const [out, back] = [new Segment(outer.start.sub(inner.start)), new Segment(inner.end.sub(outer.end))];
  return shapeOf(new Curve(inner.start, [out, ...outer.segments, back, ...inner.reversed().segments]).glued());
}

function checkedArc(caller: string, radius: number, start: Direction, sweep: Angle): Curve {
  limitSegments(caller, 4 * Math.abs(toAngle(caller, sweep).turn));
  return arcCurve(toDirection(caller, start).scale(finite(caller, radius)), sweep);
}

function anticlockwise(caller: string, start: Direction, end: Direction): Curve {
  const from = toDirection(caller, start);
  const sweep = toDirection(caller, end).angle().sub(from.angle());
  if (Math.abs(sweep.turn - Math.round(sweep.turn)) > 1e-12) return arcCurve(from, sweep.normalize());
  // The directions are the same, and only angles can tell a whole turn from none.
  const isWholeTurn = start instanceof Angle && end instanceof Angle && Math.abs(end.turn - start.turn) > 1 / 2;
  return arcCurve(from, fullTurn.scale(Number(isWholeTurn)));
}
