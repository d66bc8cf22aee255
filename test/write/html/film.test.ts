import { expect, test } from "vitest";
import { ReelWriter } from "../../../src/write/html/motion/film.ts";

function shotsOf(frames) {
  const writer = new ReelWriter();
  writer.add({ to: 0, seconds: 1 }, frames);
  return writer.finish().films[0].shots.map(({ start, changes }) => [start, changes]);
}

const at = (x, word = "a") => `<svg><g><text>${word}</text></g><path d="M${x} 0" fill="#ff0000"/></svg>`;

test("a steady change is kept as its two ends, and any other as every value", () => {
  expect(shotsOf([0, 1, 2, 3].map((x) => at(x)))).toEqual([[0, [[3, "d", ["M0 0", "M3 0"]]]]]);
  expect(shotsOf([0, 1, 3].map((x) => at(x)))).toEqual([[0, [[3, "d", ["M0 0", "M1 0", "M3 0"]]]]]);
});

test("nothing is filled in across a jump, or a change of text", () => {
  expect(shotsOf([0, 1, 2, 50, 51].map((x) => at(x))).map(([start]) => start)).toEqual([0, 3]);
  expect(shotsOf([at(0, "1"), at(0, "2")])).toEqual([
    [0, []],
    [1, []],
  ]);
});
