import { Curve } from "./curve.ts";
import { distanceToChord } from "./fit-curve.ts";
import { outlineHits, outlineOf } from "./outline.ts";
import type { Segment } from "./segment.ts";
import type { Vector } from "./vector.ts";

/** A box around one segment where it lies, or around two smaller regions. */
interface Region {
  readonly box: readonly [left: number, bottom: number, right: number, top: number];
  readonly piece?: { readonly start: Vector; readonly segment: Segment };
  readonly halves?: readonly [Region, Region];
}

/** Two cubic curves that meet more often than this run along each other. */
const MOST_CROSSINGS = 9;
/** As shares of the size of the curves. */
const FLAT = 1e-9;
const SAME_POINT = 1e-6;

/** The points where two sets of curves meet, each once. Segments that run along each other give none. */
export function intersections(first: readonly Curve[], second: readonly Curve[]): Vector[] {
  const [a, b] = [regionOf(first), regionOf(second)];
  if (!a || !b) return [];
  const size = Math.min(sizeOf(a), sizeOf(b));
  if (size === 0) return [];
  const found = new PointSet(size * SAME_POINT);
  const search = (p: Region, q: Region): void => {
    if (!overlap(p, q, size * FLAT)) return;
    if (p.halves && (!q.halves || sizeOf(p) >= sizeOf(q))) for (const half of p.halves) search(half, q);
    else if (q.halves) for (const half of q.halves) search(p, half);
    else for (const point of crossings(p, q, size)) found.add(point);
  };
  search(a, b);
  return found.points;
}

/** Halves the larger of two segments until one is as good as straight, and then traces the other along it. */
function crossings(first: Region, second: Region, size: number): Vector[] {
  const found = new PointSet(size * SAME_POINT);
  const isFlat = ({ piece }: Region): boolean =>
    (piece!.segment.controls ?? []).every((control) => distanceToChord(control, piece!.segment.offset) <= size * FLAT);
  const pending = [[first, second] as const];
  for (let pair = pending.pop(); pair && found.points.length <= MOST_CROSSINGS; pair = pending.pop()) {
    if (!overlap(...pair, size * FLAT)) continue;
    const [p, q] =
      isFlat(pair[0]) || (!isFlat(pair[1]) && sizeOf(pair[0]) >= sizeOf(pair[1])) ? pair : [pair[1], pair[0]];
    const { start, segment } = p.piece!;
    if (!isFlat(p)) {
      pending.push([pieceAt(start.add(segment.atParam(1 / 2)), segment.section(1 / 2, 1)), q]);
      pending.push([pieceAt(start, segment.section(0, 1 / 2)), q]);
    } else if (segment.offset.norm() > 0) {
      const slack = (size * FLAT) / segment.offset.norm();
      for (const t of outlineHits(outlineOf([new Curve(q.piece!.start, [q.piece!.segment])]), start, segment.offset)) {
        if (t >= -slack && t <= 1 + slack) found.add(start.add(segment.offset.scale(t)));
      }
    }
  }
  return found.points.length > MOST_CROSSINGS ? [] : found.points;
}

/** Neighbouring segments lie close together, so pairing them in order makes tight boxes. */
function regionOf(curves: readonly Curve[]): Region | undefined {
  const pieces = curves.flatMap(({ segments, points }) => segments.map((segment, i) => pieceAt(points[i]!, segment)));
  const between = (from: number, to: number): Region => {
    if (to - from === 1) return pieces[from]!;
    const halves = [between(from, (from + to) >> 1), between((from + to) >> 1, to)] as const;
    const [p, q] = [halves[0].box, halves[1].box];
    return { halves, box: [Math.min(p[0], q[0]), Math.min(p[1], q[1]), Math.max(p[2], q[2]), Math.max(p[3], q[3])] };
  };
  return pieces.length > 0 ? between(0, pieces.length) : undefined;
}

function pieceAt(start: Vector, segment: Segment): Region {
  const hull = [segment.offset, ...(segment.controls ?? [])];
  const [xs, ys] = [hull.map(({ x }) => x), hull.map(({ y }) => y)];
  const { x, y } = start;
  const box = [x + Math.min(0, ...xs), y + Math.min(0, ...ys), x + Math.max(0, ...xs), y + Math.max(0, ...ys)] as const;
  return { box, piece: { start, segment } };
}

const sizeOf = ({ box }: Region): number => box[2] - box[0] + box[3] - box[1];

function overlap({ box: p }: Region, { box: q }: Region, slack: number): boolean {
  return p[0] <= q[2] + slack && q[0] <= p[2] + slack && p[1] <= q[3] + slack && q[1] <= p[3] + slack;
}

/** Keeps a point only if none is already in its cell of a fine grid, or in one next to that. */
class PointSet {
  readonly points: Vector[] = [];
  readonly #taken = new Set<string>();
  readonly #cell: number;

  constructor(cell: number) {
    this.#cell = cell;
  }

  add(point: Vector): void {
    const [x, y] = [Math.round(point.x / this.#cell), Math.round(point.y / this.#cell)];
    if ([-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => this.#taken.has(`${x + dx} ${y + dy}`)))) return;
    this.#taken.add(`${x} ${y}`);
    this.points.push(point);
  }
}
