import { expect, test } from "vitest";
import { plot } from "../../../src/index.ts";
import { BLUE, drawn, unscaled } from "./drawn.ts";

const curve = (f, options) => unscaled(plot.line(f, options)).lines(BLUE);

test("a curve keeps close to its function between its points, and gets more of them where it bends", () => {
  const f = (x) => 10 + 8 * Math.sin((x * x) / 8);
  const [run, ...others] = curve(f);
  expect(others).toEqual([]);
  for (const [i, [x, y]] of run.slice(1).entries()) {
    const [dx, dy] = [x - run[i][0], y - run[i][1]];
    expect((Math.abs(f(x - dx / 2) - (y - dy / 2)) * dx) / Math.hypot(dx, dy)).toBeLessThan(0.02);
  }
  expect(run.filter(([x]) => x > 15).length).toBeGreaterThan(2 * run.filter(([x]) => x < 5).length);
});

test("a pole breaks the curve, which runs to the frame and no further", () => {
  const [left, right, ...others] = curve((x) => 10 + 1 / (x - 7));
  expect([left.at(-1), right[0], others]).toEqual([[6.9, 0], [7.1, 20], []]);
});

test("a jump breaks the curve, and a steep stretch does not", () => {
  expect(curve((x) => 10 + Math.sign(x - 10.01)).map((run) => run.at(-1))).toEqual([
    [10.01, 9],
    [20, 11],
  ]);
  expect(curve((x) => 10 + 5 * Math.tanh(1e5 * (x - 7)))).toHaveLength(1);
});

test("a curve reaches the edge of where its function is defined", () => {
  const [run] = curve((x) => 1 + Math.sqrt(25 - (x - 10) ** 2));
  expect([run[0][0], run.at(-1)[0]]).toEqual([5, 15]);
  expect(run[0][1]).toBeCloseTo(1, 2);
});

test.each([
  ["poles", Math.tan, [-5, 5], ["−10", "−5", "0", "5", "10"]],
  ["a pole at the very end", Math.tan, [0, Math.PI / 2], ["0", "5", "10", "15"]],
  ["a narrow peak", (x) => 100 / (1 + 1e6 * (x - 0.3) ** 2), [0, 1], ["0", "20", "40", "60", "80", "100"]],
  ["fast growth", Math.exp, [0, 6], ["0", "100", "200", "300", "400"]],
  ["a constant", () => 2, [0, 1], ["1.0", "1.5", "2.0", "2.5", "3.0"]],
])("the y axis suits a function with %s", (_, f, domain, ticks) => {
  expect(drawn(plot(plot.line(f), { x: { domain } })).beside).toEqual(ticks);
});

test("a parametric circle is round", () => {
  const [run] = drawn(plot(plot.line((t) => [Math.cos(t), Math.sin(t)]))).lines(BLUE);
  for (const [x, y] of run) expect(Math.hypot(x - 8, y - 8)).toBeCloseTo(8 / 1.08, 2);
});

test("an area fills its domain, down to zero or to another function", () => {
  expect(unscaled(plot.area((x) => x, { domain: [2, 6] })).boxes(BLUE)).toEqual([[2, 0, 6, 6]]);
  expect(unscaled(plot.area((x) => 30 - x, { domain: [2, 14], base: (x) => x })).boxes(BLUE)).toEqual([[2, 2, 14, 20]]);
});

test("contours lie on their levels, with none along the frame", () => {
  const cone = (x, y) => Math.hypot(x - 10, y - 10);
  const runs = unscaled(plot.contours(cone, { levels: [5, 12], values: false })).lines(BLUE);
  const radii = runs.flat().map(([x, y]) => Math.round(10 * cone(x, y)) / 10);
  expect(new Set(radii)).toEqual(new Set([5, 12]));
});

test("a contour's label stands in a gap of its line, clear of later marks", () => {
  const ramp = plot.contours((x) => x, { levels: [7.5, 13.5] });
  const wall = plot.line(Array.from({ length: 31 }, (_, i) => [6 + 3 * (i % 2), i / 2]));
  const { labels, lines } = unscaled([ramp, wall]);
  const label = labels.find(({ text }) => text === "7.5");
  expect(label.y).toBeGreaterThan(15);
  expect(
    lines(BLUE)
      .flat()
      .filter(([x, y]) => x === 7.5 && Math.abs(y - label.y - 0.3) < 0.4),
  ).toEqual([]);
});

test("a pole does not take up the whole colour bar", () => {
  const { labels } = drawn(plot(plot.heat((x, y) => 1 / Math.hypot(x - 0.01, y))));
  expect(
    labels
      .filter(({ x }) => x > 17)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(["0.2", "0.4", "0.6", "0.8", "1.0"]);
});

test("arrows of a field are tangent to it under unequal scales", () => {
  const shafts = unscaled(
    plot.vectors(() => [1, 2], { columns: 3 }),
    { y: { domain: [0, 40] } },
  ).lines(BLUE);
  expect(shafts).toHaveLength(9);
  for (const [from, to] of shafts) expect((to[1] - from[1]) / (to[0] - from[0])).toBeCloseTo(1, 2);
});
