import { expect, test } from "vitest";
import { fence } from "../../support/markdown.ts";
import { squeeze } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { typstPdf } from "../../support/typst.ts";

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="600"><rect width="600" height="600" fill="${fill}"/></svg>`;
const files = { "black.svg": square("black") };

function boxOf(dir, word) {
  const pattern = new RegExp(`xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">${word}<`);
  const [left, top, right, bottom] = pattern
    .exec(mustRun(["pdftotext", "-bbox", "out.pdf", "-"], dir))
    .slice(1)
    .map(Number);
  return { left, top, right, bottom };
}

/** From 0 for black to 100 for white, at a place in points on the first page. */
function lightness(dir, x, y) {
  mustRun(["pdftoppm", "-r", "72", "-gray", "-png", "-singlefile", "out.pdf", "page"], dir);
  const format = `%[fx:round(100*p{${Math.round(x)},${Math.round(y)}}.r)]`;
  return Number(mustRun(["convert", "page.png", "-format", format, "info:"], dir));
}

describeWith(["pdftotext", "pdftoppm", "convert"], "a deck in Typst that was written for another tool", () => {
  test("the cells of a row share the baseline of a tall formula", () => {
    const { dir } = typstPdf("## T\n\n| a | b |\n|---|---|\n| word | $\\dfrac{p^2}{q}$ beside |\n");
    expect(boxOf(dir, "word").bottom).toBeCloseTo(boxOf(dir, "beside").bottom, 0);
  });

  test("sections without a page leave no blank one, and the contents lead to them", () => {
    const source =
      "---\nsection-titles: false\ntoc: true\n---\n\n# A\n\n## B\n\n### One\n\nx\n\n# C\n\n### Two\n\ny\n\n# D\n";
    const { pages } = typstPdf(source, { args: ["--slide-level=3"] });
    expect(pages.slice(1, 3).map(squeeze)).toEqual(["Onex2", "Twoy3"]);
    expect(pages.map(squeeze)).not.toContain("");
  });

  test("a picture keeps its size beside a column of text that fills the frame", () => {
    const items = Array.from({ length: 20 }, (_, index) => `- item${index}`).join("\n");
    const columns = `:::: columns\n::: column\n![](black.svg)\n:::\n::: column\n${items}\n:::\n::::`;
    const { dir } = typstPdf(`## T\n\n${columns}\n`, { files });
    expect(lightness(dir, 35, 170)).toBe(0);
  });

  test.each([
    ["", [0, 0, 0]],
    ["data-background-size=contain", [100, 0, 100]],
    ['background-size="20%" background-position="right"', [100, 100, 0]],
    ['data-background-size="auto 350px" data-background-position="left"', [0, 100, 100]],
    ["data-background-opacity=0.2", [80, 80, 80]],
  ])("a background is placed as {%s} says", (options, expected) => {
    const { dir } = typstPdf(`## {background-image=black.svg ${options}}\n`, { files });
    expect([10, 181, 352].map((x) => lightness(dir, x, 136))).toEqual(expected);
  });

  test.each([
    ["", "word", 88],
    ["background-color=black", "word", 0],
    ["", '[word]{style="color:white"}', 0],
  ])("words on a picture have a panel, unless the author chose colours: %s %s", (options, body, expected) => {
    const { dir } = typstPdf(`## {background-image=black.svg ${options}}\n\n${body}\n`, { files });
    expect(lightness(dir, 200, boxOf(dir, "word").top + 5)).toBe(expected);
  });

  test("a stylesheet, which Typst does not read, does not take the panel away", () => {
    const { dir } = typstPdf("---\ncss: own.css\n---\n\n## {background-image=black.svg}\n\nword\n", { files });
    expect(lightness(dir, 200, boxOf(dir, "word").top + 5)).toBe(88);
  });

  test.each(["black.svg", "#000"])("data-background=%s is a picture or a colour", (value) => {
    expect(lightness(typstPdf(`## {data-background="${value}"}\n`, { files }).dir, 5, 136)).toBe(0);
  });

  const div = (style, body) => `<div style="${style}">\n${body}\n</div>\n\n`;
  test.each([
    ["floats", div("float: right; width: 45%", "second") + div("float:left;width:50%", "first")],
    ["the parts of a flex box", div("display: flex", div("flex: 1", "first") + div("flex: 1", "second"))],
  ])("%s stand side by side", (_, body) => {
    const { dir, stderr } = typstPdf(`## T\n\n${body}`);
    expect(boxOf(dir, "second").top).toBe(boxOf(dir, "first").top);
    expect(boxOf(dir, "second").left).toBeGreaterThan(180);
    expect(stderr).toBe("");
  });

  test("a frame of nothing but HTML shows it, and a lone stylesheet makes no frame", () => {
    const { pages } = typstPdf(`<style>p { margin: 0 }</style>\n\n## T\n\n${fence("{=html}", "<p>word</p>")}`);
    expect(pages.map(squeeze)).toEqual(["Tword1"]);
  });
});

describeWith(["pdftotext", "pdftoppm", "convert"], "the front matter of a reveal.js deck, in Typst", () => {
  const args = ["-t", "beamer"];

  test("keys under revealjs hold, unless the PDF has its own", () => {
    const keys =
      "format:\n  revealjs:\n    footer: Harbour\n    slide-number: c/t\n    theme: black\n    width: 1280\n    height: 720\n    chalkboard: true";
    const { pages, dir, stderr } = typstPdf(`---\n${keys}\n---\n\n## A\n\nx\n`, { args });
    expect([pages.map(squeeze), stderr]).toEqual([["AxHarbour1/1"], ""]);
    expect(lightness(dir, 440, 100)).toBe(10);
    expect(typstPdf(`---\n${keys}\n  beamer: default\n---\n\n## A\n\nx\n`, { args }).pages.map(squeeze)).toEqual([
      "Ax1",
    ]);
  });

  test("the title page has its picture where it is asked for", () => {
    const attributes = ["image: black.svg", "size: 10%", "position: 100% 25%"].map(
      (each) => `  data-background-${each}`,
    );
    const { dir } = typstPdf(`---\ntitle: T\ntitle-slide-attributes:\n${attributes.join("\n")}\n---\n\n## A\n\nx\n`, {
      files,
    });
    expect([lightness(dir, 345, 77), lightness(dir, 345, 136)]).toEqual([0, 100]);
  });

  test("a missing logo or background is left out, with a warning", () => {
    const { pages, stderr } = typstPdf("---\nlogo: a.png\n---\n\n## A {background-image=b.png}\n\nx\n");
    expect(pages.map(squeeze)).toEqual(["Ax1"]);
    expect(stderr.match(/(?<=warning: cannot find the image ")[\w.]+/g)).toEqual(["a.png", "b.png"]);
  });

  test("a proof's sign stands at the right margin", () => {
    expect(boxOf(typstPdf("## A\n\n::: proof\nPlain.\n:::\n").dir, "□").right).toBeGreaterThan(335);
  });

  test("a picture on the web leaves its file's name", () => {
    expect(typstPdf("## A\n\n![](https://example.org/a/long/way/tide.png?s=1)\n").pages.map(squeeze)).toEqual([
      "Atide.png1",
    ]);
  });

  test("a scrollable frame that is far too long runs over several slides", () => {
    const { pages } = typstPdf(`## A {.scrollable}\n\n${"- item\n".repeat(30)}`);
    expect(pages.length).toBeGreaterThan(1);
    expect(pages.join().match(/item/g)).toHaveLength(30);
  });
});
