import { describe, expect, test } from "vitest";
import { articlePasses, deckPasses } from "../../src/document/passes.ts";
import { attributesOf } from "../../src/document/tree.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, mustRun } from "../support/tools.ts";
import { sketch, treeAfter } from "../support/tree.ts";

const deck = async (markdown) => sketch((await treeAfter(deckPasses, markdown)).tree);

const AS_IN_PANDOC = {
  "sections above the slide level": ["# S\n## A\na\n\n## B\nb", "#S frame(##A, a) frame(##B, b)"],
  "the least level with content": ["# A\na\n\n## B\nb", "frame(#A, a, plain(##B, b))"],
  subsections: ["# S\n## T\n### A\na", "#S ##T frame(###A, a)"],
  "text before any heading": ["a\n\n## B\nb", "frame(a) frame(##B, b)"],
  "a rule": ["## A\na\n\n* * *\n\nb", "frame(##A, a) frame(b)"],
  "a rule before a frame's heading": ["## A\na\n\n* * *\n\n## B\nb", "frame(##A, a) frame(##B, b)"],
  "a heading with nothing under it": ["## A\n## B\nb", "frame(##A) frame(##B, b)"],
  "only headings": ["# S\n## T", "#S ##T"],
  "a div around frames": ["::: part\n## A\na\n\n## B\nb\n:::", "frame(##A, a) frame(##B, b)"],
  "blocks of three kinds": [
    "## A\na\n\n### B\nb\n\n### C {.alert}\nc\n\n#### D {.example}\nd",
    "frame(##A, a, plain(###B, b), alert(###C, c, example(####D, d)))",
  ],
};

describe("frames", () => {
  test.each(Object.entries(AS_IN_PANDOC))("%s", async (_, [markdown, expected]) => {
    expect(await deck(markdown)).toBe(expected);
  });

  test("slide-level: puts a section's own text in a frame with its title", async () => {
    expect(await deck("---\nslide-level: 2\n---\n# S\ns\n\n## A\na")).toBe("#S frame(#S, s) frame(##A, a)");
  });

  test("with slide-level: 0 only rules split, and a first heading is the title", async () => {
    expect(await deck("---\nslide-level: 0\n---\n# A\na\n\n# B\nb\n\n* * *\n\nc")).toBe(
      "frame(#A, a, plain(#B, b)) frame(c)",
    );
  });

  test("a hidden chunk opens no frame and sets no slide level", async () => {
    expect(await deck("```ts hide\n1\n```\n# S\n```ts hide\n2\n```\n## A\na")).toBe("#S frame(##A, a)");
  });

  test("definitions and whole frames in raw TeX stand between frames", async () => {
    const markdown = "\\setbeamercovered{transparent}\n\n## A\na\n\n\\begin{frame}\nraw\n\\end{frame}\n\nb";
    expect(await deck(markdown)).toBe("rawBlock frame(##A, a) rawBlock frame(b)");
  });
});

describeWith(["pandoc"], "beside pandoc", () => {
  test.each(Object.entries(AS_IN_PANDOC))("%s", async (_, [markdown]) => {
    const tex = mustRun(["pandoc", "-t", "beamer", "talk.md"], scratch({ "talk.md": markdown }));
    const theirs = [...tex.matchAll(/\\begin\{frame\}(?:\{(\w+)\})?/g)].map(([, title]) => title);
    const { tree } = await treeAfter(deckPasses, markdown);
    const titleOf = ({ children: [first] }) => (first?.type === "heading" ? first.children[0].value : undefined);
    expect(tree.children.filter((node) => node.type === "frame").map(titleOf)).toEqual(theirs);
  });
});

describe("columns and notes", () => {
  const columns = (...heads) => `:::: columns\n${heads.map((head) => `::: ${head}\nx\n:::\n`).join("")}::::`;

  test("columns without a width share what is left", async () => {
    const { tree } = await treeAfter(deckPasses, columns("{.column width=50%}", "column", "column"));
    expect(tree.children[0].children[0].children.map(({ width }) => width.value)).toEqual([0.5, 0.25, 0.25]);
  });

  test("a bad width is an error at its column", async () => {
    await expect(deck(columns("column", "{.column width=wide}"))).rejects.toMatchObject({ line: 5 });
  });

  test("text beside the columns is kept", async () => {
    expect(await deck(":::: columns\na\n\n::: column\nb\n:::\n\nc\n::::")).toBe("frame(a, columns(column(b)), c)");
  });

  test("a pause in notes adds no step", async () => {
    expect(await deck("## A\na\n\n::: notes\nb\n\n. . .\n\nc\n:::")).toBe("frame(##A, a, notes(b, c))");
  });
});

describe("deferred frames", () => {
  const frames = "## A {#a .deferred}\nx\n\n. . .\n\ny\n\n## B {#b .deferred}\nz\n\n";
  const placed = `${frames}{{< frame b >}}\n\n{{< frame a >}}\n\nafter\n\n{{< frame a >}}`;

  test("are shown where they are placed, as often as that", async () => {
    expect(await deck(placed)).toBe("frame(##B, z) frame/2(##A, x, y<2->) frame(after) frame/2(##A, x, y<2->)");
  });

  test("keep their id only the first time", async () => {
    const { tree } = await treeAfter(deckPasses, placed);
    expect(tree.children.map((frame) => attributesOf(frame).id)).toEqual(["b", "a", undefined, undefined]);
  });

  test("move in an article too", async () => {
    expect(sketch((await treeAfter(articlePasses, placed)).tree)).toBe("##B z ##A x y after ##A x y");
  });

  test("warn if never placed", async () => {
    const { file } = await treeAfter(deckPasses, `${frames}{{< frame a >}}`);
    expect(file.messages).toMatchObject([{ line: 8, reason: expect.stringContaining("{{< frame b >}}") }]);
  });

  test.each([
    ["## Intro {#intro .deferred}\nx\n\n{{< frame intor >}}", 4, 'did you mean "intro"'],
    ["## A {#a .deferred}\nx\n\n## B {#a .deferred}\ny", 4, "talk.md:1"],
    ["## A\n\n::: box\n{{< frame a >}}\n:::", 4, "outside divs"],
  ])("%j is refused", async (markdown, line, reason) => {
    await expect(deck(markdown)).rejects.toMatchObject({ line, reason: expect.stringContaining(reason) });
  });
});
