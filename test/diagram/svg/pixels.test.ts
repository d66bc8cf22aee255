import { encode } from "fast-png";
import { expect, test } from "vitest";
import { svgImage } from "../../../src/index.ts";
import { renderBytes } from "../../../src/node/index.ts";
import { difference } from "../../support/pictures.ts";
import { describeWith, spawn } from "../../support/tools.ts";
import { svg } from "./support.ts";

const data = Uint8Array.from({ length: 40 * 20 * 3 }, (_, i) =>
  i % 3 === (i % 120 < 60 ? 0 : i < 1200 ? 1 : 2) ? 255 : 0,
);
const PNG = `data:image/png;base64,${Buffer.from(encode({ width: 40, height: 20, channels: 3, data })).toString("base64")}`;
const INNER = `data:image/svg+xml,${encodeURIComponent(svg('<circle cx="50" cy="50" r="60" fill="teal"/>', 'width="100" height="100"'))}`;
const STOPS = '<stop offset="10%" stop-color="red"/><stop offset=".9" style="stop-color:blue;stop-opacity:.6"/>';

const CASES = {
  shapes: `<rect x="5" y="5" width="40" height="30" rx="12" fill="teal"/><ellipse cx="70" cy="20" rx="25" ry="12"/>
    <polygon points="5,50 40,45 20,90" fill="red"/><polyline points="50,50 90,50 60,90" fill="gold" stroke="blue" stroke-width="5"/>`,
  "path data": `<path d="M10 10h30v30zm40 0q20 30 40 0t-10 30M10 60a20 15 30 1 0 40 0s30-20 40 30" fill="teal" stroke="red" stroke-width="3"/>`,
  "fill rules":
    '<path d="M5 5h40v80h-40zM15 15h20v60h-20z"/><path d="M55 5h40v80h-40zM65 15h20v60h-20z" fill-rule="evenodd"/>',
  dashes: `<g fill="none" stroke="black" stroke-width="8"><circle cx="50" cy="50" r="40" stroke-dasharray="30 10 5" stroke-dashoffset="12"/>
    <path d="M30 60l20-30 20 30" stroke-linejoin="round" stroke-linecap="square"/></g>`,
  units:
    '<rect x="10%" y="2mm" width="0.5in" height="30pt"/><circle cx="75%" cy="4em" r="20%" font-size="18" fill="red"/>',
  transforms: `<g transform="translate(50,10) rotate(30) scale(2)"><rect width="20" height="10" transform="skewX(20)"/></g>
    <rect width="30" height="10" transform="matrix(1 0 0 -1 5 95),rotate(40 15 5)" fill="red"/>
    <path d="M2 10v40" transform="scale(5 1)" stroke="blue" stroke-width="2"/>`,
  "nested view boxes": `<svg x="5" y="5" width="90" height="40" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMid"><circle cx="5" cy="5" r="7"/></svg>
    <svg y="50" width="90" height="40" viewBox="5 5 10 10" preserveAspectRatio="xMinYMax slice"><circle cx="10" cy="10" r="50%" fill="red"/></svg>`,
  "use and symbol": `<defs><rect id="r" width="30" height="20"/><symbol id="s" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol></defs>
    <use xlink:href="#r" x="10" y="10" fill="red"/><use href="#s" x="40" y="40" width="50" height="50" fill="currentColor" color="teal"/>`,
  "style sheets": `<style>rect{fill:red} .a{fill:blue} g > .a:first-child{fill:lime} #b{fill:black} .c{fill:gold!important}</style>
    <rect width="20" height="90" fill="teal"/><rect class="a" x="20" width="20" height="90"/><g><rect class="a" x="40" width="20" height="90"/></g>
    <rect id="b" class="a" x="60" width="20" height="90"/><rect class="c" style="fill:blue" x="80" width="20" height="90"/>`,
  gradients: `<linearGradient id="a">${STOPS}</linearGradient>
    <linearGradient id="b" href="#a" gradientUnits="userSpaceOnUse" x2="20" spreadMethod="reflect" gradientTransform="rotate(45)"/>
    <radialGradient id="c" href="#a" fx=".3"/><rect width="100" height="30" fill="url(#a)"/>
    <rect y="30" width="100" height="30" fill="url(#b)"/><rect y="60" width="100" height="40" fill="url('#c')"/>`,
  patterns: `<pattern id="p" x="3" width="24" height="24" patternUnits="userSpaceOnUse" patternTransform="rotate(20)"><rect width="12" height="30"/></pattern>
    <circle cx="50" cy="50" r="45" fill="url(#p)"/>`,
  "clip paths": `<clipPath id="a"><circle cx="30" cy="30" r="25"/><path d="M30 20h60v20h-60z"/></clipPath>
    <clipPath id="b" clipPathUnits="objectBoundingBox"><path d="M0 0h1v1h-1zM.2 .2h.6v.6h-.6z" clip-rule="evenodd"/></clipPath>
    <rect width="100" height="50" clip-path="url(#a)"/><g clip-path="url(#b)" transform="translate(10 60)"><rect width="80" height="35" fill="red"/></g>`,
  "a plain mask":
    '<mask id="m"><circle cx="50" cy="50" r="45" fill="#aaa"/></mask><rect x="20" width="80" height="80" mask="url(#m)"/>',
  markers: `<marker id="m" viewBox="0 0 10 10" refX="2" refY="5" markerWidth="5" markerHeight="5" orient="auto"><path d="M0 0l10 5-10 5z" fill="red"/></marker>
    <path d="M15 15h60q10 30-20 30A20 20 0 1 0 50 80" fill="none" stroke="black" stroke-width="3" style="marker:url(#m)"/>`,
  "group opacity": `<g opacity=".5"><rect width="60" height="60"/><rect x="30" y="30" width="60" height="60" fill="yellow"/></g>
    <rect x="70" y="5" width="20" height="15" opacity=".5" stroke="yellow" stroke-width="10"/>`,
  "paint order": '<circle cx="50" cy="50" r="30" fill="gold" stroke="black" stroke-width="30" paint-order="stroke"/>',
  "hidden parts": `<g visibility="hidden"><rect width="50" height="50"/><rect x="50" width="50" height="50" visibility="visible"/></g>
    <g display="none"><rect y="50" width="50" height="50" display="inline"/></g>
    <switch><rect requiredExtensions="other" width="99" height="99"/><circle cx="70" cy="75" r="20" fill="red"/><rect width="99" height="99"/></switch>`,
  pictures: `<image href="${PNG}" width="100" height="40"/><image xlink:href="${PNG}" y="50" width="45" height="45" preserveAspectRatio="xMidYMid slice"/>
    <image href="${INNER}" x="55" y="55" width="40" height="40"/>`,
};

async function differenceFromLibrsvg(body) {
  const input = Buffer.from(svg(body));
  const theirs = spawn(["rsvg-convert", "-z", "4"], { input, encoding: "buffer" }).stdout;
  return difference({ width: 100, height: 100 }, [await renderBytes("png", svgImage(input), { width: 400 }), theirs]);
}

describeWith(["rsvg-convert"], "against librsvg", () => {
  test.each(Object.entries(CASES))("%s", async (_, body) => {
    expect(await differenceFromLibrsvg(body)).toBeLessThan(0.002);
  });
});

describeWith(["rsvg-convert", "font:DejaVu Sans"], "against librsvg, in an installed font", () => {
  test("text with spans and anchors", async () => {
    const body = `<text x="50" y="25" text-anchor="middle" font-family="No Such Font, DejaVu Sans" font-size="20">Hi
      <tspan font-weight="bold" fill="red">you</tspan><tspan x="95" dy="2em" text-anchor="end">there</tspan></text>`;
    expect(await differenceFromLibrsvg(body)).toBeLessThan(0.01);
  });
});
