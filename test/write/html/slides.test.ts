import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { openPage } from "../../support/browser.ts";
import { lit, projectRoot } from "../../support/command.ts";
import { compileTex } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { fence, openHtml, woven } from "./woven.ts";

const SCREEN = { viewport: { width: 640, height: 360 } };

async function openDeck(source, options) {
  const { html } = await woven(source, { to: "revealjs", ...options });
  const opened = await openHtml(html, SCREEN);
  await opened.page.waitForSelector(".reveal.ready");
  await opened.page.evaluate(() => document.fonts.ready);
  return opened;
}

/** Presses the right arrow through a deck, and gives what `look` sees at each step. */
async function walk(page, look) {
  const seen = [await look()];
  while (await page.evaluate(() => !Reveal.isLastSlide() || Reveal.availableFragments().next)) {
    await page.keyboard.press("ArrowRight");
    seen.push(await look());
  }
  return seen;
}

const visibleText = (page) => page.innerText("section.present");
/** Short words are left out, since formulas are text in a PDF and pictures on a slide. */
const wordsIn = (text) => (text.normalize("NFKC").match(/\p{L}{4,}/gu) ?? []).sort().join(" ");

/** How much of a picture has each of a few colours, which does not depend on where exactly things stand. */
async function colourShares(png) {
  const context = createCanvas(640, 350).getContext("2d");
  context.drawImage(await loadImage(png), 0, 0);
  const { data } = context.getImageData(0, 0, 640, 350);
  const share = (colour) => {
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      count += colour.every((value, i) => Math.abs(data[at + i] - value) < 12);
    return count / (640 * 350);
  };
  return { steelblue: share([70, 130, 180]), teal: share([0, 128, 128]), stress: share([255, 241, 194]) };
}

async function beamerPages(source) {
  const { html: tex, dir } = await woven(source, { to: "beamer" });
  writeFileSync(join(dir, "out.tex"), tex);
  return { dir, pages: compileTex(dir).pages };
}

describeWith(["chromium", "pdflatex", "pdftotext", "pdftoppm"], "a deck beside its PDF", () => {
  test("each press of a key shows the next page of the example talk", async () => {
    const source = readFileSync(join(projectRoot, "examples/talk.md"), "utf8");
    const { dir, pages } = await beamerPages(source);
    const { page, errors } = await openDeck(source);
    const steps = await walk(page, async () => ({ text: await visibleText(page), picture: await page.screenshot() }));
    expect(steps.map(({ text }) => wordsIn(text))).toEqual(pages.map(wordsIn));
    expect(errors).toEqual([]);

    mustRun(["pdftoppm", "-png", "-scale-to", "640", "out.pdf", "page"], dir);
    for (const [index, { picture }] of steps.entries()) {
      const expected = await colourShares(join(dir, `page-${String(index + 1).padStart(2, "0")}.png`));
      for (const [colour, share] of Object.entries(await colourShares(picture))) {
        expect(Math.abs(share - expected[colour]), `${colour} on page ${index + 1}`).toBeLessThan(0.008 + 0.15 * share);
      }
    }
  });

  test("ranges, footnotes, blocks, contents and sections agree too", async () => {
    const source = [
      "---\ntitle: Title\ntoc: true\nslide-level: 3\n---\n\n# Section\n\n## Subsection\n\n### Frame\n\n",
      "[even]{uncover=2,4} [early]{only=-2} always\n\n. . .\n\nlater^[footnote]\n\n",
      "#### Block {only=3}\n\ninside\n\n### Code\n\n",
      fence("ts ignore", "first; // <1,3>\nsecond; // <2->"),
      "::: notes\nspoken\n:::\n",
    ].join("");
    const { page } = await openDeck(source);
    const steps = await walk(page, () => visibleText(page));
    expect(steps.map(wordsIn)).toEqual((await beamerPages(source)).pages.map(wordsIn));
  });
});

describeWith(["chromium"], "a deck in a browser", () => {
  test("uncover keeps its room and only does not, going back as well, and raw HTML has steps", async () => {
    const source =
      "## A\n\n[aaa]{uncover=2} [u]{#u}\n\n[aaa]{only=2} [o]{#o}\n\n. . .\n\n<details open>\n\nraw\n\n</details>";
    const { page } = await openDeck(source);
    const look = async () => ({
      u: (await page.locator("#u").boundingBox()).x,
      o: (await page.locator("#o").boundingBox()).x,
      raw: await page.locator("details").isVisible(),
    });
    const [first, second] = await walk(page, look);
    expect([first.raw, second.raw]).toEqual([false, true]);
    expect(second.u).toBe(first.u);
    expect(second.o).toBeGreaterThan(first.o);
    await page.keyboard.press("ArrowLeft");
    expect(await look()).toEqual(first);
  });

  test("figures take the room that is left, and nothing overflows", async () => {
    const tall = fence("diagram", "rect(1, 3)");
    const items = (count) => `${"- item\n".repeat(count)}\n`;
    const columns = `:::: columns\n::: column\n${items(25)}:::\n::: column\n${tall}:::\n::::\n\n`;
    const bodies = [
      tall,
      items(4) + tall,
      items(40),
      columns,
      fence("text", "wide ".repeat(50)),
      `$$${"x+".repeat(80)}1$$\n\n`,
    ];
    const { page } = await openDeck(
      `---\naspectratio: 169\n---\n\n${bodies.map((body) => `## T\n\n${body}`).join("")}`,
    );
    const slides = await walk(page, () =>
      page.evaluate(() => {
        const room = document.querySelector("section.present .lit-room");
        const { bottom, right, height } = room.getBoundingClientRect();
        const boxes = [...room.querySelectorAll("li, svg, code")].map((element) => element.getBoundingClientRect());
        const figure = room.querySelector(".lit-canvas")?.getBoundingClientRect().height / height;
        return { fits: boxes.every((box) => box.bottom <= bottom + 1 && box.right <= right + 1), figure };
      }),
    );
    expect(slides.map(({ fits }) => fits)).toEqual(bodies.map(() => true));
    expect(slides[0].figure).toBeGreaterThan(0.95);
    expect(slides[1].figure).toBeGreaterThan(0.5);
    expect(slides[3].figure).toBeGreaterThan(0.95);
  });

  test("a handout has one step to a frame, and the speaker view has the notes", async () => {
    const { page } = await openDeck("## A\n\n[gone]{only=1} a\n\n. . .\n\nb\n\n::: notes\nSay *this*.\n:::", {
      handout: true,
    });
    expect(await walk(page, async () => (await visibleText(page)).split(/\s+/))).toEqual([["A", "a", "b", "1"]]);
    const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
    await speaker.getByText("Say this.").waitFor();
  });

  test("a fragment keeps its steps in somebody else's deck", async () => {
    const { html } = await woven("## A\n\n[odd]{only=1,3} [even]{only=2}", { to: "revealjs", fragment: true });
    expect(html).toMatch(/^<section/);
    const own = (name) => readFileSync(join(projectRoot, "node_modules/reveal.js/dist", name), "utf8");
    const deck = `<div class=reveal><div class=slides>${html}</div></div><script>${own("reveal.js")};Reveal.initialize()</script>`;
    const { page } = await openHtml(`<!doctype html><style>${own("reveal.css")}</style>${deck}`);
    await page.waitForSelector(".reveal.ready");
    expect(await walk(page, () => page.innerText("section.present p"))).toEqual(["odd", "even", "odd"]);
  });
});

test.each(["revealjs", "beamer"])("%s warns of small type, and of the slide level if that is the cause", async (to) => {
  const long = Array.from({ length: 60 }, (_, index) => `- point ${index}`).join("\n");
  const warningsOf = async (value) => (await woven(value, { to, fragment: true })).warnings;
  expect(await warningsOf(`## Long\n\n${long}`)).toEqual([
    expect.stringMatching(/^1:1: .*too small to read; split it/),
  ]);
  expect(await warningsOf(`# Part\n\nlead\n\n${"## Slide\n\n- a\n- b\n- c\n\n".repeat(12)}`)).toEqual([
    expect.stringContaining("slide-level: 2"),
  ]);
});

describeWith(["chromium"], "poly code", () => {
  test.each(["html", "revealjs"])("keeps its columns and its symbols in %s", async (to) => {
    const code = ["f    ::  alpha -> [a]  -- 5% of \\ a_b", "fff  =   \\x -> \"s^\" ++ x >>= _ {- c -} 'c'"];
    const source = `---\npoly: {alpha: \\alpha}\n---\n\n\`\`\`haskell poly\n${code.join("\n")}\n\`\`\``;
    const { dir, stderr } = lit({ "t.md": source }, ["t.md", "-t", to, "-o", "t.html"]);
    expect(stderr).toBe("");
    const { page } = await openPage(pathToFileURL(join(dir, "t.html")));
    const edges = await page.$$eval(".lit-line", (lines) =>
      lines.map((line) =>
        [...line.querySelectorAll(".lit-cell")]
          .slice(0, 3)
          .map((cell) => Math.round(cell.getBoundingClientRect().left)),
      ),
    );
    expect(edges[0]).toEqual(edges[1]);
    expect(new Set(edges[0]).size).toBe(3);
    // The italic alpha and the arrow, as MathJax names their glyphs.
    expect(await page.content()).toMatch(/-1D6FC".*-2192"/s);
  });
});
