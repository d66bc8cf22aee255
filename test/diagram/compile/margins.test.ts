import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { hcat, output, square, vcat } from "../../../src/index.ts";
import { expectNear, times } from "../near.ts";

const tiles = () => hcat(times(40, () => square(1).fc("navy")));
const canvasOf = (diagram) => toScene(diagram, { width: 400 });

test("shapes without outlines get no margin, however often they are repeated", () => {
  const row = tiles();
  expectNear(canvasOf(vcat([row, row, row]).lw("none")).height, 30, 1e-6);
});

test.each([0, 1, 2])("a repeated part gets room for its outline, if copy %i alone has one", (outlined) => {
  const shared = tiles();
  const rowsOf = (make) => vcat(times(3, (row) => make().lw(row === outlined ? output(8) : "none")));
  const { height } = canvasOf(rowsOf(() => shared));
  expect(height).not.toBeCloseTo(30);
  expect(height).toBe(canvasOf(rowsOf(tiles)).height);
});
