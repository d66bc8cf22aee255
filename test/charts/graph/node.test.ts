import { expect, test } from "vitest";
import { node, rect } from "../../../src/index.ts";
import { boxOf, expectNear } from "../../diagram/near.ts";
import { wordsOf } from "../drawn.ts";

test.each(["rounded", "box", "pill", "ellipse", "circle", "diamond"])("a %s holds a label of any shape", (shape) => {
  for (const [w, h] of [
    [1, 1],
    [12, 1],
    [1, 8],
  ]) {
    const outline = node(rect(w, h).translate([5, 5]), { shape });
    for (const corner of [
      [w / 2, h / 2],
      [-w / 2, h / 2],
    ])
      expect(outline.maxRayTraceV([0, 0], corner).norm()).toBeGreaterThan(Math.hypot(...corner));
  }
});

test("width and height are least sizes", () => {
  expectNear(boxOf(node("a", { width: 6, height: 4 })), [-3, -2, 3, 2]);
  expect(node("a long label", { width: 1 }).width).toBe(node("a long label").width);
});

test("a label is white on a dark fill, and black on a light one", () => {
  expect(["navy", "gold"].map((fill) => wordsOf(node("a", { fill }))[0].paint.red)).toEqual([1, 0]);
});
