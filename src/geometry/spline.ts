import { Curve } from "./curve.ts";
import { Segment } from "./segment.ts";
import { origin, type Vector } from "./vector.ts";

/** Each sweep at least halves the error of the slopes, so this many leave none that a double can hold. */
const SWEEPS = 54;

/** The curve through all the points with continuous curvature. An open one is straight at its ends. */
export function interpolatingSpline(points: readonly Vector[], isLoop: boolean): Curve {
  const count = points.length;
  if (count < 2) return new Curve(points[0] ?? origin, [], isLoop);
  const [xs, ys] = (["x", "y"] as const).map((axis) =>
    slopes(
      Float64Array.from(points, (point) => point[axis]),
      isLoop,
    ),
  );
  const handle = (i: number): Vector => origin.add([xs![i]! / 3, ys![i]! / 3]);
  const segments = Array.from({ length: isLoop ? count : count - 1 }, (_, i) => {
    const next = (i + 1) % count;
    const offset = points[next]!.sub(points[i]!);
    return new Segment(offset, [handle(i), offset.sub(handle(next))]);
  });
  return new Curve(points[0]!, segments, isLoop);
}

/** Solves s[i-1] + 4 s[i] + s[i+1] = 3 (v[i+1] - v[i-1]) by Gauss–Seidel, which serves loops and lines alike. */
function slopes(values: Float64Array, isLoop: boolean): Float64Array {
  const count = values.length;
  const result = new Float64Array(count);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = 0; i < count; i++) {
      const before = isLoop ? (i + count - 1) % count : Math.max(0, i - 1);
      const after = isLoop ? (i + 1) % count : Math.min(count - 1, i + 1);
      const rise = 3 * (values[after]! - values[before]!);
      if (before === i || after === i) result[i] = (rise - result[before === i ? after : before]!) / 2;
      else result[i] = (rise - result[before]! - result[after]!) / 4;
    }
  }
  return result;
}

/** The uniform cubic B-spline. Its end points count three times, so that it starts and ends on them. */
export function approximatingSpline(points: readonly Vector[]): Curve {
  if (points.length < 2) return new Curve(points[0] ?? origin, []);
  const at = (i: number): Vector => points[Math.max(0, Math.min(points.length - 1, i))]!;
  const third = (from: number, to: number): Vector => at(from).lerp(at(to), 1 / 3);
  const joint = (i: number): Vector => third(i, i - 1).lerp(third(i, i + 1), 1 / 2);
  const segments = Array.from({ length: points.length + 1 }, (_, i) => {
    const start = joint(i - 1);
    return new Segment(joint(i).sub(start), [third(i - 1, i).sub(start), third(i, i - 1).sub(start)]);
  });
  return new Curve(at(0), segments);
}
