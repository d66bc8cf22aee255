import fc from "fast-check";
import { expect, test } from "vitest";
import * as lit from "../../../src/index.ts";

const { aboutX, aboutY, aboutZ, deg, orthographicCamera, perspectiveCamera, r3, rotationAbout, scaling3 } = lit;
const at = (...values) => Object.fromEntries(values.map((value, i) => ["xyz"[i], expect.closeTo(value, 9)]));

test("vectors", () => {
  expect(r3(1, 2, 3).cross([4, 5, 6])).toEqual(at(-3, 6, -3));
  expect(r3([1, 2, 3]).dot({ x: 4, y: 5, z: 6 })).toBe(32);
  expect(r3(2, 3, 6).norm()).toBe(7);
  expect(r3(0, 0, 0).lerp([4, 8, 0], 0.25)).toEqual(at(1, 2, 0));
  expect([[1, 2, 3]].map(r3).map((point) => [...point])).toEqual([[1, 2, 3]]);
  expect(`${r3(0.1 + 0.2, 2, -3)}`).toBe("(0.3, 2, -3)");
});

test("scaling and mirroring", () => {
  expect(scaling3(1).scale(2, 3, 4).apply([1, 1, 1])).toEqual(at(2, 3, 4));
  expect(scaling3(1).reflectX().apply([1, 2, 3])).toEqual(at(-1, 2, 3));
  expect(scaling3(1).reflectY().reflectZ().apply([1, 2, 3])).toEqual(at(1, -2, -3));
});

test("turns follow the right-hand rule", () => {
  expect(aboutX(deg(90)).apply([0, 1, 0])).toEqual(at(0, 0, 1));
  expect(aboutY(deg(90)).apply([0, 0, 1])).toEqual(at(1, 0, 0));
  expect(aboutZ(deg(90)).apply([1, 0, 0])).toEqual(at(0, 1, 0));
  expect(rotationAbout([0, 0, 0], [1, 1, 1], deg(120)).apply([1, 2, 3])).toEqual(at(3, 1, 2));
  expect(rotationAbout([1, 0, 0], [0, 0, 1], deg(180)).papply([0, 0, 5])).toEqual(at(2, 0, 5));
  expect(scaling3(1).rotateTo([0, 3, 4]).apply([0, 0, 5])).toEqual(at(0, 3, 4));
  expect(scaling3(1).rotateTo([0, 0, -1]).apply([0, 0, 1])).toEqual(at(0, 0, -1));
});

test("steps apply in the order written, and an inverse undoes them", () => {
  expect(scaling3(2).translateZ(1).papply([1, 1, 1])).toEqual(at(2, 2, 3));
  const triple = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(triple, triple, (offset, point) => {
    const map = aboutX(deg(offset[0] * 10))
      .scaleY(-3)
      .translate(offset)
      .rotateZ(deg(20));
    expect(map.inv().papply(map.papply(point))).toEqual(at(...point));
  });
  fc.assert(property, { seed: 4 });
});

test("cameras", () => {
  expect(orthographicCamera({ from: [9, 0, 0] }).project([5, 2, 3])).toEqual(at(2, 3));
  expect(orthographicCamera({ from: [0, 0, 9] }).project([5, 2, 3])).toEqual(at(5, 2));
  // Halfway to the eye things are twice as large, and at twice the distance half.
  const camera = perspectiveCamera({ from: [11, 0, 0], to: [1, 0, 0] });
  expect(camera.project([6, 2, 3])).toEqual(at(4, 6));
  expect(camera.project([-9, 2, 3])).toEqual(at(1, 1.5));
});

test.each([
  ["cuboid", lit.cuboid(1, 2, 3), [9, 0, 0], 2, 3],
  ["isometric cube", lit.cuboid(1, 1, 1), [1, 1, 1], Math.SQRT2, 2 * Math.sqrt(2 / 3)],
  ["sphere", lit.sphere(2), [9, 0, 0], 4, 4],
  ["nest of spheres", lit.sphere(1).atop(...[2, 3].map(lit.sphere)), [9, 0, 0], 6, 6],
  ["cylinder", lit.cylinder(1, 5), [9, 0, 0], 2, 5],
  ["lying cone", lit.cone(1, 3).rotateX(deg(90)), [9, 0, 0], 3, 2],
  ["frustum", lit.frustum(1, 2, 3), [9, 0, 0], 4, 3],
  ["surface", lit.surface((x, y) => [x, y, y * y], { v: [-2, 2] }), [9, 0, 0], 4, 4],
  ["curve", lit.curve3((t) => [t, t, 2 * t], { t: [0, 3] }), [9, 0, 0], 3, 6],
  ["arrow", lit.arrowBetween3([0, 0, 0], [0, 6, 0], { headLength: 3.5 }), [9, 0, 0], 6, 2],
  ["label", lit.label3([0, 1, 0], lit.rect(2, 1)).scale(5), [9, 0, 0], 2, 1],
])("the outline of a %s", (_, solid, from, width, height) => {
  const picture = solid.project(orthographicCamera({ from }));
  expect([picture.width, picture.height]).toEqual([expect.closeTo(width, 9), expect.closeTo(height, 9)]);
});

test.each([
  [() => r3(1, 2), "r3: expected [x, y, z]"],
  [() => lit.sphere().scale(1, 2), "scale: expected a finite number"],
  [() => lit.sphere(-1), "sphere: expected a number above 0"],
  [() => lit.sphere(1, { sides: 1e9 }), "a whole number from 3 to 500"],
  [() => lit.surface((x, y) => [x, y, 1 / x]), "surface at (0, 0): expected"],
  [
    () =>
      lit.polyhedron([
        [
          [0, 0, 0],
          [4, 0, 0],
          [1, 1, 0],
          [0, 4, 0],
        ],
      ]),
    "a convex face",
  ],
  [() => lit.cone().atop(lit.circle(1)), "a diagram in space"],
  [() => lit.sphere(20).project(perspectiveCamera()), "not in front of the camera"],
  [() => orthographicCamera({ from: [0, 0, 1], up: [0, 0, 1] }), "line of sight"],
  [
    () =>
      Array.from({ length: 60 })
        .reduce((d) => d.atop(d), lit.sphere())
        .project(),
    "over a million",
  ],
])("bad input is refused: %#", (call, message) => {
  expect(call).toThrow(message);
});
