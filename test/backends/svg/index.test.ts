import { expect, test } from "vitest";
import { sceneToSvg, writeSvg } from "../../../src/backends/svg/index.ts";
import { scratch } from "../../support/scratch.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { BLUE, bitmap, box, FEATURES, filled, group, image, line, RED, scene, stroked, text } from "../scenes.ts";

const ids = (svg) => [...svg.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);

test("y is turned over, and a run of one style shares it", () => {
  const items = [filled(box(0, 0, 1, 2), RED), filled(box(3, 0, 1, 2), RED), stroked(line(0, 0, 1 / 3, 90), BLUE)];
  expect(sceneToSvg(scene(items), { pretty: true, title: "Bars" })).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="120" height="90" viewBox="0 0 120 90" role="img">
  <title>Bars</title>
  <g fill="#ff0000">
    <path d="M0 90L1 90L1 88L0 88Z"/>
    <path d="M3 90L4 90L4 88L3 88Z"/>
  </g>
  <path d="M0 90L0.333 0" fill="none" stroke="#0000ff" stroke-width="8" stroke-miterlimit="10"/>
</svg>
`);
});

test("inline SVG is one line, and scale changes only the size shown", () => {
  expect(sceneToSvg(FEATURES.text, { inline: true, scale: 2 })).toMatch(
    /^<svg [^>]*width="240" height="180" viewBox="0 0 120 90">.*<\/svg>$/,
  );
});

test("a glyph or bitmap is defined once, and the text is there to be found", () => {
  const [picture, place] = [bitmap("png"), [9, 0, 0, 9, 0, 0]];
  const svg = sceneToSvg(scene([text("a b", place), text("cd", place), image(picture, place), image(picture, place)]));
  expect(ids(svg)).toHaveLength(2);
  expect(svg.match(/<use /g)).toHaveLength(6);
  expect(svg).toContain(">a b</text>");
});

test("pictures on one page share no ids, with prefixes or without", () => {
  const apart = (...svgs) => expect(new Set(svgs.flatMap(ids)).size).toBe(svgs.flatMap(ids).length);
  apart(sceneToSvg(FEATURES.linear), sceneToSvg(FEATURES.clips), sceneToSvg(FEATURES["gradient alpha"]));
  apart(...["a", "a-0", "1 (b)", "1 [b]"].map((idPrefix) => sceneToSvg(FEATURES.linear, { idPrefix })));
});

describeWith(["rsvg-convert"], "markup in the user's text", () => {
  test("stays text", () => {
    const odd = '</text><b x="1">&amp;]]>\0\ud800';
    const svg = sceneToSvg(scene([group({ link: odd }, text(odd, [9, 0, 0, 9, 0, 0]))]), { title: odd, idPrefix: odd });
    expect(svg).not.toContain("<b");
    mustRun(["rsvg-convert", "-o", "out.png", "in.svg"], scratch({ "in.svg": svg }));
  });
});

test("a long picture is written while it is drawn, and loses no definition", () => {
  const pieces = [];
  const clip = (size) => ({ clip: { outline: box(0, 0, size, size), rule: "nonzero" } });
  const stream = (sink) => {
    sink.items([group(clip(5), filled(box(0, 0, 9, 9), RED))]);
    for (let i = 0; i < 300; i++) sink.items([group({ link: "x".repeat(70_000) }, filled(box(0, 0, 9, 9), RED))]);
    expect(pieces.length).toBeGreaterThan(300);
    sink.items([group(clip(6), filled(box(0, 0, 9, 9), RED))]);
  };
  writeSvg({ ...scene([]), stream }, { idPrefix: "p" }, (piece) => pieces.push(piece));
  const svg = pieces.join("");
  expect(svg.match(/<\/?svg|<defs>|url\(#p-\d\)/g)).toEqual([
    "<svg",
    "<defs>",
    "url(#p-0)",
    "url(#p-1)",
    "<defs>",
    "</svg",
  ]);
  expect(ids(svg)).toEqual(["p-0", "p-1"]);
});
