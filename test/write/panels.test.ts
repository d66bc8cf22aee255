import { describe, expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { compileTex } from "../support/tex.ts";
import { describeWith, spawn } from "../support/tools.ts";
import { typstPdf } from "../support/typst.ts";
import { openHtml, woven } from "./html/woven.ts";
import { build, colourBox, fence, r, range, TEX_TOOLS, wordBox } from "./tex/compile.ts";

const ARTICLE = { args: ["-t", "latex"] };
const callout = (body) => `::: callout-note\n${body}\n:::\n\n`;
const swatch = (colour, width = 400) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="40"><rect width="${width}" height="40" fill="${colour}"/></svg>`;
const files = { "red.svg": swatch("red", 900), "blue.svg": swatch("blue", 900) };

describeWith(TEX_TOOLS, "in TeX", () => {
  test.each([
    ["table", `| a |\n|---|\n${range(6, (n) => `| r${n} |`).join("\n")}\n| last |`],
    ["figure", fence("ts diagram height=3cm", 'vcat([square(9), text("last")])')],
  ])("a callout on paper holds all of a %s that ends it", (_, body) => {
    const { dir } = build(`${callout(body)}after`, ARTICLE);
    expect(wordBox(dir, 1, "after").top).toBeGreaterThan(wordBox(dir, 1, "last").bottom);
  });

  test("no page ends within the head of a callout", () => {
    const leaving = (points) => `${r`\newpage\hrule height0pt\vspace*{\dimexpr\textheight-`}${points}pt}\n\nline\n\n`;
    const red = `${r`\definecolor{litnote}{rgb}{1,0,0}`}\n\n`;
    const { dir, pages } = build(red + range(8, (n) => leaving(20 + 8 * n) + callout("body")).join(""), ARTICLE);
    const hasBar = pages.map((_, index) => colourBox(dir, index + 1, "red") !== undefined);
    expect(hasBar).toEqual(pages.map((page) => page.includes("Note") && page.includes("body")));
  });

  test("an equation with a label has no empty line above it", () => {
    const { dir } = build("above\n\n$$x$$ {#eq-a}\n\nbelow", ARTICLE);
    const [above, x, below] = ["above", "x", "below"].map((word) => wordBox(dir, 1, word));
    expect(x.top - above.bottom).toBeLessThan(below.top - x.bottom + 3);
  });

  test("images with no space between them part only if they must", () => {
    const pair = (size) => build(`![](red.svg)${size}![](blue.svg)${size}`, { ...ARTICLE, files }).dir;
    const topsIn = (dir) => new Set(["red", "blue"].map((colour) => colourBox(dir, 1, colour).top)).size;
    expect([pair(""), pair("{width=50%}")].map(topsIn)).toEqual([2, 1]);
  });

  test("the parts of a figure keep their shares of the line", () => {
    const { dir } = build("![A](red.svg){#fig:a width=20%} ![B](blue.svg){#fig:b width=40%}", { ...ARTICLE, files });
    const [red, blue] = ["red", "blue"].map((colour) => colourBox(dir, 1, colour).width);
    expect(blue / red).toBeCloseTo(2, 1);
    expect(red).toBeGreaterThan(55);
  });

  test("a link in a theme's rounded block does not take the block's colour", () => {
    const yaml = `theme: Boadilla\nheader-includes: ${r`\setbeamercolor{structure}{fg=blue}`}`;
    const { dir } = build(`---\n${yaml}\n---\n\n## {.plain}\n\n${callout(r`[\rule{3cm}{1cm}](https://example.org)`)}`);
    expect(colourBox(dir, 1, "blue").height).toBeGreaterThan(25);
  });

  test("a line block in the front matter gives lines", () => {
    const { pages } = build("---\ntitle: |\n  |\n  | One\n  | *Two*\n---\n\ntext", ARTICLE);
    expect(pages[0]).toMatch(/^\s*One\n\s*Two\n/);
  });
});

describeWith(["pdftotext", "pdftoppm"], "in Typst", () => {
  describe("a frame that breaks", () => {
    const items = range(25, (n) => `- item${n}`).join("\n");
    const panel = fence("ts diagram width=100%", 'rect(20, 1).fc("red").lw("none")');
    const deck = `---\nlook: banner\naccent: blue\n---\n\n## A {.allowframebreaks}\n\n${panel}\n\n${items}\n\n::: aside\nremark\n:::`;

    test("keeps clear of the band, and has its aside at the foot", () => {
      const { dir, pages } = typstPdf(deck);
      const band = wordBox(dir, 1, "A");
      expect(colourBox(dir, 1, "red").top - band.bottom).toBeGreaterThan(12);
      expect(wordBox(dir, pages.length, "remark").top).toBeGreaterThan(220);
    });
  });

  test("a caption stays with the listing under it", () => {
    const listing = (n) => fence(`c id=lst-${n} caption=words filename=a.c`, "code;");
    const frame = (n) => `## A {.allowframebreaks}\n\n${range(8 + n, () => "- item").join("\n")}\n\n${listing(n)}\n\n`;
    const { pages } = typstPdf(range(6, frame).join(""));
    expect(pages.map((page) => page.includes("words"))).toEqual(pages.map((page) => page.includes("code;")));
  });

  test("footnotes on paper have room above them", () => {
    const { dir } = typstPdf("a^[upper] b^[lower]", ARTICLE);
    expect(wordBox(dir, 1, "lower").top).toBeGreaterThan(wordBox(dir, 1, "upper").top + 12);
  });
});

describeWith(TEX_TOOLS, "steps in a formula", () => {
  test.each([r`\alert<2>{11}`, r`\alt<2>{11}{22}`, r`\invisible<2>{11}`, r`\temporal<2>{11}{22}{33}`])(
    "%s adds no slide to beamer's frame",
    (tex) => expect(build(`## A\n\n$x + ${tex}$`).pages).toHaveLength(2),
  );

  test("an article has alert too", () => {
    expect(build(r`$\alert<2>{11} + \alert{22}$`, ARTICLE).pages[0]).toMatch(/11 ?\+ ?22/);
  });
});

describeWith(TEX_TOOLS, "a fragment of a deck", () => {
  test("has its captions named once", () => {
    const source = { "a.md": `## A\n\n${fence("ts diagram id=fig-a caption=Round", "circle(1)")}` };
    const host = r`\documentclass{beamer}\input{part-figures/a-preamble}\begin{document}\input{part}\end{document}`;
    const { dir } = lit({ ...source, "out.tex": host }, ["a.md", "--fragment", "-o", "part.tex"]);
    expect(compileTex(dir).pages[0]).toMatch(/^ *Figure 1: Round$/m);
  });
});

describeWith(["chromium", "pdftoppm"], "alert in a formula suits a dark ground", () => {
  const deck = `---\nlook: night\n---\n\n## A\n\n${r`$$\alert{\rule{9em}{9em}}$$`}\n\n[word]{.alert}`;

  test("in reveal.js", async () => {
    const { page } = await openHtml((await woven(deck, { to: "revealjs" })).html);
    const styleOf = (selector, name) => page.$eval(selector, (node, key) => getComputedStyle(node)[key], name);
    expect(await styleOf(".lit-display rect", "fill")).toBe(await styleOf("span.alert", "color"));
  });

  test("in Typst", () => {
    const argv = ["pdftoppm", "-r", "72", "-x", "180", "-y", "130", "-W", "1", "-H", "1", "out.pdf"];
    const { stdout } = spawn(argv, { cwd: typstPdf(deck).dir, encoding: "buffer" });
    expect([...stdout.subarray(-3)]).toEqual([0xff, 0x9a, 0x68]);
  });
});

describeWith(["chromium"], "in reveal.js", () => {
  const open = async (markdown) => openHtml((await woven(markdown, { to: "revealjs" })).html);

  test("a script in include-after can use Reveal", async () => {
    const script = "<script>Reveal.on('ready', () => { document.title = 'heard' })</script>";
    const { page, errors } = await open(`---\ninclude-after: |\n  ${script}\n---\n\n## A\n\na`);
    await page.waitForSelector(".reveal.ready");
    await expect.poll(() => page.title()).toBe("heard");
    expect(errors).toEqual([]);
  });

  test("a narrow column of a grid table has room for its words", async () => {
    const rule = `+--------------+${"-".repeat(300)}+`;
    const row = (first, second) => `| ${first.padEnd(13)}| ${second.padEnd(299)}|`;
    const { page } = await open(["## A\n", rule, row("*Dashboards*", "- a"), row("", "- b"), rule].join("\n"));
    await page.waitForSelector(".reveal.ready");
    expect(await page.$eval("td em", (word) => word.getClientRects().length)).toBe(1);
  });
});
