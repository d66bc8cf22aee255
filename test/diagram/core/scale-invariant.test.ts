import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { circle, deg, hcat, mconcat, rect, square, unitY } from "../../../src/index.ts";
import { boxOf, expectNear, times } from "../near.ts";

const mark = rect(2, 1).scaleInv();

test("it keeps its size and shape, and moves with its origin", () => {
  expectNear(boxOf(mark.scale(5)), [-1, -0.5, 1, 0.5]);
  expectNear(boxOf(mark.translate([1, 1]).scale(10, 3).shearX(1)), [12, 2.5, 14, 3.5]);
  expectNear(
    boxOf(
      hcat([mark, square(2)])
        .scale(2)
        .scale(3),
    ),
    [-1, -6, 18, 6],
  );
});

test("it turns as its direction does, and is never mirrored", () => {
  const needle = rect(2, 0).alignL();
  const tip = (diagram) => diagram.lookupName("tip").location;
  const pointer = needle.namePoint([2, 0], "tip");
  expectNear(tip(pointer.scaleInv().rotate(deg(90))), [0, 2]);
  expectNear(tip(pointer.scaleInv().rotate(deg(45)).scale(3, 4)), [1.2, 1.6]);
  expectNear(tip(pointer.scaleInv(unitY).reflectX()), [2, 0]);
});

test("traces, queries, padding, local widths and steps all see the same part", () => {
  const dot = circle(1).lwL(0.2).uncover(2).scaleInv();
  const grown = dot.pad(2).scale(7);
  expectNear([grown.width, grown.rayTraceP([0, 0], [1, 0])], [4, 1, 0]);
  expect([grown.sample([0.9, 0]), grown.sample([1.1, 0])]).toEqual([true, false]);
  expectNear(dot.frame(0.5).scale(2).width, 4);
  expect(toScene(dot.scale(4))).toEqual(toScene(circle(1).lwL(0.2).uncover(2)));
});

test("a shared part is restored for each way in which it lies, however deep", () => {
  expectNear(mconcat([mark.scale(3), mark.scaleY(9)]).scale(2).size, [2, 1]);
  const row = times(20_000, () => mark).reduce((all, one) => all.translateX(1).atop(one));
  expectNear(row.scale(2).width, 2 * 19_999 + 2, 1e-6);
});

test("it flattens with a diagram that is scaled to nothing", () => {
  expect(mark.scaleY(0).height).toBe(0);
});
