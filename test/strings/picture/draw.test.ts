import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { itemsOf } from "../../../src/scene/items.ts";
import { paletteOf } from "../../../src/scene/xcolor.ts";
import { CENTIMETRE } from "../../../src/strings/options.ts";
import { toDiagram } from "../../../src/strings/picture/draw.ts";
import { ADJUNCTION, coloured, drawingOf, ZIGZAG } from "../scripts.ts";

const setting = {
  expand: (tex) => tex,
  palette: paletteOf(""),
  warn: (reason) => expect.fail(reason),
};
const draw = (script, definitions = ADJUNCTION) => toDiagram(drawingOf(script, definitions), setting);
const labelsOf = (diagram) => [...itemsOf(toScene(diagram))].filter(({ kind }) => kind === "text");
const UNLABELLED = ADJUNCTION.replace(/".*?"/g, "");
const WORDY = ADJUNCTION.replace('"$T$"', '"a long label"');

test("each string and node is labelled once", () => {
  const labels = labelsOf(draw(`draw ${ZIGZAG}`)).map(({ text }) => text);
  expect(labels.sort()).toEqual(["F", "F", "G", "\\epsilon", "\\eta"]);
});

test("x= and y= set the size of columns and rows", () => {
  const { width, height } = draw(`draw [x=30pt, y=20pt] ${ZIGZAG}`, UNLABELLED);
  expect([width, height]).toEqual([expect.closeTo(60), expect.closeTo(80)]);
});

test("a label stands on the side that its options name", () => {
  const [left, right] = ["swap", ""].map((option) => draw(`draw n: F [${option}] \\\\`).extent([1, 0]));
  expect([left[1], right[0]]).toEqual([expect.closeTo(0), expect.closeTo(0)]);
  expect(-left[0]).toBeCloseTo(right[1]);
});

test("columns widen until labels fit between the strings, unless x= is given", () => {
  const label = draw("draw n: T \\\\", WORDY).width;
  const column = (options) => (draw(`draw [${options}] n: T & T & T \\\\`, WORDY).width - 2 * label) / 2;
  expect(column("")).toBeGreaterThan(label);
  expect(column("x=1cm")).toBeCloseTo(CENTIMETRE);
});

test("a region lies to the left of the functors that start in its category", () => {
  const picture = draw(`draw ${ZIGZAG}`, ADJUNCTION.replace('"$C$"', '"$C$" [red]'));
  const isFilled = (column) => picture.sample([column * CENTIMETRE, 15]);
  expect([-0.5, 1.5, 2.5].map(isFilled)).toEqual([true, true, false]);
  expect(draw(`draw ${ZIGZAG}`, coloured(ADJUNCTION)).sample([2.5 * CENTIMETRE, 15])).toBe(true);
});

test.each(["free $F$ and \\textbf{$G$}", "\\ensuremath{\\alpha}", "$x_{\\ensuremath{\\bm y}}$", "\\(x\\) 5\\%"])(
  "the label %s is set",
  (label) => {
    expect(
      labelsOf(
        draw(
          "draw n: F \\\\",
          ADJUNCTION.replace('"$F$"', () => `"${label}"`),
        ),
      ),
    ).toHaveLength(1);
  },
);

test.each(["n: unit & F", "n: counit & G"])("in %s the passing string keeps a column away from the node", (line) => {
  const picture = draw(`draw [x=1cm] ${line} \\\\`, UNLABELLED);
  expect(picture.maxRayTraceV([CENTIMETRE / 2, 0], [1, 0]).x).toBeGreaterThan(CENTIMETRE);
});
