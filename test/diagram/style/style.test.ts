import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import {
  blend,
  circle,
  darken,
  hrule,
  lighten,
  local,
  mkLinearGradient,
  mkRadialGradient,
  output,
  rect,
  square,
  toPath,
  withOpacity,
} from "../../../src/index.ts";
import { expectNear } from "../near.ts";

/** Drawn at ten output units to one, on a canvas whose sides have a geometric mean of 200. */
const itemsOf = (d) => toScene(d.withEnvelope(rect(40, 10)), { width: 400 }).items;
const drawn = (d) => itemsOf(d)[0];
const box = square(1);

test("by default a loop is not filled, and has a medium black line", () => {
  expect(drawn(box).fill).toBeUndefined();
  expect(drawn(box).stroke).toMatchObject({
    width: 0.8,
    cap: "butt",
    join: "miter",
    miterLimit: 10,
    dashes: [],
    paint: { red: 0, alpha: 1 },
  });
});

test("the innermost style wins", () => {
  const { fill, stroke } = drawn(
    box.fc("red").lineCap("round").scale(2).fc("blue").lineCap("square").lc("lime").fillRule("evenodd"),
  );
  expect([fill.paint.red, fill.rule, stroke.cap, stroke.paint.green]).toEqual([1, "evenodd", "round", 1]);
  expect(drawn(box.fc("none").fc("red")).fill).toBeUndefined();
  expect(itemsOf(box.lw("none").lw("thick"))).toEqual([]);
});

test("opacities multiply", () => {
  const { fill, stroke } = drawn(
    box.fcA("rgb(0 0 0 / 50%)").lcA("#000f").opacity(0.5).scale(1).opacity(0.5).fillOpacity(0.5).strokeOpacity(0.1),
  );
  expectNear([fill.paint.alpha, stroke.paint.alpha], [1 / 16, 0.025]);
});

test.each([
  ["local", box.lwL(0.1).scaleX(4), 2],
  ["local, set after scaling", box.scaleX(4).lwL(0.1), 1],
  ["global", box.lwG(0.1).scale(4), 1],
  ["normalized", box.lwN(0.1).scale(2), 20],
  ["output", box.lwO(3).scale(4), 3],
  ["named", box.lw("ultraThick"), 4],
  ["named, at its least", box.lw("ultraThin"), 0.5],
  ["the greater of two", box.lw(local(0.1).atLeast(output(3))), 3],
])("a line width that is %s", (_, d, width) => expectNear(drawn(d).stroke.width, width));

test("dashes are measured as widths are", () => {
  expect(drawn(box.dashingL([0.1, 0.2], 0.3).scale(2)).stroke).toMatchObject({ dashes: [2, 4], dashOffset: 6 });
  expect(drawn(box.dashingO([3, 1], -1)).stroke.dashOffset % 4).toBe(3);
  expect(drawn(box.dashingO([0, 0]).dashingO([1])).stroke.dashes).toEqual([]);
});

test("only loops are filled, and the lines of a path lie on top", () => {
  const items = itemsOf(
    toPath([hrule(1), box])
      .stroke()
      .fc("red"),
  );
  expect(items.map(({ outline, fill }) => [outline.verbs, !!fill])).toEqual([
    ["MLLLZ", true],
    ["ML", false],
  ]);
});

test("a gradient moves with later transformations only", () => {
  const gradient = mkLinearGradient(["red", "lime", "blue"], [0, 0], [1, 0], "repeat");
  const { paint } = drawn(box.scale(3).fillTexture(gradient).translateX(1).opacity(0.5)).fill;
  expect(paint).toMatchObject({ kind: "linear", spread: "repeat", end: [1, 0], transform: [10, 0, 0, 10, 210, 50] });
  expect(paint.stops.map(({ offset, colour }) => [offset, colour.alpha])).toEqual([
    [0, 0.5],
    [0.5, 0.5],
    [1, 0.5],
  ]);
});

test("a gradient's stops are sorted, and reach both ends", () => {
  const { paint } = drawn(
    box.lineTexture(
      mkRadialGradient(
        [
          ["red", 0.8],
          ["blue", 0.2, 0.5],
        ],
        [0, 0],
        0,
        [0, 0],
        1,
      ),
    ),
  ).stroke;
  expect(paint.stops.map(({ offset, colour }) => [offset, colour.alpha])).toEqual([
    [0, 0.5],
    [0.2, 0.5],
    [0.8, 1],
    [1, 1],
  ]);
});

test("a clip moves with its diagram, and an empty one hides all", () => {
  expectNear(drawn(circle(2).clipBy(box).translateX(1)).clip.outline.coordinates.slice(0, 2), [215, 45]);
  expect(itemsOf(box.clipBy(toPath([])))).toEqual([]);
});

test.each(["RED", "#f00", "hsl(0 100% 50%)", "hwb(0 0% 0%)", "oklch(0.628 0.2577 29.23)", "lab(54.29 80.8 69.89)"])(
  "%s is red",
  (css) => {
    const { red, green, blue } = drawn(box.fc(css)).fill.paint;
    expectNear([red, green, blue], [1, 0, 0], 0.01);
  },
);

test("colours mix as light does, where half of white is #bcbcbc", () => {
  expect([blend(0.5, "red", "blue"), blend(1, "red", "blue"), darken(0.5, "white"), lighten(0.5, "red")]).toEqual([
    "#bc00bc",
    "#ff0000",
    "#bcbcbc",
    "#ffbcbc",
  ]);
  expect([withOpacity("red", 0.2), blend(0.2, "red", "transparent")]).toEqual(["#ff000033", "#ff000033"]);
});
