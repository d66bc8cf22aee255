import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import * as lit from "../../../src/index.ts";
import { boxOf, expectNear, points, times } from "../near.ts";

const { circle, deg, difference, exclusion, fromVertices, intersection, Path, Shape, square, union } = lit;

const LOGIC = {
  union: (a, b) => a || b,
  intersection: (a, b) => a && b,
  difference: (a, b) => a && !b,
  exclusion: (a, b) => a !== b,
};

/** How many segments each loop has. */
const loops = (shape) => shape.path.trails.map((trail) => trail.segments().length);
const everyResult = (a, b) => Object.keys(LOGIC).map((operation) => loops(a[operation](b)));

describe("a result contains what the logic of its operands says", () => {
  // Few sizes, turns and places, so that shared edges, touches and near misses are the usual case.
  const corners = fc.array(fc.tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -2, max: 2 })), {
    minLength: 3,
    maxLength: 7,
  });
  const plain = fc.oneof(
    fc.constantFrom(circle(1), circle(2), circle(1.0003), lit.ellipseXY(2, 1), lit.roundedRect(2, 2, 0.5)),
    fc.constantFrom(square(2), square(4), lit.hexagon(1), lit.star(2, lit.pentagon(2))),
    fc.constantFrom(lit.wedge(1, deg(0), deg(60)), lit.annularWedge(2, 1, deg(0), deg(200))),
    corners.map((list) => fromVertices(list, { closed: true })),
    corners.map((list) => lit.cubicSpline(list, { closed: true })),
  );
  const shapes = fc
    .tuple(plain, fc.constantFrom(0, 0, 30, 45, 90, 0.02, 1e-8), fc.constantFrom(0, 0, 1, 2, 1e-4, 1e-9))
    .map(([shape, degrees, x]) => shape.rotate(deg(degrees)).translateX(x).path);
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(LOGIC)), shapes), { minLength: 1, maxLength: 3 });
  const probes = times(80, (i) => lit.r2(((i * 0.7549) % 1) * 6 - 2.5, ((i * 0.5698) % 1) * 5 - 2.5));

  test.each([1, 1e-6, 1e6])("at a scale of %d, under both fill rules", (scale) => {
    const property = fc.property(shapes, steps, (first, rest) => {
      const result = rest.reduce((path, [name, other]) => path[name](other.scale(scale)), first.scale(scale));
      const edges = [first, ...rest.map(([, other]) => other)].flatMap((path) => path.trails);
      const isWrong = (point) => {
        const wanted = rest.reduce(
          (is, [name, other]) => LOGIC[name](is, other.contains(point)),
          first.contains(point),
        );
        return ["nonzero", "evenodd"].some((rule) => result.contains(point.scale(scale), rule) !== wanted);
      };
      const isClear = (point) => edges.every((edge) => edge.closestPoint(point).distance(point) > 0.005);
      expect(probes.filter(isWrong).filter(isClear)).toEqual([]);
    });
    fc.assert(property, { numRuns: 150, seed: Math.log10(scale) });
  });
});

describe("outlines are as simple as they can be", () => {
  test("for squares that overlap, share a side, or touch at a corner", () => {
    expect(everyResult(square(2), square(2).translate([1, 1]))).toEqual([[8], [4], [6], [6, 6]]);
    expect(everyResult(square(2), square(2).translateX(2))).toEqual([[4], [], [4], [4]]);
    expect(everyResult(square(2), square(2).translate([2, 2]))).toEqual([[4, 4], [], [4], [4, 4]]);
    expectNear(boxOf(square(2).intersection(square(2).translate([1, 1]))), [0, 0, 1, 1]);
  });

  test("for one circle twice, however it is turned or run round", () => {
    for (const same of [circle(1), circle(1).rotate(deg(17)), circle(1).reflectX()]) {
      expect(everyResult(circle(1), same)).toEqual([[4], [4], [], []]);
    }
  });

  test("for circles that are apart, nested or touching", () => {
    expect(everyResult(circle(1), circle(1).translateX(3))).toEqual([[4, 4], [], [4], [4, 4]]);
    expect(everyResult(circle(2), circle(1))).toEqual([[4], [4], [4, 4], [4, 4]]);
    expect(everyResult(circle(1), circle(1).translateX(2))).toEqual([[4, 4], [], [4], [4, 4]]);
    expect(loops(square(2).difference(circle(1)))).toEqual([3, 3, 3, 3]);
  });

  test("with no hair where a slice is taken from its disc", () => {
    const eaten = circle(1).difference(lit.wedge(1, deg(-30), deg(60)));
    expect(loops(eaten)).toEqual([6]);
    expectNear(eaten.extentX(), [-1, Math.sqrt(3) / 2], 1e-3);
  });

  test("with curves kept as curves, and corners only where they cross", () => {
    const lens = circle(5).intersection(circle(5).translateX(8));
    expect(lens.trail.segments().map((segment) => !!segment.controls)).toEqual([true, true, true, true]);
    expectNear(
      lens.vertices().sort((p, q) => p.y - q.y),
      points(4, -3, 4, 3),
      0.005,
    );
  });

  test("for one shape that crosses itself, and for a grid of tiles", () => {
    expect(loops(union(lit.star(2, lit.pentagon(1))))).toEqual([10]);
    expect(loops(union(times(400, (i) => square(0.1).translate([(i % 20) * 0.1, Math.floor(i / 20) * 0.1]))))).toEqual([
      4,
    ]);
  });
});

test.each(Object.keys(LOGIC))("the %s of many operands follows the same logic", (name) => {
  const discs = times(21, (i) => circle(i === 0 ? 2 : 1.2).translate(lit.angleV(deg(i * 137.5)).scale(i / 25)).path);
  const result = discs[0][name](discs.slice(1));
  const probes = times(300, (i) => lit.angleV(deg(i * 77)).scale(i / 130));
  const isWrong = (point) => result.contains(point) !== discs.map((disc) => disc.contains(point)).reduce(LOGIC[name]);
  expect(probes.filter(isWrong)).toEqual([]);
});

test("a huge circle does not blur a small shape", () => {
  const ground = circle(1000).translateY(-1000.9);
  expectNear(boxOf(square(2).intersection(ground)), [-1, -1, 1, -0.9], 1e-3);
});

test("a shape keeps its style, and its fill rule says what is inside it", () => {
  const cut = circle(1).fc("red").difference(square(1).fc("blue"));
  expect(toScene(cut).items.map(({ fill }) => fill.paint)).toMatchObject([{ red: 1, blue: 0 }]);
  const ring = circle(2).path.concat(circle(1));
  const holdsCentre = (shape) => square(1).intersection(shape).sample([0, 0]);
  const operands = [ring, ring.stroke().fillRule("evenodd"), ring.stroke({ queryFillRule: "evenodd" })];
  expect(operands.map(holdsCentre)).toEqual([true, false, false]);
});

test("a line counts as closed", () => {
  expectNear(boxOf(square(4).intersection(lit.arc(deg(0), deg(180)))), [-1, 0, 1, 1]);
});

test("the functions take any number of operands, or lists, and give the kind of the first", () => {
  const discs = [0, 1, 2].map((x) => circle(1.5).translateX(x));
  const along = (shape) => [-1, 0, 1, 2, 3].map((x) => Number(shape.sample([x, 0]))).join("");
  const results = [union(discs), intersection(...discs), difference(discs[0], discs.slice(1)), exclusion(discs)];
  expect(results.map(along)).toEqual(["11111", "00100", "10000", "10101"]);
  expect([union(discs[0], discs[1].path).constructor, union(discs[0].trail, discs[1]).constructor]).toEqual([
    Shape,
    Path,
  ]);
  expect([union([]).width, loops(union(lit.hrule(1))), loops(discs[0].union(union([])))]).toEqual([0, [], [4]]);
});

test("what is no outline, or too intricate, is refused", () => {
  expect(() => circle(1).union(lit.hcat([square(1)]))).toThrow("union: expected a path, a trail or a shape");
  expect(() => circle(1).difference(lit.text("a"))).toThrow("take its .path");
  const bars = lit.toPath(times(150, (i) => lit.rect(400, 1).translateY(2 * i - 150)));
  expect(() => bars.exclusion(bars.reflectXY())).toThrow("20,000 crossings");
});
