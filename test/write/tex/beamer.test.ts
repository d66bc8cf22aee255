import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "fast-png";
import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { compileTex } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { build, colourBox, expectPages, expectText, fence, r, range, TEX_TOOLS } from "./compile.ts";

const RED_PNG = encode({
  width: 40,
  height: 40,
  channels: 3,
  data: new Uint8Array(4800).map((_, at) => (at % 3 ? 0 : 255)),
});
const LIME_SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><rect width="80" height="40" fill="lime"/></svg>';

describeWith(TEX_TOOLS, "a deck", () => {
  test("has its title, contents, section pages and frame numbers after one run", () => {
    const { pages } = build(
      "---\ntitle: Envelopes^[Thanks]\nauthor: [Ada, Grace]\ninstitute: Lab\ntoc: true\ntoc-title: Plan\n---\n\n" +
        "# Part `α`\n\n## One\n\nalpha\n\n::: notes\nwhisper\n:::\n\n# Second\n\n## Two\n\nbeta",
    );
    expectPages(pages, [
      ["Envelopes", "Ada", "Grace", "Lab", "Thanks"],
      ["Plan", "Part", "Second"],
      ["Part"],
      ["One alpha 4", "!whisper"],
      ["Second"],
      ["Two beta 6"],
    ]);
  });

  test("takes a theme and pandoc's variables", () => {
    const { dir, pages, tex } = build(
      "---\ntitle: Titel\ntheme: Madrid\ncolortheme: absent\naspectratio: 169\nlang: de-AT\nlogo: logo.png\n" +
        "section-titles: false\nbeameroption: show notes\nheader-includes: \\newcommand{\\ort}{Wien}\n---\n\n" +
        "# Teil\n\n## Eins\n\n\\ort\n\n![Bild](logo.png)\n\n::: notes\nleise\n:::",
      { files: { "logo.png": RED_PNG } },
    );
    expectPages(pages, [["Titel", "1/2"], ["Wien", "Abbildung 1: Bild", "2/2"], ["leise"]]);
    expect(tex).not.toContain("litaccent");
    expect(colourBox(dir, 1, "red").left).toBeGreaterThan(400);
  });

  test("keeps text as it was written", () => {
    const code = [r`\end{frame} %s #1 'a' "b" --c <<d>> ,,`, "├── λ Привет", "`tick`"];
    const { pages, stderr } = build(
      [
        "## 100% of a_b & `#1`\n\n- [first] thing\n- <2> costs $5 or $10\n\nПривет λ ≤ 1 <b>bold</b>\nand 漢",
        `## Code\n\n${fence("text", code.join("\n"))}`,
        `## Deep\n\n${range(16, (n) => `${"  ".repeat(n - 1)}- level${n}`).join("\n")}`,
      ].join("\n\n"),
    );
    expectPages(pages, [
      ["100% of a_b & #1", "[first] thing", "<2> costs $5 or $10", "Привет", "bold"],
      code,
      ["level16"],
    ]);
    expect(stderr).not.toContain("HTML");
    expect(stderr).toMatch(/talk\.md:7:.*U\+6F22/);
  });

  test("passes raw TeX through, and its definitions outlast their frame", () => {
    const define = r`\newcommand{\twice}[1]{#1#1}`;
    const { pages } = build(
      [
        `## Verbatim\n\n${define}\n\n\\begin{verbatim}\n50% #raw\n\\end{verbatim}\n\n. . .\n\n\\twice{ab}`,
        `## Later {#later}\n\n${r`\DeclareMathOperator{\rank}{rank}`}\n\n${r`\twice{cd} $\rank A$ \only<2>{second}`}`,
        `## Again\n\n${define}\n\n${r`\begin{tikzpicture}\node {node};\draw (0,0) -- (20,0);\end{tikzpicture}`}`,
      ].join("\n\n"),
    );
    expectPages(pages, [["50% #raw", "!abab"], ["abab"], ["cdcd rank", "!second"], ["second"], ["node"]]);
  });

  test("shows code, figures and footnotes in step", () => {
    const source = [
      "## Steps\n\n::: incremental\n- one\n- two^[noted]\n:::",
      fence("ts", 'const a = circle(1).fc("red");\nconst later = square(2).fc("lime"); // <2->'),
      fence("ts diagram", "hcat([a, later.only(2)])"),
      "[early]{only=1}",
    ].join("\n\n");
    const { dir, pages } = build(source);
    expectPages(pages, [
      ["one", "early", "!two", "!noted", "!later"],
      ["two", "noted", "later", "!early"],
    ]);
    expect(colourBox(dir, 1, "lime")).toBeUndefined();
    expect(colourBox(dir, 2, "lime")).toBeDefined();
    expect(colourBox(dir, 1, "red")).toEqual(colourBox(dir, 2, "red"));
  });

  test("links to frames and addresses", () => {
    const address = "https://example.org/a_b%20c?d=~e&f=$#g";
    const { dir, stderr } = build(`## One\n\n[on](#last-one) [out](${address}) [lost](#last-on)\n\n## Last one\n\nend`);
    expect(mustRun(["pdfinfo", "-dests", "out.pdf"], dir)).toMatch(/^ *2 .*"last-one"/m);
    expect(mustRun(["pdfinfo", "-url", "out.pdf"], dir)).toContain(address);
    expect(stderr).toContain('did you mean "last-one"');
  });

  test("shows images of any name and format, and heavy figures, from any folder", () => {
    const grid = (colour) => `vcat(Array(60).fill(hcat(Array(60).fill(circle(1).fc("${colour}").lw("none")))))`;
    const { dir, pages, stderr } = build(
      "## Images\n\n![](<a b%25.v1.jpg>)\n\n![](drawing.svg)\n\n![remote](https://example.org/x.png) ![broken](bad.png)\n\n" +
        `## Heavy\n\n${fence("ts diagram id=grid", `[${grid("red")}, ${grid("blue")}]`)}`,
      {
        files: { "a b%.v1.jpg": RED_PNG, "drawing.svg": LIME_SVG, "bad.png": "no image" },
        args: ["--figures", "my #1 100%"],
      },
    );
    expectPages(pages, [["remote", "broken"], [], []]);
    expect(Math.abs(colourBox(dir, 1, "lime").width - 60)).toBeLessThan(2);
    expect([colourBox(dir, 1, "red"), colourBox(dir, 2, "red"), colourBox(dir, 3, "blue")]).not.toContain(undefined);
    expect(readdirSync(join(dir, "my #1 100%"))).toContain("talk-grid.pdf");
    expectText(stderr, ["talk-grid.pdf", "cannot fetch", 'cannot show the image "bad.png"']);
  });

  test("fragments compile in a host that reads their preambles", () => {
    const source = `## Part\n\n[Ж](https://example.org)\n\n${fence("ts diagram echo", 'circle(1).fc("red")')}`;
    for (const [format, name] of [
      ["beamer", "beamer"],
      ["latex", "article"],
    ]) {
      const { dir, stdout } = lit({ "part.md": source }, ["part.md", "--fragment", "-t", format]);
      const [input] = /\\input\{.*\}/.exec(stdout);
      writeFileSync(
        join(dir, "out.tex"),
        `\\documentclass{${name}}${input}${input}\\begin{document}\n${stdout}\\end{document}`,
      );
      expectPages(compileTex(dir).pages, [["Part", "Ж", "circle(1)"]]);
    }
  });

  test("has TeX's errors reported at the paragraph that caused them", () => {
    const { status, stderr } = lit({ "talk.md": "## A\n\n$x$\n\n- fine\n- $\\nosuch$\n\n$y$\n" }, [
      "talk.md",
      "-o",
      "talk.pdf",
    ]);
    expect(status).toBe(1);
    expectText(stderr, ["talk.md:6:", "Undefined control sequence"]);
  });
});

test("a figure too large for TeX is refused at its line", () => {
  const { status, stderr } = lit({ "talk.md": `## A\n\n${fence("ts diagram width=900cm", "circle(1)")}` });
  expect(status).toBe(1);
  expectText(stderr, ["talk.md:3:", "larger than TeX can measure"]);
});

test("a document loads only what it uses", () => {
  const { stdout } = lit({ "talk.md": "## A\n\ntext" });
  expectText(stdout, ["!booktabs", "!babel", r`!\usepackage{pgf}`, "!litlisting", "!litglyph", "!fragile]"]);
});

test("an image's path is right from the output's folder", () => {
  const files = { "src/talk.md": "## A\n\n![](img/a.png)", "src/img/a.png": RED_PNG, "build/keep": "" };
  const { dir } = lit(files, ["src/talk.md", "-o", "build/talk.tex"]);
  expect(readFileSync(join(dir, "build/talk.tex"), "utf8")).toContain("{../src/img/a.png}");
});
