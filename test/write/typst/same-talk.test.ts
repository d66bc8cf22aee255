import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { openPage } from "../../support/browser.ts";
import { command } from "../../support/command.ts";
import { fence } from "../../support/markdown.ts";
import { pdfPages } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { typstPdf } from "../../support/typst.ts";

const TALK = `---
title: Harbour
subtitle: Tides
author: Keeper
---

# Morning

## Lists

::: incremental
- anchor
- buoy
:::

. . .

compass[^1]

[^1]: needle

## Columns

:::: columns
::: column
dinghy [estuary]{uncover=2-}
:::
::: column
### Warning

ferry [gull]{only=1} [heron]{only=3}
:::
::::

::: notes
unspoken
:::

# Evening

## Code

${fence("ts incremental", "const jetty = true;", "const keel = jetty;")}
| lantern | mast |
|---|---|
| oar | pier |

## Figure

${fence("ts diagram", 'hsep(1, [text("quay"), text("rudder").uncover("2-")])')}
> sail
`;

const wordsOf = (text) => (text.normalize("NFKC").match(/\p{L}{2,}/gu) ?? []).sort().join(" ");

/** Runs in the page. */
async function visibleText() {
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  const walker = document.createTreeWalker(document.querySelector("section.present:not(.stack)"), NodeFilter.SHOW_TEXT);
  const seen = [];
  while (walker.nextNode()) {
    const { parentElement, data } = walker.currentNode;
    if (parentElement.checkVisibility({ visibilityProperty: true, opacityProperty: true })) seen.push(data);
  }
  return seen.join(" ");
}

describeWith(["pdflatex", "pdftotext", "chromium"], "one talk", () => {
  test("has the same words on each page of beamer, Typst and reveal.js", async () => {
    const { dir, pages, stderr } = typstPdf(TALK);
    expect(stderr).toBe("");
    const inTypst = pages.map(wordsOf);
    expect(inTypst.slice(0, 5)).toEqual([
      "Harbour Keeper Tides",
      "Morning",
      "Lists anchor",
      "Lists anchor buoy",
      "Lists anchor buoy compass needle",
    ]);
    expect(inTypst).toHaveLength(13);

    mustRun([...command, "talk.md", "-o", "beamer.pdf"], dir);
    expect(pdfPages(dir, "beamer.pdf").map(wordsOf)).toEqual(inTypst);

    mustRun([...command, "talk.md", "-t", "revealjs", "-o", "talk.html"], dir);
    const { page } = await openPage(pathToFileURL(join(dir, "talk.html")), { reducedMotion: "reduce" });
    await page.waitForSelector(".reveal.ready");
    const inBrowser = [];
    for (const _ of pages) {
      inBrowser.push(wordsOf(await page.evaluate(visibleText)));
      await page.keyboard.press("Space");
    }
    expect(inBrowser).toEqual(inTypst);
  });
});
