// Shafts made of level and upright lines.

import { quarterTurn } from "../../geometry/angle.ts";
import { arcCurve } from "../../geometry/arc.ts";
import { Curve } from "../../geometry/curve.ts";
import { Segment } from "../../geometry/segment.ts";
import { unitX, unitY, Vector } from "../../geometry/vector.ts";
import type { Subdiagram } from "../names/subdiagram.ts";

export const ROUTES = ["-|", "|-", "elbow", "-|-", "|-|"] as const;

/** As in TikZ, `-` is a level line and `|` an upright one. `"elbow"` is whichever of the last two has more room. */
export type Route = (typeof ROUTES)[number];

type Parts = readonly [from: Subdiagram, to: Subdiagram];

/** An elbow turns in the middle of the gap between the parts, or else between the points. */
export function routeBetween(from: Vector, to: Vector, route: Route, parts?: Parts): Curve {
  const gapAlong = (axis: Vector): { size: number; middle: number } => {
    const way = to.sub(from).dot(axis) < 0 ? axis.negate() : axis;
    const near = parts?.[0].extent(way)?.[1] ?? from.dot(way);
    const far = parts?.[1].extent(way)?.[0] ?? to.dot(way);
    return { size: far - near, middle: far > near ? ((near + far) / 2) * way.dot(axis) : from.lerp(to, 0.5).dot(axis) };
  };
  const [across, up] = [gapAlong(unitX), gapAlong(unitY)];
  const chosen = route === "elbow" ? (across.size > up.size ? "-|-" : "|-|") : route;
  return through([from, ...corners(from, to, chosen, new Vector(across.middle, up.middle)), to]);
}

function corners(from: Vector, to: Vector, route: Route, middle: Vector): Vector[] {
  if (route === "-|") return [new Vector(to.x, from.y)];
  if (route === "|-") return [new Vector(from.x, to.y)];
  return [from, to].map(({ x, y }) => (route === "-|-" ? new Vector(middle.x, y) : new Vector(x, middle.y)));
}

/** The route that stands `clearance` off a side of each part, crosses the parts least, and then turns least. */
export function elbowFromSides(from: Subdiagram, out: Vector, to: Subdiagram, back: Vector, clearance: number): Curve {
  const [start, end] = [from.boundaryFrom(out), to.boundaryFrom(back)];
  const square = ({ x, y }: Vector): Vector =>
    Math.abs(x) > Math.abs(y) ? new Vector(Math.sign(x), 0) : new Vector(0, Math.sign(y));
  const [leaving, arriving] = [square(out), square(back)];
  // Sides that face each other share what room there is.
  const room = leaving.dot(arriving) < 0 ? end.sub(start).dot(leaving) : 0;
  const stub = room > 0 ? Math.min(clearance, room / 2) : clearance;
  const [a, b] = [start.add(leaving.scale(stub)), end.add(arriving.scale(stub))];
  const beyond = (sign: number): Vector => {
    const reach = (x: number, y: number): number => Math.max(from.support(x, y), to.support(x, y), a.dot([x, y]));
    return new Vector(reach(sign, 0) + clearance, reach(0, sign) + clearance).scale(sign);
  };
  const candidates = [a.lerp(b, 0.5), beyond(1), beyond(-1)].flatMap((middle) =>
    (["-|-", "|-|", "-|", "|-"] as const).map((route) => [start, a, ...corners(a, b, route, middle), b, end]),
  );
  const cost = (points: Vector[]): number => {
    const legs = points.slice(2, -1).map((point, i) => [points[i + 1]!, point.sub(points[i + 1]!)] as const);
    const hits = legs.flatMap(([p, v]) => (v.norm() > 0 ? [...from.hits(p, v), ...to.hits(p, v)] : []));
    const { segments, length } = through(points);
    const reversals = segments.filter(({ offset }, i) => i > 0 && heading(segments[i - 1]!.offset, offset) < -0.5);
    const faults = hits.filter((t) => t >= 0 && t <= 1).length + reversals.length;
    return 100 * faults + segments.length + Math.round((1e3 * length) / (length + clearance)) / 1e3;
  };
  const costs = candidates.map(cost);
  return through(candidates[costs.indexOf(Math.min(...costs))]!);
}

const heading = (u: Vector, v: Vector): number => u.normalize().dot(v.normalize());

/** Leaves out legs of no length, and joins those that run on in one direction. */
function through(points: readonly Vector[]): Curve {
  const { start, segments, length } = Curve.through(points);
  const legs: Vector[] = [];
  for (const { offset } of segments) {
    if (offset.norm() <= 1e-9 * length) continue;
    legs.push(legs.length > 0 && heading(legs.at(-1)!, offset) > 0.5 ? legs.pop()!.add(offset) : offset);
  }
  return legs.length > 0
    ? new Curve(
        start,
        legs.map((leg) => new Segment(leg)),
      )
    : Curve.through([start, start]);
}

/** Rounds a route's corners, each by at most half of its legs. */
export function rounded({ start, segments: legs }: Curve, radius: number): Curve {
  const segments: Segment[] = [];
  let used = 0;
  for (const [i, { offset }] of legs.entries()) {
    const [way, next] = [offset.normalize(), legs[i + 1]?.offset];
    const turn = next ? Math.round(way.cross(next.normalize())) : 0;
    const cut = next && turn ? Math.min(radius, offset.norm() / 2, next.norm() / 2) : 0;
    segments.push(new Segment(way.scale(offset.norm() - used - cut)));
    if (cut > 0) segments.push(...arcCurve(way.perp().scale(-turn * cut), quarterTurn.scale(turn)).segments);
    used = cut;
  }
  return new Curve(start, segments);
}
