import { describe, expect, test } from "vitest";
import {
  circle,
  colorRamp,
  constrain,
  deg,
  lSystem,
  palette,
  rect,
  seededRandom,
  turtle,
  unitY,
} from "../../../src/index.ts";

const rounded = (points) => points.map((point) => [...point].map((value) => Math.round(value * 1e6) / 1e6 + 0));

describe("turtle", () => {
  test("a closed walk is a loop", () => {
    const shape = turtle((t) => [0, 1, 2, 3].map(() => t.forward(2).left(deg(90))));
    expect(rounded(shape.vertices())).toEqual([
      [0, 0],
      [2, 0],
      [2, 2],
      [0, 2],
    ]);
    expect(shape.sample([1, 1])).toBe(true);
  });

  test("a lifted pen and a restored place start new lines", () => {
    const shape = turtle((t) =>
      t.forward().save().face(unitY).forward().restore().penUp().forward().penDown().right(deg(90)).backward(),
    );
    expect(shape.path.vertices().map(rounded)).toEqual([
      [
        [0, 0],
        [1, 0],
        [1, 1],
      ],
      [
        [2, 0],
        [2, 1],
      ],
    ]);
  });

  test("an endless walk is stopped", () => {
    const forever = (t) => {
      for (t.penUp(); ; ) t.forward();
    };
    expect(() => turtle(forever)).toThrow("the limit is 1,000,000 steps");
  });
});

describe("lSystem", () => {
  test("Koch's curve triples in width and quadruples in length", () => {
    const koch = lSystem("F", { F: "F+F--F+F" }, 3, { angle: deg(60) });
    expect(koch.width).toBeCloseTo(27);
    expect(koch.trail.arcLength()).toBeCloseTo(64);
  });

  test("branches, unseen steps, other drawing symbols and rules that are functions", () => {
    const turns = ["+", "-"];
    const shape = lSystem("XfX", { X: () => `[${turns.shift()}A]` }, 1, { draw: "A" });
    expect(shape.path.vertices().map(rounded)).toEqual([
      [
        [0, 0],
        [0, 1],
      ],
      [
        [1, 0],
        [1, -1],
      ],
    ]);
  });

  test.each([
    [["F", { F: "FF" }, 60], "generation 23 passes the limit"],
    [["F", { F: "F]+[" }, 1], "a ] after each ["],
    [["A", { A: "A+B" }, 2], "no symbol draws"],
    [["F", { FF: "F" }, 1], "one symbol"],
  ])("%j is refused", (given, message) => {
    expect(() => lSystem(...given)).toThrow(message);
  });
});

describe("seededRandom", () => {
  const draws = (count, draw) => Array.from({ length: count }, draw);
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;

  test("a seed repeats, and near seeds start far apart", () => {
    expect(draws(5, seededRandom("a"))).toEqual(draws(5, seededRandom("a")));
    const tenths = draws(100, (_, seed) => Math.floor(10 * seededRandom(seed)()));
    expect(new Set(tenths).size).toBe(10);
  });

  test("distributions have their means and ranges", () => {
    const random = seededRandom(1);
    expect(mean(draws(20_000, () => (random.normal(3, 2) - 3) ** 2))).toBeCloseTo(4, 0);
    expect(mean(draws(20_000, () => random.exponential(4)))).toBeCloseTo(0.25, 1);
    expect(mean(draws(20_000, () => random.between(2, 4)))).toBeCloseTo(3, 1);
    expect(new Set(draws(200, () => random.integer(-1, 2)))).toEqual(new Set([-1, 0, 1, 2]));
    expect(new Set(draws(200, () => random.pick(["a", "b"])))).toEqual(new Set(["a", "b"]));
  });

  test("shuffling gives every order, and leaves its argument alone", () => {
    const [random, items] = [seededRandom(), Object.freeze([1, 2, 3])];
    expect(new Set(draws(100, () => random.shuffle(items).join(""))).size).toBe(6);
  });
});

describe("palettes", () => {
  test("a set repeats, and a ramp is sampled from end to end", () => {
    expect(palette("safe", 9)[8]).toBe(palette()[0]);
    expect(palette("viridis", 3)).toEqual(["#440154", "#21918c", "#fde725"]);
    expect(() => palette("viridian")).toThrow('"viridis"');
  });

  test("a ramp passes through its colours, and stops at its ends", () => {
    const ramp = colorRamp(["red", "white", "blue"], [10, -10]);
    expect([99, 0, -5, -10].map(ramp)).toEqual(["#ff0000", "#ffffff", "#bcbcff", "#0000ff"]);
  });
});

describe("constrain", () => {
  const parts = { a: circle(1), b: rect(4, 2), c: circle(2) };
  const places = (rules) => {
    const figure = constrain(parts, rules);
    return rounded(Object.keys(parts).map((name) => figure.lookupName(name).location));
  };

  test("parts are placed by their envelopes, and the first stays", () => {
    expect(places(({ a, b, c }) => [b.rightOf(a, 1), c.below(b, 0.5)])).toEqual([
      [0, 0],
      [4, 0],
      [4, -3.5],
    ]);
  });

  test("an unknown gap is shared out", () => {
    const rules = ({ a, b, c }, unknown) => {
      const gap = unknown();
      return [[a.leftOf(b, gap), b.leftOf(c, gap)], c.right.minus(a.left).equals(16)];
    };
    expect(places(rules)).toEqual([
      [0, 0],
      [6, 0],
      [13, 0],
    ]);
  });

  test("inequalities are tight, and wishes give way", () => {
    const rules = ({ a, b, c }) => [
      b.bottom.atLeast(a.top),
      c.x.equals(9).ifPossible(),
      c.x.atMost(5),
      c.y.equals(a.y.midway(b.y)),
    ];
    expect(places(rules)).toEqual([
      [0, 0],
      [0, 2],
      [5, 1],
    ]);
  });

  test.each([
    [({ a, b }) => [b.rightOf(a), b.leftOf(a)], "constraint 2 contradicts those before it"],
    [({ a, b }) => [b.x.equals(a.x + 1)], "write a.plus(b)"],
    [({ a, b }) => [a.x === b.x], "expected constraints such as"],
  ])("mistake %# is explained", (rules, message) => {
    expect(() => constrain(parts, rules)).toThrow(message);
  });
});
