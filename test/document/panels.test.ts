import { describe, expect, test } from "vitest";
import { articlePasses, deckPasses } from "../../src/document/passes.ts";
import { sketch, treeAfter } from "../support/tree.ts";

const frameOf = async (body, heading = "## A") =>
  (await treeAfter(deckPasses, `${heading}\n\n${body}`)).tree.children[0];
const bodyOf = async (body, heading) => (await frameOf(body, heading)).children.slice(1).map(sketch).join(" ");
const div = (attributes, body) => `::: {${attributes}}\n${body}\n:::\n\n`;

describe("callouts", () => {
  test.each([
    [div(".callout-note", "a"), "plain(######Note, a)"],
    [div(".callout-tip", "# Own\na"), "example(######Own, a)"],
    [div('.callout-warning title="Very *odd*"', "a"), "alert(######Very emphasis(odd), a)"],
    [div(".callout-note appearance=minimal", "a"), "plain(######, a)"],
    [div(".callout-note .fragment", "a"), "plain(######Note, a)<2->"],
    [div(".callout-note", "a\n\n### B\nb"), "plain(######Note, a, plain(###B, b))"],
    ["> [!CAUTION]\n> a\n>\n> b", "alert(######Caution, a, b)"],
    ["> [!tip] Own\n> a", "example(######Own, a)"],
    ["> [!NOTE]\n> - a", "plain(######Note, list(a))"],
    ["> [!OTHER]\n> a", "blockquote([!OTHER]\na)"],
  ])("%j", async (markdown, expected) => {
    expect(await bodyOf(markdown)).toBe(expected);
  });

  test("are named in the document's language, in an article too", async () => {
    const { tree } = await treeAfter(articlePasses, "---\nlang: de-AT\n---\n\n> [!WARNING]\n> a");
    expect(sketch(tree)).toBe("alert(######Warnung, a)");
  });
});

describe("grids", () => {
  test.each([
    ["layout-ncol=2", "a\n\nb\n\nc", "div(columns(column(a), column(b)), columns(column(c), column()))"],
    ["layout-nrow=1", "a\n\n. . .\n\nb", "div(columns(column(a), column(b<2->)))"],
    ["layout-ncol=2", "### H\na\n\nb", "div(columns(column(plain(###H, a)), column(b)))"],
    ["layout-ncol=2", "![a](https://x.test/a.png)\n![b](https://x.test/b.png)", "div(columns(column(a), column(b)))"],
  ])("%s with %j", async (attributes, body, expected) => {
    expect(await bodyOf(div(attributes, body))).toBe(expected);
  });

  test("layout= gives widths and gaps", async () => {
    const [, grid] = (await frameOf(div('layout="[[2,-1,1],[1]]"', "a\n\nb\n\nc"))).children;
    const rows = grid.children.map((row) => row.children.map((cell) => `${cell.width.value} ${sketch(cell)}`));
    expect(rows).toEqual([["0.5 column(a)", "0.25 column()", "0.25 column(b)"], ["1 column(c)"]]);
  });

  test.each(["layout-ncol=0", "layout-ncol=13", "layout-nrow=two", 'layout="[[-1]]"', 'layout="[1,"'])(
    "%s is refused at its line",
    async (attributes) => {
      await expect(frameOf(div(attributes, "a"))).rejects.toMatchObject({ line: 3, reason: /^layout\S* takes/ });
    },
  );
});

describe("margins and small type", () => {
  test("an aside goes to the end, and shows when its place does", async () => {
    expect(await bodyOf("::: incremental\n- a\n- b[c]{.aside}\n:::\n\nd")).toBe("div(list(a, b<2->)) d div(c)<2->");
  });

  test("a frame's footer waits for no pause, and is one line", async () => {
    expect(await bodyOf(`a\n\n. . .\n\n${div(".footer", "b^[c]\n\nd")}`)).toBe("a div(b (c) d)");
  });

  test(".smaller covers the body, but neither the title nor an aside", async () => {
    const frame = await frameOf(`${div(".aside", "b")}a`, "## A {.smaller}");
    expect(frame.children.map((node) => [sketch(node), node.look?.size])).toEqual([
      ["##A", undefined],
      ["div(a)", "footnotesize"],
      ["div(b)", undefined],
    ]);
  });
});

describe("parts of a frame", () => {
  test("the layers of a stack share their room and keep their own steps", async () => {
    const layers = `a\n\n${div(".fragment .fade-in-then-out", "b")}${div(".fragment", "c")}`;
    expect(await bodyOf(div(".r-stack", layers))).toBe("div(alternatives(div(a), div(div(b)<2>), div(div(c)<3->)))");
  });

  test("headings in alternatives start no frames", async () => {
    expect((await frameOf(div(".alternatives", "## B\nb\n\n## C\nc"))).stepCount).toBe(2);
  });

  test("a footer has no steps", async () => {
    expect(sketch(await frameOf(div(".footer", "a [b]{.fragment}")))).toBe("frame(##A, div(a b))");
  });
});
