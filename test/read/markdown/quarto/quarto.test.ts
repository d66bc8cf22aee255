import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readSource } from "../../../../src/read/source.ts";
import { weave } from "../../../../src/weave/index.ts";
import { fence } from "../../../support/markdown.ts";
import { scratch } from "../../../support/scratch.ts";

async function woven(value, { files = {}, path = "talk.qmd", ...options } = {}) {
  const dir = scratch({ [path]: value, ...files });
  const file = await weave(readSource(join(dir, path)), {
    to: "markdown",
    fragment: true,
    outputFolder: dir,
    ...options,
  });
  const text = String(file).replaceAll("\u00a0", " ").trim();
  return { text, messages: file.messages.map(({ line, reason }) => `${line}: ${reason}`) };
}
const textOf = async (...args) => (await woven(...args)).text;
const outlineOf = async (value) =>
  (await textOf(value, { to: "beamer" }))
    .match(/(?<=\\|\\begin\{)(section|frame\})\{\w+/g)
    .join(" ")
    .replace(/\}?\{/g, ":");

describe("slides", () => {
  test.each([
    ["start at ##", "# P\n\nlead\n\n## A\n\na", "section:P frame:P frame:A"],
    ["or at a # that has only text", "# A\n\na\n\n# P\n\n## B\n\nb", "frame:A section:P frame:B"],
    ["need no blank one for a rule before a section", "## A\n\na\n\n---\n\n# P\n\n## B", "frame:A section:P frame:B"],
    ["take a small heading after a rule as their title", "## A\n\n---\n\n### B\n\nb\n\n#### C\n\nc", "frame:A frame:B"],
    ["but not one of several", "## A\n\n---\n\n### B\n\nb\n\n### C\n\nc", "frame:A"],
    ["hold their tabs", "## A\n\n::: panel-tabset\n## B\nb\n\n## C\nc\n:::", "frame:A"],
    ["are hidden one by one", "# P {visibility=hidden}\n\nsecret\n\n## A\n\na", "frame:A"],
  ])("%s", async (_, markdown, outline) => expect(await outlineOf(markdown)).toBe(outline));

  test("an annotation is no step", async () => {
    const markdown = `## A\n\n${fence("python", "a = 1 # <1>", "b = 2 # <2>")}1. one\n2. two`;
    expect(await textOf(markdown)).toContain("a = 1 # (1)\nb = 2 # (2)");
    expect(await textOf(markdown, { to: "revealjs" })).not.toContain("fragment lit-step");
    expect(await textOf(`---\ncode-annotations: none\n---\n${markdown}`)).toBe("## A\n\n```python\na = 1\nb = 2\n```");
  });

  test("what only a browser can show is told of", async () => {
    const columns = ":::: columns\n::: {.column width=20em}\na\n:::\n::::";
    expect((await woven(`## A {background-video=a.mp4}\n${columns}`, { to: "beamer" })).messages).toEqual([
      "1: background-video shows only in reveal.js; give a background-image for the PDF",
      '3: "20em" is no size such as 40% or 5cm, so this column takes what the others leave',
    ]);
  });
});

describe("cells", () => {
  test("of Graphviz are drawn, with their label and caption", async () => {
    const cell = fence("{dot}", "//| label: fig-g", "//| fig-cap: A *graph*", "//| echo: false", "digraph { a -> b }");
    const { text, messages } = await woven(`@fig-g\n\n${cell}${fence("{dot}", "graph { c }")}`, { exec: false });
    expect(messages).toEqual([]);
    expect(text.match(/!\[.*\.svg\)/g)).toHaveLength(2);
    expect(text).toMatch(/^\[Figure 1\]\(#fig-g\)[^`]*Figure 1: A [*_]graph[^`]*$/);
  });

  test("of Graphviz are only shown with eval: false, or without braces", async () => {
    const text = await textOf(fence("{dot}", "//| eval: false", "graph { c }") + fence("dot", "graph { d }"));
    expect(text).toBe("```dot\ngraph { c }\n```\n\n```dot\ngraph { d }\n```");
  });

  test("in other languages are shown without their options, with one warning", async () => {
    const cells = fence("{r}", "#| warning: false", "", "x") + fence("{mermaid}", "%%| fig-width: 3", "y");
    expect(await woven(cells + fence("{python}", "#| echo: false", "secret"))).toEqual({
      text: "```r\nx\n```\n\n```mermaid\ny\n```",
      messages: [
        "1: only TypeScript and JavaScript run, so cells in r, mermaid, and python are shown and not run, and 1 whose code is hidden leaves nothing",
      ],
    });
  });

  test.each([
    ["{r setup, include=FALSE}", ""],
    ["{r, echo = F}", ""],
    ["{r}", "---\nexecute:\n  echo: false\n---\n"],
    ["{r}", "---\nknitr: {opts_chunk: {echo: no}}\n---\n"],
    ["{ts}", "---\nformat: {gfm: {echo: false}}\n---\n"],
  ])("%s is hidden %j", async (info, front) => expect(await textOf(front + fence(info, "secret"))).toBe(""));

  test("a block that is no cell keeps its lines", async () => {
    const markdown = fence("python", "#| echo: false").trim();
    expect(await woven(markdown)).toEqual({ text: markdown, messages: [] });
  });

  test("a figure that is not computed keeps its caption and number", async () => {
    const text = await textOf(fence("{r}", "#| label: fig-a", "#| fig-cap: Rain", "#| echo: false", "plot(x)"));
    expect(text).toBe("*(r: not run)*\n\n*Figure 1: Rain*");
  });

  test("of the program obey their options", async () => {
    const cells =
      fence("{ts}", "//| include: false", "const n = 2;") +
      fence("{ts}", "//| eval: false", "throw 1;") +
      fence("{ts}", "//| echo: false", "//| output: asis", "console.log('**%d**', n);") +
      fence("{ts}", "//| label: fig-a", "//| fig-cap: Round", "circle(n)");
    expect(await woven(cells)).toEqual({
      text: "```ts\nthrow 1;\n```\n\n**2**\n\n![Round](talk-figures/talk-fig-a.svg)\n\n*Figure 1: Round*",
      messages: [],
    });
  });

  test("faults keep their lines", async () => {
    await expect(woven(fence("{ts}", "//| output: true", "throw new Error('no');"))).rejects.toMatchObject({ line: 3 });
    await expect(woven(fence("{r}", "#| a: 1", "#| b: c: d"))).rejects.toMatchObject({ line: 3 });
  });
});

describe("shortcodes", () => {
  const files = { "_variables.yml": "v: {n: '1.2'}", "part.py": "print(1)\n" };
  test.each([
    ["{{< meta who >}} {{< meta all.2 >}} {{< var v.n >}}", "*Ada* 1.2 b 1.2"],
    ["[a](https://example.org/{{< var v.n >}})", "[a](https://example.org/1.2)"],
    ["`{{< var v.n >}}` `{{{< var v.n >}}}`", "`1.2` `{{< var v.n >}}`"],
    [fence("python", "{{< include part.py >}}"), "```python\nprint(1)\n```"],
    ["{{< env LIT_NO_SUCH_NAME none >}} {{< kbd Ctrl-C >}}", "none `Ctrl-C`"],
  ])("%s", async (markdown, text) => {
    const front = "---\nwho: '*Ada* {{< var v.n >}}'\nall: [a, b]\n---\n";
    expect(await woven(front + markdown, { files })).toEqual({ text, messages: [] });
  });

  test("those that are not honoured warn once each", async () => {
    expect(
      (await woven("{{< fa a >}} {{< fa b >}} {{< odd >}}\n{{< meta x >}} {{< env HOME >}}", { exec: false })).messages,
    ).toEqual([
      "1: {{< fa >}} needs an extension of Quarto's, so its icons are left out",
      "1: {{< odd >}} is not known, so it is shown as text",
      '2: the front matter has no "x"',
      "2: with --no-exec the environment is not read, so HOME has no value",
    ]);
  });

  test("a value that holds itself is refused", async () => {
    await expect(woven("---\na: '{{< meta a >}}'\n---\n{{< meta a >}}")).rejects.toThrow("too deeply");
  });

  test("a page break is one in each format", async () => {
    const markdown = "## A\n\na\n\n{{< pagebreak >}}\n\nb";
    expect(await textOf(markdown, { to: "latex" })).toMatch(/a\s+\\newpage\s+b/);
    expect(await textOf(markdown, { to: "typst" })).toContain("colbreak");
    expect((await textOf(markdown, { to: "beamer" })).match(/\\begin\{frame\}/g)).toHaveLength(2);
  });

  test("a video plays on the web, and is a link elsewhere", async () => {
    const markdown = "{{< video https://youtu.be/abc start=5 >}}";
    expect(await textOf(markdown, { to: "html" })).toContain('<iframe src="https://www.youtube.com/embed/abc?start=5"');
    expect(await woven(markdown)).toEqual({
      text: "<https://youtu.be/abc>",
      messages: ["1: {{< video >}} cannot play here, so a link stands for each"],
    });
  });
});

test("a project's keys hold where the document has none", async () => {
  const files = {
    "_quarto.yml": "project: {type: website}\nexecute: {echo: false}\nplace: Pier\nhost: Ada",
    "talks/_metadata.yml": "host: Grace",
    "_end.qmd": "End",
  };
  const markdown = `---\nexecute: {cache: true}\n---\n{{< meta place >}} {{< meta host >}}\n\n${fence("{r}", "secret")}{{< include /_end.qmd >}}`;
  expect(await textOf(markdown, { files, path: "talks/a.qmd" })).toBe("Pier Grace\n\nEnd");
});
