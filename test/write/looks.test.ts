import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, test } from "vitest";
import { channelsOf, contrast, hexOf } from "../../src/document/colours.ts";
import { DESIGNS, LOOK_NAMES } from "../../src/document/looks/designs.ts";
import { lit } from "../support/command.ts";
import { describeWith, mustRun } from "../support/tools.ts";
import { fence, openHtml, woven } from "./html/woven.ts";
import { build, expectPages, expectText, range, TEX_TOOLS, wordBox } from "./tex/compile.ts";

const [WIDTH, HEIGHT] = [640, 360];

const deck = (yaml) =>
  `---\ntitle: Talk\naspectratio: 169\nfooter: My *conference*\n${yaml}\n---\n\n` +
  `## Words {.smaller}\n\n::: {.callout-warning title="Careful"}\nalpha\n:::\n\n${fence("c filename=a_b.c", "int x;")}` +
  "::: aside\nremark\n:::\n\n" +
  `## Lines {footer=false}\n\n${fence("ts diagram", "hrule(4).lw(12).atop(strutY(2))")}` +
  `## Navy {background-color=navy}\n\n${fence("ts diagram", "hrule(4).lw(12).atop(strutY(2))")}::: footer\nOwn\n:::\n`;

function pagesOfPdf(dir) {
  const texts = mustRun(["pdftotext", "out.pdf", "-"], dir).split("\f").slice(0, -1);
  mustRun(["pdftoppm", "-png", "-scale-to-x", `${WIDTH}`, "-scale-to-y", `${HEIGHT}`, "out.pdf", "page"], dir);
  return { texts, pictures: texts.map((_, index) => join(dir, `page-${index + 1}.png`)) };
}

function byTypst(source, ...args) {
  const { dir, status, stderr } = lit({ "a.md": source }, ["a.md", "--pdf-engine", "typst", "-o", "out.pdf", ...args]);
  expect(status, stderr).toBe(0);
  return dir;
}

const FORMATS = {
  beamer: (source) => pagesOfPdf(build(source).dir),
  typst: (source) => pagesOfPdf(byTypst(source)),
  async revealjs(source) {
    const { html } = await woven(source, { to: "revealjs" });
    const { page } = await openHtml(html, { viewport: { width: WIDTH, height: HEIGHT } });
    await page.waitForSelector(".reveal.ready");
    const [texts, pictures] = [[], []];
    for (let index = 0; index < (await page.evaluate(() => Reveal.getTotalSlides())); index++) {
      await page.evaluate((at) => Reveal.slide(at), index);
      texts.push(await page.innerText("section.present"));
      pictures.push(await page.screenshot({ animations: "disabled" }));
    }
    return { texts, pictures };
  },
};

/** The colours down one column of pixels, from a quarter of the height to where the foot starts. */
async function columnOf(picture, x) {
  const context = createCanvas(WIDTH, HEIGHT).getContext("2d");
  context.drawImage(await loadImage(picture), 0, 0);
  return range(220, (y) => hexOf([...context.getImageData(x, 90 + y, 1, 1).data].slice(0, 3).map((n) => n / 255)));
}

const expectColour = (found, wanted) =>
  expect(channelsOf(found)).toEqual(channelsOf(wanted).map((channel) => expect.closeTo(channel, 1.7)));

describeWith([...TEX_TOOLS, "chromium"], "a deck", () => {
  describe.each(Object.keys(FORMATS))("in %s", (format) => {
    test.each(LOOK_NAMES)("has the look %s, with lines that show on every ground", async (look) => {
      const { texts, pictures } = await FORMATS[format](deck(`look: ${look}`));
      expectPages(texts, [
        ["Talk", "!conference"],
        ["Careful", "alpha", "a_b.c", "remark", "My conference"],
        ["!conference"],
        ["Own", "!conference"],
      ]);
      const { paper, brand, cover } = DESIGNS[look];
      expectColour((await columnOf(pictures[0], 560))[0], cover.isFilled ? brand : paper);
      for (const [page, ground] of Object.entries({ 2: paper, 3: "000080" })) {
        const column = await columnOf(pictures[page], WIDTH / 2);
        expectColour(column[0], ground);
        expect(Math.max(...column.map((colour) => contrast(colour, ground)))).toBeGreaterThan(10);
      }
    });
  });
});

describeWith(TEX_TOOLS, "in TeX", () => {
  test.each([
    "theme: Madrid\naccent: teal",
    "colortheme: albatross",
    "header-includes: \\setbeamertemplate{footline}[frame number]",
  ])("%j keeps the footer, the callout and the aside", (yaml) => {
    const { pages } = build(deck(yaml));
    expectText(pages[1], ["Careful", "alpha", "remark", "My conference"]);
    expectText(pages[3], ["Own"]);
  });

  test("an aside waits for its step, below a body in smaller type", () => {
    const { dir, pages } = build("## A {.smaller}\n\nword\n\n. . .\n\n::: aside\nlate\n:::\n\nlast\n\n## B\n\nword");
    expectPages(pages, [["!late"], ["last", "late"], []]);
    expect(wordBox(dir, 2, "late").top).toBeGreaterThan(wordBox(dir, 2, "last").bottom + 50);
    expect(wordBox(dir, 1, "word").width).toBeLessThan(0.9 * wordBox(dir, 3, "word").width);
  });

  const long = `::: callout-note\n${range(70, (n) => `line${n}.`).join("\n\n")}^[foot]\n:::\n\nafter`;
  test.each([
    ["TeX", () => build(long, { args: ["-t", "latex"] }).dir],
    ["Typst", () => byTypst(long, "-t", "typst")],
  ])("a long callout runs over the pages of an article by %s", (_, make) => {
    const { texts } = pagesOfPdf(make());
    expectText(texts[0], ["Note", "line1.", "!line70."]);
    expectText(texts.join(""), [...range(70, (n) => `line${n}.`), "foot", "after"]);
  });
});

describe("running text", () => {
  const callout = '::: {.callout-tip #hint title="A *b*" collapse=true}\nalpha\n:::\n\n';

  test("a page folds a callout, and keeps it out of the contents", async () => {
    const { html, warnings } = await woven(`---\ntoc: true\nnumbersections: true\n---\n\n# One\n\n${callout}`);
    expect(html).toMatch(/<details class="[^"]*callout-tip" id="hint">\s*<summary [^>]*>A <em>b<\/em><\/summary>/);
    expect([html.includes('href="#hint"'), warnings]).toEqual([false, []]);
  });

  test("Markdown has GitHub's alerts, and a file's name", async () => {
    const { html } = await woven(`${callout}> [!NOTE]\n> beta\n\n${fence("c filename=a.c", "x")}`, { to: "markdown" });
    expect(html).toBe("> [!TIP]\n> **A _b_**\n>\n> alpha\n\n> [!NOTE]\n> beta\n\n`a.c`\n\n```c\nx\n```\n");
  });
});
