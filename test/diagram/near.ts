import { expect } from "vitest";
import { boundingBox } from "../../src/index.ts";

/** Numbers, vectors and nested lists of them, as one flat list. */
export function numbers(value) {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap(numbers);
  return typeof value === "object" ? [value.x, value.y] : [Number(value)];
}

export function expectNear(actual, expected, tolerance = 1e-9) {
  const wanted = numbers(expected);
  expect(numbers(actual).map((x, i) => (Math.abs(x - wanted[i]) <= tolerance ? wanted[i] : x))).toEqual(wanted);
}

/** The left, bottom, right and top of the envelope. */
export const boxOf = (value) => numbers(boundingBox(value).getCorners());
export const times = (length, make) => Array.from({ length }, (_, i) => make(i));
/** Points from x, y, x, y… */
export const points = (...xy) => times(xy.length / 2, (i) => [xy[2 * i], xy[2 * i + 1]]);
