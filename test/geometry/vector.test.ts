import { expect, test } from "vitest";
import {
  angleBetween,
  centroid,
  deg,
  fromMatrix,
  p2,
  r2,
  rad,
  rotation,
  scaling,
  signedAngleBetween,
  translation,
  turn,
  unitX,
  unitY,
} from "../../src/index.ts";
import { expectNear, points } from "../diagram/near.ts";

test("angles convert, and quarter turns are exact", () => {
  expectNear(
    [deg(90).rad, rad(Math.PI).turn, turn(-1 / 4).normalize().deg, deg(10).add(deg(5)).scale(2).deg],
    [Math.PI / 2, 0.5, 270, 30],
  );
  expect([90, 180, -90, 450].map((degrees) => unitX.rotate(deg(degrees)))).toEqual([
    r2(0, 1),
    r2(-1, 0),
    r2(0, -1),
    r2(0, 1),
  ]);
});

test("vector arithmetic", () => {
  const v = r2(3, 4);
  expectNear(
    [v.norm(), v.dot([1, 2]), v.cross({ x: 1, y: 2 }), v.distance([3, 0]), r2(1, 1).angle().deg],
    [5, 11, 2, 4, 45],
  );
  expectNear(
    [v.normalize(), v.perp(), v.lerp([5, 0], 0.5), v.project([0, 9]), centroid([v, p2([1, 0])])],
    points(0.6, 0.8, -4, 3, 4, 2, 0, 4, 2, 2),
  );
  expectNear(
    [signedAngleBetween(unitY, unitX).deg, signedAngleBetween(unitX, unitY).deg, angleBetween(unitX, unitY).deg],
    [90, -90, 90],
  );
});

test("transformations act in the order written, and move points but not vectors", () => {
  const t = scaling(2)
    .transform(rotation(deg(90)))
    .transform(translation([1, 0]));
  expectNear([t.papply([1, 0]), t.apply([1, 0]), t.inv().papply([1, 2])], points(1, 2, 0, 2, 1, 0));
  expectNear(fromMatrix([1, 2, 3, 4, 5, 6]).reflectXY().papply([1, 1]), [12, 9]);
  expect(() => scaling(1, 0).inv()).toThrow("flattens the plane");
});

test("points come apart, transform and print", () => {
  expect([
    ...p2(1, 2)
      .reflectX()
      .transform(translation([0, 1])),
  ]).toEqual([-1, 3]);
  expect(`${p2(0.1 + 0.2, 1)} at ${deg(30).negate()}`).toBe("(0.3, 1) at -30°");
});
