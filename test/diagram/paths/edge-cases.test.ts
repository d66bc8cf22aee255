import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { arcCCW, arcCW, circle, deg, fromVertices, square, tau } from "../../../src/index.ts";
import { expectNear, points, times } from "../near.ts";

test("a whole turn is a circle at any start, and no turn is nothing", () => {
  for (const start of [0, 30, 45, 100, -77.7, 725]) {
    const arcs = [arcCCW(deg(start), deg(start + 360)), arcCW(deg(start + 360), deg(start))];
    expectNear(
      arcs.map((arc) => arc.trail.arcLength()),
      [tau, tau],
      2e-3,
    );
    expect(arcCCW(deg(start), deg(start)).width).toBe(0);
  }
});

test("a section wraps round a loop", () => {
  const ring = circle(1).locatedTrail;
  const overSeam = ring.section(0.75, 1.25);
  expectNear([overSeam.atStart(), overSeam.atParam(0.5), overSeam.atEnd()], points(0, -1, 1, 0, 0, 1));
  expectNear(ring.section(0.25, -0.25).atEnd(), [0, -1]);
  expectNear(square(1).trail.section(-0.5, 2).arcLength(), 10);
  expectNear(square(1).trail.arcLengthToParam(5), 1.25);
  expect(() => ring.section(0, 1e9)).toThrow("section");
});

test("repeated points keep a direction", () => {
  const line = fromVertices(points(0, 0, 0, 0, 2, 0, 2, 0)).locatedTrail;
  expectNear([line.tangentAtStart(), line.tangentAtEnd(), line.tangentAtParam(1)], points(2, 0, 2, 0, 2, 0));
  expectNear([line.normalAtStart(), line.normalAtParam(0.1), line.normalAtEnd()], points(0, -1, 0, -1, 0, -1));
  const longer = line.adjust({ byAbsolute: 2 });
  expectNear([longer.atStart(), longer.atEnd()], points(-1, 0, 3, 0));
});

test("points after huge ones stay where they were put", () => {
  const sudden = points(0, 0.5, 1, 1e17, 2, 0.25);
  const gradual = times(51, (x) => [x, Math.exp(50 - x)]);
  expectNear(fromVertices(sudden).translateY(1).locatedTrail.atEnd(), [2, 1.25]);
  expectNear(fromVertices(gradual).locatedTrail.atEnd(), [50, 1]);
});

test("rounding past 1 in an opacity is no error, but more is", () => {
  const nineNinths = times(9, () => 1 / 9).reduce((sum, part) => sum + part);
  expect(nineNinths).toBeGreaterThan(1);
  for (const method of ["opacity", "fillOpacity", "strokeOpacity", "opacityGroup"]) {
    expect(toScene(circle(1).fc("red")[method](nineNinths))).toEqual(toScene(circle(1).fc("red")[method](1)));
    expect(() => circle(1)[method](1.001)).toThrow("a number from 0 to 1");
  }
});
