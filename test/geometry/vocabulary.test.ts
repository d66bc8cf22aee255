import { expect, test } from "vitest";
import {
  bezier3,
  boxTransform,
  circle,
  convexHull2D,
  emptyBox,
  fromCorners,
  hrule,
  reflectionX,
  reflectionY,
  scalingX,
  scalingY,
  shearingX,
  shearingY,
  sRGB,
  trailFromSegments,
  translationX,
  translationY,
} from "../../src/index.ts";
import { expectNear, points } from "../diagram/near.ts";

test("a convex hull leaves out inner, repeated and collinear points", () => {
  expectNear(convexHull2D(points(2, 2, 1, 1, 0, 0, 1, 0, 2, 0, 0, 2, 2, 2)), points(0, 0, 2, 0, 2, 2, 0, 2));
  expectNear(convexHull2D(points(1, 1, 2, 2, 0, 0)), points(0, 0, 2, 2));
  expectNear(convexHull2D(points(1, 1, 1, 1)), [1, 1]);
  expect(convexHull2D([])).toEqual([]);
});

test("curvature is that of a parabola, a circle and a line", () => {
  const parabola = bezier3([1 / 3, 0], [2 / 3, 1 / 3], [1, 1]);
  expectNear([parabola.curvature(0), parabola.curvature(1)], [2, 2 / 5 ** 1.5]);
  expectNear([circle(4).trail.curvature(0.3), circle(4).trail.reverse().curvature(0.3)], [0.25, -0.25], 0.006);
  expect(hrule(1).trail.curvature(0.5)).toBe(0);
});

test.each([
  [{ byParam: 0.5 }, -3, 3],
  [{ byAbsolute: 1, side: "start" }, -3, 2],
  [{ byAbsolute: -1, side: "end" }, -2, 1],
  [{ toAbsolute: 1 }, -0.5, 0.5],
])("adjust(%o)", (change, left, right) => {
  expectNear(hrule(4).locatedTrail.adjust(change).extentX(), [left, right]);
});

test("adjust refuses no amount, two, and one that is too great", () => {
  const { trail } = hrule(4);
  expect(() => trail.adjust({})).toThrow("one of byParam");
  expect(() => trail.adjust({ byParam: 1, toAbsolute: 1 })).toThrow("one of byParam");
  expect(() => trail.adjust({ byAbsolute: -5 })).toThrow("a length of 0 or more");
});

test("boxTransform takes corners to corners", () => {
  const [from, to] = [fromCorners([0, 0], [2, 1]), fromCorners([1, 1], [2, 4])];
  expectNear(
    from.getAllCorners().map((corner) => boxTransform(from, to).papply(corner)),
    to.getAllCorners(),
  );
  expect(boxTransform(emptyBox, to)).toBeUndefined();
});

test("the transformations along one axis", () => {
  const all = [
    translationX(1),
    translationY(1),
    scalingX(2),
    scalingY(2),
    shearingX(1),
    shearingY(1),
    reflectionX,
    reflectionY,
  ];
  expectNear(
    all.map((each) => each.papply([2, 3])),
    points(3, 3, 2, 4, 4, 3, 2, 6, 5, 3, 2, 5, -2, 3, 2, -3),
  );
});

test("sRGB", () => {
  expect(sRGB(1, 0.2, 0)).toBe("#ff3300");
});

test("a drawn trail gives back its segments, also the one that closes it", () => {
  const [bump, back] = [bezier3([0, 1], [1, 1], [1, 0]), bezier3([0, -1], [-1, -1], [-1, 0])];
  const ring = trailFromSegments([bump, back]);
  for (const trail of [ring, ring.glue(), ring.close(), trailFromSegments([bump]).close()]) {
    const again = trail.stroke().fc("red").trail;
    expect([again.isLoop, again.segments()]).toEqual([trail.isLoop, trail.segments()]);
  }
});
