import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { describeWith } from "../../support/tools.ts";
import { fence, openHtml, woven } from "./woven.ts";

const STEPS = fence("diagram", '["one", "two", "three"].map((word) => text(word))');
const shownWord = (page) => page.locator(".lit-picture:visible text").allTextContents();

test("an output named .html is a page, unless the front matter asks for reveal.js", () => {
  const isDeck = (format) => {
    const { dir } = lit({ "a.md": `---\nformat: ${format}\n---\n\nwords` }, ["a.md", "-o", "a.html"]);
    return readFileSync(join(dir, "a.html"), "utf8").includes('class="reveal"');
  };
  expect([isDeck("beamer"), isDeck("revealjs")]).toEqual([false, true]);
});

test("the front matter gives the head, the contents and numbered sections", async () => {
  const front =
    "title: A *b*\nlang: de\ntoc: true\nnumbersections: true\nheader-includes: ['<meta name=x>', '\\usepackage{y}']";
  const { html } = await woven(`---\n${front}\n---\n\n# One\n\n## Two^[note]\n\n# Three {.unlisted}`);
  expect(html).toMatch(/<html lang="de">.*<title>A b<\/title>.*<meta name=x>\s*<\/head>/s);
  expect(html).not.toContain("usepackage");
  expect(/<nav.*<\/nav>/.exec(html)[0]).toContain(
    '1\u2002One</a><ol><li><a href="#two">1.1\u2002Two</a></li></ol></li></ol></nav>',
  );
});

describeWith(["chromium"], "a page in a browser", () => {
  test("a figure steps by button and by key, and shows its last step without JavaScript", async () => {
    const { html } = await woven(STEPS);
    const { page, errors } = await openHtml(html);
    expect(await shownWord(page)).toEqual(["three"]);
    await page.getByRole("button", { name: "Next step" }).click();
    expect(await shownWord(page)).toEqual(["one"]);
    await page.getByRole("slider", { name: "Step" }).press("ArrowRight");
    expect(await shownWord(page)).toEqual(["two"]);
    expect(await page.getByRole("status").innerText()).toBe("2 / 3");
    expect(errors).toEqual([]);

    const plain = await page.context().browser().newPage({ javaScriptEnabled: false });
    await plain.goto(page.url());
    expect(await shownWord(plain)).toEqual(["three"]);
    expect(await plain.getByRole("button").count()).toBe(0);
  });

  test("it fits a phone, follows the dark theme, fetches nothing, and keeps text as text", async () => {
    const odd = '</script></style></pre><img src=x onerror="window.ran=1"> &amp;';
    const wide = "wide ".repeat(40);
    const source = [
      `---\ntitle: '\`${odd}\`'\n---\n\n\`{ts} odd\`\n\n`,
      fence("ts output top", `const odd = '${odd}'; // ${wide}\nconsole.log(odd);`),
      fence("diagram width=30cm", "text(odd)"),
      `$$${"x+".repeat(60)}1$$\n\n${"|word".repeat(20)}|\n${"|-".repeat(20)}|\n\n${"long".repeat(40)}`,
    ];
    const { html } = await woven(source.join(""));
    const { page } = await openHtml(html, { viewport: { width: 360, height: 640 }, colorScheme: "dark" });
    expect(await page.title()).toBe(odd);
    for (const selector of ["main > p", "samp", ".lit-picture text"]) {
      expect((await page.locator(selector).first().textContent()).trim()).toBe(odd);
    }
    const facts = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      fetching: document.querySelectorAll("[src], link").length,
      grounds: ["body", ".lit-canvas"].map((name) => getComputedStyle(document.querySelector(name)).backgroundColor),
    }));
    expect(facts).toEqual({ width: 360, fetching: 0, grounds: ["rgb(21, 25, 31)", "rgb(244, 245, 247)"] });
  });
});
