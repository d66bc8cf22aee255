import { describe, expect, test } from "vitest";
import { crossingsAmong, randomFrom } from "../../../src/charts/graph/layouts/tangles.ts";
import { boundingBox, circle, deg, graph, mempty, node, rect, text } from "../../../src/index.ts";
import { boxOf, expectNear, times } from "../../diagram/near.ts";
import { along, linesOf, pathCountsByStep, pathsOf, warningsOf, wordsOf } from "../drawn.ts";

const placeOf = (d, name) => d.lookupName(name).location;
const edgesOf = (pairs) => pairs.split(" ").map((pair) => [...pair]);
const sketch = (keys, pairs, options?) => graph([...keys], edgesOf(pairs), options);
const ELBOWS = { edge: { route: "elbow" } };

function overlap(a, b) {
  const [[l1, b1, r1, t1], [l2, b2, r2, t2]] = [boxOf(a), boxOf(b)];
  return l1 < r2 && l2 < r1 && b1 < t2 && b2 < t1;
}

test.each([
  [undefined, [0, -4]],
  ["right", [2 + node("a").width, 0]],
  ["BT", [0, 4]],
])("levels follow the direction %s", (direction, step) => {
  const d = graph({ a: node("a"), b: node("a") }, [["a", "b"]], { direction, levelSep: 2 });
  expectNear(placeOf(d, "b").sub(placeOf(d, "a")), step, 0.02);
});

test("a tree keeps the order in which it was written", () => {
  const d = sketch("abcdefgh", "ab ac ad be bf dg dh");
  for (const level of ["bcd", "efgh"])
    expect([...level].sort((p, q) => placeOf(d, p).x - placeOf(d, q).x).join("")).toBe(level);
});

test("a flow chart with two loops starts at the top and has no crossing", () => {
  const d = sketch("tsedhr", "st te td eh er ht rt");
  expect(placeOf(d, "s").y).toBeGreaterThan(placeOf(d, "t").y);
  expect(crossingsAmong(linesOf(d).map(along))).toBe(0);
});

test("a circle starts at the top and goes clockwise", () => {
  const d = graph(Object.fromEntries(times(4, (i) => [i, circle(1)])), [], { layout: "circle" });
  const radius = placeOf(d, 0).y;
  expectNear(
    times(4, (i) => placeOf(d, i).scale(1 / radius)),
    [0, 1, 1, 0, 0, -1, -1, 0],
  );
  expectNear(placeOf(d, "1"), placeOf(d, 1));
});

test("a seed fixes a layout by force", () => {
  const places = (seed) =>
    [..."abcde"].map((key) => placeOf(sketch("abcde", "ab bc cd de ea ac", { layout: "force", seed }), key));
  expect(places(1)).toEqual(places(1));
  expect(places(1)).not.toEqual(places(2));
});

describe.each(["layered", "force", "circle"])("in random %s graphs", (layout) => {
  test.each([undefined, "elbow"])("edges with route %s keep out of nodes, and nothing overlaps", (route) => {
    const random = randomFrom(5);
    const upTo = (n) => Math.floor(random() * n);
    for (let round = 0; round < 8; round++) {
      const count = 3 + upTo(8);
      const nodes = Object.fromEntries(times(count, (i) => [i, rect(2 + upTo(6), 2 + upTo(2))]));
      const edges = times(count + 3, (i) => [upTo(count), upTo(count), i % 2 ? text("label").named(`e${i}`) : {}]);
      const d = graph(nodes, edges, { layout, edge: { route } });
      const boxes = times(count, (i) => d.lookupName(i));
      const parts = [...boxes, ...edges.flatMap((_, i) => d.lookupName(`e${i}`) ?? [])];
      expect(parts).toHaveLength(count + Math.floor(edges.length / 2));
      expect(parts.filter((a, i) => parts.slice(0, i).some((b) => overlap(a, b)))).toEqual([]);
      const insides = boxes.map((box) => boxOf(box));
      const isInside = ({ x, y }) => insides.some(([l, b, r, t]) => Math.min(x - l, y - b, r - x, t - y) > 1e-3);
      expect(linesOf(d)).toHaveLength(edges.length);
      expect(linesOf(d).flatMap(along).filter(isInside)).toEqual([]);
      expect(warningsOf(d)).toEqual([]);
    }
  });
});

test("elbows are level or upright, and leave a decision by different corners", () => {
  const nodes = { test: node("done?", { shape: "diamond" }), step: "go on", stop: "stop" };
  const edges = [
    ["test", "step", "no"],
    ["step", "test"],
    ["test", "stop", "yes"],
  ];
  const d = graph(nodes, edges, { edge: { route: "elbow", cornerRadius: 0 } });
  const shafts = linesOf(d).map(({ points }) => points);
  for (const points of shafts)
    for (const [i, point] of points.slice(1).entries())
      expectNear((point.x - points[i].x) * (point.y - points[i].y), 0);
  const decision = d.lookupName("test");
  const starts = shafts.map(([start]) => start);
  for (const side of [
    [0, -1],
    [1, 0],
  ])
    expect(Math.min(...starts.map((start) => start.distance(decision.boundaryFrom(side))))).toBeLessThan(1e-6);
  expect(crossingsAmong(shafts)).toBe(0);
});

test("an edge's own shape overrides the common route", () => {
  const [shaft] = linesOf(graph(["a", "b"], [["a", "b", { bend: deg(30) }]], ELBOWS));
  expect(shaft.outline.verbs).toMatch(/^MC+$/);
});

test("edges between two nodes stand apart", () => {
  const middles = linesOf(sketch("ab", "ab ba ab"))
    .map((line) => along(line)[20].x)
    .sort((p, q) => p - q);
  expect(Math.min(middles[1] - middles[0], middles[2] - middles[1])).toBeGreaterThan(0.5);
});

test("a shaft of the author's that must cross a node warns", () => {
  expect(warningsOf(sketch("abcd", "ac", { layout: "circle", edge: { route: "-|" } }))).toEqual([]);
  const d = graph(["a", "b", "c", "d"], [["a", "c", { bend: deg(90) }]], { layout: "circle" });
  expect(warningsOf(d)).toEqual([expect.stringContaining("an edge crosses a node")]);
});

test("edges have heads, colours and labels as asked", () => {
  const heads = (d) => pathsOf(d).filter(({ fill }) => fill);
  expect(heads(sketch("ab", "ab", { directed: false }))).toEqual([]);
  const d = graph(["a", "b"], [["a", "b", { label: 0, color: "red" }]]);
  expect(heads(d).map(({ fill }) => fill.paint.red)).toEqual([1]);
  expect(
    wordsOf(d)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(["0", "a", "b"]);
});

test("an edge shows only with both of its nodes", () => {
  const d = graph({ a: circle(1), b: circle(1).uncover("2-") }, [
    ["a", "b"],
    ["b", "a", { uncover: "3-" }],
  ]);
  expect(pathCountsByStep(d)).toEqual([1, 4, 6]);
});

test("a graph may be empty, or have nodes of no size", () => {
  expect(boundingBox(graph({})).width).toBe(0);
  for (const layout of ["layered", "force", "circle"]) {
    expectNear(placeOf(graph(["a"], [], { layout, ...ELBOWS }), "a"), [0, 0]);
    expect(linesOf(graph({ a: mempty, b: mempty }, [["a", "b"]], { layout }))).toHaveLength(1);
  }
});

test.each([
  [() => graph(["start"], [["start", "strat"]]), 'there is no node "strat"; did you mean "start"?'],
  [() => graph(["a"], ["a", "a"]), "[from, to]"],
  [() => graph([circle(1)]), "give diagrams as { key: diagram }"],
  [() => graph(["a"], [], { layout: "tree" }), "layered"],
  [() => graph(["a"], [["a", "a", { colr: "red" }]]), "colr"],
  [() => graph(times(501, String)), "the limit is 500"],
  [
    () =>
      graph(
        ["a", "b"],
        times(201, () => ["a", "b"]),
        ELBOWS,
      ),
    "the limit is 200",
  ],
])("bad input is refused: %#", (make, message) => expect(make).toThrow(message));
