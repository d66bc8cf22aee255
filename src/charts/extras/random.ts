import { finite, listOf, nonNegative, positive, refuse, whole } from "../../geometry/arguments.ts";
import { loadRandom } from "./assets/load.ts";

/** A stream of random numbers. Each call takes the next ones, so their order matters. */
export interface Random {
  /** A number from 0 up to 1, as `Math.random` gives. */
  (): number;
  /** A number from `least` up to `greatest`. */
  between(least: number, greatest: number): number;
  /** A whole number from `least` to `greatest`, both included. */
  integer(least: number, greatest: number): number;
  /** From a normal distribution, by default the standard one. */
  normal(mean?: number, deviation?: number): number;
  /** The wait for an event that happens `rate` times in a unit of time. */
  exponential(rate?: number): number;
  /** One of the items. */
  pick<T>(items: readonly T[]): T;
  /** A new list of the items, in a random order. */
  shuffle<T>(items: readonly T[]): T[];
}

const LARGEST = 0x80000000;

/** Random numbers that are the same for the same seed, so a figure looks alike at every weave. Not for secrets. */
export function seededRandom(seed: number | string = 0): Random {
  if (typeof seed !== "string" && !Number.isFinite(seed)) refuse("seededRandom", "a number or a string", seed);
  const { randomLcg, randomNormal, randomExponential, shuffler } = loadRandom();
  const next = randomLcg(scrambled(String(seed)) / 2 ** 32);
  const standard = randomNormal.source(next)();
  const wait = randomExponential.source(next)(1);
  const copy = <T>(caller: string, items: readonly T[]): T[] => listOf(caller, items, (_, item) => item);
  return Object.assign(() => next(), {
    between: (least: number, greatest: number) =>
      finite("between", least) + next() * (finite("between", greatest) - least),
    integer: (least: number, greatest: number) =>
      whole("integer", least, -LARGEST, LARGEST) +
      Math.floor(next() * (whole("integer", greatest, least, LARGEST) - least + 1)),
    normal: (mean = 0, deviation = 1) => finite("normal", mean) + nonNegative("normal", deviation) * standard(),
    exponential: (rate = 1) => wait() / positive("exponential", rate),
    pick: <T>(items: readonly T[]): T =>
      Array.isArray(items) && items.length > 0
        ? items[Math.floor(next() * items.length)]
        : refuse("pick", "an array of items", items),
    shuffle: <T>(items: readonly T[]): T[] => shuffler(next)(copy("shuffle", items)),
  });
}

/** The generator starts alike from seeds that are near, as 1, 2 and 3 are. */
function scrambled(seed: string): number {
  let hash = 0x811c9dc5;
  for (const character of `${seed}...`) {
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
