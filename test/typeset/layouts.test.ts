import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { describeWith } from "../support/tools.ts";
import { BOOK, paper, r, typeset } from "./project.ts";

const THESIS = {
  "src/my thesis.tex": paper(
    r`\tableofcontents\def\part{two/b}\include{one/a}\include{\part}\input{back}\printindex`,
    r`\usepackage{makeidx}\makeindex`,
    "report",
  ),
  "src/one/a.tex": r`\chapter{Tides}See \ref{b} and \cite{k}.\index{moon}`,
  "src/two/b.tex": r`\chapter{Waves}\label{b}`,
  "src/back.tex": r`\bibliographystyle{plain}\bibliography{../refs}`,
  "src/my thesis.aux": r`\stale`,
  "refs.bib": BOOK,
};

describeWith(["pdflatex", "xelatex", "lualatex", "bibtex", "makeindex", "pdftotext"], "a LaTeX project", () => {
  test.each(["pdflatex", "xelatex", "lualatex"])("compiles under %s, from an awkward temporary folder", (engine) => {
    const TMPDIR = join(scratch({ "A B~1/keep": "" }), "A B~1");
    const { dir, text, messages } = typeset(THESIS, ["--pdf-engine", engine, "--deps", "d"], { TMPDIR });
    expect(messages).toEqual([]);
    expect(text).toMatch(/2 Waves 3.*See 2 and \[1\].*Ann Lee\. Knots.*moon, 2/);
    expect(readdirSync(join(dir, "src")).length).toBe(5);
    expect(readFileSync(join(dir, "d"), "utf8")).toMatch(/refs\.bib.*one\/a\.tex/s);
  });

  test("finds its figure files from such a folder", () => {
    const TMPDIR = join(scratch({ "A B~1/keep": "" }), "A B~1");
    const talk = "```ts diagram\nvcat([text('many'), hcat(Array.from({ length: 6000 }, () => circle(1e-3)))])\n```";
    expect(typeset({ "talk.md": talk }, [], { TMPDIR })).toMatchObject({ text: expect.stringContaining("many") });
  });

  test("takes the engine that a comment names", () => {
    const source = `% !TeX program = xelatex\n${paper(r`\XeTeXrevision`)}`;
    expect(typeset({ "a.tex": source })).toMatchObject({ status: 0, runs: 0 });
  });

  const CITING = paper(r`\cite{k}\bibliographystyle{plain}\bibliography{\jobname}`);
  const KEPT = r`\begin{thebibliography}{1}\bibitem{k} Kept.\end{thebibliography}`;
  test.each([
    [{ "a.bib": BOOK, "a.bbl": KEPT }, "[1] References [1] Ann Lee"],
    [{ "a.bbl": KEPT }, "[1] References [1] Kept."],
  ])("takes a kept .bbl only if the database is missing", (files, text) => {
    expect(typeset({ "a.tex": CITING, ...files })).toMatchObject({ messages: [], text: expect.stringContaining(text) });
  });
});

describeWith(["pdflatex", "biber", "biblatex.sty", "glossaries.sty", "pdftotext"], "packages with helpers", () => {
  const biblatex = (options) =>
    paper(r`\cite{k}\printbibliography`, `\\usepackage[${options}]{biblatex}\\addbibresource{r.bib}`);
  test.each(["backend=biber", "backend=bibtex"])("biblatex with %s", (options) => {
    expect(typeset({ "a.tex": biblatex(options), "r.bib": BOOK })).toMatchObject({
      messages: [],
      text: expect.stringContaining("[1] References [1] Ann Lee"),
    });
  });

  test("biber's error is at the database's line", () => {
    const { messages } = typeset({ "a.tex": biblatex(""), "r.bib": `${BOOK}\n@book{j, title={A} year=1}\n` });
    expect(messages).toEqual([expect.stringMatching(/^r.bib:3:1: Biber stopped here: syntax error/)]);
  });

  test("a glossary", () => {
    const preamble = r`\usepackage{glossaries}\makeglossaries\newglossaryentry{t}{name=tide,description=a swell}`;
    expect(typeset({ "a.tex": paper(r`\gls{t}\printglossaries`, preamble) }).text).toContain("tide a swell");
  });
});
