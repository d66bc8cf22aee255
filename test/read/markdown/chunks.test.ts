import remarkParse from "remark-parse";
import { describe, expect, test } from "vitest";
import { readChunks, readMarkdown, readMarkdownCode } from "../../../src/read/markdown/index.ts";
import { read } from "./outline.ts";

const withOrigins = (node) => (node.origins ? [node] : (node.children ?? []).flatMap(withOrigins));

describe.each([
  ["in our reader", readMarkdown],
  ["in the code-only reader", readMarkdownCode],
  ["after plain remark-parse", { plugins: [remarkParse, readChunks] }],
])("%s", (_, preset) => {
  const codeIn = async (markdown) => withOrigins((await read(markdown, preset)).tree);

  test.each([
    ["a fence", "~~~ts\na\n  b\n~~~", ["2:1", "3:1"]],
    ["CRLF and a byte-order mark", "\ufeff~~~ts\r\na\r\nb\r\n~~~\r\n", ["2:1", "3:1"]],
    ["an indented fence", "  ~~~ts\n  a\n b\n  ~~~", ["2:3", "3:2"]],
    ["a list in a quote", "> 1. ~~~ts\n>    a\n>      b\n>    ~~~", ["2:6", "3:6"]],
    ["tabs", "-\tx\n\n\t~~~ts\n\ta\n\t\tb\n\t~~~", ["4:2", "5:2"]],
    ["indented code", "x\n\n    a\n\tb", ["3:5", "4:2"]],
    ["an expression", "> so `{ts}  a +\n> b`", ["1:13", "2:3"]],
  ])("knows where each line of code starts: %s", async (_, markdown, places) => {
    const [{ origins }] = await codeIn(markdown);
    expect(origins.map(({ line, column }) => `${line}:${column}`)).toEqual(places);
  });

  test.each([
    "ts diagram width=50%",
    "TS  diagram  width = '50%'",
    "diagram width=50%",
    "{.ts .diagram width=50%}",
    '{ .diagram .ts width="50%" }',
    "{.diagram width=50%}",
    "ts {.diagram width=50%}",
    "ts{diagram width=50%}",
    "{ts, diagram, width=50%}",
    "ts diagram=true width=0.5\\textwidth",
  ])("reads the spelling %s", async (info) => {
    const [{ language, options }] = await codeIn(`~~~${info}\n~~~`);
    expect([language, options]).toEqual(["ts", { diagram: true, width: { unit: "share", value: 0.5 } }]);
  });

  test("keeps quotes, braces and backslashes in a value", async () => {
    const [{ options }] = await codeIn(String.raw`~~~ts caption="a \"b\" $\{x\}$" highlight=1,3|all top:2`);
    expect(options).toEqual({ caption: String.raw`a "b" $\{x\}$`, highlight: "1,3|all", top: 2 });
  });

  test.each([
    ["> ~~~ts hide  top:x\n> ~~~", 'talk.md:1:15: "top" takes a whole number, not "x"'],
    ['~~~ts caption="a b\n~~~', "talk.md:1:7: the quotation mark after caption= is never closed"],
  ])("points at a bad option in %j", async (markdown, message) => {
    expect((await read(markdown, preset)).messages).toEqual([message]);
  });
});

test("the code-only reader needs no images or bibliography", async () => {
  const markdown = "---\nbibliography: none.bib\n---\n\n![a](none.png) [@k]\n\n::: a\n~~~ts\nx\n~~~\n:::\n";
  const { tree, messages } = await read(markdown, readMarkdownCode);
  expect([withOrigins(tree).map(({ value }) => value), messages]).toEqual([["x"], []]);
});
