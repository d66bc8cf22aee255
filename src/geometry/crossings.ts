import type { Bounds } from "./bounds.ts";
import { boxOf, overlap, sizeOf } from "./box-tree.ts";
import { type Hull, pointOn, segmentOf, splitAt } from "./control-points.ts";
import { distanceToChord } from "./fit-curve.ts";
import { nearestOnSegment } from "./nearest-param.ts";
import type { Vector } from "./vector.ts";

export type Params = readonly [onFirst: number, onSecond: number];

/** A part of a segment, between two of its parameters. */
interface Part {
  readonly hull: Hull;
  readonly box: Bounds;
  readonly from: number;
  readonly to: number;
  readonly isFlat: boolean;
}

/**
 * Where two segments cross, taking a part within `flatness` of its chord as straight. That keeps the search short
 * where curves touch or run together, and misses only slivers thinner than that.
 */
export function crossingParams(first: Hull, second: Hull, flatness: number): Params[] {
  const found: Params[] = [];
  const partOf = (hull: Hull, from: number, to: number): Part => {
    const strays = (i: number): boolean => distanceToChord(hull[i]!.sub(hull[0]!), hull[3]!.sub(hull[0]!)) > flatness;
    return { hull, box: boxOf(hull), from, to, isFlat: hull.length === 2 || !(strays(1) || strays(2)) };
  };
  const halves = ({ hull, from, to }: Part): Part[] => {
    const [before, after] = splitAt(hull, 1 / 2);
    return [partOf(before, from, (from + to) / 2), partOf(after, (from + to) / 2, to)];
  };
  const areApart = (p: Hull, q: Hull): boolean => liesAside(p, q, flatness) || liesAside(q, p, flatness);
  const search = (p: Part, q: Part): void => {
    if (!overlap(p.box, q.box, flatness) || areApart(p.hull, q.hull)) return;
    if (!p.isFlat && (q.isFlat || sizeOf(p.box) > sizeOf(q.box))) for (const half of halves(p)) search(half, q);
    else if (!q.isFlat) for (const half of halves(q)) search(p, half);
    else {
      const params = chordsCrossing(p, q, flatness);
      // Between chords on one line, rounding alone can give parameters.
      if (!params || pointOn(first, params[0]).distance(pointOn(second, params[1])) > 4 * flatness) return;
      found.push(first[2] || second[2] ? refined(first, second, params) : params);
    }
  };
  if (!areApart(first, second)) search(partOf(first, 0, 1), partOf(second, 0, 1));
  return found;
}

/** Whether some points are all more than `slack` to one side of the strip along its chord that holds a segment. */
export function liesAside(hull: Hull, points: readonly Vector[], slack: number): boolean {
  const { x, y } = hull[0]!;
  const dx = hull[hull.length - 1]!.x - x;
  const dy = hull[hull.length - 1]!.y - y;
  const aside = (point: Vector): number => dx * (point.y - y) - dy * (point.x - x);
  const room = slack * Math.sqrt(dx * dx + dy * dy);
  const first = aside(hull[1]!);
  const second = hull[2] ? aside(hull[2]) : 0;
  const [least, most] = [Math.min(0, first, second) - room, Math.max(0, first, second) + room];
  return points.every((point) => aside(point) < least) || points.every((point) => aside(point) > most);
}

function chordsCrossing(p: Part, q: Part, slack: number): Params | undefined {
  const [u, v, gap] = [chordOf(p), chordOf(q), q.hull[0]!.sub(p.hull[0]!)];
  const [s, t] = [gap.cross(v) / u.cross(v), gap.cross(u) / u.cross(v)];
  const isOn = (share: number, chord: Vector): boolean => Math.abs(share - 1 / 2) < 1 / 2 + slack / chord.norm();
  return isOn(s, u) && isOn(t, v) ? [paramAt(p, s), paramAt(q, t)] : undefined;
}

const chordOf = ({ hull }: Part): Vector => hull.at(-1)!.sub(hull[0]!);

/** The parameter on the whole segment at a share of a part's chord. Even a flat part may be run along unevenly. */
function paramAt(part: Part, share: number): number {
  return part.from + (part.to - part.from) * nearestOnSegment(segmentOf(part.hull), chordOf(part).scale(share)).t;
}

/** Newton's method, for as long as it helps. */
function refined(first: Hull, second: Hull, rough: Params): Params {
  const [p, q] = [segmentOf(first), segmentOf(second)];
  const gapAt = ([s, t]: Params): Vector => pointOn(second, t).sub(pointOn(first, s));
  let best = rough;
  for (let step = 0; step < 8; step++) {
    const [s, t] = best;
    const [u, v, gap] = [p.tangentAtParam(s), q.tangentAtParam(t), gapAt(best)];
    const next = [s + gap.cross(v) / u.cross(v), t + gap.cross(u) / u.cross(v)] as const;
    if (!(next.every((param) => param >= 0 && param <= 1) && gapAt(next).norm() < gap.norm())) break;
    best = next;
  }
  return best;
}
