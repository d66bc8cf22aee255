// Nothing here is timed: work that is quadratic would not finish, and work that recurses would overflow the stack.
import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { circle, hcat, hrule, mempty, rad, renderTree, square, toPath, unitX, unitY } from "../../../src/index.ts";
import { expectNear, times } from "../near.ts";

const LONG = 100_000;
const repeat = (count, start, step) => times(count, (i) => i).reduce(step, start);

test("a long fold with beside is measured, traced, sampled, searched and drawn", () => {
  const row = repeat(LONG - 1, square(1).named("first"), (d) => d.beside(unitX, square(1)).centerX());
  expectNear([row.width, row.lookupName("first").location], [LONG, [0.5 - LONG / 2, 0]], 1e-6);
  expectNear(row.maxTraceP([0, 0], unitX), [LONG / 2, 0], 1e-6);
  expect(row.sample([0.25, 0])).toBe(true);
  expect(toScene(row).items).toHaveLength(LONG);
});

test("a long fold in several directions, with padding and turning, has the right size", () => {
  const pile = repeat(LONG, square(1), (d, i) =>
    d
      .beside(i % 2 ? unitX : unitY, square(1))
      .frame(0.5)
      .pad(1),
  );
  expectNear(pile.size, [1 + 1.5 * LONG, 1 + 1.5 * LONG], 1e-6);
  const cross = repeat(LONG / 5, square(1), (d) => d.rotateBy(1 / 4).beside(unitX, square(1)));
  expectNear(cross.size, [1 + LONG / 10, 1 + LONG / 10], 1e-6);
});

test("a long chain of styles and moves is drawn", () => {
  const moved = repeat(LONG, circle(1), (d) => d.fc("red").translateX(1).alignT());
  expectNear(moved.path.extent(unitX), [LONG - 1, LONG + 1]);
  expect(toScene(moved).items).toHaveLength(1);
});

test("named parts are added and joined one by one", () => {
  const graph = repeat(10_000, circle(1).named(0), (d, i) =>
    d.beside(unitX, circle(1).named(i + 1)).connect(i >> 1, i + 1),
  );
  expectNear(graph.lookupName(7777).location, [2 * 7777, 0], 1e-6);
  expect(graph.names()).toHaveLength(10_001);
});

test("trails and paths grow by repeated concat", () => {
  const step = hrule(1).trail;
  expectNear(repeat(LONG, step, (trail) => trail.concat(step).rotateBy(1)).atParam(0.5), [(LONG + 1) / 2, 0]);
  expect(repeat(LONG, toPath([]), (path) => path.concat(step)).trails).toHaveLength(LONG);
});

test("2^60 shared shapes can be measured, but are refused by all that would visit each", () => {
  const vast = repeat(60, square(1).named("a"), (d) => hcat([d, d]));
  expect(vast.width).toBe(2 ** 60);
  for (const visit of [() => toScene(vast), () => vast.sample([0, 0]), () => vast.snugL(), () => vast.names()]) {
    expect(visit).toThrow("this diagram has about 1.2e+18 shapes, but the limit is 3,000,000");
  }
});

test("so is an envelope that sharing does not make quick", () => {
  const whirl = repeat(60, square(1), (d, i) => d.atop(d.rotate(rad(Math.sqrt(i)))));
  expect(() => whirl.width).toThrow("the limit is 3,000,000");
});

test("doubling nothing, a trail, a path or a tree is refused too", () => {
  expect(() => toScene(repeat(60, mempty, (d) => d.atop(d)))).toThrow("segments and parts, but the limit is");
  expect(() => repeat(60, hrule(1).trail, (trail) => trail.concat(trail))).toThrow("the limit is 10000000");
  expect(() => repeat(60, hrule(1).path, (path) => path.concat(path))).toThrow("the limit is 10000000");
  expect(repeat(60, toPath([]), (path) => path.concat(path)).trails).toEqual([]);
  const endless = { node: mempty, children: [] };
  endless.children.push(...times(1000, () => endless));
  expect(() => renderTree(endless)).toThrow("or holds itself");
});
