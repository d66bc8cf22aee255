import fc from "fast-check";
import { expect, test } from "vitest";
import {
  decimal,
  decimalsFor,
  Output,
  outlineText,
  POSTFIX_PATHS,
  precise,
} from "../../../src/backends/shared/output.ts";
import { line, scene } from "../scenes.ts";

test("coordinates are within half a last place, with no exponent, trailing zero or minus zero", () => {
  const value = fc.oneof(
    fc.double({ min: -1e12, max: 1e12, noNaN: true }),
    fc.integer({ min: -1e7, max: 1e7 }).map((n) => n / 1000),
  );
  const property = fc.property(
    fc.array(fc.tuple(value, value), { size: "large", maxLength: 200 }),
    fc.integer({ min: 0, max: 8 }),
    (points, places) => {
      const values = points.flat();
      const written = outlineText(line(0, 0, ...values), POSTFIX_PATHS, places)
        .split(/[ ml\n]+/)
        .slice(2, -1);
      expect(written).toHaveLength(values.length);
      for (const [i, text] of written.entries()) {
        expect(text).toMatch(/^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
        expect(Math.abs(text - values[i])).toBeLessThanOrEqual(0.5001 / 10 ** places + 1e-15 * Math.abs(values[i]));
      }
    },
  );
  fc.assert(property, { seed: 1 });
});

test("text of any length and script comes out as it went in", () => {
  const piece = fc.oneof(
    fc.string({ size: "large", maxLength: 700 }),
    fc.string({ unit: "grapheme" }),
    fc.constant("\ufeffa"),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const output = new Output(2);
    for (const each of pieces) output.write(each);
    expect(output.toString()).toBe(pieces.join(""));
  });
  fc.assert(property, { seed: 2 });
});

test("a larger canvas needs fewer decimals", () => {
  expect([2, 400, 5000].map((side) => decimalsFor(scene([], side, 1)))).toEqual([4, 2, 1]);
});

test("scale factors keep six digits", () => {
  expect([0, 100, 1 / 3, -1.2345678e-5, 1234567.8].map(precise)).toEqual([
    "0",
    "100",
    "0.333333",
    "-0.0000123457",
    "1234568",
  ]);
  expect(decimal(1e30)).toBe("1000000000000000");
});
