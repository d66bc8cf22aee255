// What lets a layout start several times and keep its clearest result.

import type { Vector } from "../../../geometry/vector.ts";

/** A linear congruential generator, run a little so that near seeds part ways. */
export function randomFrom(seed: number): () => number {
  let state = seed;
  const next = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  for (let i = 0; i < 4; i++) next();
  return next;
}

type Line = readonly [from: Vector, to: Vector];

/** How often some chains of straight lines cross. Lines that only share an end do not. */
export function crossingsAmong(chains: readonly (readonly Vector[])[]): number {
  const lines = chains.flatMap((points) => points.slice(1).map((point, i): Line => [points[i]!, point]));
  const side = ([a, b]: Line, p: Vector): number => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
  const straddles = (a: Line, b: Line): boolean => side(a, b[0]) * side(a, b[1]) < 0;
  return lines.reduce((sum, a) => sum + lines.filter((b) => straddles(a, b) && straddles(b, a)).length, 0) / 2;
}

/** The first of up to `starts` attempts that has the fewest tangles. */
export function clearestOf<T>(starts: number, attempt: (index: number) => T, tanglesIn: (result: T) => number): T {
  let best = attempt(0);
  let fewest = starts > 1 ? tanglesIn(best) : 0;
  for (let index = 1; index < starts && fewest > 0; index++) {
    const next = attempt(index);
    const tangles = tanglesIn(next);
    if (tangles < fewest) [best, fewest] = [next, tangles];
  }
  return best;
}
