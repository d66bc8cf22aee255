import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { openPage } from "../../support/browser.ts";
import { lit } from "../../support/command.ts";
import { describeWith } from "../../support/tools.ts";

function site(files) {
  const inFolder = Object.fromEntries(Object.entries(files).map(([name, text]) => [`in/${name}`, text]));
  const run = lit(inFolder, ["build", "in", "-o", "out"]);
  const read = (name) => readFileSync(join(run.dir, "out", name), "utf8");
  const neighbours = (name) =>
    Array.from(read(name).matchAll(/<a href="([^"]*)" rel="(\w+)">(.*?)</g), (match) => match.slice(1).join(" "));
  return { ...run, read, neighbours };
}

const BOOK = {
  "index.md": "---\ntitle: Book\nchapters:\n  - z.md\n  - part: Later\n    chapters: [deep/m.md, a.md]\n---\n",
  "a.md":
    "# Apples\n\n## Storage\n\nKeep them in a café cellar. 苹果很好\n\n::: notes\nwhispered\n:::\n\n::: hidden\nsecret\n:::\n",
  "deep/m.md": "# `{ts} 1 + 1` melons \\<b\\>\n\nRound.\n",
  "z.md": "# Start\n",
  "stray.md": "# Stray\n",
};

test("chapters are linked in their order, by their woven titles, and the rest follow", () => {
  const { neighbours, read } = site(BOOK);
  expect(neighbours("index.html")).toEqual(["z.html next Start"]);
  expect(neighbours("z.html")).toEqual(["deep/m.html next 2 melons &lt;b>"]);
  expect(neighbours("deep/m.html")).toEqual(["../z.html prev Start", "../a.html next Apples"]);
  expect(neighbours("stray.html")).toEqual(["a.html prev Apples"]);
  expect(read("a.html")).toMatch(/lit-chapters".*<p>Later<.*<a href="a.html" aria-current="page">/s);
});

test("dated posts are linked from the oldest on", () => {
  const post = (day) => `---\ntitle: Day ${day}\ndate: 2024-01-0${day}\n---\n`;
  const { neighbours } = site({ "b.md": post(1), "c.md": post(2), "a.md": post(3), "about.md": "# About\n" });
  expect(neighbours("c.html")).toEqual(["b.html prev Day 1", "a.html next Day 3"]);
  expect([neighbours("about.html"), neighbours("index.html")]).toEqual([[], []]);
});

test("a chapter that does not exist gets a warning", () => {
  expect(site({ "index.md": "---\nchapters: [gone.md]\n---\n" }).stderr).toMatch(/index\.md:2:.*"gone\.md" is no page/);
});

test("the index has neither notes nor what is hidden", () => {
  const index = site(BOOK).read("lit-search.js");
  expect(["cellar", "whispered", "secret"].filter((word) => index.includes(word))).toEqual(["cellar"]);
});

describeWith(["chromium"], "the search box", () => {
  test("finds a section by the start of a word, a slip or Chinese, and goes there", async () => {
    const { page, errors } = await openPage(pathToFileURL(join(site(BOOK).dir, "out/deep/m.html")));
    const expectFound = async (query, text) => {
      await page.fill("input", "");
      await expect.poll(() => page.locator(".lit-search li").count(), { timeout: 30_000 }).toBe(0);
      await page.fill("input", query);
      await expect.poll(() => page.locator(".lit-search ol").textContent(), { timeout: 30_000 }).toContain(text);
    };
    await expectFound("melon", "2 melons <b>");
    await expectFound("quince", "Nothing found");
    for (const query of ["cafe cell", "celar", "苹果"]) await expectFound(query, "Apples › Storage");
    await page.keyboard.press("Enter");
    await page.waitForURL(/out\/a\.html#storage$/);
    expect(errors).toEqual([]);
  });
});
