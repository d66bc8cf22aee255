import { bezierAt, bisect } from "./bezier.ts";
import type { Curve } from "./curve.ts";
import type { Segment } from "./segment.ts";
import type { Vector } from "./vector.ts";

const SAMPLES = 24;

/** The parameter of the point of a curve that is nearest to `point`. */
export function nearestParam(curve: Curve, point: Vector): number {
  let [nearest, param] = [Infinity, 0];
  curve.segments.forEach((segment, i) => {
    const { t, distance } = nearestOnSegment(segment, point.sub(curve.points[i]!));
    if (distance < nearest) [nearest, param] = [distance, (i + t) / curve.segments.length];
  });
  return param;
}

/** `target` is an offset from the segment's start. */
export function nearestOnSegment(segment: Segment, target: Vector): { t: number; distance: number } {
  return candidates(segment, target)
    .map((t) => ({ t, distance: segment.atParam(t).distance(target) }))
    .reduce((best, next) => (next.distance < best.distance ? next : best));
}

/** The ends, and the places where the segment stops nearing the target. */
function candidates(segment: Segment, target: Vector): number[] {
  const { offset, controls } = segment;
  if (!controls) return [Math.max(0, Math.min(1, target.dot(offset) / offset.dot(offset) || 0))];
  const [c1, c2] = controls;
  // On plain numbers, since this is what the search for crossings spends its time in.
  const along = (p1: number, p2: number, p3: number, goal: number, t: number): number =>
    (bezierAt(0, p1, p2, p3, t) - goal) * ((1 - t) * (1 - 3 * t) * p1 + t * (2 - 3 * t) * p2 + t * t * p3);
  const receding = (t: number): number =>
    along(c1.x, c2.x, offset.x, target.x, t) + along(c1.y, c2.y, offset.y, target.y, t);
  const found = [0, 1];
  for (let i = 0; i < SAMPLES; i++) {
    const [low, high] = [i / SAMPLES, (i + 1) / SAMPLES];
    if (receding(low) <= 0 && receding(high) >= 0) found.push(bisect(receding, low, high));
  }
  return found;
}
