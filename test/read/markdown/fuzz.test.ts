import fc from "fast-check";
import { expect, test } from "vitest";
import { sourceFromBytes } from "../../../src/read/source.ts";
import { read } from "./outline.ts";

const PIECES = [
  ...["\n", "\n", "\n", "\n\n", "\n\n", " ", "  ", "    ", "\t", "word", "a", "1", "é", "😀", "\0", "\u00a0"],
  ...[..."[](){}<>*_~^$|\\`'\"@#:;=-+.!%&,"],
  ...[
    "\n> ",
    "\n- ",
    "\n1. ",
    "\na) ",
    "\n(@e) ",
    "\n: ",
    "\n  ~ ",
    "\n# ",
    "\n---\n",
    "\n===\n",
    "\n. . .\n",
    "- [x] ",
  ],
  ...[
    "\n::: a\n",
    "\n:::\n",
    "{.a #b c=d}",
    "{-}",
    "{=latex}",
    "](u)",
    "](//a/b)",
    "[^n]",
    "\n[^n]: ",
    "^[",
    "![",
    "**",
  ],
  ...["[r]", "\n[r]: //a/b\n", "@k", "[@k; -@k, p. 1]", "$$", "\\(", "\\)", "\\[", "\\]", "~~", "...", "C:\\", "://"],
  ...["\n```ts\n", "\n```\n", "\n~~~ts diagram caption=", " width=", " top:", "`{ts} x`", "{{< frame a >}}"],
  ...[
    "\\begin{a}",
    "\\end{a}",
    "\\begin{align}",
    "\\end{align}",
    "\\pause",
    "\\only<2>{",
    "\\m",
    "\\newcommand{\\m}[1]{#1}",
  ],
  ...["<div>", "</div>", "<span>", "</span>", "<td>", "</td>", "<br>", "<!--", "-->", "<pre>", "</pre>", "<a:b>"],
  ...["\n|a|b|\n|-|-|\n", "\n--- ---\n", "\n+--+--+\n", "\n|a |b |\n", "\nTable: ", "\n| "],
  ...["---\ntitle: ", "\nauthor: ", "\nabstract: ", "\n---\nreferences: [{id: k, author: A}]\n---\n"],
];

const INLINES = `text emphasis strong delete inlineCode break link image expression span rawInline superscript subscript
  footnote formula pause`.split(/\s+/);
const BLOCKS = `paragraph heading thematicBreak blockquote list table chunk div pause framePlacement rawBlock
  definitionList captioned`.split(/\s+/);
const CHILDREN = {
  ...Object.fromEntries(
    ["root", "blockquote", "listItem", "div", "footnote", "definitionDescription"].map((type) => [type, BLOCKS]),
  ),
  list: ["listItem"],
  table: ["tableRow"],
  tableRow: ["tableCell"],
  definitionList: ["definitionTerm", "definitionDescription"],
  captioned: ["table", "paragraph", "caption"],
};

/** What writers and the program rely on. */
function faultsIn(parent, lines) {
  return (parent.children ?? []).flatMap((node) => {
    const faults = faultsIn(node, lines);
    if (!(CHILDREN[parent.type] ?? INLINES).includes(node.type)) faults.push(`${node.type} in ${parent.type}`);
    if (!(node.position?.start.line <= lines.length)) faults.push(`${node.type} has no place`);
    if (node.caption) faults.push(...faultsIn({ type: "caption", children: node.caption }, lines));
    if (node.type !== "chunk") return faults;
    const isAtOrigin = (code, index) => lines[node.origins[index].line - 1]?.endsWith(code.trimStart()) ?? code === "";
    return node.value.split("\n").every(isAtOrigin) ? faults : [...faults, "a chunk is not at its origins"];
  });
}

const isLocated = (message) => /^talk\.md:\d+:\d+: /.test(message);
const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

test("any Markdown gives a well-formed tree or a located message", async () => {
  const documents = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" })
    .map((pieces) => pieces.join(""));
  const property = fc.asyncProperty(documents, async (markdown) => {
    const { tree, messages } = await read(markdown);
    expect(messages.filter((message) => !isLocated(message))).toEqual([]);
    if (!tree) return;
    const lines = `${markdown}\n`.replaceAll("\0", "\ufffd").split("\n");
    const { title = [], authors } = tree.data.metadata;
    const prose = { type: "metadata", children: [...title, ...authors.flat()] };
    expect([...faultsIn(tree, lines), ...faultsIn(prose, lines)]).toEqual([]);
  });
  await fc.assert(property, settings);
});

test("any bytes give text with LF line ends, or a located message", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 64 }), (bytes) => {
    let text = "";
    try {
      text = sourceFromBytes(bytes, "talk.md").value;
    } catch (error) {
      expect(error.name).toBe("talk.md:1:1");
    }
    expect(text).not.toMatch(/\r/);
  });
  fc.assert(property, settings);
});
