// Smooth ways round obstacles.

import { Curve } from "../../geometry/curve.ts";
import { Segment } from "../../geometry/segment.ts";
import type { Vector } from "../../geometry/vector.ts";
import { cornersOf, cuts, cutsLine, grown, type Hull, holds, hullOfPoints, overlaps } from "./hull.ts";

/** A leg that has to dodge more than this many is left as it is. */
const MOST_OBSTACLES = 40;

/** A curve from the first point to the last, drawn towards the others, that keeps out of the obstacles. */
export function curveAvoiding(points: readonly Vector[], obstacles: readonly Hull[], margin: number): Curve {
  const stops = points.filter((point, i) => i % (points.length - 1) === 0 || !obstacles.some((o) => holds(o, point)));
  const corners = stops.slice(1).flatMap((stop, i) => detour(stops[i]!, stop, obstacles, margin));
  return smoothed([stops[0]!, ...corners], obstacles);
}

/** The points after `from` on a short way to `to`. Only obstacles that get in the way join the search. */
function detour(from: Vector, to: Vector, obstacles: readonly Hull[], margin: number): Vector[] {
  const met: Hull[] = [];
  for (let way: Vector[] | undefined = [from, to]; way && met.length <= MOST_OBSTACLES; ) {
    const line: Vector[] = way;
    const blocking = obstacles.filter((obstacle) => cutsLine(obstacle, line));
    if (blocking.length === 0) return way.slice(1);
    met.push(...blocking);
    way = shortestWay(from, to, met, margin);
  }
  return [to];
}

/** A* among the corners of the obstacles. */
function shortestWay(from: Vector, to: Vector, obstacles: readonly Hull[], margin: number): Vector[] | undefined {
  const corners = obstacles.flatMap((obstacle) => cornersOf(grown(obstacle, margin)));
  const open = [to, ...corners].map((point) => ({ point, left: point.distance(to), length: Infinity, way: [from] }));
  let latest = { point: from, length: 0, way: [from] };
  while (latest.point !== to) {
    const here = latest.point;
    for (const next of open) {
      // A turn costs a little, so that of two ways about as long the simpler wins.
      const length = latest.length + Math.hypot(here.x - next.point.x, here.y - next.point.y) + margin / 4;
      if (length >= next.length || obstacles.some((obstacle) => cuts(obstacle, here, next.point))) continue;
      Object.assign(next, { length, way: [...latest.way, next.point] });
    }
    const best = open.reduce((a, b) => (b.length + b.left < a.length + a.left ? b : a));
    if (best.length === Infinity) return undefined;
    open.splice(open.indexOf(best), 1);
    latest = best;
  }
  return latest.way;
}

/** Cuts each corner with a parabola, as widely as its legs and the obstacles allow. */
function smoothed(points: readonly Vector[], obstacles: readonly Hull[]): Curve {
  const segments: Segment[] = [];
  let reached = points[0]!;
  const goStraight = (point: Vector): void => {
    if (point.distance(reached) > 1e-9 * points[0]!.distance(points.at(-1)!))
      segments.push(new Segment(point.sub(reached)));
  };
  for (let i = 1; i < points.length - 1; i++) {
    const corner = points[i]!;
    let before = corner.lerp(points[i - 1]!, i === 1 ? 1 : 0.5);
    let after = corner.lerp(points[i + 1]!, i === points.length - 2 ? 1 : 0.5);
    const parabola = (): Segment =>
      new Segment(after.sub(before), [corner.sub(before).scale(2 / 3), after.lerp(corner, 2 / 3).sub(before)]);
    const triangle = hullOfPoints([before, corner, after]);
    const near = obstacles.filter((obstacle) => overlaps(obstacle, triangle));
    for (let tries = 0; tries < 12 && near.length > 0; tries++) {
      const line = sampled(new Curve(before, [parabola()]));
      if (!near.some((obstacle) => cutsLine(obstacle, line))) break;
      [before, after] = [corner.lerp(before, 0.7), corner.lerp(after, 0.7)];
    }
    goStraight(before);
    segments.push(parabola());
    reached = after;
  }
  goStraight(points.at(-1)!);
  return new Curve(points[0]!, segments);
}

/** Points that stand for a curve in tests of overlap. */
export function sampled({ start, segments, points }: Curve): Vector[] {
  const along = segments.flatMap((segment, i) => {
    const count = segment.controls ? 8 : 1;
    return Array.from({ length: count }, (_, k) => segment.atParam((k + 1) / count).add(points[i]!));
  });
  return [start, ...along];
}
