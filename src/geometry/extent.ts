import type { Matrix } from "./matrix.ts";
import type { Vector } from "./vector.ts";

/** The envelope of something that takes up no room. */
export const NOWHERE: number = -Infinity;

/** Where something is: its envelope and its trace. */
export interface Extent {
  /** The greatest dot product of (x, y), of any length, with one of its points; `NOWHERE` if it has none. */
  support(x: number, y: number): number;
  /**
   * Every t, in any order, for which `from + t * along` is on its boundary. A caller that gives a `limit` wants only
   * the last that is not past it, and the others may be left out.
   */
  hits(from: Vector, along: Vector, limit?: number): number[];
}

/** The greatest of `hits` that is not past `limit`; `NOWHERE` if there is none. */
export function lastUpTo(hits: readonly number[], limit: number): number {
  return hits.reduce((last, t) => (t > last && t <= limit ? t : last), NOWHERE);
}

/** The support of `extent` once `m` has moved it. */
export function supportUnder(extent: Pick<Extent, "support">, m: Matrix, x: number, y: number): number {
  return extent.support(m[0] * x + m[1] * y, m[2] * x + m[3] * y) + m[4] * x + m[5] * y;
}

/** The room taken up along a unit vector. */
export function breadth(extent: Extent, { x, y }: Vector): number {
  return Math.max(0, extent.support(x, y) + extent.support(-x, -y));
}
