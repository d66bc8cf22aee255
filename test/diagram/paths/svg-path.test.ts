import fc from "fast-check";
import { expect, test } from "vitest";
import { pathFromSvg } from "../../../src/index.ts";
import { boxOf, expectNear, points } from "../near.ts";

test("lines, relative moves and closing, with y flipped", () => {
  const path = pathFromSvg("m1 1 h2 v3 z l1,1 M9 9");
  expectNear(path.vertices(), points(1, -1, 3, -1, 3, -4, 1, -1, 2, -2));
  expect(path.trails.map((trail) => trail.isLoop)).toEqual([true, false]);
});

test("quadratic and smooth curves, and arcs", () => {
  expectNear(boxOf(pathFromSvg("M0 0Q1 2 2 0T4 0")), [0, -1, 4, 1]);
  expectNear(boxOf(pathFromSvg("M0 0C0 4 2 4 2 0S4-4 4 0")), [0, -3, 4, 3]);
  expectNear(boxOf(pathFromSvg("M0 0A1 1 0 0 1 2 0")), [0, 0, 2, 1], 1e-3);
});

test("a fault is located", () => {
  expect(() => pathFromSvg("M0 0 L1 x")).toThrow(/^pathFromSvg: .*pos 8/);
  expect(() => pathFromSvg("M0 0 L1e999 0")).toThrow("finite numbers");
});

test("any data gives a path or a message", () => {
  const number = fc.constantFrom("0", "1", "-2.5", ".5", "1e3", "1e308", "1e-320");
  const command = fc.tuple(fc.constantFrom(..."MmLlHhVvCcSsQqTtAaZzRr,x"), fc.array(number, { maxLength: 7 }));
  const data = fc.array(command, { maxLength: 4 }).map((commands) => `M0 0${commands.flat(2).join(" ")}`);
  const check = (text) => {
    try {
      const { x, y } = pathFromSvg(text).size;
      return !Number.isNaN(x + y);
    } catch (error) {
      return error.message.startsWith("pathFromSvg: ");
    }
  };
  fc.assert(fc.property(data, check), { seed: 20, numRuns: 3000 });
});
