import { describe, expect, test } from "vitest";
import {
  arc,
  circle,
  cubicSpline,
  deg,
  ellipseXY,
  facingX,
  fromVertices,
  hrule,
  intersectPoints,
  parallelX0,
  perspectiveX1,
  polygon,
  square,
  vrule,
  wedge,
} from "../../src/index.ts";
import { boxOf, expectNear, points, times } from "../diagram/near.ts";

const along = (trail) => times(41, (i) => trail.atParam(i / 40));

describe("intersections", () => {
  const meetings = (a, b) => intersectPoints(a, b).sort((p, q) => Math.round(1e3 * (p.x - q.x)) || p.y - q.y);

  test("of curves and lines are found once each, at joints too", () => {
    expectNear(meetings(circle(5), circle(5).translateX(8)), points(4, -3, 4, 3), 0.005);
    expectNear(meetings(hrule(9), circle(1)), points(-1, 0, 1, 0));
    expectNear(meetings(square(2), square(2).translate([1, 1])), points(0, 1, 1, 0));
    expectNear(meetings(circle(1), square(2)), points(-1, 0, 0, -1, 0, 1, 1, 0), 1e-6);
    expect(meetings(ellipseXY(2, 1), ellipseXY(1, 2))).toHaveLength(4);
  });

  test("are none for curves that are apart or run along each other", () => {
    expect([meetings(circle(1), circle(2)), meetings(hrule(2), hrule(1))]).toEqual([[], []]);
    expect([meetings(circle(1), circle(1)), meetings(circle(1), circle(1).rotate(deg(20)))]).toEqual([[], []]);
  });

  test.each([0, 7, 20, 30, 45, 200])("are one where curves touch, %d degrees round a circle", (degrees) => {
    const touching = [
      vrule(4).translateX(1),
      circle(2).translateX(3),
      circle(0.4).translateX(0.6),
      fromVertices(points(0, 0, 1, 0)),
    ];
    const point = [Math.cos(deg(degrees).rad), Math.sin(deg(degrees).rad)];
    for (const other of touching.map((shape) => shape.rotate(deg(degrees)))) {
      expectNear([meetings(circle(1), other), meetings(other, circle(1))], [point, point], 0.01);
    }
    const countAt = (x) => meetings(circle(1), vrule(4).translateX(x).rotate(deg(degrees))).length;
    expect([0.99, 1.01].map(countAt)).toEqual([2, 0]);
  });

  test("count ends and corners", () => {
    const pentagon = polygon({ sides: 5, radius: 1 });
    expect(meetings(circle(1), pentagon)).toHaveLength(5);
    expectNear(meetings(hrule(2), hrule(2).translateX(2)), [1, 0]);
    expectNear(meetings(arc(deg(0), deg(50)), arc(deg(50), deg(40))), [deg(50).cos, deg(50).sin], 1e-6);
  });

  test("of long trails are all found", () => {
    const zigzag = fromVertices(times(20_001, (i) => [i, i % 2 ? 1 : -1]));
    expect(intersectPoints(zigzag, zigzag.reflectY())).toHaveLength(20_000);
  });
});

describe("offsets", () => {
  test("of a circle are circles", () => {
    for (const distance of [0.5, -0.5]) {
      const radii = along(circle(1).locatedTrail.offsetTrail(distance)).map((point) => point.norm());
      expectNear(
        radii,
        radii.map(() => 1 + distance),
        2e-3,
      );
    }
  });

  test.each([
    [1, { join: "miter" }, 16],
    [1, { join: "round" }, 8 + 2 * Math.PI],
    [1, { join: "bevel" }, 8 + 4 * Math.SQRT2],
    [1, { miterLimit: 1.4 }, 8 + 4 * Math.SQRT2],
    [-0.25, {}, 6],
  ])("of a square by %d with %j", (distance, options, perimeter) => {
    expectNear(square(2).path.offsetPath(distance, options).trails[0].arcLength(), perimeter, 1e-3);
  });

  test("keep their distance round inner corners", () => {
    const slice = wedge(2, deg(20), deg(100)).locatedTrail;
    const distances = along(slice.offsetTrail(-0.3)).map((point) => point.distance(slice.closestPoint(point)));
    expectNear(
      distances,
      distances.map(() => 0.3),
      1e-3,
    );
  });

  test("expand a line to one loop with caps, and a loop to a ring", () => {
    const line = hrule(2).locatedTrail;
    expectNear(boxOf(line.expandTrail(1)), [-1, -1, 1, 1]);
    expectNear(
      ["round", "square"].map((cap) => line.expandTrail(1, { cap }).trails[0].arcLength()),
      [4 + 2 * Math.PI, 12],
      1e-3,
    );
    const ring = circle(2).path.expandPath(0.5);
    expect([0, 1.6, 2.4, 2.6].map((x) => ring.contains([x, 0.1]))).toEqual([false, true, true, false]);
  });

  test.each([
    ["a circle", circle(1), 1.5],
    ["a small circle", circle(0.5), 3],
    ["a square", square(2), 1.5],
    ["a thin ellipse", ellipseXY(2, 0.2), 1],
  ])("leave no hole in %s that is narrower than its band", (_, shape, radius) => {
    const band = shape.expandPath(radius);
    expect([band.path.trails.length, band.sample([0, 0])]).toEqual([1, true]);
  });

  test.each([0.2, 0.7, 2])("expand by %d to just the points that near", (radius) => {
    const corners = points(0, 0, 2, 1, 1, 2, 0.5, 1, 2, 0, 2.1, 0.2);
    const turningBack = cubicSpline(points(-1, 0, -1, 0, 1, 2, 1, 1, 2, -1));
    const hairpin = cubicSpline(points(-0.01, -0.843, -1.741, 1.201, -0.729, -0.05, 0.26, -0.074, -1.454, -1.136));
    for (const { locatedTrail: line } of [
      cubicSpline(corners),
      turningBack,
      hairpin,
      fromVertices(corners),
      wedge(1, deg(0), deg(40)),
    ]) {
      const band = line.expandTrail(radius, { cap: "round", join: "round" });
      const grid = band.boundingBox().boxGrid(1 / 12);
      const isWrong = (point) => {
        const beyond = line.closestPoint(point).distance(point) - radius;
        return Math.abs(beyond) > radius / 100 && band.contains(point, "evenodd") !== beyond < 0;
      };
      expect(grid.filter(isWrong)).toEqual([]);
    }
  });
});

describe("deformations", () => {
  test("bend straight lines", () => {
    const wave = along(hrule(4 * Math.PI).locatedTrail.deform(({ x }) => [x, Math.sin(x)]));
    expectNear(
      wave.map(({ y }) => y),
      wave.map(({ x }) => Math.sin(x)),
      2e-3,
    );
  });

  test("project, keeping straight lines straight and loops closed", () => {
    const tile = square(2).translateX(3).path;
    expectNear(tile.deform(perspectiveX1).trails[0].points(), points(1, -0.25, 1, 0.25, 1, 0.5, 1, -0.5));
    expectNear(boxOf(tile.deform(parallelX0)), [0, -1, 0, 1]);
    expect(tile.deform(facingX).contains([3, 0.3])).toBe(true);
    expect(tile.deform(facingX).contains([3, 0.35])).toBe(false);
  });

  test("name the point that has no image", () => {
    expect(() => cubicSpline(points(0, 1, 1, 1)).path.deform(perspectiveX1)).toThrow("a finite point for [0, 1]");
  });
});
