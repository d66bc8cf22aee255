import { expect, test } from "vitest";
import {
  arc,
  arrow,
  arrowBetween,
  atPoints,
  circle,
  deg,
  rect,
  trailFromOffsets,
  unitX,
  unitY,
} from "../../../src/index.ts";
import { linesOf, pathsOf, warningsOf } from "../../charts/drawn.ts";
import { expectNear, points } from "../near.ts";

const boxes = atPoints(points(0, 0, 12, -5), [rect(6, 2).named("a"), rect(6, 2).named("b")]);
const SHARP = { arrowHead: "none", cornerRadius: 0 };
const shaftOf = (d) => linesOf(d)[0].points;

test.each([
  ["-|", [3, 0, 12, 0, 12, -4]],
  ["|-", [0, -1, 0, -5, 9, -5]],
  ["|-|", [0, -1, 0, -2.5, 12, -2.5, 12, -4]],
  ["elbow", [3, 0, 6, 0, 6, -5, 9, -5]],
])("the route %s runs from boundary to boundary", (route, expected) => {
  expectNear(shaftOf(boxes.connectOutside("a", "b", { route, ...SHARP })), expected, 1e-6);
});

test("corners are rounded by the radius, and a route between level points is straight", () => {
  const shaft = shaftOf(arrowBetween([0, 0], [4, 4], { route: "-|", arrowHead: "none", cornerRadius: 1 }));
  expectNear([shaft[1], shaft.at(-2)], [3, 0, 4, 1], 1e-6);
  expectNear(shaftOf(arrowBetween([0, 0], [4, 0], { route: "elbow", ...SHARP })), [0, 0, 4, 0], 1e-6);
});

test("an elbow between sides leaves and arrives square to them", () => {
  const shaft = shaftOf(boxes.connectPerim("a", "b", unitY, unitX, { route: "elbow", ...SHARP }));
  expectNear(shaft, [0, 1, 0, 1.8, 15.8, 1.8, 15.8, -5, 15, -5], 1e-6);
});

test("a shaft of any shape is cut where it crosses the boundaries", () => {
  const arrowShaft = trailFromOffsets(points(12, 0, 0, -5));
  expectNear(shaftOf(boxes.connectOutside("a", "b", { arrowShaft, arrowHead: "none" })), [3, 0, 12, 0, 12, -4], 1e-6);
  const curved = shaftOf(boxes.connectOutside("a", "b", { arrowShaft: arc(unitX, deg(180)), arrowHead: "none" }));
  expectNear([curved[0].y, curved.at(-1).y], [-1, -6], 1e-4);
});

test("a double arrow has two lines, and an equals sign no head", () => {
  const [lines, ...rest] = pathsOf(arrow(100, { kind: "equal", lengths: 10 }));
  expectNear(
    lines.points.map(({ y }) => Math.abs(y)),
    [2, 2, 2, 2],
    1e-6,
  );
  expect(rest).toEqual([]);
  expect(["to", "double", "twoHeads", "hook", "mapsTo"].map((kind) => pathsOf(arrow(100, { kind })).length)).toEqual([
    2, 2, 2, 3, 3,
  ]);
});

test("two parts with one origin warn, and a loop does not", () => {
  const d = circle(1).named("a").atop(circle(1).translateX(5).named("b"));
  for (const method of ["connect", "connectOutside"])
    expect(warningsOf(d[method]("a", "b"))).toEqual([
      expect.stringContaining(`${method}: the two parts have the same origin`),
    ]);
  expect(warningsOf(d.connectOutside("a", "a"))).toEqual([]);
});

test("a shaft has one shape", () => {
  expect(() => arrow(1, { route: "-|", bend: deg(10) })).toThrow("either bend or route");
  expect(() => arrow(1, { cornerRadius: 1 })).toThrow("needs a route");
});
