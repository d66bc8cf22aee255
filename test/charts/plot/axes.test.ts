import fc from "fast-check";
import { expect, test } from "vitest";
import { plot } from "../../../src/index.ts";
import { drawn } from "./drawn.ts";

const below = (x, marks = []) => drawn(plot(marks, { x, y: { ticks: 0 } })).below;

test.each([
  [{ domain: [0, 10] }, "0 2 4 6 8 10"],
  [{ domain: [10, 0] }, "10 8 6 4 2 0"],
  [{ domain: [-0.3, 0.3] }, "−0.3 −0.2 −0.1 0.0 0.1 0.2 0.3"],
  [{ domain: [1990, 2020] }, "1990 1995 2000 2005 2010 2015 2020"],
  [{ domain: [0, 40_000] }, "0 10,000 20,000 30,000 40,000"],
  [{ domain: [0, 2e9] }, "0 500M 1B 1.5B 2B"],
  [{ domain: [-Math.PI, Math.PI] }, "−π −π/2 0 π/2 π"],
  [{ domain: [0.01, 100], scale: "log" }, "0.01 0.1 1 10 100"],
  [{ domain: [1, 100], scale: "log" }, "1 2 5 10 20 50 100"],
  [{ domain: [1e-8, 1e8], scale: "log", ticks: 1 }, "\\mathsf{10^{-5}} \\mathsf{10^{0}} \\mathsf{10^{5}}"],
  [{ domain: ["2020-01-01", "2024-01-01"], scale: "time" }, "2020 2021 2022 2023 2024"],
  [{ domain: [new Date("2023-11-01"), new Date("2024-03-01")] }, "2023 Nov Dec 2024 Jan Feb Mar"],
  [{ domain: [0, 1], ticks: [0, 0.25, 1, 7], format: (share) => `${100 * share}%` }, "0% 25% 100%"],
])("the ticks of %j", (axis, ticks) => {
  expect(below(axis).join(" ")).toBe(ticks);
});

test("whole numbers get whole ticks, and a few numbers under bars are categories", () => {
  expect(below({}, plot.line([5, 6, 7]))).toEqual(["0", "1", "2"]);
  expect(
    below(
      {},
      plot.bars([
        [100, 1],
        [1, 2],
        [10, 3],
      ]),
    ),
  ).toEqual(["1", "10", "100"]);
});

test("labels never collide, and an axis has at least two", () => {
  const axes = fc.record({
    start: fc.integer({ min: 1, max: 1e6 }),
    span: fc.integer({ min: 1, max: 1e7 }),
    unit: fc.constantFrom(1e-3, 1, 1e3),
    scale: fc.constantFrom("linear", "log", "time"),
    width: fc.integer({ min: 20, max: 40 }),
  });
  const holds = ({ start, span, unit, scale, width }) => {
    const domain = [start, start + span].map((end) => end * (scale === "time" ? 1e4 : unit));
    const { labels } = drawn(plot([], { x: { domain, scale }, y: { ticks: 0 }, width }));
    const row = labels.filter(({ y }) => y > -2).sort((a, b) => a.x - b.x);
    expect(row.length).toBeGreaterThan(1);
    for (const [i, { x }] of row.slice(1).entries()) expect(x).toBeGreaterThan(row[i].x + row[i].width);
  };
  fc.assert(fc.property(axes, holds), { seed: 1, numRuns: 150 });
});

test("crowded categories are wrapped, then slanted, then thinned", () => {
  const labelsOf = (count, name) =>
    drawn(plot([], { x: { domain: Array.from({ length: count }, (_, i) => `${name}${i}`) }, y: { ticks: 0 } })).labels;
  expect(labelsOf(5, "several words ").map(({ slant }) => slant)).toEqual(Array(10).fill(0));
  expect(labelsOf(12, "unbreakable").filter(({ slant }) => slant > 0.7)).toHaveLength(12);
  expect(labelsOf(120, "unbreakable")).toHaveLength(15);
});

test("a long list of categories makes the plot higher", () => {
  const names = Array.from({ length: 30 }, (_, i) => `item ${i}`);
  expect(drawn(plot([], { y: { domain: names } })).beside).toEqual(names.toReversed());
});

test("axes and labels take the ink of the diagram round them", () => {
  const { items } = drawn(
    plot([plot.rule({ y: 0.5, label: "half" })], { title: "Title" })
      .lc("white")
      .fc("white"),
  );
  expect(new Set(items.map((item) => (item.stroke ?? item).paint.red))).toEqual(new Set([1]));
});

test("a size in pixels or inches gives the same look, at that size", () => {
  const figure = (unit) => plot(plot.line([1, 2]).named("line"), { width: 26 * unit, height: 14 * unit });
  for (const unit of [20, 0.2]) {
    expect(figure(unit).lookupName("line").width).toBeCloseTo(26 * unit);
    expect(figure(unit).width).toBeCloseTo(figure(1).width * unit);
  }
});
