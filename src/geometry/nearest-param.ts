import { bisect } from "./bezier.ts";
import type { Curve } from "./curve.ts";
import type { Segment } from "./segment.ts";
import type { Vector } from "./vector.ts";

const SAMPLES = 24;

/** The parameter of the point of a curve that is nearest to `point`. */
export function nearestParam(curve: Curve, point: Vector): number {
  let [nearest, param] = [Number.POSITIVE_INFINITY, 0];
  curve.segments.forEach((segment, i) => {
    const target = point.sub(curve.points[i]!);
    for (const t of candidates(segment, target)) {
      const distance = segment.atParam(t).distance(target);
      if (distance < nearest) [nearest, param] = [distance, (i + t) / curve.segments.length];
    }
  });
  return param;
}

/** The ends, and the places where the segment stops nearing the target. */
function candidates(segment: Segment, target: Vector): number[] {
  const receding = (t: number): number => segment.atParam(t).sub(target).dot(segment.tangentAtParam(t));
  const count = segment.controls ? SAMPLES : 1;
  const found = [0, 1];
  for (let i = 0; i < count; i++) {
    const [low, high] = [i / count, (i + 1) / count];
    if (receding(low) <= 0 && receding(high) >= 0) found.push(bisect(receding, low, high));
  }
  return found;
}
