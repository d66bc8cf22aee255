import { ARC_ERROR } from "./arc.ts";
import { pointOn } from "./control-points.ts";
import type { Curve } from "./curve.ts";
import { crossings, eachNearPair, type Piece, PointSet, SAME_POINT } from "./intersect.ts";
import { nearestOnSegment } from "./nearest-param.ts";
import { endHeading, startHeading } from "./segment.ts";
import type { Vector } from "./vector.ts";

/** As shares of the size of the smaller set of curves. */
const ROUNDING = 1e-9;
const WIDEST_GAP = 1e-2;
/** Curves that stay together for this many times the allowed gap run along each other. Those that touch part sooner. */
const LONGEST_TOUCH = 600;
const SAMPLES = 8;

/** A point where a piece of the first curves is on, or as good as on, one of the second. */
interface Contact {
  readonly point: Vector;
  readonly piece: Piece;
  /** The index of the piece in its curve, plus the parameter on the piece. */
  readonly along: number;
  readonly allowedGap: number;
  readonly isCrossing: boolean;
  /** Whether it is a corner, or the end of a line, of either curve. */
  readonly isVertex: boolean;
  readonly foundAs: number;
}

/** The points where two sets of curves cross or touch, each once. Where they run along each other there are none. */
export function meetings(first: readonly Curve[], second: readonly Curve[]): Vector[] {
  const contacts = new Map<Curve, Contact[]>();
  const neighbours = new Map<Piece, Piece[]>();
  let [count, samePoint] = [0, 0];
  eachNearPair(first, second, ARC_ERROR, (piece, other, size) => {
    samePoint = size * SAME_POINT;
    append(neighbours, piece, other);
    const allowedGap = size * ROUNDING + Math.min(errorOf(piece) + errorOf(other), size * WIDEST_GAP);
    const vertices = [...verticesOf(piece), ...verticesOf(other)];
    const add = (point: Vector, isCrossing: boolean): void => {
      const along = piece.index + nearestOn(piece, point).t;
      const isVertex = vertices.some((vertex) => vertex.distance(point) <= samePoint);
      append(contacts, piece.curve, { point, piece, along, allowedGap, isCrossing, isVertex, foundAs: count++ });
    };
    const crossed = crossings(piece, other, size);
    for (const point of crossed) add(point, true);
    const near = [
      ...[...endsOf(piece), ...closestApproaches(piece, other, crossed)].filter((p) => gap(p, other) <= allowedGap),
      ...endsOf(other).filter((point) => gap(point, piece) <= allowedGap),
    ];
    for (const point of near) add(point, false);
  });
  const found = new PointSet(samePoint);
  const chosen = [...contacts].flatMap(([curve, all]) => meetingsAlong(curve, all, neighbours));
  for (const { point } of chosen.sort((a, b) => a.foundAs - b.foundAs)) found.add(point);
  return found.points;
}

type Meeting = Pick<Contact, "point" | "foundAs">;

/** Contacts between which the curves never part are one meeting. */
function meetingsAlong(curve: Curve, contacts: Contact[], neighbours: ReadonlyMap<Piece, Piece[]>): Meeting[] {
  const count = curve.segments.length;
  const staysClose = (from: Contact, to: Contact, lap = 0): boolean => {
    const span = to.along + lap - from.along;
    const others = [...neighbours.get(from.piece)!, ...neighbours.get(to.piece)!];
    const isClose = (share: number): boolean => {
      const point = curve.pointAt((from.along + share * span) / count);
      return others.some((other) => gap(point, other) <= Math.max(from.allowedGap, to.allowedGap));
    };
    return span <= 1 + ROUNDING && [0.5, 0.23, 0.81].every(isClose);
  };
  const runs: Contact[][] = [];
  for (const contact of contacts.sort((a, b) => a.along - b.along)) {
    const run = runs.at(-1);
    if (run && staysClose(run.at(-1)!, contact)) run.push(contact);
    else runs.push([contact]);
  }
  const crossesSeam = curve.isLoop && staysClose(contacts.at(-1)!, contacts[0]!, count);
  const isEndless = crossesSeam && runs.length === 1;
  if (crossesSeam && !isEndless) runs[0] = [...runs.pop()!, ...runs[0]!];
  return runs.flatMap((run): Meeting[] => {
    const [start, end] = [run[0]!, run.at(-1)!];
    if (run.some(({ point, allowedGap }) => point.distance(start.point) > LONGEST_TOUCH * allowedGap)) {
      const isAtAnEnd = ({ point }: Contact): boolean =>
        !isEndless && [start, end].some((tip) => tip.point.distance(point) <= tip.allowedGap);
      return run.filter((contact) => contact.isCrossing && (contact.isVertex || isAtAnEnd(contact)));
    }
    const foundAs = run.reduce((least, contact) => Math.min(least, contact.foundAs), Infinity);
    return [{ point: middleOf(run), foundAs }];
  });
}

/** A vertex is exactly where the author put it. Otherwise a touch is midway between the crossings that it makes. */
function middleOf(run: readonly Contact[]): Vector {
  const vertex = run.find((contact) => contact.isVertex);
  if (vertex) return vertex.point;
  const crossed = run.filter((contact) => contact.isCrossing);
  const best = crossed.length > 0 ? crossed : run;
  return best[0]!.point.lerp(best.at(-1)!.point, 1 / 2);
}

/** Where `piece` comes nearest to `other` without crossing it. Two straight pieces are nearest at an end. */
function closestApproaches(piece: Piece, other: Piece, crossed: readonly Vector[]): Vector[] {
  if (crossed.length > 0 || !(piece.segment.controls || other.segment.controls)) return [];
  const pointAt = (t: number): Vector => pointOn(piece.hull, t);
  const gapAt = (t: number): number => gap(pointAt(t), other);
  const gaps = Array.from({ length: SAMPLES + 1 }, (_, i) => gapAt(i / SAMPLES));
  const best = gaps.indexOf(Math.min(...gaps));
  let [low, high] = [Math.max(0, best - 1) / SAMPLES, Math.min(SAMPLES, best + 1) / SAMPLES];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (gapAt(middle - 1e-7) < gapAt(middle + 1e-7)) high = middle;
    else low = middle;
  }
  return [pointAt(low)];
}

function verticesOf(piece: Piece): Vector[] {
  const { segments, isLoop } = piece.curve;
  return endsOf(piece).filter((_, end) => {
    const joint = piece.index + end;
    if (!isLoop && joint % segments.length === 0) return true;
    return endHeading(segments.at(joint - 1)!).distance(startHeading(segments[joint % segments.length]!)) > 1e-6;
  });
}

const endsOf = ({ hull }: Piece): Vector[] => [hull[0]!, hull.at(-1)!];
const errorOf = ({ segment }: Piece): number => (segment.controls ? ARC_ERROR * segment.offset.norm() : 0);

const gap = (point: Vector, piece: Piece): number => nearestOn(piece, point).distance;

function nearestOn({ hull, segment }: Piece, point: Vector): { t: number; distance: number } {
  return nearestOnSegment(segment, point.sub(hull[0]!));
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}
