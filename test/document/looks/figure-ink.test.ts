import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { contrast, hexOf } from "../../../src/document/colours.ts";
import { inkedFor } from "../../../src/document/looks/figure-ink.ts";
import { circle, hcat, hrule, hsep, square, text } from "../../../src/index.ts";

const [PAPER, INK] = ["101010", "EEEEEE"];
const hex = (paint) => (paint ? hexOf([paint.red, paint.green, paint.blue]) : "-");
const leaves = ({ items }) => items.flatMap((item) => (item.kind === "group" ? leaves(item) : item));

/** In painting order: a text's colour, or a path's as `fill/stroke`. */
const inked = (diagram) =>
  leaves(inkedFor({ paper: PAPER, ink: INK }, toScene(diagram, { width: 300 }))).map((item) =>
    item.kind === "text" ? hex(item.paint) : `${hex(item.fill?.paint)}/${hex(item.stroke?.paint)}`,
  );

const label = text("a").fontSize(0.5);

test.each([
  ["lines and words take the ink", label.atop(circle(1)), [`-/${INK}`, INK]],
  ["a pale shape keeps its outline and label", label.atop(circle(1).fc("white")), ["FFFFFF/000000", "000000"]],
  ["a black shape stays black", label.fc("white").atop(circle(1).fc("black")), [`000000/${INK}`, "FFFFFF"]],
  ["a figure with a ground stays as it is", circle(1).atop(square(3).fc("white").lw("none")), ["FFFFFF/-", "-/000000"]],
  ["a silhouette takes the ink", square(1).fc("black").lw("none"), [`${INK}/-`]],
  ["a faint fill is no ground", label.atop(circle(1).fc("white").lw("none").opacity(0.1)), ["FFFFFF/-", INK]],
  ["nor is one at another step", label.only(2).atop(circle(1).fc("white").lw("none").only(1)), ["FFFFFF/-", INK]],
  [
    "the cells of a colour map stay",
    hcat([square(1).fc("navy").lw("none"), square(1).fc("indigo").lc("indigo"), square(50).lw("none")]),
    ["4B0082/4B0082", "000080/-"],
  ],
  ["bright colours stay", circle(1).lc("orange"), ["-/FFA500"]],
])("%s", (_, diagram, expected) => {
  expect(inked(diagram)).toEqual(expected);
});

test("an arrow between pale shapes shows, head and all", () => {
  const ends = ["a", "b"].map((name) => circle(1).fc("white").named(name));
  const arrow = inked(hsep(3, ends).connectOutside("a", "b")).filter((paints) => !paints.includes("FFFFFF"));
  expect(arrow.sort()).toEqual([`-/${INK}`, `${INK}/-`]);
});

test("black cells among white ones stay black, however small", () => {
  const cells = Array.from({ length: 60 }, (_, index) => square(1).fc(index % 2 ? "black" : "white"));
  const fills = inked(hcat(cells).lw("none")).map((paints) => paints.slice(0, 6));
  expect(fills.filter((fill) => fill === "000000")).toHaveLength(30);
});

test("a dark colour becomes a lighter shade of itself", () => {
  const stroke = inked(circle(1).lc("navy"))[0].slice(2);
  expect(contrast(stroke, PAPER)).toBeGreaterThanOrEqual(4.5);
  expect(stroke.slice(4) > stroke.slice(0, 2)).toBe(true);
});

test("a line from the ground onto a pale shape shows on both", () => {
  const pointer = hrule(4).translateX(2);
  const stroke = inked(pointer.atop(circle(1).fc("white").lw("none")))[1].slice(2);
  for (const ground of [PAPER, "FFFFFF"]) expect(contrast(stroke, ground)).toBeGreaterThanOrEqual(3);
});
