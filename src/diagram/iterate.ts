import { callable, whole } from "../geometry/arguments.ts";
import { MOST_SHAPES } from "./core/limits.ts";

/** The first `count` of `start`, `step(start)`, `step(step(start))` and so on. */
export function iterateN<T>(count: number, step: (value: T) => T, start: T): T[] {
  const values = whole("iterateN", count, 0, MOST_SHAPES) > 0 ? [start] : [];
  callable("iterateN", step);
  while (values.length < count) values.push(step(values.at(-1) as T));
  return values;
}
