import fc from "fast-check";
import { expect, test } from "vitest";
import { animate, movie, still } from "../../../src/diagram/animation/index.ts";

const ramp = (seconds, from = 0) => animate(seconds, (progress) => from + progress);

test("a value holds still before the start and after the end", () => {
  expect([-1, 0, 1, 4, 9].map((time) => ramp(4).at(time))).toEqual([0, 0, 0.25, 1, 1]);
  expect(ramp(0).sample(30)).toEqual([1]);
});

test("map, stretch, reverse and ease", () => {
  expect(
    ramp(2)
      .map((x) => 10 * x)
      .stretch(2)
      .reverse()
      .sample(1),
  ).toEqual([10, 7.5, 5, 2.5, 0]);
  expect(ramp(2).stretchTo(5).duration).toBe(5);
  expect(ramp(1).ease().frames(5)).toEqual([0, 1 / 16, 0.5, 15 / 16, 1]);
  expect(["in", "out", "linear", (p) => 3 * p].map((easing) => ramp(1).ease(easing).at(0.5))).toEqual([
    1 / 8,
    7 / 8,
    0.5,
    1.5,
  ]);
});

test("combine lasts as long as the longer part", () => {
  expect(
    ramp(1)
      .combine(ramp(2), (a, b) => [a, b])
      .sample(1),
  ).toEqual([
    [0, 0],
    [1, 0.5],
    [1, 1],
  ]);
});

test("a frame that falls on a cut shows the later part", () => {
  const parts = Array.from({ length: 30 }, (_, i) => still(0.1, i));
  expect(movie(parts).sample(10)).toEqual([...parts.keys(), 29]);
  expect(ramp(1).sequence(ramp(2, 10)).sample(1)).toEqual([0, 10, 10.5, 11]);
});

test("sequence is associative, and reverse undoes itself", () => {
  const part = fc.tuple(fc.integer({ min: 0, max: 9 }), fc.nat(99)).map(([seconds, from]) => ramp(seconds, from));
  const property = fc.property(part, part, part, fc.nat(120), (a, b, c, quarters) => {
    const time = quarters / 4;
    expect(a.sequence(b).sequence(c).at(time)).toBeCloseTo(a.sequence(b.sequence(c)).at(time));
    expect(a.reverse().reverse().at(time)).toBeCloseTo(a.at(time));
  });
  fc.assert(property, { seed: 3 });
});

test.each([
  [() => ramp(-1), "not negative, but got -1"],
  [() => ramp(1).stretch(Number.NaN), "stretch: expected a finite number"],
  [() => animate((p) => p), "animate: expected a finite number"],
  [() => ramp(1).sample(0), "above 0"],
  [() => ramp(1e6).sample(25), "from 1 to 10000"],
  [() => ramp(1).ease("inout"), '"out", "inOut"'],
  [() => ramp(1).sequence(3), "still(seconds, value)"],
])("bad input is explained: %#", (call, message) => {
  expect(call).toThrow(message);
});
