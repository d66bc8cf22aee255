import { describe, expect, test } from "vitest";
import { articlePasses, deckPasses, handoutPasses } from "../../src/document/passes.ts";
import { eachNode } from "../../src/document/tree.ts";
import { fence } from "../support/markdown.ts";
import { sketch, treeAfter } from "../support/tree.ts";

/** Gives each figure as many blank pictures as its code says, without running anything. */
const blankFigures = () => (tree) =>
  eachNode(tree, (chunk) => {
    if (chunk.type !== "chunk") return;
    const scenes = Array(Number(chunk.value) || 0).fill({ width: 1, height: 1, items: [], warnings: [] });
    if (chunk.options.diagram) chunk.results = { scenes, isSequence: scenes.length > 1 };
    if (chunk.options.output) chunk.results = { printed: "printed\n" };
  });

const resolved = async (passes, markdown) => sketch((await treeAfter([blankFigures, ...passes], markdown)).tree);
const list = "::: incremental\n- a\n- b\n:::\n\n";

describe("one counter", () => {
  test.each([
    ["a pause", "a\n\n. . .\n\nb\n\nc", "frame/2(a, b<2->, c<2->)"],
    ["a list, whose first item takes the current step", `${list}c`, "frame/2(div(list(a, b<2->)), c)"],
    ["a pause, then a list", `x\n\n. . .\n\n${list}`, "frame/3(x, div(list(a, b<3->))<2->)"],
    ["a list, then a pause", `${list}. . .\n\nc`, "frame/3(div(list(a, b<2->)), c<3->)"],
    ["nested items", "::: incremental\n- a\n  - b\n- c\n:::", "frame/3(div(list(a list(b<2->), c<3->)))"],
    ["a list in a quote", "> - a\n> - b", "frame/2(list(a, b<2->))"],
    [
      "incremental: true, and its two exceptions",
      "---\nincremental: true\n---\n> - a\n> - b\n\n::: nonincremental\n- c\n- d\n:::\n\n1. e\n2. f",
      "frame/2(list(a, b), div(list(c, d)), list(e, f<2->))",
    ],
    ["a pause reaches out of its div", "::: box\na\n\n. . .\n\nb\n:::\n\nc", "frame/2(div(a, b<2->), c<2->)"],
    ["code, but for blank lines", fence("ts incremental", "a", "", "b"), "frame/2(code(a<1-> |  | b<2->))"],
    [
      "output waits for its code",
      fence("ts incremental output", "a", "b"),
      "frame/2(code(a<1-> | b<2->), output(printed)<2->)",
    ],
    ["a figure's array, whose last picture stays", fence("diagram", 3), "frame/3(figure(1 2 3-))"],
    [
      "prose, code and figure in turn",
      list + fence("ts incremental", "c") + fence("diagram", 2),
      "frame/5(div(list(a, b<2->)), code(c<3->), figure(4 5-))",
    ],
    ["highlight", fence('ts highlight="1|2-3|all"', "a", "b", "c"), "frame/3(code(a+<1>-<2> | b+<2>-<1> | c+<2>-<1>))"],
    [
      "each frame anew",
      `## A\n${list}## B\n${list}`,
      "frame/2(##A, div(list(a, b<2->))) frame/2(##B, div(list(a, b<2->)))",
    ],
  ])("%s", async (_, markdown, expected) => {
    expect(await resolved(deckPasses, markdown)).toBe(expected);
  });
});

const turns = (...blocks) => `::: alternatives\n${blocks.join("\n\n")}\n:::\n\n`;

describe("fragments, rows and alternatives", () => {
  test.each([
    ["a fragment after a pause", "a\n\n. . .\n\nb\n\n::: fragment\nc\n:::", "frame/3(a, b<2->, div(c)<3->)"],
    ["fragments within fragments", "[a [b]{.fragment}]{.fragment} c", "frame/3(a b<3-><2-> c)"],
    ["a fence as a fragment", fence("{.ts .fragment}", "a"), "frame/2(code(a)<2->)"],
    [
      "indexes",
      "[a]{.fragment fragment-index=7}[b]{.fragment fragment-index=1}[c]{.fragment fragment-index=7}[d]{.fragment}",
      "frame/4(a<3->b<2->c<3->d<4->)",
    ],
    [
      "effects",
      "[a]{.fragment .fade-out}[b]{.fragment .current-visible}[c]{.fragment .highlight-red}[d]{.fragment .fade-up}",
      "frame/5(a<1>b<3>cd<5->)",
    ],
    [
      "rows",
      "::: incremental-rows\n| h |\n|---|\n| a |\n| b |\n:::",
      "frame/2(div(table(tableRow(tableCell(h)), tableRow(tableCell(a)), tableRow(tableCell(b))<2->)))",
    ],
    ["alternatives", turns("a", "b", "c"), "frame/3(div(alternatives(div(a)<1>, div(b)<2>, div(c)<3->)))"],
    [
      "steps inside an alternative",
      turns("a", fence("ts incremental", "b", "c"), "d"),
      "frame/4(div(alternatives(div(a)<1>, div(code(b<2-> | c<3->))<2-3>, div(d)<4->)))",
    ],
    [
      "no turn for hidden code or a pause",
      turns(fence("ts hide", "x"), "a", ". . .", "b"),
      "frame/2(div(alternatives(div(a)<1>, div(b)<2->)))",
    ],
    [
      "alternatives that name their steps",
      turns(fence("ts only=-2", "a"), fence("ts only=3", "b")),
      "frame/3(div(alternatives(div(code(a))<1-2>, div(code(b))<3>)))",
    ],
    ["no alternatives", "::: alternatives\n:::", "frame(div())"],
  ])("%s", async (_, markdown, expected) => {
    expect(await resolved(deckPasses, markdown)).toBe(expected);
  });

  test("paper gets the last alternative", async () => {
    expect(await resolved(handoutPasses, turns("a", "b"))).toBe("frame(div(div(b)))");
    expect(await resolved(articlePasses, turns("a", "b"))).toBe("div(div(b))");
  });

  test.each(['{.ts code-line-numbers="1,3|2-3|all"}', "ts {1,3|2-3|all}", "ts{1, 3 | 2-3 | *}", "js [1,3|2-3|]"])(
    "%s means highlight=",
    async (info) => {
      const expected = await resolved(deckPasses, fence('ts highlight="1,3|2-3|all"', "a", "b", "c"));
      const { tree, file } = await treeAfter(deckPasses, fence(info, "a", "b", "c"));
      expect([sketch(tree), file.messages]).toEqual([expected, []]);
    },
  );

  test("another tool's highlight of a line that is not there only warns", async () => {
    const { tree, file } = await treeAfter(deckPasses, fence("ts {2-5}", "a", "b"));
    expect(sketch(tree)).toBe("frame(code(a-<1-> | b+<1->))");
    expect(file.messages).toMatchObject([{ line: 1, reason: expect.stringContaining("the lines are 1 to 2") }]);
  });
});

describe("absolute steps", () => {
  test.each([
    ["leave the counter alone", "[a]{uncover=4-} [b]{only=2,3}\n\n. . .\n\nc", "frame/4(a<4-> b!<2-3>, c<2->)"],
    ["on a fence", fence("ts only=2", "a"), "frame/2(code(a)!<2>)"],
    ["on a line", fence("ts", "a // <2->", "b('// <3>')"), "frame/2(code(a<2-> | b('// <3>')))"],
    ["in another language's comment", fence("python", "a # <2>"), "frame/2(code(a<2>))"],
    ["not in quoted Markdown", fence("markdown", "a // <2>"), "frame(code(a // <2>))"],
    ["on a block's heading", "## A\na\n\n### B {uncover=2}\nb", "frame/2(##A, a, plain(###B, b)<2>)"],
  ])("%s", async (_, markdown, expected) => {
    expect(await resolved(deckPasses, markdown)).toBe(expected);
  });
});

describe("the last step", () => {
  const markdown = `## A\n[a]{only=1}[b]{only=2-}\n\n${fence("ts", "c // <1>", "d // <2->")}${fence("diagram", 2)}## B\n[e]{only=1}`;

  test("is what a handout shows", async () => {
    expect(await resolved(handoutPasses, markdown)).toBe("frame(##A, b, code(d), figure(1-)) frame(##B, e)");
  });

  test("is what an article shows, frame by frame", async () => {
    expect(await resolved(articlePasses, markdown)).toBe("##A b code(d) figure(1-) ##B e");
  });
});

test.each([
  ["a\n\n[b]{uncover=soon}", 3, "does not name steps"],
  ["[b]{uncover=1000000}", 1, "limit of 1000"],
  [fence("ts", "a", "b // <3-2>"), 3, "end before they start"],
  [fence("ts highlight=5", "a"), 1, "the lines are 1 to 1"],
  [fence("ts highlight=first", "a"), 1, "does not name lines"],
  ["a\n\n. . .\n\n".repeat(1000), 3999, "at most 1000 steps"],
])("a bad step is refused at its line (%#)", async (markdown, line, reason) => {
  await expect(resolved(deckPasses, markdown)).rejects.toMatchObject({ line, reason: expect.stringContaining(reason) });
});
