import { expect, test } from "vitest";
import { fence } from "../support/markdown.ts";
import { openEditor } from "./client.ts";

const stringMatching = (pattern) => expect.stringMatching(pattern);
const WORKS = { "works.bib": "@book{knuth84, author = {Donald Knuth}, title = {Literate Programming}, year = 1984}" };
const START = `---\nbibliography: works.bib\n---\n\n## First\n\n${fence('diagram id=fig-dot caption="A dot"', "circle(1)")}`;

test("settings are offered where they can stand", async () => {
  const editor = await openEditor();
  for (const [name, text, offered, absent] of [
    ["a.md", "---\ntitle: A\nasp‸\n---\n", "aspectratio", "echo"],
    ["a.md", "---\n‸", "title", "echo"],
    ["a.md", "---\nformat:\n  beamer:\n    the‸\n---\n", "theme", "echo"],
    ["a.md", "---\nformat: re‸\n---\n", "revealjs", "title"],
    ["a.md", "---\npdf-engine: ‸\n---\n", "typst", "title"],
    ["a.md", "---\ntoc: ‸\n---\n", "true", "title"],
    ["a.md", fence('ts diagram alt="a b" ‸', "circle(1)"), "caption", "title"],
    ["a.md", fence("{.ts .hi‸}", "1"), "hide", "title"],
    ["a.md", "## Frame {.pl‸}", "plain", "columns"],
    ["a.md", "## Frame {.plain back‸", "background-color", "width"],
    ["a.md", "::: col‸", "columns", "plain"],
    ["a.md", "::: {.column ‸}", "width", "label"],
    ["a.md", "Some [words]{.‸}", "smallcaps", "plain"],
    ["a.md", "![](a.png){‸", "height", "label"],
    ["a.tex", "\\begin{diagram}[echo, wi‸]\ncircle(1)\n\\end{diagram}", "width", "title"],
  ]) {
    const words = await editor.type(name, text).completions();
    expect([words.includes(offered), words.includes(absent)], text).toEqual([true, false]);
  }
  for (const text of ["---\ntitle: A\n---\n\nasp‸", "Mail me@‸", fence("python", "@‸"), "$x^{‸"])
    expect(await editor.type("a.md", START + text).completions(), text).toEqual([]);

  const items = await editor.type("a.md", "---\nslide-l‸\n---\n").ask("completion");
  expect(items.find(({ label }) => label === "slide-level").textEdit).toEqual({
    range: { start: { line: 1, character: 0 }, end: { line: 1, character: 7 } },
    newText: "slide-level: ",
  });
  expect(await editor.type("a.md", "---\nthe‸me: Madrid\n---\n").hover()).toMatch(/theme of beamer.*For beamer\./s);
  expect(await editor.type("a.md", fence("ts hi‸de", "1")).hover()).toBe("Run, but not shown.");
});

test("citation keys and ids are offered, described and found", async () => {
  const editor = await openEditor({ ...WORKS, "part.tex": "\n\\section{B}\\label{sec:b} % \\label{old}" });
  expect(await editor.type("a.md", `${START}See [@‸`).completions()).toEqual(["fig-dot", "knuth84"]);
  expect(await editor.type("a.md", "$$x$$ {#eq-x}\n\nSee @‸").completions()).toEqual(["eq-x"]);
  expect(await editor.type("a.md", `${START}See [it](#‸`).completions()).toEqual(["first", "fig-dot"]);
  expect(await editor.type("a.md", `${START}See @knu‸th84.`).hover()).toBe("Knuth 1984. Literate Programming");
  expect(await editor.type("a.md", `${START}See [it](#fig‸-dot).`).hover()).toBe("A dot");
  expect((await editor.ask("definition")).map(editor.show)).toEqual(["a.md:7:1 "]);

  const tex = "\\input{part}\n\\bibliography{works}\n";
  expect(await editor.type("a.tex", `${tex}\\citep[p.~3]{a, ‸}`).completions()).toEqual(["knuth84"]);
  expect(await editor.type("a.tex", `${tex}\\ref{sec‸:b}`).completions()).toEqual(["sec:b"]);
  expect((await editor.ask("definition")).map(editor.show)).toEqual(["part.tex:2:19 "]);
});

test("the warnings are those of a weave, and stand beside the type errors", async () => {
  const editor = await openEditor(WORKS);
  const start = START.replace("---\n", "---\naspectration: 169\n").replace("diagram", "diagram ehco");
  editor.type("a.md", `${start}See @knuth48 and [it](#fig-dott), \`{ts} nothing\`.\n`);
  await editor
    .diagnostics("a.md")
    .toEqual([
      stringMatching(/^2 warning .*"aspectratio"/),
      stringMatching(/^8 warning \[ehco] .*"echo"/),
      stringMatching(/^12 warning \[@knuth48] .*"knuth84"/),
      stringMatching(/^12 warning .*"fig-dott"/),
      stringMatching(/^12 error \[nothing]/),
    ]);
  editor.type("a.md", "text\n\n{{< include gone.md >}}\n\n`{ts} nothing`");
  await editor.diagnostics("a.md").toEqual([stringMatching(/^3 error .*gone\.md/), stringMatching(/^5 error/)]);
});

test("--set chooses the branches of a LaTeX source", async () => {
  const editor = await openEditor({}, "--set", "long");
  editor.type("a.lts", "%if long\n\n> const size = 1;\n\n%else\n\n> const size = '';\n\n%endif\n\\eval{size.‸}");
  expect(await editor.completions()).toContain("toFixed");
});

test("the outline has the sections and their frames", async () => {
  const editor = await openEditor({ "part.md": "## Included\n" });
  const brief = ({ name, range, children }) => [
    `${name} ${range.start.line + 1}-${range.end.line + 1}`,
    ...children.map(brief),
  ];
  const outline = async () => (await editor.ask("documentSymbol")).map(brief);
  editor.type(
    "a.md",
    "# A *part*\n\n## One {.plain}\n\na\n\n### Block\n\n---\n\nb\n\n{{< include part.md >}}\n\n# End",
  );
  expect(await outline()).toEqual([["A part 1-14", ["One 3-8", ["Block 7-8"]], ["(untitled) 9-14"]], ["End 15-15"]]);
  const frames = "\\begin{frame}[t]{One $x^{2}$}\n\\end{frame}\n\\begin{frame}\n\\frametitle{Two}\n\\end{frame}";
  editor.type("a.tex", `\\section{A}\n% \\section{No}\n${frames}`);
  expect(await outline()).toEqual([["A 1-7", ["One $x^{2}$ 3-4"], ["Two 5-7"]]]);
});
