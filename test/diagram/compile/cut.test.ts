import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { curvesOfOutline, outlineContains } from "../../../src/geometry/outline.ts";
import { circle, fromVertices, r2, square } from "../../../src/index.ts";
import { expectNear, points, times } from "../near.ts";

/** The one item, on a canvas that shows from -5 to 5 with ten pixels to the unit. */
const drawn = (diagram) => toScene(diagram.withEnvelope(square(10)), { width: 100 }).items[0];
const farthest = ({ coordinates }) => Math.max(...coordinates.map(Math.abs));

test("a path near the canvas is left alone", () => {
  expect(drawn(circle(9)).outline.verbs).toBe("MCCCCZ");
});

test("a dashed line of 10^13 units becomes a short one", () => {
  const { outline } = drawn(fromVertices(times(301, (i) => [i / 10, Math.exp(i / 10)])).dashing([3]));
  expect(curvesOfOutline(outline)[0].length).toBeLessThan(1000);
});

test("a curve through a pole keeps the branches on both sides", () => {
  const xs = times(401, (i) => -Math.PI + (i * Math.PI) / 200);
  const { outline } = drawn(fromVertices(xs.map((x) => [x, Math.tan(x)])));
  expect(farthest(outline)).toBeLessThan(300);
  const kept = curvesOfOutline(outline)[0].points;
  for (const x of xs.filter((x) => Math.abs(Math.tan(x)) < 5)) {
    expect(kept.some((point) => point.distance([50 + 10 * x, 50 + 10 * Math.tan(x)]) < 1e-6)).toBe(true);
  }
});

test("dashes keep their places after a long excursion", () => {
  const line = fromVertices(points(0, 0, 0, 1000.37, 2, 1000.37, 2, 0));
  const { length } = curvesOfOutline(drawn(line.dashing([3, 4])).outline)[0];
  expectNear(length % 7, (10 * line.trail.arcLength()) % 7, 1e-6);
});

test("a huge fill or clip covers what it did", () => {
  const ground = circle(1e7).translateY(-1e7);
  for (const outline of [drawn(ground.fc("red")).outline, drawn(square(4).clipBy(ground)).clip.outline]) {
    expect(farthest(outline)).toBeLessThan(300);
    const isCovered = points(1, 49, 99, 1, 1, 51, 99, 99).map((point) => outlineContains(outline, r2(...point)));
    expect(isCovered).toEqual([true, true, false, false]);
  }
});
