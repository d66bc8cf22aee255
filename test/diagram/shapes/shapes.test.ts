import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import {
  arcBetween,
  arcCCW,
  atPoints,
  bspline,
  circle,
  cubicSpline,
  deg,
  fromOffsets,
  fromSegments,
  fromVertices,
  hexagon,
  iterateN,
  octagon,
  polygon,
  rect,
  regPoly,
  Shape,
  square,
  star,
  straight,
  unitX,
} from "../../../src/index.ts";
import { boxOf, expectNear, points, times } from "../near.ts";

test("a shape stays one when it is transformed, styled and named, and its path follows", () => {
  const shape = square(2).fc("red").translateX(1).named("a").frame(5).scale(2);
  expect(shape).toBeInstanceOf(Shape);
  expectNear(shape.path.vertices(), points(4, -2, 4, 2, 0, 2, 0, -2));
  expectNear(shape.trail.vertices()[0], [0, 0]);
  expect(shape.atop(shape)).not.toBeInstanceOf(Shape);
});

test("regular polygons stand on a side, and start at the corner where Haskell's do", () => {
  expectNear(hexagon(2).locatedTrail.loc, [1, -Math.sqrt(3)]);
  expectNear(octagon(1).locatedTrail.loc, [0.5 + Math.SQRT1_2, -0.5]);
  expectNear(polygon({ sides: 6, center: [1, 1] }).locatedTrail.loc, [2, 1]);
  expectNear(polygon({ sides: 4, orient: "none" }).path.vertices(), points(1, 0, 0, 1, -1, 0, 0, -1));
});

test("a star is one loop or several, and a function of the index may leave lines", () => {
  const corners = (n) => regPoly(n, 1).locatedTrail.vertices();
  const form = (shape) => shape.path.trails.map((trail) => [trail.isLoop, trail.segments().length]);
  expect(form(star(2, corners(5)))).toEqual([[true, 5]]);
  expect(form(star(-2, corners(6)))).toEqual([
    [true, 3],
    [true, 3],
  ]);
  expect(form(star((i) => (i === 2 ? 1 : 2), corners(4)))).toEqual([
    [false, 1],
    [true, 2],
    [false, 1],
  ]);
  expect(() => star(2, corners(6)).trail).toThrow("this path has 2");
});

test("arcs", () => {
  expectNear(boxOf(arcCCW(deg(-90), deg(180))), [-1, -1, 1, 1]);
  expectNear(arcCCW(deg(90), unitX).trail.arcLength(), 1.5 * Math.PI, 1e-3);
  expectNear(boxOf(arcBetween([0, 0], [2, 0], -1)), [0, -1, 2, 0]);
  expectNear(boxOf(arcBetween([0, 0], [2, 1], 0)), [0, 0, 2, 1]);
  expect(circle(1).locatedTrail.vertices()).toEqual([]);
});

test("lines", () => {
  expectNear(fromOffsets(points(1, 0, 0, 2)).path.vertices(), points(0, 0, 1, 0, 1, 2));
  expectNear(fromSegments([straight([1, 2])]).size, [1, 2]);
  expect([false, true].map((closed) => fromVertices(points(0, 0, 2, 0, 0, 2), { closed }).sample([0.5, 0.5]))).toEqual([
    false,
    true,
  ]);
  expect(boxOf(fromVertices([[1, 1]]))).toEqual([]);
  expectNear(rect(0, 2).traceP([-1, 0], unitX), [0, 0]);
});

test("a cubic spline passes through its points, and a B-spline only through its ends", () => {
  const through = points(0, 0, 1, 2, 3, 2, 4, 0, 6, 1);
  expectNear(
    times(5, (i) => cubicSpline(through).locatedTrail.atParam(i / 4)),
    through,
  );
  expectNear(
    times(3, (i) => bspline(through).locatedTrail.atParam(i / 2)),
    points(0, 0, 17 / 6, 5 / 3, 6, 1),
  );
});

test("a shape whose path is changed keeps its place and style", () => {
  const closed = fromVertices(points(0, 0, 1, 0, 0, 1))
    .fc("red")
    .lwL(0.1)
    .scale(2, 8)
    .close();
  expectNear(closed.vertices(), points(0, 0, 2, 0, 0, 8));
  const [{ fill, stroke }] = toScene(closed.frame(4), { width: 10 }).items;
  expectNear([fill.paint.red, stroke.width], [1, 0.4]);
  expectNear(
    [square(2).offsetPath(1).width, square(2).expandPath(2).width, square(2).deform((p) => p.scale(4)).width],
    [4, 6, 8],
  );
});

test("a shape stands for its vertices", () => {
  expectNear(
    atPoints(
      square(2),
      iterateN(2, (d) => d.scale(2), circle(1)),
    ).extentY(),
    [-2, 3],
  );
  expectNear(star(1, hexagon(1)).vertices(), hexagon(1).vertices());
});

test("a B-spline has normals at its ends, where it stands still", () => {
  const { locatedTrail } = bspline(points(0, 0, 1, 0, 1, 1));
  expectNear([locatedTrail.normalAtParam(0), locatedTrail.normalAtParam(1)], points(0, -1, 1, 0));
});
