import { expect, test } from "vitest";
import { loadHighlighter } from "../../../src/write/highlight/index.ts";

test("a token that spans lines is cut at each", async () => {
  const highlight = await loadHighlighter(["ts"]);
  expect(highlight(["/* a", "", "b */ let"], "ts")).toEqual([
    [{ text: "/* a", kind: "comment" }],
    [],
    [{ text: "b */", kind: "comment" }, { text: " " }, { text: "let", kind: "keyword" }],
  ]);
});

test.each([
  ["hs", "import Data.List"],
  ["py", "import os"],
  ["c++", "return 1;"],
  ["sh", "if true"],
  ["rs", "fn main"],
])("%s is known by its alias", async (language, line) => {
  const [tokens] = (await loadHighlighter([language]))([line], language);
  expect(tokens[0]).toEqual({ text: line.split(" ")[0], kind: "keyword" });
  expect(tokens.map(({ text }) => text).join("")).toBe(line);
});

test("an unknown language stays plain", async () => {
  const highlight = await loadHighlighter(["ts", "constructor"]);
  expect(highlight(["let x"], "constructor")).toEqual([[{ text: "let x" }]]);
});
