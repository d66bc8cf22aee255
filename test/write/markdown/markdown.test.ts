import { describe, expect, test } from "vitest";
import { weave } from "../../../src/weave/index.ts";
import { fence } from "../../support/markdown.ts";

const woven = (value, options) => weave({ path: "my talk.md", value }, { to: "markdown", ...options });

test.each([
  ["a table and a task", "| a |\n| - |\n| b |\n\n- [x] ~~c~~", "| a |\n| - |\n| b |\n\n- [x] ~~c~~"],
  ["footnotes", "a^[b] c[^n]\n\n[^n]: d", "a[^1] c[^2]\n\n[^1]: b\n\n[^2]: d"],
  ["maths, and prices", "So $$x$$ costs $5, or $y$.", "So\n\n$$\nx\n$$\n\ncosts \\$5, or $y$."],
  ["divs and spans", "::: box\n[a]{.x} H~2~O\n:::", "a H<sub>2</sub>O"],
  ["notes", "::: notes\na\n:::", "<details><summary>Notes</summary>\n\na\n\n</details>"],
  ["definitions", "a\n: b", "**a**\n\n> b"],
  ["code without options or markers", fence("ts incremental", "a; // <2->"), "```ts\na;\n```"],
  [
    "a link to an id of the author's",
    "# A {#x}\n# B\n[a](#x) [b](#b)",
    '<a id="x"></a>\n\n# A\n\n# B\n\n[a](#x) [b](#b)',
  ],
  ["front matter", "---\ntitle: A\nformat: markdown\n---\nb", "---\ntitle: A\n---\n\nb"],
])("%s", async (_, source, expected) => {
  expect(String(await woven(source))).toBe(`${expected}\n`);
});

test("raw TeX keeps its meaning, or with a warning its words", async () => {
  const file = await woven("a \\textbf{b} `\\c`{=latex}\\LaTeX \\odd{d}");
  expect(String(file)).toBe("a **b** LaTeX d\n");
  expect(file.messages).toMatchObject([{ line: 1, column: 33 }]);
});

describe("a figure", () => {
  const widthOf = (svg) => Number(/<svg [^>]*?width="([\d.]+)"/.exec(svg)[1]);

  test("is an SVG file of the size asked for, linked from the output's folder", async () => {
    const file = await woven(fence('diagram width=1in id=dot caption="A dot"', "circle(1)"), {
      outputFolder: "site",
      figureFolder: "art",
    });
    expect(String(file)).toBe("![A dot](../art/my%20talk-dot.svg)\n\n*A dot*\n");
    expect(widthOf(file.data.assets.get("my talk-dot.svg"))).toBeCloseTo(96, 1);
  });

  test("with text keeps its lines visible at that size", async () => {
    const svg = (await woven(fence("diagram", 'text("a").atop(circle(1))'))).data.assets.get("my talk-1.svg");
    const [, canvasWidth, lineWidth] = /viewBox="0 0 ([\d.]+).*stroke-width="([\d.]+)"/s.exec(svg);
    expect((lineWidth * widthOf(svg)) / canvasWidth).toBeGreaterThanOrEqual(0.5);
  });

  test("with text grows only until that is as large as the body's", async () => {
    const file = await woven(fence("diagram", 'text("a").atop(rect(10, 2).lw("none"))'));
    expect(widthOf(file.data.assets.get("my talk-1.svg"))).toBeCloseTo(160, 1);
  });
});
