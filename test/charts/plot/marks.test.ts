import { expect, test } from "vitest";
import { circle, fromVertices, plot, seededRandom } from "../../../src/index.ts";
import { BLUE, drawn, ORANGE, unscaled } from "./drawn.ts";

test.each([
  [
    "pairs",
    [
      [0, 4],
      [1, 9],
    ],
    {},
  ],
  ["numbers", [4, 9], {}],
  ["a typed array", Float64Array.of(4, 9), {}],
  [
    "a Map",
    new Map([
      [0, 4],
      [1, 9],
    ]),
    {},
  ],
  [
    "points",
    [
      { y: 4, x: 0, z: 1 },
      { y: 9, x: 1, z: 1 },
    ],
    {},
  ],
  [
    "two columns",
    [
      { t: 0, v: 4 },
      { t: 1, v: 9 },
    ],
    {},
  ],
  ["functions of a row", [{ v: 2 }, { v: 3 }], { x: (_, i) => i, y: ({ v }) => v * v }],
])("data can be %s", (_, data, columns) => {
  expect(unscaled(plot.line(data, columns)).lines(BLUE)).toEqual([
    [
      [0, 4],
      [1, 9],
    ],
  ]);
});

test("a line has gaps at missing values, a dot between two gaps, and is cut at the frame", () => {
  const { lines, boxes } = unscaled(plot.line([1, 2, null, 5, Number.NaN, 10, 30, 10]));
  expect(lines(BLUE)).toEqual([
    [
      [0, 1],
      [1, 2],
    ],
    [
      [5, 10],
      [5.5, 20],
    ],
    [
      [6.5, 20],
      [7, 10],
    ],
  ]);
  expect(boxes(BLUE)).toEqual([[2.88, 4.88, 3.12, 5.12]]);
});

test("stairs hold each value until the next", () => {
  expect(unscaled(plot.line([1, 3], { stairs: true })).lines(BLUE)).toEqual([
    [
      [0, 1],
      [1, 1],
      [1, 3],
    ],
  ]);
});

test("a line of 100,000 points is thinned, and keeps its spike", () => {
  const data = Array.from({ length: 100_000 }, (_, i) => [i / 5000, i === 54_321 ? 19 : 5 + (i % 2)]);
  const [run] = unscaled(plot.line(data)).lines(BLUE);
  expect(run.length).toBeLessThan(4100);
  expect(run).toContainEqual([10.864, 19]);
});

const sales = [
  { shop: "a", year: 2023, sold: 4 },
  { shop: "a", year: 2024, sold: 6 },
  { shop: "b", year: 2023, sold: 3 },
  { shop: "b", year: 2023, sold: 5 },
  { shop: "b", year: 2024, sold: -2 },
];
const columns = { x: "shop", y: "sold", color: "year" };
const aroundZero = { x: {}, y: { domain: [-5, 15] } };

test("bars of a category stand side by side, and repeated rows add up", () => {
  const { boxes, below } = unscaled(plot.bars(sales, columns), aroundZero);
  expect(boxes(BLUE)).toEqual([
    [1.217, 5, 4.883, 9],
    [11.217, 5, 14.883, 13],
  ]);
  expect(boxes(ORANGE)).toEqual([
    [5.117, 5, 8.783, 11],
    [15.117, 3, 18.783, 5],
  ]);
  expect(below).toEqual(["a", "shop", "b"]);
});

test("stacks grow up and down from zero, and show their totals", () => {
  const { boxes, labels } = unscaled(plot.bars(sales, { ...columns, stacked: true, values: true }), aroundZero);
  expect(boxes(ORANGE)).toEqual([
    [1.1, 9, 8.9, 15],
    [11.1, 3, 18.9, 5],
  ]);
  expect(
    labels
      .filter(({ x, y }) => x > 0 && y > 0)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(["10", "8", "−2"]);
});

test("bars lie down when y has the categories, the first on top", () => {
  const { boxes } = unscaled(plot.bars(sales.slice(1, 3), { x: "sold", y: "shop" }), { y: {} });
  expect(boxes(BLUE)).toEqual([
    [0, 11.1, 6, 18.9],
    [0, 1.1, 3, 8.9],
  ]);
});

test("error bars stand on their grouped bars, in the default ink", () => {
  const rows = sales.slice(0, 2);
  const marks = [plot.bars(rows, columns), plot.errorBars(rows, { ...columns, error: 1 })];
  const whiskers = unscaled(marks, { x: {} }).lines("#000000");
  expect(whiskers).toContainEqual([
    [6.1, 3],
    [6.1, 5],
  ]);
  expect(whiskers).toContainEqual([
    [13.9, 5],
    [13.9, 7],
  ]);
});

test("error bars take triples, two ends, or an error in x", () => {
  const whisker = (data, options) => unscaled(plot.errorBars(data, options)).lines(BLUE)[0];
  expect(whisker([[5, 8, 2]])).toEqual([
    [5, 6],
    [5, 10],
  ]);
  expect(whisker([{ x: 5, y: 8, a: 7, b: 12 }], { low: "a", high: "b" })).toEqual([
    [5, 7],
    [5, 12],
  ]);
  expect(whisker([[5, 8]], { xError: 3 })).toEqual([
    [2, 8],
    [8, 8],
  ]);
});

test("areas stack, with zero where a series has no row", () => {
  const rows = [
    [0, 2, "a"],
    [5, 2, "a"],
    [9, 2, "a"],
    [0, 3, "b"],
    [5, 4, "b"],
  ];
  expect(unscaled(plot.area(rows, { color: (row) => row[2] })).boxes(ORANGE)).toEqual([[0, 2, 9, 6]]);
});

const heights = (mark, options) =>
  unscaled(mark, options)
    .boxes(BLUE)
    .map((box) => box[3]);

test("a bin holds its lower edge, and the last one both", () => {
  expect(heights(plot.histogram([0, 1, 2, 2, 3, 4], { bins: [0, 2, 4] }))).toEqual([2, 4]);
  expect(heights(plot.histogram([0, 1, 2, 5], { bins: [0, 2, 6], density: true }))).toEqual([0.25, 0.125]);
});

test("a histogram counts every value, and gives each whole number its own bin", () => {
  const random = seededRandom(1);
  const values = Array.from({ length: 60 }, () => random.normal());
  const counts = heights(plot.histogram(values), { x: {} });
  expect(counts.reduce((a, b) => a + b)).toBe(60);
  expect(heights(plot.histogram([1, 2, 2, 3, 3, 3]))).toEqual([1, 2, 3]);
});

test("the area of a bubble follows its size", () => {
  const boxes = unscaled(
    plot.dots(
      [
        [5, 5, 1],
        [9, 9, 4],
      ],
      { size: (row) => row[2] },
    ),
  ).boxes(BLUE);
  expect(boxes).toEqual([
    [4.45, 4.45, 5.55, 5.55],
    [7.9, 7.9, 10.1, 10.1],
  ]);
});

test("many different numbers shade the dots, and a function can give colours", () => {
  const rows = Array.from({ length: 10 }, (_, i) => ({ x: i + 1, y: 1, depth: i }));
  const shaded = unscaled(plot.dots(rows, { color: "depth", size: 1 }), { legend: true });
  expect([shaded.boxes("#440154"), shaded.boxes("#fde725")]).toEqual([[[0, 0, 2, 2]], [[9, 0, 11, 2]]]);
  expect(shaded.words).toContain("depth");
  expect(unscaled(plot.dots(rows, { color: ({ x }) => (x > 7 ? "red" : "blue") })).boxes("#ff0000")).toHaveLength(3);
});

test("a matrix has its first row on top, its numbers in its cells, and holes where they are missing", () => {
  const { boxes, labels, beside } = unscaled(
    plot.heat(
      [
        [0, Number.NaN],
        [5, 9],
      ],
      { y: ["p", "q"] },
    ),
    { x: {}, y: {} },
  );
  expect([boxes("#440154"), boxes("#fde725")]).toEqual([[[0, 10, 10, 20]], [[10, 0, 20, 10]]]);
  expect(
    labels
      .filter(({ x, y }) => x > 0 && y > 0)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(["0", "5", "9"]);
  expect(beside).toEqual(["q", "p"]);
});

test("an arrow from data ends at its true tip", () => {
  expect(unscaled(plot.vectors([[2, 5, 6, 0]])).boxes(BLUE)[0][2]).toBe(8);
});

test("any diagram can be put at a point of the data, and found by name", () => {
  const figure = plot(
    [
      plot.at([10, "b"], circle(1).named("spot")),
      plot.draw((at) => fromVertices([at([1, "a"]), at([100, "a"])])).named("bar"),
    ],
    { x: { scale: "log", domain: [1, 100] }, y: { domain: ["a", "b"] } },
  );
  expect([...figure.lookupName("spot").location]).toEqual([13, 3.5]);
  expect(figure.lookupName("bar").width).toBe(26);
});

test("a mark and its legend are uncovered while the axes stay", () => {
  const figure = plot([plot.line([0, 1], { label: "low" }), plot.line([0, 50], { label: "high" }).uncover("2-")]);
  const [first, second] = [drawn(figure, 1), drawn(figure, 2)];
  expect([first.lines(ORANGE).length, second.lines(ORANGE).length]).toEqual([0, 2]);
  expect(second.labels.filter(({ text }) => text !== "high")).toEqual(first.labels);
  expect(first.beside).toContain("50");
});

test("marks of one thing share a colour and an entry", () => {
  const [a, b] = [
    [1, 2],
    [3, 4],
  ];
  const figure = drawn(plot([plot.line(a, { label: "A" }), plot.dots(a, { label: "A" }), plot.line(b), plot.dots(b)]));
  expect([figure.boxes(BLUE).length, figure.boxes(ORANGE).length]).toEqual([3, 2]);
  expect(figure.words.filter((word) => word === "A")).toHaveLength(1);
});

test("a style of the author's wins over the mark's own width", () => {
  const { items } = unscaled(plot.line([1, 2]).style((d) => d.lwL(0.5)));
  expect(items.find(({ stroke }) => stroke?.paint.blue > 0.5).stroke.width).toBeCloseTo(0.5);
});

test.each(["line", "area", "dots", "bars", "histogram", "errorBars", "heat", "vectors"])(
  "%s of no data leaves the axes",
  (mark) => {
    expect(drawn(plot(plot[mark]([]))).below).toContain("1.0");
  },
);

test.each([
  [() => plot.dots(sales, { x: "shop", y: "sould" }), 'no column "sould"; did you mean "sold"?'],
  [() => plot.dots(sales), 'say which column is x, as in { x: "shop" }'],
  [
    () => plot.dots(sales, { ...columns, color: "season" }),
    'neither a colour nor a column; it has "shop", "year", "sold"',
  ],
  [() => plot.line("data.csv"), "read a file with loadTable"],
  [() => plot.histogram(["a"]), 'a column of numbers, but got "a"'],
  [() => plot.heat([[1, 2], [3]]), "2 numbers in every row"],
  [() => plot.dots(Array(1_000_001).fill(0)), "the limit is 1,000,000 rows"],
  [() => plot.line(Array(51).fill(0), { color: (_, i) => i }), "51 series, but the limit is 50"],
  [() => plot([circle(1)]), "expected marks"],
  [
    () => plot(plot.line([0, 1]), { y: { scale: "log" } }),
    "plot: y: expected numbers above 0 on a log scale, but got 0",
  ],
  [() => plot([plot.bars({ a: 1 }), plot.line(Math.sin)]), "has categories, but a function needs numbers"],
  [() => plot(plot.line(() => "1")), "the function to return a number"],
  [() => plot(plot.at([5, 5], "far"), { x: { domain: [0, 1] } }), "a point within the domains"],
  [() => plot([], { x: { domain: [1, 1] } }), "two different ends"],
  [() => plot([], { x: { range: [0, 1] } }), "only the options domain"],
])("mistake %# is explained", (make, message) => {
  expect(make).toThrow(message);
});
