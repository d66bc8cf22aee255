import { expect, test } from "vitest";
import {
  angleMark,
  brace,
  callout,
  circle,
  dimension,
  mempty,
  rect,
  square,
  unit_Y,
  unitX,
} from "../../../src/index.ts";
import { boxOf, expectNear } from "../../diagram/near.ts";
import { linesOf, pathsOf, wordsOf } from "../drawn.ts";

const label = square(1).named("label");

test("a brace spans its points, and points to their left with its label", () => {
  expectNear(boxOf(brace([0, 0], [8, 0], { depth: 1, gap: 0 })), [0, 0, 8, 1]);
  const d = brace([8, 0], [0, 0], { depth: 1, gap: 0.5, label, labelAt: 0.25 });
  expectNear(d.lookupName("label").location, [6, -2.25]);
});

test("a brace runs along the side of a named part", () => {
  const part = rect(4, 2).named("a").translate([10, 5]).lookupName("a");
  expectNear(boxOf(brace(part, unit_Y, { depth: 1, gap: 0 })), [8, 3, 12, 4]);
  expectNear(boxOf(brace(part, unitX, { depth: 0.5, gap: 0 })), [12, 4, 12.5, 6]);
});

test("a dimension line says its length, and puts a label that does not fit beside it", () => {
  expect(wordsOf(dimension([0, 0], [3, 4]))[0].text).toBe("5");
  expect(wordsOf(dimension([0, 0], [1 / 30, 0]))[0].text).toBe("0.0333");
  const heightOfLabel = (length) => dimension([0, 0], [length, 0], { label, offset: 2 }).lookupName("label").location.y;
  expectNear(heightOfLabel(10), 2);
  expect(heightOfLabel(1)).toBeGreaterThan(2.5);
});

test("an angle is marked by its lesser arc whichever arm comes first, and a right angle by a square", () => {
  const [level, steep] = [
    [5, 1],
    [5, 5],
  ];
  for (const [from, to] of [
    [level, steep],
    [steep, level],
  ])
    expectNear(boxOf(angleMark(from, [1, 1], to)), [1 + Math.SQRT1_2, 1, 2, 1 + Math.SQRT1_2], 1e-3);
  expectNear(boxOf(angleMark(level, [1, 1], steep, { reflex: true })), [0, 0, 2, 2], 1e-3);
  expectNear(linesOf(angleMark([4, 0], [0, 0], [0, 4]))[0].points, [0.7, 0, 0.7, 0.7, 0, 0.7]);
  expect(linesOf(angleMark([4, 0], [0, 0], [0, 4], { arcs: 2 }))).toHaveLength(2);
});

test("the label of a narrow angle clears both arms", () => {
  const [left, bottom, , top] = boxOf(angleMark([20, 0], [0, 0], [20, 5], { label, radius: 1 }).lookupName("label"));
  expect(bottom).toBeGreaterThan(0);
  expect(top).toBeLessThan(left / 4);
});

test.each([
  [1, 1],
  [-1, 0],
  [0, -1],
  [1, -3],
])("a callout towards %d, %d touches its target and no more", (x, y) => {
  const d = callout("note", circle(2).translateX(5), { direction: [x, y] });
  const distances = pathsOf(d)[0].points.map((point) => point.distance([5, 0]));
  expectNear(Math.min(...distances), 2, 1e-3);
});

test.each([
  [() => brace([1, 1], [1, 1]), "a span with some length"],
  [() => dimension(mempty, unitX), "not empty"],
  [() => angleMark([0, 0], [0, 0], [1, 1]), "the vertex is the second"],
  [() => callout({}, [0, 0]), "callout"],
])("bad input is refused: %#", (make, message) => expect(make).toThrow(message));
