// Each log is a real one: TeX writes it during the test.
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { describeWith } from "../support/tools.ts";
import { BOOK, paper, r, typeset } from "./project.ts";

const starting = (...texts) =>
  texts.map((text) => expect.stringMatching(new RegExp(`^${text.replace(/[\\()[\]]/g, "\\$&")}`)));
const citing = (bib, style = "plain") => ({
  "a.tex": paper(`\\cite{k}\n\\bibliographystyle{${style}}\n\\bibliography{r}`),
  ...(bib && { "r.bib": bib }),
});

describeWith(["pdflatex", "xelatex", "bibtex", "makeindex", "pdftotext"], "what TeX complains of", () => {
  test.each([
    [
      { "a.tex": paper(r`\input{sub/(b) c}`), "sub/(b) c.tex": "fine\nso \\typo" },
      "sub/(b) c.tex:2:4: TeX stopped here: Undefined control sequence \\typo",
    ],
    [{ "a.tex": paper("\\input{b}\n\\typo"), "b.tex": r`1) :) \hbox to 1pt{a))}` }, "a.tex:4:1: TeX stopped"],
    [{ "a.tex": paper("\\begin{frame}\n\\typo\n\ntext\n\\end{frame}", "", "beamer") }, "a.tex:4:1: TeX stopped"],
    [{ "t.md": "## A\n\n::: box\nIt is\nso \\typo{a}.\n:::" }, "t.md:5:4: TeX stopped"],
    [{ "t.md": "\\def\\own{\\typo}\n\n## A\n\nIt is\n\\own{}\n\n`\\typo`" }, "t.md:5:1: TeX stopped"],
    [{ "a.tex": paper("a", "\n\\usepackage{own}"), "own.sty": "%\n%\n\\typo" }, "own.sty:3:1: TeX stopped"],
    [
      { "a.tex": paper("a", "\n\\usepackage[klingon]{babel}") },
      "a.tex:2:.*Unknown option.*misspelled it.*(in babel.sty",
    ],
    [
      { "a.tex": paper("a", "\n\\usetheme{Absent}\n\n", "beamer") },
      "a.tex:2:11: .*beamerthemeAbsent.sty' not found; install",
    ],
    [citing(), "a.tex:5:.*BibTeX stopped here: I couldn't open database file r.bib"],
    [citing(BOOK, "plane"), "a.tex:4:1: .*style file plane.bst"],
    [citing("\n@book{k, title={A}\n year=1}"), "r.bib:3:1: BibTeX stopped here: I was expecting"],
    [citing(BOOK.replace("Knots", "K & R")), "a.tex:5:.*Misplaced alignment.*(in a.bbl, line .*K & R"],
  ])("%j stops", (files, message) => {
    expect(typeset(files)).toMatchObject({ status: 1, messages: starting(message) });
  });

  test.each([
    [
      { "a.tex": paper(r`\input{b}`), "b.tex": "\nsee \\ref{gone}" },
      'b.tex:2:10: warning: nothing has the label "gone"',
    ],
    [{ "t.md": "## A\n\na\n\nsee \\ref{gone}\n\n. . .\n\nb" }, "t.md:5:10: warning: nothing has"],
    [citing(BOOK.replace("{k", "{j")), 'a.tex:3:7: warning: no bibliography has the work "k"'],
    [citing(BOOK.replace("Pier}", "Pier}, note=odd")), 'r.bib:1:1: warning: BibTeX: string name "odd" is undefined'],
    [{ "a.tex": paper("a\n\n\\mbox{\\rule{20cm}{1pt}}") }, "a.tex:5:1: warning: this is 239pt too wide"],
    [{ "a.tex": paper("\\begin{frame}\\rule{1pt}{20cm}\\end{frame}", "", "beamer") }, "a.tex:3:1: warning: .*too tall"],
    [{ "a.tex": paper("a\n\\include{gone}") }, "a.tex:4:1: warning: there is no file gone.tex"],
    [{ "a.tex": paper("a\\label{x}\n\\label{x}") }, "a.tex:3:2: warning: the label"],
    [{ "a.tex": paper("a\n\\index{x!!y}", r`\makeindex`) }, "a.tex:4:8: warning: makeindex left out"],
    [{ "a.tex": paper("a\n\nb 潮", r`\usepackage{fontspec}`) }, "a.tex:5:3: warning: the font .* has no 潮"],
  ])("%j warns", (files, message) => {
    expect(typeset(files)).toMatchObject({ status: 0, messages: starting(message) });
  });

  test("but not the empty space of a title page", () => {
    const preamble = r`\setbeamertemplate{title page}{\vbox to\paperheight{\vfil T\vfil}\kern1cm\null}`;
    expect(typeset({ "a.tex": paper(r`\frame{\titlepage}`, preamble, "beamer") }).messages).toEqual([]);
  });

  test("counts for --fail-on-warning", () => {
    const { status, dir } = typeset({ "a.tex": paper(r`\ref{gone}`) }, ["--fail-on-warning"]);
    expect([status, existsSync(`${dir}/out.pdf`)]).toEqual([1, false]);
  });

  test("an endless run is stopped, at its line", () => {
    const { messages } = typeset({ "a.tex": paper("a\n\\def\\x{\\x}\\x") }, ["--timeout", "3"]);
    expect(messages).toEqual(starting("a.tex:4:1: pdflatex was still running after 3 s"));
  });

  test("a log that names no cause is kept", () => {
    const body = r`a\directlua{texio.write_nl("log", "last words\string\n") texio.closeinput() os.exit(3)}`;
    const { messages } = typeset({ "a.tex": paper(body) }, ["--pdf-engine", "lualatex"], { TMPDIR: scratch({}) });
    expect(readFileSync(/lualatex failed; its log is kept as (.*)/.exec(messages[0])[1], "utf8")).toContain(
      "last words",
    );
  });
});
