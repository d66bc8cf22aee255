import { expect, test } from "vitest";
import { outline, read } from "../outline.ts";

const nested = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;

test.each([
  ["quotes", nested("> ", "", 10_000), /quotes and lists are nested too deeply/],
  ["lists", nested("- ", "", 10_000), /quotes and lists are nested too deeply/],
  ["lettered lists", nested("a) ", "", 10_000), /quotes and lists are nested too deeply/],
  ["brackets", nested("[", "]", 10_000), /brackets are nested too deeply/],
  ["notes", nested("^[", "]", 10_000), /brackets are nested too deeply/],
  ["divs", nested("::: a\n", "\n:::", 1000), /divs are nested too deeply/],
  ["spans", nested("<span>", "</span>", 1000), /spans are nested too deeply/],
  ["stars", nested("*", "*", 10_000), /marks of emphasis/],
  ["emphasis", nested("*a ", " a*", 500), /nested too deeply/],
  ["open braces", nested("\\a{", "", 20_000), /too much markup/],
  ["open environments", nested("\\begin{a}\n\n", "", 10_000), /opened and never closed/],
  ["cells", `${"|a".repeat(1000)}\n${"|-".repeat(1000)}\n${"|\n".repeat(1000)}`, /more than 100000 cells/],
  ["code spans", "`a` ".repeat(11_000), /too much markup/],
  ["a macro", "\\newcommand{\\a}{\\a}\n\n$\\a$", /\\a expands without end/],
  ["YAML lists", `---\na: ${nested("[", "]", 10_000)}\n---`, /invalid YAML/],
  ["a YAML value in itself", "---\na: &a [*a]\n---", /invalid YAML/],
])("refuses too much: %s", async (_, markdown, reason) => {
  const { tree, messages } = await read(markdown);
  expect(tree).toBeUndefined();
  expect(messages.at(-1)).toMatch(/^talk\.md:\d+:\d+: /);
  expect(messages.at(-1)).toMatch(reason);
});

test.each([
  ["blockquote", nested("> ", "", 64)],
  ["span", nested("[", "]{.a}", 64)],
  ["div", nested("::: a\n", "\n:::", 64)],
])("accepts 64 levels of %s", async (type, markdown) => {
  expect(outline((await read(markdown)).tree).split(type)).toHaveLength(65);
});
