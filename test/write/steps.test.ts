// The same steps in beamer, Typst and reveal.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lit, projectRoot } from "../support/command.ts";
import { describeWith, mustRun } from "../support/tools.ts";
import { openHtml, woven } from "./html/woven.ts";
import { colourBox, expectPages, fence, r, TEX_TOOLS, wordBox } from "./tex/compile.ts";

const DECK = r`## Turns

::: alternatives
${fence("c", "int early;")}

${fence("c", "long late;\nlong more;\nlong most;")}
:::

below

## Rows

::: incremental-rows
| head |
|---|
| ebb |
| flow |
:::

## Fragments

[tinted]{.fragment .highlight-red} [going]{.fragment .fade-out} [coming]{.fragment}

## Formula

\begin{align}
x &= 11 \label{first} \\ \pause
  &= 22 \only<3>{+ 33} \uncover<4>{+ 44}
\end{align}
\begin{equation} 55 \end{equation}
`;
const WORDS = [
  ["early", "!late", "below"],
  ["late", "!early", "below"],
  ["head", "ebb", "!flow"],
  ["ebb", "flow"],
  ["tinted", "going", "!coming"],
  ["tinted", "going", "!coming"],
  ["tinted", "!going", "!coming"],
  ["tinted", "!going", "coming"],
];
const NUMBERS = [
  ["11", "!22", "!55"],
  ["11", "22", "!33", "!44", "55", "(3)"],
  ["22", "33", "!44", "(3)"],
  ["22", "!33", "44", "(3)"],
];

function pdfOf(source, ...args) {
  const { dir, status, stderr } = lit({ "talk.md": source }, ["talk.md", "-o", "out.pdf", ...args]);
  expect([status, stderr]).toEqual([0, ""]);
  return { dir, pages: mustRun(["pdftotext", "out.pdf", "-"], dir).split("\f").slice(0, -1) };
}

describeWith(TEX_TOOLS, "in a PDF", () => {
  test.each(["pdflatex", "typst"])("%s shows each step, and nothing jumps", (engine) => {
    const { dir, pages } = pdfOf(DECK, "--pdf-engine", engine);
    expectPages(pages, [...WORDS, ...NUMBERS]);
    expect(wordBox(dir, 1, "below")).toEqual(wordBox(dir, 2, "below"));
    expect(wordBox(dir, 1, "int").top).toBe(wordBox(dir, 2, "long").top);
    expect(wordBox(dir, 3, "ebb")).toEqual(wordBox(dir, 4, "ebb"));
  });

  test.each(["pdflatex", "typst"])("%s uncovers a formula in place", (engine) => {
    const { dir } = pdfOf(r`$$\color{red} a + \pause \color{blue} b$$`, "--pdf-engine", engine);
    expect(colourBox(dir, 1, "red")).toEqual(colourBox(dir, 2, "red"));
  });

  test("a handout shows the last steps", () => {
    expectPages(pdfOf(DECK, "--handout").pages, [WORDS[1], WORDS[3], WORDS[7], NUMBERS[3]]);
  });

  test.each(["pdflatex", "typst"])("%s sets the example of sorting", (engine) => {
    const { pages } = pdfOf(readFileSync(join(projectRoot, "examples/sorting.md"), "utf8"), "--pdf-engine", engine);
    expect(pages).toHaveLength(28);
    expect(pages.at(-2)).toContain("4950");
  });
});

describeWith(["chromium"], "in reveal.js", () => {
  test("each press of a key shows the same step", async () => {
    const { html, warnings } = await woven(DECK, { to: "revealjs" });
    const { page, errors } = await openHtml(html);
    await page.waitForSelector(".reveal.ready");
    const [seen, texts] = [[], []];
    for (let step = 0; step < WORDS.length + NUMBERS.length; step++) {
      seen.push(
        await page.evaluate(() => {
          const slide = document.querySelector("section.present");
          const glyphs = [...slide.querySelectorAll("use")].filter(
            (use) => getComputedStyle(use).visibility === "visible" && !use.closest(".lit-absent"),
          );
          const codes = glyphs.map((use) => Number.parseInt(use.href.baseVal.split("-").at(-1), 16));
          const isTinted = slide.querySelector(".highlight-red.visible") !== null;
          return { symbols: String.fromCodePoint(...codes), isTinted };
        }),
      );
      texts.push(await page.innerText("section.present"));
      await page.keyboard.press("ArrowRight");
    }
    expectPages(
      seen.map(({ symbols }, step) => texts[step] + symbols),
      [...WORDS, ...NUMBERS],
    );
    expect(seen.slice(4, 8).map(({ isTinted }) => isTinted)).toEqual([false, true, true, true]);
    expect([warnings, errors]).toEqual([[], []]);
  });
});
