import { expect, test } from "vitest";
import { plainlyCrossMore } from "../../src/geometry/booleans/count-crossings.ts";
import { circle, exclusion, fromVertices } from "../../src/index.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const loopsOf = (shapes) => shapes.flatMap((shape) => shape.curves);

test.each([
  ["a row", (i) => [i / 1000, 0]],
  ["a column", (i) => [0, i / 1000]],
])("%s of piled circles is refused by its count", (_, place) => {
  const pile = times(1000, (i) => circle(1).translate(place(i)));
  expect(plainlyCrossMore(loopsOf(pile), 4e-4, 20_000)).toBe(true);
  expect(() => exclusion(pile)).toThrow("20,000 crossings");
});

test("rings, and turned copies of one circle, are not taken to cross", () => {
  const rings = times(300, (i) => circle(1 + i / 100).rotateBy(i / 7));
  const copies = times(1000, (i) => circle(1).rotateBy(i / 1000));
  expect(plainlyCrossMore(loopsOf(rings), 4e-4, 0)).toBe(false);
  expect(plainlyCrossMore(loopsOf(copies), 4e-4, 1000)).toBe(false);
});

test("many edges through one point are one crossing", () => {
  const spokes = times(300, (i) =>
    fromVertices([
      [-1, 0],
      [1, 0],
    ])
      .close()
      .rotateBy(i / 3000),
  );
  expect([0, 1].map((most) => plainlyCrossMore(loopsOf(spokes), 1e-9, most))).toEqual([true, false]);
});
