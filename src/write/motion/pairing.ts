/** Gives what two things have in common if they are partners, or nothing for one that sits this round out. */
export type Likeness<Thing> = (thing: Thing) => string | undefined;

/**
 * Finds partners in rounds, each with its own likeness. Of several that are alike, the first goes with the first.
 * `join` may still refuse a pair.
 */
export function pairUp<Thing>(
  firsts: readonly Thing[],
  seconds: readonly Thing[],
  rounds: Likeness<Thing>[],
  join: (first: Thing, second: Thing, round: Likeness<Thing>) => boolean,
): void {
  const single = new Set([...firsts, ...seconds]);
  for (const round of rounds) {
    const waiting = new Map<string | undefined, Thing[]>();
    for (const thing of firsts.toReversed()) {
      const key = single.has(thing) ? round(thing) : undefined;
      if (key !== undefined && !waiting.get(key)?.push(thing)) waiting.set(key, [thing]);
    }
    for (const second of seconds) {
      const first = single.has(second) ? waiting.get(round(second))?.pop() : undefined;
      if (first === undefined || !join(first, second, round)) continue;
      single.delete(first);
      single.delete(second);
    }
  }
}
