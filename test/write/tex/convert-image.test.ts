import { afterEach, expect, test, vi } from "vitest";
import { readSvg } from "../../../src/diagram/svg/assets/load.ts";
import { makeReadable } from "../../../src/write/convert-image.ts";
import { svg } from "../../diagram/svg/support.ts";
import { lit } from "../../support/command.ts";
import { describeWith, spawn } from "../../support/tools.ts";

const PLAIN = svg('<circle r="30"/><text y="30">Words</text>', 'width="80" height="40"');
const BLURRED = svg('<filter id="f"><feGaussianBlur stdDeviation="2"/></filter>\n<circle r="30" filter="url(#f)"/>');
const WITH_MARKUP_IN_ENTITY = `<!DOCTYPE svg [<!ENTITY dot "<circle r='30'/>">]>${svg("&dot;")}`;

const convert = (text, isReadByEngine = false) => makeReadable(Buffer.from(text), { isReadByEngine, read: readSvg });
const isOurs = ({ bytes }) => Buffer.from(bytes).includes("/Producer (lit-diagrams)");

afterEach(() => vi.unstubAllEnvs());

test("an SVG becomes a drawing of its natural size, with no other program", async () => {
  const converted = await convert(PLAIN);
  expect([converted.extension, converted.warnings, isOurs(converted)]).toEqual(["pdf", [], true]);
  expect(Buffer.from(converted.bytes).toString("latin1")).toContain("/MediaBox [0 0 60 30]");
});

describeWith(["pdftotext"], "the PDF of an SVG", () => {
  test("keeps its text", async () => {
    expect(spawn(["pdftotext", "-", "-"], { input: (await convert(PLAIN)).bytes }).stdout.trim()).toBe("Words");
  });
});

test("an engine that reads SVG gets the file itself, unless it has HTML labels", async () => {
  expect((await convert(PLAIN, true)).extension).toBe("svg");
  expect((await convert(svg("<foreignObject/>"), true)).extension).toBe("pdf");
});

describeWith(["rsvg-convert"], "with librsvg", () => {
  test.each([BLURRED, WITH_MARKUP_IN_ENTITY])("it draws what we cannot, with no warning", async (text) => {
    const converted = await convert(text);
    expect([converted.extension, converted.warnings ?? [], isOurs(converted)]).toEqual(["pdf", [], false]);
  });

  test("it gives the same bytes each time", async () => {
    const first = await convert(BLURRED);
    await new Promise((resolve) => setTimeout(resolve, 1100));
    expect(await convert(BLURRED)).toEqual(first);
  });
});

test("without librsvg, the image's line gets a warning of what is missing", () => {
  vi.stubEnv("PATH", "");
  const { stdout, stderr } = lit({
    "talk.md": "## One\n\n![](a.svg)\n\n![](b.svg)\n",
    "a.svg": BLURRED,
    "b.svg": "<svg>\n<g>",
  });
  expect(stdout).toMatch(/includegraphics\{.*a-\w+\.pdf\}/);
  expect(stderr).toMatch(/talk\.md:3:.* in a\.svg, line 2: filters.*rsvg-convert/);
  expect(stderr).toMatch(/talk\.md:5:.* cannot show the image "b\.svg": line 2 is not well-formed XML/);
});
