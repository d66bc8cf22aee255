import { utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readSource } from "../../../../src/read/source.ts";
import { weave } from "../../../../src/weave/index.ts";
import { fence } from "../../../support/markdown.ts";
import { scratch } from "../../../support/scratch.ts";

async function deck(value, { files = {}, saved, ...options } = {}) {
  const path = join(scratch({ "talk.qmd": value, ...files }), "talk.qmd");
  if (saved) utimesSync(path, saved, saved);
  const file = await weave(readSource(path), { to: "revealjs", ...options });
  const html = String(file);
  const slides = html.replace(/<(script|style)[\s\S]*?<\/\1>/g, "").match(/<section[\s\S]*?<\/section>/g) ?? [];
  const variable = (name) =>
    html
      .match(new RegExp(`(?<=--lit-${name}:)[^;}]+`, "g"))
      ?.at(-1)
      .toLowerCase();
  return { html, slides, variable, warnings: file.messages.map(({ reason }) => reason) };
}
const wordsOf = (html) =>
  html
    .replace(/<[^>]*>/g, " ")
    .trim()
    .split(/\s+/)
    .join(" ");
const headed = (keys, body = "## A\n\nwords\n") => `---\n${keys}\n---\n\n${body}`;

describe("a theme of reveal.js", () => {
  test.each([
    ["theme: black", "#191919"],
    ["format:\n  revealjs:\n    theme: [beige]", "#f7f3de"],
    ["theme: simple", "#ffffff"],
    ["theme: black\nlook: book", "#fbf6ea"],
  ])("%j gives the ground %s", async (keys, paper) => {
    const { variable, warnings } = await deck(headed(keys));
    expect([variable("paper"), warnings]).toEqual([paper, []]);
  });

  test("takes its colours from Sass, and says that it takes no more", async () => {
    const sass =
      "$sea: #102030;\n// $body-bg: red;\n$body-bg: $sea !default;\n$body-bg: blue !default;\n$link-color: gold;\n";
    const { variable, warnings } = await deck(headed("theme: [default, own.scss]"), { files: { "own.scss": sass } });
    expect(["paper", "accent", "ink"].map(variable)).toEqual(["#102030", "#ffd700", "#e6eaf0"]);
    expect(warnings).toEqual([expect.stringContaining('of "own.scss" only the colours')]);
  });

  test("that is missing is reported", async () => {
    expect((await deck(headed("theme: gone.scss"))).warnings).toEqual([
      'cannot find the theme "gone.scss", so it has no effect',
    ]);
  });
});

describe("the title slide", () => {
  const files = { "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="60"/>' };
  const titled = (...lines) => deck(headed(["title: T\ntitle-slide-attributes:", ...lines].join("\n  ")), { files });

  test("takes a colour, and ink that can be read on it", async () => {
    const { slides, warnings } = await titled('data-background-color: "#102030"');
    expect(slides[0]).toContain('data-background-color="#102030"');
    expect(slides[0]).toContain("color:#E6EAF0");
    expect(warnings).toEqual([]);
  });

  test.each([
    ["cover", true],
    ["15%", false],
  ])("takes a picture of size %s; a panel under the words: %s", async (size, isBacked) => {
    const [slide] = (await titled("data-background-image: a.svg", `data-background-size: ${size}`)).slides;
    expect(slide).toContain('data-background-image="data:image/svg+xml');
    expect(slide).toContain(`data-background-size="${size}"`);
    expect(slide.includes("lit-backed")).toBe(isBacked);
  });

  test("can be hidden", async () => {
    expect((await titled("data-visibility: hidden")).slides.map(wordsOf)).toEqual(["A words 1"]);
  });
});

describe("the date", () => {
  const dateOf = async (keys, options) =>
    wordsOf((await deck(headed(`title: T\n${keys}`), options)).slides[0]).slice(2, -2);

  test("last-modified is the day when the file was saved", async () => {
    expect(await dateOf("date: last-modified", { saved: new Date(2021, 2, 4, 12) })).toBe("2021-03-04");
  });

  test.each([
    ["date-format: long", "March 2, 2021"],
    ["date-format: long\nlang: de", "2. März 2021"],
    ['date-format: "dddd [the] Do, MMM YY"', "Tuesday the 2nd, Mar 21"],
    ["date-format: DD.MM.YYYY", "02.03.2021"],
  ])("%j", async (keys, expected) => {
    expect(await dateOf(`date: 2021-03-02\n${keys}`)).toBe(expected);
  });

  test.each(["date: Spring\ndate-format: long", "date: 2021-03-02\ndate-format: HH.mm"])(
    "%j is warned of",
    async (keys) => {
      expect((await deck(headed(keys))).warnings).toEqual([expect.stringContaining("date-format has no effect")]);
    },
  );
});

describe("a tabset", () => {
  const tabs = "## A\n\n::: panel-tabset\n### One\nfirst\n\n### Two\nsecond\n:::\n";

  test("shows a tab at each step, under all the names", async () => {
    const { slides, warnings } = await deck(tabs);
    expect(wordsOf(slides[0])).toBe("A One Two first One Two second 1");
    expect(slides[0].match(/(?<=data-uncover=")[^"]+/g)).toEqual(["1", "2-"]);
    expect(slides[0].match(/(?<=class="underline"[^>]*>)\w+/g)).toEqual(["One", "Two"]);
    expect(warnings).toEqual([]);
  });

  test("keeps every tab in a handout", async () => {
    expect(wordsOf((await deck(tabs, { handout: true })).slides[0])).toBe("A One first Two second 1");
  });
});

describe("cells that are not run", () => {
  test("make no slide before the first, unless their code is asked for", async () => {
    const wordsWith = async (code) => (await deck(`${fence("{r}", code)}\n## A\n\nx\n`)).slides.map(wordsOf);
    expect(await wordsWith("setup")).toEqual(["A x 1"]);
    expect(await wordsWith("#| echo: true\nsetup")).toEqual(["setup 1", "A x 2"]);
  });

  test("are shown before the first heading if words introduce them", async () => {
    const { slides } = await deck(`Type\n\n${fence("{r}", "setup")}\n## A\n\nx\n`);
    expect(slides.map(wordsOf)).toEqual(["Type setup 1", "A x 2"]);
  });

  test("leave a box on a slide that would be blank", async () => {
    const cell = fence("{r}", "#| echo: false\nplot(x)");
    const { slides } = await deck(`# S\n\n${cell}\n## A\n\n${cell}\n${cell}\n## B\n\nx\n\n${cell}`);
    expect(slides.map(wordsOf)).toEqual(["S 1", "A r: not run 2", "B x 3"]);
  });
});

test("a bare # starts a slide, and has no page as a section", async () => {
  expect((await deck("#\n\nx\n\n## B\n\ny\n")).slides.map(wordsOf)).toEqual(["x 1", "B y 2"]);
});

test.each([
  ["24px", "8.3pt"],
  ["30pt", "11pt"],
])("Quarto's type of %s is ours of %s", async (theirs, ours) => {
  const sizeOf = async (size) => (await deck(headed(`fontsize: ${size}`))).variable("type");
  expect(await sizeOf(theirs)).toBe(await sizeOf(ours));
});

test("slide-number: false leaves the numbers out", async () => {
  expect((await deck(headed("slide-number: false"))).slides.map(wordsOf)).toEqual(["A words"]);
});

test.each([
  [14, false],
  [40, true],
])("a scrollable slide of %i items scrolls: %s", async (count, scrolls) => {
  const { slides, warnings } = await deck(`## A {.scrollable}\n\n${"- item\n".repeat(count)}`);
  expect([slides[0].includes("allowframebreaks"), warnings]).toEqual([scrolls, []]);
});
