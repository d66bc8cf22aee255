import { expect, test } from "vitest";
import { cssColour, paletteOf } from "../../src/scene/xcolor.ts";
import { lookOf } from "../../src/strings/options.ts";

const palette = paletteOf(
  "\\definecolor{sea}{HTML}{0080FF} \\definecolor{ash}{gray}{0.2} \\definecolor{clay}{RGB}{9, 8, 7}",
);

function read(kind, ...options) {
  const warnings = [];
  const words = options.map((text) => ({ text }));
  return { look: lookOf(kind, words, { palette, warn: (reason) => warnings.push(reason) }), warnings };
}

test.each([
  ["green", "rgb(0 255 0)"],
  ["blue!20", "rgb(204 204 255)"],
  ["red!50!black!50", "rgb(191 128 128)"],
  ["SteelBlue", "rgb(70 130 180)"],
  ["sea", "rgb(0 128 255)"],
  ["ash", "rgb(51 51 51)"],
  ["clay", "rgb(9 8 7)"],
  ["fade", undefined],
  ["red!200", undefined],
])("the colour %s is %s", (expression, css) => {
  expect(cssColour(expression, palette)).toBe(css);
});

test("later options win, and swap turns the side round", () => {
  expect(read("string", "red", "color = blue", "thick", "dashed", "left", "swap")).toEqual({
    look: { colour: "rgb(0 0 255)", lineWidth: 0.8, dashes: [3, 3], side: 1 },
    warnings: [],
  });
});

test("a bare unit is in centimetres, and scales multiply", () => {
  const { look } = read("drawing", "x=2.54", "y=-10pt", "scale=2", "xscale=3");
  expect(look).toEqual({ x: expect.closeTo(72.27), y: -10, xScale: 6, yScale: 2 });
});

test("what cannot be drawn is left out with a warning", () => {
  expect(read("node", "dashd", "fill=nocolour")).toEqual({
    look: {},
    warnings: [expect.stringContaining('did you mean "dashed"?'), expect.stringContaining('the value "nocolour"')],
  });
});
