import { toString as plainText } from "mdast-util-to-string";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/read/limits.ts";
import { outline, read } from "./outline.ts";

const part = `Title
---

- a
  > b
lazy

  1. c
- d

a) e

\\begin{center}
f

- g
\\end{center}

<!-- h

i -->

  ~~~ts
  j

  k
  ~~~

| l |
|---|
| m | too many

    indented

text

`;
const partLines = part.split("\n").length - 1;
const withoutIds = (tree) => outline(tree).replace(/ \{#title.*?\}/g, "");

test.each([0, 23, 47, 71, 95, 119])("a long document reads as its parts do, wherever it is cut (%i)", async (shift) => {
  const count = 70;
  const once = await read(part);
  const { tree, file } = await read(`<!--${" ".repeat(shift)}-->\n\n${part.repeat(count)}`);
  expect(withoutIds(tree)).toBe(Array(count).fill(withoutIds(once.tree)).join("\n"));
  expect(file.messages.map(({ line }) => line)).toEqual(
    Array.from({ length: count }, (_, index) => once.file.messages[0].line + 2 + index * partLines),
  );
  const { start, end } = tree.children.at(-1).position;
  expect([start.line, file.value.slice(start.offset, end.offset)]).toEqual([count * partLines + 1, "text"]);
});

test("a list longer than a section stays one list", async () => {
  const { tree } = await read(`${"- an item of some length\n\n".repeat(500)}after`);
  expect(tree.children.map(({ children }) => children.length)).toEqual([500, 1]);
});

test("a block past the limit is refused at its start", async () => {
  const { messages } = await read(`a\n\n~~~\n${"\n".repeat(LIMITS.blockLines)}~~~\n`);
  expect(messages).toEqual([expect.stringMatching(/^talk.md:3:1: this block is longer than the limit/)]);
});

test("so is one with too much markup, however few its lines", async () => {
  const { messages } = await read(`a\n\n|a|\n|-|\n${`|${"*a* ".repeat(100)}|\n`.repeat(LIMITS.blockSigns / 200)}`);
  expect(messages).toEqual([expect.stringMatching(/^talk.md:3:1: this block is longer than the limit/)]);
});

test("a table longer than a section keeps each cell in its place", async () => {
  const rows = Array.from({ length: 700 }, (_, index) => `| *a${index}* | ${index} |\n`);
  const { tree } = await read(`before\n\n| a | b |\n|---|---|\n${rows.join("")}\nafter`);
  expect(tree.children.map(({ type }) => type)).toEqual(["paragraph", "table", "paragraph"]);
  const texts = tree.children[1].children.slice(1).map((row) => plainText(row));
  expect(texts).toEqual(rows.map((_, index) => `a${index}${index}`));
});

test("frames without blank lines between them are not one block", async () => {
  const { tree } = await read(`# a\n${`~~~\n${"\n".repeat(500)}~~~\n# a\n`.repeat(LIMITS.blockLines / 500)}`);
  expect(tree.children).toHaveLength(LIMITS.blockLines / 250 + 1);
});
