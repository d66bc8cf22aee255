import { Angle } from "./angle.ts";
import { Curve } from "./curve.ts";
import { frameOf } from "./matrix.ts";
import { Segment } from "./segment.ts";
import { angleV, origin, unitX, unitY, Vector } from "./vector.ts";

/** A cubic strays from the arc that it stands for by up to this share of its chord, so a gap that small is none. */
export const ARC_ERROR = 2.8e-4;
/** In turns. A sweep this small is the rounding error of a larger one. */
const NEGLIGIBLE_SWEEP = 1e-4 / (2 * Math.PI);

/** An arc about the origin that starts at the point `start`: whole quarter turns first, then what is left. */
export function arcCurve(start: Vector, sweep: Angle): Curve {
  const segments: Segment[] = [];
  const sign = Math.sign(sweep.turn);
  for (let done = 0; Math.abs(sweep.turn) - done >= NEGLIGIBLE_SWEEP; done += 1 / 4) {
    const part = new Angle(sign * Math.min(1 / 4, Math.abs(sweep.turn) - done));
    const handle = (4 / 3) * Math.tan(part.rad / 4);
    const end = angleV(part);
    const offset = end.sub(unitX);
    const unit = new Segment(offset, [unitY.scale(handle), offset.sub(end.perp().scale(handle))]);
    segments.push(unit.mapped(frameOf(start.rotateBy(sign * done))));
  }
  return new Curve(start, segments);
}

/** The arc from `from` to `to` whose middle lies `height` to the left of the straight way. */
export function arcThrough(from: Vector, to: Vector, height: number): Curve {
  const chord = to.sub(from);
  const sweep = new Angle((-2 / Math.PI) * Math.atan2(2 * height, chord.norm()));
  if (chord.norm() === 0 || Math.abs(sweep.turn) < NEGLIGIBLE_SWEEP) return Curve.through([from, to]);
  return spanning(arcCurve(unitX, sweep), from, to);
}

/** Turns, scales and moves a line so that it runs from `from` to `to`. Its own ends must differ. */
export function spanning(line: Curve, from: Vector, to: Vector): Curve {
  const [have, want] = [line.end.sub(line.start), to.sub(from)];
  const axis = new Vector(have.dot(want), have.cross(want)).scale(1 / have.dot(have));
  return new Curve(origin, line.segments).mapped(frameOf(axis, from));
}
