import type { Extent } from "../../geometry/extent.ts";
import { origin, Vector } from "../../geometry/vector.ts";

/** An octagon round something, as its reach along each of `AXES`. It is quick to test, and fits boxes and discs alike. */
export type Hull = readonly number[];

/** Anticlockwise, so that `k ^ 4` is opposite to `k`. */
export const AXES: readonly Vector[] = /* @__PURE__ */ Array.from(
  { length: 8 },
  (_, k) => new Vector(Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)),
);

/** What is empty counts as a point. */
export function hullOf(extent: Pick<Extent, "support">, place: Vector = origin): Hull {
  return AXES.map(({ x, y }) => {
    const reach = extent.support(x, y);
    return (Number.isFinite(reach) ? reach : 0) + x * place.x + y * place.y;
  });
}

export const hullOfPoints = (points: readonly Vector[]): Hull =>
  AXES.map(({ x, y }) => points.reduce((reach, point) => Math.max(reach, x * point.x + y * point.y), -Infinity));

export const grown = (hull: Hull, margin: number): Hull => hull.map((reach) => reach + margin);

export const overlaps = (a: Hull, b: Hull): boolean => a.every((reach, k) => reach + b[k ^ 4]! > 0);

/** Whether any of the straight line between two points is inside. */
export function cuts(hull: Hull, from: Vector, to: Vector): boolean {
  let [enter, leave] = [0, 1];
  for (let k = 0; k < 8 && enter < leave; k++) {
    const { x, y } = AXES[k]!;
    const room = hull[k]! - x * from.x - y * from.y;
    const speed = x * (to.x - from.x) + y * (to.y - from.y);
    if (speed > 0) leave = Math.min(leave, room / speed);
    else if (speed < 0) enter = Math.max(enter, room / speed);
    else if (room <= 0) return false;
  }
  return enter < leave;
}

export const cutsLine = (hull: Hull, points: readonly Vector[]): boolean =>
  points.some((point, i) => i > 0 && cuts(hull, points[i - 1]!, point));

export const holds = (hull: Hull, point: Vector): boolean => cuts(hull, point, point);

export const cornersOf = (hull: Hull): Vector[] =>
  AXES.map((axis, k) => axis.scale(hull[k]!).add(axis.perp().scale(Math.SQRT2 * hull[(k + 1) % 8]! - hull[k]!)));
