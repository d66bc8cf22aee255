import { expect, test } from "vitest";
import { boundingBox, centerPoint, circle, emptyBox, fromCorners, fromPoints, mempty, unitX } from "../../src/index.ts";
import { boxOf, expectNear, points } from "../diagram/near.ts";

const [low, high, apart] = [fromCorners([0, 0], [2, 2]), fromCorners([1, 1], [3, 4]), fromCorners([2, 0], [5, 1])];

test("corners, middle, size and trace", () => {
  expectNear([high.getAllCorners(), high.boxCenter(), high.boxExtents()], points(1, 1, 1, 4, 3, 1, 3, 4, 2, 2.5, 2, 3));
  expectNear(boxOf(fromPoints(points(1, 5, -1, 2, 0, 9))), [-1, 2, 1, 9]);
  expectNear([centerPoint(circle(1).translateX(2)), low.trace([0, 1], unitX)], [2, 0, 0, 2]);
  expectNear(low.rotateBy(1 / 8).width, 2 * Math.SQRT2);
});

test("union and intersection", () => {
  expectNear(
    [boxOf(low.union(high)), boxOf(low.intersection(high)), boxOf(emptyBox.union(low))],
    [0, 0, 3, 4, 1, 1, 2, 2, 0, 0, 2, 2],
  );
  for (const none of [low.intersection(apart.translateX(1)), boundingBox(mempty), fromCorners([1, 0], [0, 1])])
    expect(none.isEmpty).toBe(true);
});

test("contains, inside and outside all allow shared edges", () => {
  expect([low.contains([2, 1]), low.contains([2.1, 1]), emptyBox.contains([0, 0])]).toEqual([true, false, false]);
  expect([low.inside(low), low.inside(high), low.outside(apart), low.outside(high)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test("a grid of points", () => {
  expectNear(high.boxGrid(0.5).slice(0, 4), points(1, 1, 1, 2.5, 1, 4, 2, 1));
  expect(high.boxGrid(0.1)).toHaveLength(121);
});
