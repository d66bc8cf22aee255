import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { openEditor } from "./client.ts";

const arrayContaining = (items) => expect.arrayContaining(items);
const stringMatching = (pattern) => expect.stringMatching(pattern);
const DOT = fence("ts", "/** The first shape. */", "const dot: Diagram = circle(1);");
const LATER = fence("ts", "function later() { return 1; }");

test("completion knows the library, the document's names and their members, wherever code stands", async () => {
  const editor = await openEditor();
  const code = (body, name = "code") => `\\begin{${name}}\n${body}\n\\end{${name}}\n`;
  const tex = code("const dot = circle(1);");
  for (const [name, text] of [
    ["a.md", DOT + fence("ts", "dot.‸")],
    ["a.md", DOT + fence("diagram", "hcat([dot.‸")],
    ["a.md", `${DOT}It is \`{ts} dot.‸\` wide.`],
    ["a.md", `${DOT}> - item\n>\n>   ~~~js\n>   dot.f‸\n>   ~~~\n`],
    ["a.md", `---\ntitle: "\`{ts} dot.w‸\`"\n---\n\n${DOT}`],
    ["a.md", `${DOT}Cafe\u0301 😀 \`{ts} dot.‸\` and so on`.replaceAll("\n", "\r\n")],
    ["a.md", `${DOT}~~~ts\ndot.‸`],
    ["a.qmd", DOT + fence("{ts}", "dot.‸")],
    ["a.tex", tex + code("  dot.‸", "diagram")],
    ["a.tex", tex + code("dot.\n  ‸")],
    ["a.tex", `${tex}It is \\eval{dot.‸} wide.`],
    ["a.lts", "> const dot = circle(1);\n\nText\n\n> dot.‸\n"],
  ]) {
    expect(await editor.type(name, text).completions(), text).toEqual(arrayContaining(["fc", "width"]));
  }
  const names = await editor.type("a.md", DOT + fence("diagram", "‸") + LATER).completions();
  expect(names).toEqual(arrayContaining(["dot", "later", "regPoly", "loadImage", "Math"]));
  expect(names.filter((name) => /litDiagram/i.test(name))).toEqual([]);
  const item = (await editor.ask("completion")).find(({ label }) => label === "dot");
  expect(await editor.connection.sendRequest("completionItem/resolve", item)).toMatchObject({
    detail: "const dot: Diagram",
    documentation: { value: "The first shape." },
  });
  for (const text of [`${DOT}dot.‸`, DOT + fence("python", "dot.‸"), DOT + fence("ts ignore", "dot.‸")])
    expect(await editor.type("a.md", text).completions(), text).toEqual([]);
});

test("what is half typed in one place does not hide the rest", async () => {
  const editor = await openEditor({ "sub/n.ts": "export const n = 1;" });
  const asking = fence("diagram", "later().toF‸");
  for (const broken of [
    fence("ts", "function f() { if (a) { g(["),
    fence("ts", "const s = `a ${ [1, `b"),
    fence("ts", "const r = /[{(]/; /* open"),
    fence("diagram", "hcat([circle(1), {"),
    "---\ntitle: [a\nauthor: 'b\n---\n\n",
    "{{< include missing.md >}}\n\n",
    fence("diagram width=", "circle(1)"),
  ]) {
    expect(await editor.type("a.md", broken + LATER + asking).completions(), broken).toContain("toFixed");
    expect(await editor.type("a.md", broken + asking + LATER).completions(), broken).toContain("toFixed");
  }
  editor.type("a.md", asking + fence("ts", "function f() { g(") + LATER);
  expect(await editor.completions()).toContain("toFixed");
  // A name of the library is the author's own even in a statement that is not finished.
  editor.type("a.md", fence("ts", 'import { n } from "./sub/n.ts";', "const square = n, cube = square.‸"));
  expect(await editor.completions()).toContain("toFixed");
  editor.type("a.tex", "\\eval{}\n\\begin{code}\ncircle(1).‸\n\\end{code}\n\\begin{diagram}\n");
  expect(await editor.completions()).toContain("fc");
});

test("hover and signatures show the doc comments", async () => {
  const editor = await openEditor();
  expect(await editor.type("a.md", `${DOT}\`{ts} d‸ot\``).hover()).toBe(
    "```typescript\nconst dot: Diagram\n```\n\nThe first shape.",
  );
  expect(await editor.type("a.md", fence("diagram", "reg‸Poly(3, 1)")).hover()).toMatch(
    /^```typescript\n.*regPoly.*\n```\n\n.*polygon/is,
  );
  const help = await editor.type("a.md", fence("diagram", "regPoly(3, ‸")).ask("signatureHelp");
  expect(help).toMatchObject({
    activeParameter: 1,
    signatures: [{ label: stringMatching(/^regPoly\(\w+: number, /) }],
  });
  expect(await editor.type("a.md", fence("diagram", "regPoly(3, 1)‸")).ask("signatureHelp")).toBe(null);
});

const PARTS = {
  "talk.md": `${fence("ts", "export const dot = circle(1);")}{{< include parts/one.md >}}\n\nA dot: \`{ts} dot.width\`\n`,
  "parts/one.md": `${fence("diagram", "const both = { dot };", "hcat([dot, both.dot])")}{{< include two.md >}}\n`,
  "parts/two.md": `Cafe\u0301 \`{ts} dot\`\n\n${fence("diagram", "const dot = square(1);", "dot")}`,
  "other.md": fence("ts", 'import { dot } from "./talk.md";', "dot.width;"),
};

test("definitions and references cross chunks, includes and imports", async () => {
  const editor = await openEditor(PARTS);
  const definitions = async () => (await editor.ask("definition")).map(editor.show);
  editor.type("parts/two.md", PARTS["parts/two.md"].replace("dot", "d‸ot"));
  expect(await definitions()).toEqual(["talk.md:2:14 dot"]);
  const references = await editor.ask("references", { context: { includeDeclaration: false } });
  expect(references.map(editor.show)).toEqual(
    arrayContaining(["parts/one.md:3:7 dot", "parts/two.md:1:13 dot", "talk.md:7:14 dot", "other.md:3:1 dot"]),
  );
  editor.type("other.md", PARTS["other.md"].replace("dot.", "‸dot."));
  expect(await definitions()).toEqual(["talk.md:2:14 dot"]);
  editor.type("a.md", fence("diagram", "‸circle(1)"));
  expect(await definitions()).toEqual([stringMatching(/\.d\.ts:\d+:\d+ circle$/)]);
});

test("renaming changes every use of that name and nothing else", async () => {
  const editor = await openEditor(PARTS);
  editor.type("talk.md", PARTS["talk.md"].replace("dot", "‸dot"));
  expect(await editor.rename("disc")).toEqual({
    "talk.md": PARTS["talk.md"].replace("const dot", "const disc").replace("dot.width", "disc.width"),
    "parts/one.md": PARTS["parts/one.md"].replace("{ dot }", "{ dot: disc }").replace("[dot", "[disc"),
    "parts/two.md": PARTS["parts/two.md"].replace("dot", "disc"),
    "other.md": PARTS["other.md"].replaceAll("dot", "disc"),
  });
  await expect(editor.rename("two words")).rejects.toThrow("not a name");
  for (const use of ["‸circle(1)", "circle(1).‸fc('red')", "Math.‸PI"])
    await expect(editor.type("a.md", fence("ts", use)).rename("x"), use).rejects.toThrow(/cannot/);

  const versions = (first) =>
    fence("ts", `const ${first} = 1;`) + fence("ts redefine", `const n = ${first} + 1;`, "n;");
  expect(await editor.type("a.md", versions("n").replace("n = 1", "‸n = 1")).hover()).toContain("const n: 1");
  expect(await editor.rename("one")).toEqual({ "a.md": versions("one") });

  const lts = (name) => `> const ${name} = 1;\n\n\\begin{code}\n    ${name};\n\\end{code}\n\\eval{${name}}\n`;
  expect(await editor.type("a.lts", lts("n").replace("{n}", "{‸n}")).rename("m")).toEqual({ "a.lts": lts("m") });

  const cell = (name) => `${fence("ts", `const ${name} = 1;`)}| a | b |\n|---|---|\n| n | \`{ts} ${name}\` |\n`;
  expect(await editor.type("a.md", cell("n").replace("n =", "‸n =")).rename("m")).toEqual({ "a.md": cell("m") });
});

test("type errors come and go as the text changes, in buffers and on disk", async () => {
  const editor = await openEditor({ "n.ts": "export const n = 1;", "part.md": "" });
  const start = `${fence("ts", 'import { n } from "./n.ts";', "circle(n);")}{{< include part.md >}}\n\n`;
  editor.type("a.md", `${start}${fence("js", "const f = (x) => x;")}${fence("diagram", "f(1) + '!'")}\`{ts} cirle\``);
  await editor
    .diagnostics("a.md")
    .toEqual([
      stringMatching(/^13 error \[f\(1\) \+ '!'] this figure's value is not a diagram.*\nType 'string'/),
      "16 error [cirle] Cannot find name 'cirle'. Did you mean 'circle'?",
    ]);
  editor.type("a.md", start + fence("ts", "const a = hcat([", "") + fence("ts", "a.nothing;"));
  await editor
    .diagnostics("a.md")
    .toEqual([stringMatching(/^10 error .*expected/), stringMatching(/^14 .*\[nothing]/)]);
  editor.type("a.md", start);
  await editor.diagnostics("a.md").toEqual([]);

  editor.type("part.md", "`{ts} n.length`");
  await editor.diagnostics("part.md").toEqual([stringMatching(/^1 error \[length]/)]);
  writeFileSync(join(editor.dir, "n.ts"), 'export const n = "one";');
  await editor.diagnostics("part.md").toEqual([]);
  await editor.diagnostics("a.md").toEqual([stringMatching(/^3 error \[n] .*'string'/)]);
  editor.close("part.md");
  editor.close("a.md");
  await editor.diagnostics("a.md").toEqual([]);
});

test("the example talk has no faults", async () => {
  const editor = await openEditor({ "talk.md": readFileSync(join(projectRoot, "examples/talk.md")) });
  await editor.type("talk.md").diagnostics("talk.md").toEqual([]);
});

test("it runs nothing, and ends when it is told to", async () => {
  const write = 'process.getBuiltinModule("node:fs").writeFileSync("ran", "")';
  const editor = await openEditor({ "side.ts": write });
  editor.type("a.md", `${fence("ts output", 'import "./side.ts";', write)}\`{ts} ${write}\` \`{ts} un‸known\``);
  await editor.completions();
  await editor.diagnostics("a.md").toEqual([stringMatching(/\[unknown]/)]);
  await editor.connection.sendRequest("shutdown");
  editor.connection.sendNotification("exit");
  expect(await once(editor.server, "exit")).toEqual([0, null]);
  expect(existsSync(join(editor.dir, "ran"))).toBe(false);
});

test("every beginning of a document gets an answer", async () => {
  const editor = await openEditor();
  for (const name of ["examples/talk.md", "examples/latex-talk/talk.lts"]) {
    const text = readFileSync(join(projectRoot, name), "utf8");
    for (let length = 0; length < text.length; length += 197) {
      editor.type(name, `${text.slice(0, length)}‸`);
      for (const request of ["completion", "hover", "signatureHelp", "definition"]) await editor.ask(request);
      expect(await editor.ask("documentSymbol")).toBeInstanceOf(Array);
    }
  }
});
