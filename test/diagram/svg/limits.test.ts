import { join } from "node:path";
import { expect, test } from "vitest";
import { readSvg } from "../../../src/diagram/svg/assets/load.ts";
import { scratch } from "../../support/scratch.ts";
import { drawn, hex, svg } from "./support.ts";

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");
const nested = (tag, count, inside = "") => `<${tag}>`.repeat(count) + inside + "</g>".repeat(count);
const copies = (original) =>
  `<defs>${original}${repeat(9, (i) => `<g id="a${i + 1}">${`<use href="#a${i}"/>`.repeat(10)}</g>`)}</defs><use href="#a9"/>`;
const SQUARE = '<rect width="9" height="9"/>';

test.each([
  ["copies of copies", svg(copies('<g id="a0"/>')), "500,000 elements"],
  ["too much text", svg(`<text>${"a".repeat(600_000)}</text>`), "5,000,000 path segments"],
  [
    "entities of entities",
    `<!DOCTYPE svg [<!ENTITY a0 "">${repeat(9, (i) => `<!ENTITY a${i + 1} "${`&a${i};`.repeat(10)}">`)}]>${svg("&a9;")}`,
    "1,000,000 characters from entities",
  ],
  ["an entity of itself", `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg("&a;")}`, "200 levels of nesting"],
  ["deep groups", svg(nested("g", 50_000)), "200 levels of nesting"],
  [
    "patterns of patterns",
    svg(
      `${repeat(
        9,
        (i) => `<pattern id="p${i}" width=".1" height=".1"><circle r="9" fill="url(#p${i + 1}) red"/></pattern>`,
      )}<circle r="9" fill="url(#p0)"/>`,
    ),
    "path segments",
  ],
  [
    "clips that copy",
    svg(
      `<clipPath id="c" clip-rule="evenodd">${SQUARE.repeat(10)}</clipPath>${nested('g clip-path="url(#c)"', 30, SQUARE)}`,
    ),
    "path segments",
  ],
  [
    "a selector that backtracks",
    svg(`<style>a ${"g ".repeat(25)}{fill:red}</style>${nested("g", 100)}`),
    "steps of work",
  ],
  ["a huge file", new Uint8Array(50_000_001), "50,000,000 bytes"],
])("it refuses %s", (_, source, limit) => {
  expect(() => readSvg(source)).toThrow(limit);
});

const line = (points, marked) => `<polyline points="${repeat(points, (i) => `${i} ${i % 2} `)}" ${marked}/>`;
const markers = (content) => repeat(9, (i) => `<marker id="m${i}">${content(`url(#m${i + 1})`)}</marker>`);

test.each([
  ["at many vertices", (next) => line(12, `marker-mid="${next}"`)],
  ["on many lines", (next) => `<g style="marker-end: ${next}">${line(2, "").repeat(10)}</g>`],
])("markers of markers %s are refused by their count, unless they are not shown", (_, content) => {
  const limit = { code: "TOO_MANY_COPIES", message: expect.stringContaining("500,000 elements") };
  expect(() => readSvg(svg(markers(content) + content("url(#m0)")))).toThrow(expect.objectContaining(limit));
  expect(readSvg(svg(`${markers(content)}<g display="none">${content("url(#m0)")}</g>`)).items).toEqual([]);
});

test("a marker that inherits itself is no endless count", () => {
  const { warnings } = readSvg(svg(`<g marker-mid="url(#m)"><marker id="m">${line(9, "")}</marker>${line(9, "")}</g>`));
  expect(warnings).toEqual([expect.stringContaining("refers to itself")]);
});

test("plain entities are expanded, as Illustrator writes them", () => {
  const entities = '<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY st0 "fill:&#35;00f">';
  const { items } = readSvg(`<!DOCTYPE svg [${entities}]><svg xmlns="&ns;"><circle r="9" style="&st0;"/></svg>`);
  expect(hex(items[0].fill.paint)).toBe("#0000ff");
});

test("a part that holds itself is drawn once", () => {
  const { items, warnings } = readSvg(svg(`<g id="a">${SQUARE}<use href="#a"/></g>`));
  expect([items.length, warnings]).toEqual([1, [expect.stringContaining("refers to itself")]]);
});

test("files that it names are not read", () => {
  const other = join(scratch({ "b.svg": svg(`<g id="a">${SQUARE}</g>`) }), "b.svg");
  const body = `<style>@import "${other}";</style>\n<image href="${other}"/>\n<use href="${other}#a"/>`;
  expect(readSvg(svg(body))).toMatchObject({
    items: [],
    warnings: ["@import is not followed", "is not read", "is not read"].map((part) => expect.stringContaining(part)),
  });
  expect(() => readSvg(`<!DOCTYPE svg [<!ENTITY a SYSTEM "${other}">]>${svg("&a;")}`)).toThrow("isn't defined");
});

test("only addresses of the web become links", () => {
  const { items } = readSvg(svg(`<a href="https://example.org/a b">${SQUARE}</a><a href="javascript:0">${SQUARE}</a>`));
  expect(items.map(({ link }) => link)).toEqual(["https://example.org/a%20b", undefined]);
});

test("dashes too fine to see make a solid line", () => {
  expect(drawn('<path d="M0 0h100" stroke="red" stroke-dasharray="1e-6"/>')[0].stroke.dashes).toEqual([]);
});
