import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { describeWith } from "../../support/tools.ts";
import { build, colourBox, expectText, fence, r, range, TEX_TOOLS, wordBox } from "./compile.ts";

const table = (head, rows) => [`| ${head} | Worth |`, "|--|--|", ...rows.map((row) => `| ${row} | 1 |`)].join("\n");
const header = (...tex) => `header-includes: |\n${tex.map((line) => `  ${line}\n`).join("")}`;
const texOf = (markdown) => lit({ "talk.md": markdown }, ["talk.md"]).stdout;

test.each([
  ["color: white; background-color: black", false],
  ["color: red; background: yellow", true],
  ["color: white; background: transparent", true],
])("the colour of %s is kept: %s", (style, isKept) => {
  expect(texOf(`## T\n\n::: {style="${style}"}\nwords\n:::`).includes("\\begingroup\\color[HTML]")).toBe(isKept);
});

describeWith(TEX_TOOLS, "decks written for pandoc", () => {
  test("each slide of a long table has that table's head, and text follows on the last", () => {
    const [apples, pears] = ["apple", "pear"].map((name) => range(24, (n) => `${name}${n}`));
    const { pages } = build(
      `## T {.allowframebreaks}\n\n${table("Pomes", apples)}\n\nbetween\n\n${table("Others", pears)}\n\n\\framebreak\n\nlast`,
    );
    expect(pages.filter((page) => page.includes("apple")).length).toBeGreaterThan(1);
    for (const page of pages) {
      expect(page.split("Pomes").length - 1).toBe(Number(page.includes("apple")));
      expect(page.split("Others").length - 1).toBe(Number(page.includes("pear")));
    }
    expectText(pages.join(""), [...apples, ...pears, "last"]);
    expect(pages.find((page) => page.includes("apple24"))).toContain("between");
  });

  test("columns that macros open stand side by side, and tables in them keep their words on one line", () => {
    const keys = header(r`\def\colsbegin{\begin{columns}}`, r`\def\colsend{\end{columns}}`);
    const half = `\\column{.5\\textwidth}\n\n${table("Name", ["left right", r`\textcolor{red}{a}`, r`b\newline c`])}`;
    const code = `\\column{.3\\textwidth}\n\n${fence("text", range(16, String).join("\n"))}\n\n`;
    const { dir, stderr } = build(
      `---\n${keys}---\n\n## T\n\n\\colsbegin\n\n${half}\n\n\\colsend\n\n## U\n\n\\colsbegin\n\n${code.repeat(3)}\\colsend`,
    );
    expect(wordBox(dir, 1, "right").top).toBe(wordBox(dir, 1, "left").top);
    expect(stderr).toBe("");
  });

  test("code beside something too tall shrinks no more than the text", () => {
    const columns = `:::: columns\n::: column\n${fence("text", "code")}\n\n\\texttt{\\small same}\n:::\n::: column\n\\rule{1cm}{9cm}\n:::\n::::`;
    const { dir } = build(`## T\n\n${columns}`);
    expect(wordBox(dir, 1, "code").width).toBeCloseTo(wordBox(dir, 1, "same").width, 0);
  });

  test("a logo in the margin takes no room from a figure", () => {
    const figure = `## T\n\n${fence("ts diagram", 'rect(1, 2).fc("red").lw("none")')}`;
    const [bare, withLogo] = ["", header(r`\logo{\rule{5mm}{15mm}}`)].map(
      (keys) => colourBox(build(`---\ntheme: default\n${keys}---\n\n${figure}`).dir, 1, "red").height,
    );
    expect(withLogo).toBe(bare);
  });

  test("the text of a block under metropolis stands clear of its title", () => {
    const { dir } = build("---\ntheme: metropolis\nslide-level: 1\n---\n\n# T\n\n## Title\n\nfirst\\\nsecond");
    const [title, first, second] = ["Title", "first", "second"].map((word) => wordBox(dir, 1, word).bottom);
    expect(first - title).toBeGreaterThan(second - first);
  });
});

describeWith([...TEX_TOOLS, "xelatex"], "decks written for pandoc and XeTeX", () => {
  test("a font that the author's TeX chooses has the main font's height, as with the key", () => {
    const [byKey, byTex] = [
      "sansfont: lmsansquot8-regular.otf\n",
      header(r`\setsansfont{lmsansquot8-regular.otf}`),
    ].map(
      (keys) => wordBox(build(`---\n${keys}---\n\n## T\n\nspecimen`, { engine: "xelatex" }).dir, 1, "specimen").width,
    );
    expect(byTex).toBeCloseTo(byKey, 1);
  });

  test("a digit can be double-struck", () => {
    expect(build("## T\n\n$\\mathbb{1}$", { engine: "xelatex" }).pages[0]).toContain("𝟙");
  });
});

describeWith(TEX_TOOLS, "a theme's ornaments", () => {
  test("a logo that is raised to the top of the slide is not taken for text that runs off it", () => {
    const talk = `---\ntheme: default\n${header(r`\logo{\rule{1cm}{1cm}\vspace{270pt}}`)}---\n\n## T\n\nwords`;
    expect(lit({ "talk.md": talk }, ["talk.md", "-o", "talk.pdf"])).toMatchObject({ status: 0, stderr: "" });
  });
});
