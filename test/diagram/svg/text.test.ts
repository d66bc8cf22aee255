import { describe, expect, test } from "vitest";
import { readSvg } from "../../../src/diagram/svg/assets/load.ts";
import { drawn, hex, svg } from "./support.ts";

/** Each run of text, with the ends and the height of its baseline in the file's coordinates. */
const runs = (body) =>
  drawn(body)
    .filter(({ kind }) => kind === "text")
    .map((item) => {
      const [size, , , , left, y] = item.transform;
      return { ...item, size, left, right: left + size * item.width, y: 100 - y };
    });
const words = (body) => runs(body).map(({ text }) => text);

test("white space collapses across spans, unless it is preserved", () => {
  expect(words("<text>\n  a \t<tspan> b </tspan> c&#13; </text>")).toEqual(["a ", "b ", "c"]);
  expect(words('<text xml:space="preserve"> a  b</text>')).toEqual([" a  b"]);
});

test("spans follow one another, and are anchored together", () => {
  const [a, b] = runs('<text x="90" y="20" text-anchor="end">x<tspan dy="3" font-size="50%">2</tspan></text>');
  expect([a.right, b.right, a.y, b.y, b.size]).toEqual([expect.closeTo(b.left), expect.closeTo(90), 20, 23, 8]);
});

test("a list of positions places each letter", () => {
  expect(runs('<text x="10 30 60">abcd</text>').map(({ text, left }) => `${text} ${left}`)).toEqual([
    "a 10",
    "b 30",
    "cd 60",
  ]);
});

test.each([
  ["font: italic 700 10px 'No Such Font', serif", { family: "serif", bold: true, italic: true }],
  ["font-family: No Such Mono", { family: "mono", bold: false, italic: false }],
  ["font-family: '/etc/fonts/x.ttf'", { family: "sans", bold: false, italic: false }],
])("%s chooses a bundled font", (style, typeface) => {
  expect(runs(`<text style="${style}">a</text>`)[0].typeface).toEqual(typeface);
});

test.each(["spacing", "spacingAndGlyphs"])("textLength is met by %s", (way) => {
  const [{ right, size }] = runs(`<text textLength="80" lengthAdjust="${way}">abc</text>`);
  expect([right, size === 16]).toEqual([expect.closeTo(80), way === "spacing"]);
});

test("letters turn with their path", () => {
  const letters = runs('<path id="p" d="M20 0v100"/><text><textPath href="#p" startOffset="50%">ab</textPath></text>');
  expect(letters[0].transform).toEqual([0, -16, 16, 0, 20, 50].map((value) => expect.closeTo(value)));
  expect(letters[1].y).toBeGreaterThan(55);
});

describe("HTML labels", () => {
  const label = (html) => `<switch><foreignObject width="100%" height="100%"><div xmlns="http://www.w3.org/1999/xhtml"
    style="display: flex; align-items: unsafe center; justify-content: unsafe center; width: 60px; height: 1px; padding-top: 50px; margin-left: 20px">
    <div style="font-size: 0; text-align: center"><div style="display: inline-block; font-size: 10px; line-height: 1.2; color: light-dark(#f00, #0ff)">
    ${html}</div></div></div></foreignObject><text>Cut sh...</text></switch>`;

  test("are wrapped and centred, in place of the shortened fallback", () => {
    const lines = runs(label("Wrapped in the box<br/><b>bold</b>"));
    expect(lines.map(({ text, y, typeface }) => [text, y, typeface.bold])).toEqual([
      ["Wrapped in", 42, false],
      ["the box", 54, false],
      ["bold", 66, true],
    ]);
    for (const { left, right, paint } of lines)
      expect([left + right, hex(paint)]).toEqual([expect.closeTo(100), "#ff0000"]);
  });

  test("give way to the fallback, with a warning, if they hold a table", () => {
    expect(words(label("<table/>"))).toEqual(["Cut sh..."]);
    expect(readSvg(svg(label("<table/>"))).warnings).toEqual([expect.stringContaining("plainer version")]);
  });

  test("keep draw.io's notice for old viewers hidden", () => {
    const feature = "http://www.w3.org/TR/SVG11/feature#Extensibility";
    expect(words(`<switch><g requiredFeatures="${feature}"/><text>Text is not SVG</text></switch>`)).toEqual([]);
  });
});
