import { expect, test } from "vitest";
import {
  bezier3,
  circle,
  emptyTrail,
  hrule,
  square,
  straight,
  toPath,
  trailFromOffsets,
  trailFromSegments,
  trailFromVertices,
} from "../../../src/index.ts";
import { expectNear, points } from "../near.ts";

const ell = trailFromOffsets(points(3, 0, 0, 4));

test("a trail has no position", () => {
  expectNear(
    trailFromVertices(points(5, 5, 8, 5, 8, 9))
      .translate([1, 1])
      .vertices(),
    ell.vertices(),
  );
  expectNear([ell.at([1, 1]).translateX(1).loc, ell.at([1, 1]).trail.atEnd()], points(2, 1, 3, 4));
});

test("close adds a segment, glue bends the last, and cut opens a loop", () => {
  expectNear(ell.close().offsets(), points(3, 0, 0, 4, -3, -4));
  expectNear(ell.glue().offsets(), points(3, 0, -3, 0));
  expectNear(ell.close().cut().vertices(), points(0, 0, 3, 0, 3, 4, 0, 0));
  expect([ell, ell.close(), ell.glue(), ell.close().cut()].map((trail) => trail.isLoop)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test("concat takes trails, segments, shapes and lists, and an empty trail leaves a loop closed", () => {
  expectNear(ell.concat([straight([1, 1]), hrule(2)], ell).offset, [9, 9]);
  expect([emptyTrail.concat(ell.close()).isLoop, ell.close().concat(ell).isLoop]).toEqual([true, false]);
});

test("a smooth joint is a point but no vertex", () => {
  const bent = trailFromOffsets(points(1, 0, 1, 0, 0, 1));
  expect([bent.points().length, bent.vertices().length, circle(1).trail.points().length]).toEqual([4, 3, 4]);
});

test("segments share the parameter equally, a line extends beyond its ends, and a loop comes round", () => {
  expectNear(
    [0.25, 0.75, -0.5, 1.5].map((t) => ell.atParam(t)),
    points(1.5, 0, 3, 2, -3, 0, 3, 8),
  );
  expectNear(
    [1, 1.25, -0.25].map((t) => circle(1).locatedTrail.atParam(t)),
    points(1, 0, 0, 1, 0, -1),
  );
});

test("at a corner the tangent is that of the next segment, and normals point right", () => {
  expectNear([ell.tangentAtParam(0.5), ell.tangentAtStart(), ell.tangentAtEnd()], points(0, 4, 3, 0, 0, 4));
  expectNear([ell.normalAtStart(), ell.normalAtEnd(), circle(3).trail.normalAtParam(0.25)], points(0, -1, 1, 0, 0, 1));
});

test("sections run either way", () => {
  expectNear(ell.at([1, 0]).section(0.25, 0.75).points(), points(2.5, 0, 4, 0, 4, 2));
  expectNear(ell.at([1, 0]).section(0.75, 0.25).points(), points(4, 2, 4, 0, 2.5, 0));
  expectNear(
    ell.splitAtParam(0.5).map((part) => part.offsets()),
    points(3, 0, 0, 4),
  );
});

test("arc length, on the parabola y = x²", () => {
  const parabola = trailFromSegments([bezier3([1 / 3, 0], [2 / 3, 1 / 3], [1, 1])]);
  const lengthTo = (x) => (x * Math.hypot(1, 2 * x)) / 2 + Math.asinh(2 * x) / 4;
  expectNear(parabola.arcLength(), lengthTo(1), 1e-8);
  for (const x of [0.3, 1.5, -0.5]) expectNear(parabola.arcLengthToParam(lengthTo(x)), x, 1e-7);
  expectNear(ell.arcLengthToParam(5), 0.75);
});

test("the closest point", () => {
  expectNear(
    [ell.closestPoint([5, 1]), ell.closestPoint([-1, -1]), ell.closestParam([1.5, -9])],
    [points(3, 1, 0, 0), 0.25],
  );
  expectNear(circle(5).locatedTrail.closestPoint([6, 8]), [3, 4], 0.01);
});

test("a reversed loop makes a hole", () => {
  const [outer, inner] = [square(4).path, square(2).path];
  const [solid, holed] = [outer.concat(inner), outer.concat(inner.reverse())];
  expect([
    solid.contains([0, 0]),
    solid.contains([0, 0], "evenodd"),
    holed.contains([0, 0]),
    holed.contains([1.5, 0]),
  ]).toEqual([true, false, false, true]);
  expect(solid.stroke({ queryFillRule: "evenodd" }).sample([0, 0])).toBe(false);
});

test("a path has its trails' vertices, offsets and pieces", () => {
  const path = toPath([ell.at([1, 1]), hrule(2)]);
  expectNear([path.offsets(), path.centroid()], points(3, 4, 2, 0, 9 / 5, 7 / 5));
  expectNear(
    path
      .explode()
      .flat()
      .map((piece) => piece.loc),
    points(1, 1, 4, 1, -1, 0),
  );
});
