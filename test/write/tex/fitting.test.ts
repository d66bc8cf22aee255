import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { describeWith } from "../../support/tools.ts";
import { build, colourBox, expectPages, expectText, fence, r, range, TEX_TOOLS, wordBox } from "./compile.ts";

const PAGE = { width: 362.8, height: 272.1 };
const box = (colour, options = "") => fence(`ts diagram ${options}`, `square(1).fc("${colour}").lw("none")`);
const column = (body) => `::: column\n${body}\n:::`;
const code = (count) => fence("ts ignore", range(count, (n) => `const value${n} = ${n};`).join("\n"));

describeWith(TEX_TOOLS, "fitting", () => {
  test("figures take the room that is left", () => {
    const { dir, pages } = build(
      [
        `## Alone\n\n${box("red")}`,
        `## Between\n\nabove[^n]\n\n${box("red", 'caption="captioned"')}\n\nbelow\n\n[^n]: noted`,
        `## Two\n\n${box("red")}\n\n${box("lime")}`,
        `## Columns\n\n:::: columns\n${column(`${range(5, (n) => `- item${n}`).join("\n")}\n\n${box("red")}`)}\n${column(fence("ts diagram", 'rect(1, 4).fc("lime").lw("none")'))}\n::::`,
        `## Sized\n\n${box("red", "width=3cm")}\n\n${box("lime")}`,
        `## Too large\n\n${box("red", "width=100%")}`,
        `## Text\n\nsample\n\n${fence("ts diagram", 'text("specimen").atop(square(6))')}`,
        `## Steps\n\nfirst\n\n::: {only=2}\none\n\ntwo\n:::\n\n${box("red")}`,
        `## Title [${"that grows ".repeat(8)}]{only=2}\n\n${box("red")}`,
      ].join("\n\n"),
    );
    expect(pages).toHaveLength(11);
    const alone = colourBox(dir, 1, "red");
    expect(alone.height).toBeGreaterThan(0.72 * PAGE.height);
    expect(Math.abs(alone.left + alone.right - PAGE.width)).toBeLessThan(3);

    const between = colourBox(dir, 2, "red");
    expect(between.top).toBeGreaterThan(wordBox(dir, 2, "above1?").bottom);
    expect(between.bottom).toBeLessThan(wordBox(dir, 2, "captioned").top);
    expect(wordBox(dir, 2, "noted").top - wordBox(dir, 2, "below").bottom).toBeLessThan(20);

    const [upper, lower] = [colourBox(dir, 3, "red"), colourBox(dir, 3, "lime")];
    expect(Math.abs(upper.height - lower.height)).toBeLessThan(2);
    expect(lower.bottom - upper.top).toBeGreaterThan(0.95 * alone.height);

    expect(colourBox(dir, 4, "lime").height).toBeGreaterThan(0.95 * alone.height);
    expect(Math.abs(colourBox(dir, 4, "red").bottom - colourBox(dir, 4, "lime").bottom)).toBeLessThan(6);

    expect(Math.abs(colourBox(dir, 5, "red").width - 85)).toBeLessThan(2);
    expect(colourBox(dir, 6, "red")).toEqual(alone);
    expect(wordBox(dir, 7, "specimen").height).toBeCloseTo(wordBox(dir, 7, "sample").height, 0);

    expect(wordBox(dir, 8, "first")).toEqual(wordBox(dir, 9, "first"));
    expect(colourBox(dir, 8, "red").width).toBe(colourBox(dir, 9, "red").width);
    expect(colourBox(dir, 10, "red").width).toBe(colourBox(dir, 11, "red").width);
  });

  test("what is too long or too wide shrinks", () => {
    const row = (cell) => `|${range(11, cell).join("|")}|`;
    const { dir, pages, stderr } = build(
      [
        "## Plain\n\nprose",
        `## Code\n\nprose\n\n${code(18)}`,
        `## List\n\n${range(24, (n) => `- item${n}`).join("\n")}`,
        `## Wide\n\n${fence("ts ignore", `[${range(22, String).join(", ")}, 777]`)}`,
        `## Table\n\n${row((n) => `head${n}`)}\n${row(() => "-")}\n${row((n) => `cell${n}`)}`,
        `## Maths\n\n$$${range(20, (n) => `x_{${n}}`).join("+")} = ${r`\text{total}`}$$`,
        `## Word\n\n${"abcdefghij".repeat(12)} \`${"0123456789".repeat(12)}\``,
      ].join("\n\n"),
    );
    expect(pages).toHaveLength(7);
    expect(stderr).toBe("");
    expect(wordBox(dir, 2, "prose").height).toBeCloseTo(wordBox(dir, 1, "prose").height);
    for (const [index, word] of ["value18", "item24", "777]", "cell11", "total"].entries()) {
      const { right, bottom } = wordBox(dir, index + 2, word);
      expect(right).toBeLessThan(PAGE.width - 20);
      expect(bottom).toBeLessThan(PAGE.height - 10);
    }
    expectText(pages[6], ["abcdefghij".repeat(12), "0123456789".repeat(12)]);
  });

  test("a frame that may break does so at full size, and so does one too long to shrink", () => {
    const table = `|a|b|\n|-|-|\n${range(30, (n) => `|row${n}|x|`).join("\n")}`;
    const { pages, stderr } = build(
      `## Long {.allowframebreaks}\n\n${code(40)}\n\n. . .\n\n${table}\n\n## Endless\n\n${code(1500)}`,
    );
    expectText(pages[0], ["value1 ", "!value40"]);
    expectText(pages.join(""), ["value40", "row30", "value750 ", "value751 ", "value1500"]);
    expect(stderr).toContain("shows only its last step");
    expect(stderr).toContain("far too long");
  });

  test("a frame that may break but need not keeps its steps, and a footnote may have paragraphs", () => {
    const { pages } = build("## Short {.allowframebreaks}\n\nalpha[^n]\n\n. . .\n\nbeta\n\n[^n]: one\n\n    two");
    expectPages(pages, [["alpha", "one two", "!beta"], ["beta"]]);
  });

  test("blocks and columns that cannot break shrink to a page", () => {
    const items = range(30, (n) => `- item${n}`).join("\n");
    const { pages } = build(
      `## Long {.allowframebreaks}\n\n:::: columns\n${column(items)}\n::::\n\n### Block\n\n${items}`,
    );
    expectPages(pages, [["item30"], ["Block", "item30"]]);
  });

  test("a theme's foot holds a long title and many authors", () => {
    const authors = range(6, (n) => `Author Number${n}`).join(", ");
    const title = range(20, (n) => `word${n}`).join(" ");
    const { pages } = build(
      `---\ntheme: Madrid\ntitle: ${title}\nauthor: [${authors}]\ninstitute: Somewhere\n---\n\n# Part\n\n## Frame\n\ntext`,
    );
    expectText(pages[0], ["word20", "Number6"]);
    expectText(pages[1], ["Part", "word1", "Author Number1 et al. (Somewhere)", "!word20", "!Section"]);
  });

  test("a sidebar theme holds long titles", () => {
    const words = (count) => range(count, (n) => `word${n}`).join(" ");
    const { dir } = build(`---\ntheme: Berkeley\ntitle: ${words(60)}\n---\n\n## ${words(30)}\n\ntext`);
    expect(wordBox(dir, 2, "word30").bottom).toBeLessThan(46);
  });

  test("a wide picture in justified text starts a line of its own", () => {
    const { pages } = build("see `{ts} rect(200, 1)` here", { args: ["-t", "latex"] });
    expectText(pages[0], ["see here"]);
  });
});

test("a frame that becomes unreadable is reported at its line", () => {
  const { stderr } = lit({ "talk.md": `## Fine\n\n${code(25)}\n\n## Tiny\n\n${code(70)}` });
  expect(stderr.match(/talk\.md:\d+/g)).toEqual(["talk.md:31"]);
  expect(stderr).toContain("too small to read");
});
