import { expect, test } from "vitest";
import { weave } from "../../../../src/weave/index.ts";
import { fence } from "../../../support/markdown.ts";

const prints = (text, options = "") =>
  fence(`ts hide output=markdown ${options}`, `console.log(${JSON.stringify(text)});`);
async function woven(value, to = "markdown") {
  const file = await weave({ path: "a.md", value }, { to, fragment: true });
  return { text: String(file).trim(), messages: file.messages.map(({ name, reason }) => `${name}: ${reason}`) };
}

test.each([
  ["is read as Markdown", prints("- **a**\n- b"), "- **a**\n- b"],
  ["shares the document's notes and links", `${prints("a[^n] [b]")}[^n]: c\n\n[b]: u`, "a[^1] [b](u)\n\n[^1]: c"],
  [
    "leaves other results in place",
    `${prints("a")}\`{ts} 6 * 7\`\n\n${fence("ts hide output", "console.log('*b*')")}`,
    "a\n\n42\n\n```text\n*b*\n```",
  ],
  ["is not run", prints("`{ts} 1 + 1`"), "`1 + 1`"],
  ["is hidden with its chunk", `::: hidden\n${prints("secret")}:::\n\na`, "a"],
  ["takes the chunk's caption and label", prints("a", 'id=tbl-a caption="B"'), "*Table\u00a01: B*\n\na"],
])("what a chunk prints %s", async (_, markdown, text) =>
  expect(await woven(markdown)).toEqual({ text, messages: [] }),
);

test("its headings start frames, and it takes the chunk's steps", async () => {
  const { text } = await woven(prints("## A\n\na\n\n## B") + prints("b", "uncover=2"), "revealjs");
  expect(text.match(/<section/g)).toHaveLength(2);
  expect(text).toMatch(/data-uncover="2">\s*<p>b/);
});

test("a warning names the chunk and the printed line, and others come once", async () => {
  expect((await woven(`[^x]\n\n${prints("a\n\n[^y]")}`)).messages).toEqual([
    "a.md:1:1: the note [^x] is not defined",
    "a.md:3 (output):3:1: the note [^y] is not defined",
  ]);
});
