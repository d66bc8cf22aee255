import { type BoxTree, boxOf, overlap, sizeOf, treeOf } from "./box-tree.ts";
import { type Hull, hullOf, pointOn } from "./control-points.ts";
import { crossingParams } from "./crossings.ts";
import type { Curve } from "./curve.ts";
import type { Segment } from "./segment.ts";
import type { Vector } from "./vector.ts";

/** A segment of a curve, where it lies. */
export interface Piece {
  readonly hull: Hull;
  readonly segment: Segment;
  readonly curve: Curve;
  readonly index: number;
}

/** Two cubic curves that meet more often than this run along each other. */
const MOST_CROSSINGS = 9;
/** As shares of the size of the curves. */
const FLAT = 1e-9;
export const SAME_POINT = 1e-6;
/** A part of a curved segment counts as straight if it bends by less than this share of that segment's size. */
const BENT = 1e-5;

/** The points where two sets of curves cross, each once. For those where they only touch too, see `meetings`. */
export function intersections(first: readonly Curve[], second: readonly Curve[]): Vector[] {
  let found: PointSet | undefined;
  eachNearPair(first, second, FLAT, (p, q, size) => {
    found ??= new PointSet(size * SAME_POINT);
    for (const point of crossings(p, q, size)) found.add(point);
  });
  return found?.points ?? [];
}

/** Visits the pairs whose boxes are no farther apart than `slack` times their sizes. `size` is that of the smaller set. */
export function eachNearPair(
  first: readonly Curve[],
  second: readonly Curve[],
  slack: number,
  visit: (first: Piece, second: Piece, size: number) => void,
): void {
  const [a, b] = [piecesOf(first), piecesOf(second)];
  const size = a && b && Math.min(sizeOf(a.box), sizeOf(b.box));
  if (!size) return;
  const search = (p: BoxTree<Piece>, q: BoxTree<Piece>): void => {
    if (!overlap(p.box, q.box, size * FLAT + slack * (sizeOf(p.box) + sizeOf(q.box)))) return;
    if (p.halves && (!q.halves || sizeOf(p.box) >= sizeOf(q.box))) for (const half of p.halves) search(half, q);
    else if (q.halves) for (const half of q.halves) search(p, half);
    else visit(p.item!, q.item!, size);
  };
  search(a, b);
}

/** Where two segments cross. `size` is that of the curves that they belong to. */
export function crossings(first: Piece, second: Piece, size: number): Vector[] {
  const found = new PointSet(size * SAME_POINT);
  const curved = [first, second].filter(({ hull }) => hull[2]).map(({ hull }) => sizeOf(boxOf(hull)));
  const flatness = size * FLAT + (curved.length > 0 ? BENT * Math.min(size, ...curved) : 0);
  for (const [s, t] of crossingParams(first.hull, second.hull, flatness)) {
    found.add(first.hull[2] ? pointOn(second.hull, t) : pointOn(first.hull, s));
  }
  return found.points.length > MOST_CROSSINGS ? [] : found.points;
}

function piecesOf(curves: readonly Curve[]): BoxTree<Piece> | undefined {
  const pieces = curves.flatMap((curve) =>
    curve.segments.map((segment, index) => {
      const hull = hullOf(curve.points[index]!, segment, curve.points[index + 1]);
      return { box: boxOf(hull), item: { hull, segment, curve, index } };
    }),
  );
  return treeOf(pieces);
}

/** Keeps a point only if none is already in its cell of a fine grid, or in one next to that. */
export class PointSet {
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
