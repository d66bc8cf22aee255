import { readFileSync } from "node:fs";
import fc from "fast-check";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { LastParse } from "../../../src/read/markdown/last-parse.ts";
import { parseFile } from "../../../src/read/markdown/parse.ts";

const TALK = readFileSync("examples/talk.md", "utf8");

function parse(text, lastParse) {
  const file = new VFile({ path: "a.md" });
  return { blocks: parseFile(text, { name: "a.md", file }, lastParse).children, warnings: file.messages.map(String) };
}

function reparse(before, after) {
  const lastParse = new LastParse();
  // As the passes do.
  parse(before, lastParse).blocks.at(-1).type = "changed";
  lastParse.startReading({ mayGuess: true });
  return { ...parse(after, lastParse), hasGuessed: lastParse.hasGuessed };
}

test("an edit of prose gives the blocks, and the positions, of a whole parse", () => {
  const words = Array.from(TALK.matchAll(/(?<=^(?:- |## )?[A-Z][a-z]+ )\w+/gm));
  const typed = fc.constantFrom("", "*new*", "a\nb", "a\n\nb", "a\n\n## b\n\n- c\n- d", "a\n\n::: notes\nb\n:::\n\nc");
  expect(words.length).toBeGreaterThan(10);
  fc.assert(
    fc.property(fc.constantFrom(...words), typed, ({ 0: word, index }, text) => {
      const edited = TALK.slice(0, index) + text + TALK.slice(index + word.length);
      expect(reparse(TALK, edited)).toEqual({ ...parse(edited), hasGuessed: true });
    }),
  );
});

test.each([
  ["at the start", (text) => `New\n\n${text}`],
  ["at the end", (text) => `${text}\nNew\n`],
  ["that joins two blocks", (text) => text.replace("c\n\nd", "c\nd")],
  ["that removes blocks", (text) => text.replace("c\n\nd\n\n", "")],
])("so does an edit %s", (_, edit) => {
  const text = `${[..."abcdefg"].join("\n\n")}\n`;
  expect(reparse(text, edit(text))).toEqual({ ...parse(edit(text)), hasGuessed: true });
});

test.each([
  ["a chunk", "~~~ts\n1\n~~~\n", "~~~ts\n2\n~~~\n"],
  ["an inline expression", "`{ts} 1`\n", "`{ts} 2`\n"],
  ["nothing", "::: a\nb\n", "::: a\nb\n"],
])("after an edit of %s, the whole file is parsed", (_, before, after) => {
  expect(reparse(before, after)).toEqual({ ...parse(after), hasGuessed: false });
});
