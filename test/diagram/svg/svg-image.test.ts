import { join } from "node:path";
import { decode, encode } from "fast-png";
import { expect, test } from "vitest";
import { toScene } from "../../../src/diagram/to-scene.ts";
import { outlineContains } from "../../../src/geometry/outline.ts";
import { circle, image, svgImage } from "../../../src/index.ts";
import { loadImage } from "../../../src/node/index.ts";
import { lit } from "../../support/command.ts";
import { scratch } from "../../support/scratch.ts";
import { drawn, hex, svg } from "./support.ts";

const SQUARE = '<rect id="box" x="10" y="10" width="20" height="20" stroke="red" stroke-width="2"/>';

test.each([
  ['width="1in" height="36pt"', 96, 48],
  ['width="100%" viewBox="5 5 40 20"', 40, 20],
  ['height="60" viewBox="0 0 40 20"', 120, 60],
  ["", 30, 30],
])("a file with <svg %s> is centred, and %i by %i", (attributes, width, height) => {
  const loaded = loadImage(join(scratch({ "a.svg": svg(SQUARE, attributes) }), "a.svg"));
  expect(loaded).toMatchObject({ width, height });
  expect([image(loaded).support(1, 0), image(loaded).support(0, -1)]).toEqual([width / 2, height / 2]);
});

test.each([
  ["utf16le", "\ufeff"],
  ["utf8", "\ufeff<!-- a comment -->"],
  ["latin1", '<?xml version="1.0" encoding="ISO-8859-1"?>'],
])("bytes in %s are decoded", (encoding, start) => {
  const picture = image(Buffer.from(start + svg("<text>é</text>"), encoding));
  expect(toScene(picture).items[0].items[0].text).toBe("é");
});

test("its lines scale with it, and it takes only the opacity of a style", () => {
  const [page] = toScene(svgImage(svg(SQUARE)).lc("blue").lw(9).opacity(0.5), { width: 300 }).items;
  const [{ stroke }] = page.items;
  expect([page.opacity, stroke.width, hex(stroke.paint)]).toEqual([0.5, 6, "#ff0000"]);
});

test("an id names a part, behind the author's own names", () => {
  const picture = svgImage(svg(SQUARE));
  const part = picture.lookupName("box");
  expect(part.location).toMatchObject({ x: -30, y: 30 });
  expect(part.boundaryFrom([1, 0])).toMatchObject({ x: -20, y: 30 });
  expect(circle(1).named("box").atop(picture).lookupName("box").location).toMatchObject({ x: 0, y: 0 });
});

test.each([
  ['<g style="--c: lime"><rect style="fill: var(--c, red)"', "#00ff00"],
  ['<g><rect fill="light-dark(rgb(0, 0, 255), var(--dark, #fff))"', "#0000ff"],
  ['<g fill="lime"><style>@media (prefers-color-scheme: dark) { rect { fill: red } }</style><rect', "#00ff00"],
  ['<g><rect fill="url(#missing) blue"', "#0000ff"],
])("%s …/> is %s", (start, colour) => {
  expect(hex(drawn(`${start} width="1" height="1"/></g>`)[0].fill.paint)).toBe(colour);
});

test("the shapes of a clip path add up, whichever way they turn", () => {
  const clip = '<clipPath id="c"><path d="M0 0h60v100h-60z"/><path d="M40 0v100h50v-100z"/></clipPath>';
  const [{ items }] = toScene(svgImage(svg(`${clip}<circle r="200" clip-path="url(#c)"/>`)), { width: 100 }).items;
  const { outline, rule } = items[0].clip;
  expect([20, 50, 80, 95].map((x) => outlineContains(outline, { x, y: 50 }, rule))).toEqual([true, true, true, false]);
});

test("a pixelated bitmap keeps its sharp edges", () => {
  const png = Buffer.from(encode({ width: 2, height: 1, channels: 1, data: Uint8Array.of(0, 255) })).toString("base64");
  const [{ bitmap }] = drawn(`<image href="data:image/png;base64,${png}" style="image-rendering:pixelated"/>`);
  expect([...decode(bitmap.bytes).data.subarray(598, 602)]).toEqual([0, 0, 255, 255]);
});

test.each([
  ['<rect width="9" height="9" filter="url(#f)"/>', "filters"],
  [
    '<mask id="m"><rect width="9" height="9" fill="#fff"/><circle r="5"/></mask><circle r="9" mask="url(#m)"/>',
    "a mask",
  ],
  ['<circle r="9" stroke="red" stroke-width="4" transform="scale(3 1)"/>', "a line that is stretched"],
  ['<text writing-mode="tb">a</text>', "vertical text"],
  ["<flowRoot><flowPara>a</flowPara></flowRoot>", "flowed text"],
  ['<path d="M0 0L9 9L"/>', "a path has a mistake"],
  ['<circle r="9" fill="gren"/>', '"gren" is not a colour'],
  ['<use href="#gone"/>', 'nothing has the id in "#gone"'],
  ['<image href="data:image/gif;base64,R0lGODlh"/>', "an embedded picture is left out"],
])("%s warns", (body, warning) => {
  expect(toScene(svgImage(svg(`\n${body}`))).warnings).toEqual([expect.stringContaining(`line 2: ${warning}`)]);
});

test("a warning is at the figure's line, and names the file", () => {
  const { stderr } = lit({
    "talk.md": '## One\n\n```ts diagram\nimage(loadImage("a.svg"))\n```\n',
    "a.svg": svg('\n\n<circle r="9" filter="url(#f)"/>'),
  });
  expect(stderr).toMatch(/talk\.md:3:.* in a\.svg, line 3: filters/);
});

test.each([
  ["<svg>\n<g>\n</svg>", "line 3 is not well-formed XML"],
  ["<html/>", "it is not an SVG: its first element is <html>"],
  ['<svg width="0" height="5"/>', "not above zero"],
  ["logo.svg", "write image(loadImage(file))"],
])("%j is refused", (text, message) => {
  expect(() => svgImage(text)).toThrow(message);
});
