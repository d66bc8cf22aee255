import { expect, test } from "vitest";
import { indentLazyDisplays } from "../../../../src/read/markdown/margins/lazy-displays.ts";

test.each([
  ["front matter", "---\nheader-includes:\n- |\n  \\begin{a}\n  \\end{a}\ntheme: Madrid\n---\n"],
  ["a fence", "```\n- a\n$$\nb\n$$\n```\n"],
  ["indented code", "Text\n\n    - a\n    $$\n    b\n    $$\n"],
  ["bird tracks after a list", "- a\n\n>   f $$ x\n> g $$ y\n> h\n"],
  ["a display after a blank line", "- a\n\n$$\nb\n$$\nc\n"],
  ["an environment with blank lines", "- a\n\\begin{b}\n\nc\n\\end{b}\n"],
])("%s stays as written", (_, source) => {
  expect(indentLazyDisplays(source)).toBe(source);
});
