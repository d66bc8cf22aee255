import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { build, colourBox, expectPages, expectText, fence, r, TEX_TOOLS, wordBox } from "./compile.ts";

const deck = (tex, body, keys = "") => `---\n${keys}header-includes: |\n  ${tex.join("\n  ")}\n---\n\n${body}\n`;
const woven = (markdown, format, files = {}) => lit({ "talk.md": markdown, ...files }, ["talk.md", "-t", format]);
const COLUMNS = { "cols.sty": r`\newcommand\colsbegin{\begin{columns}}\newcommand\colsend{\end{columns}}` };
const HALF = r`\column{.5\textwidth}`;
const BOOK = { "a.bib": "@book{ada, author={Ada Byron}, title={Notes}, year=1843}" };
const SQUARE = { "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' };

test.each([r`\pause`, r`\framesubtitle{Below}`, r`\center`])("an image under %s keeps its caption", (line) => {
  const { stdout } = woven(`## T\n\nabove\n\n${line}\n![The caption](a.svg)`, "html", SQUARE);
  expect(stdout).toMatch(/<figcaption>(<p>)?The caption/);
});

test("an image after a space in the line is no figure", () => {
  expect(woven(`## T\n\n\\hspace{1cm}\n![Words](a.svg)`, "html", SQUARE).stdout).not.toContain("<figcaption");
});

test.each([
  [r`\footfullcite{ada}`, "Said[^1] so.", "[^1]: Byron, Ada. 1843. *Notes*."],
  [r`\footcite{ada}`, "Said[^1] so.", "[^1]: Byron ("],
  [r` \fullcite{ada}`, "Said Byron, Ada. 1843. *Notes*. so.", ""],
])("%s cites from the bibliography", (command, text, note) => {
  const { stdout, stderr } = woven(`---\nbibliography: a.bib\n---\n\nSaid${command} so.`, "gfm", BOOK);
  expectText(stdout, [text, note]);
  expect(stderr).toBe("");
});

test("works that are cited in full are listed again only where the author asks", () => {
  const count = (end) =>
    woven(`---\nbibliography: a.bib\n---\n\nSaid\\footfullcite{ada}.\n\n${end}`, "gfm", BOOK).stdout.match(/1843/g)
      .length;
  expect([count("# End"), count("::: {#refs}\n:::")]).toEqual([1, 2]);
});

test("without a bibliography, the key of a cited work stands in a note", () => {
  expectText(woven(r`Said\footfullcite{ada} so.`, "gfm").stdout, ["Said[^1] so.", r`[^1]: \[ada]`]);
});

test("a bibliography that is missing is an error only if something is cited", () => {
  const [idle, cited] = ["Words.", "[@ada]"].map((text) => woven(`---\nbibliography: gone.bib\n---\n\n${text}`, "gfm"));
  expect(idle.stderr).toContain('talk.md:2:1: warning: cannot find the bibliography "gone.bib"');
  expect([idle.status, cited.status]).toEqual([0, 1]);
});

test("a preamble that styles biblatex comes after it, and one that sets it up comes before", () => {
  const isLoadedFirst = (line) => {
    const { stdout } = woven(deck([line], "[@ada]", "bibliography: a.bib\ncite-method: biblatex\n"), "beamer", BOOK);
    return stdout.indexOf(r`\litneeds{biblatex}`) < stdout.indexOf(line);
  };
  expect(isLoadedFirst(r`\AtEveryBibitem{\clearfield{url}}`)).toBe(true);
  expect(isLoadedFirst(r`\usepackage[style=alphabetic]{biblatex}\AtEveryBibitem{}`)).toBe(false);
});

test("an environment that opens and closes in one item leaves the list whole", () => {
  const macros = [r`\def\open{\begin{center}}`, r`\def\shut{\end{center}}`];
  const { stdout } = woven(deck(macros, "## T\n\n- a\n\\open\nb\n\\shut\n- c"), "beamer");
  expect(stdout.split("begin{document}").at(-1).split(r`\begin{itemize}`)).toHaveLength(2);
});

describeWith(TEX_TOOLS, "habits of pandoc's users", () => {
  test.each([
    ["macros of a package", r`\usepackage{cols}`, [r`\colsbegin`, HALF], [HALF], [r`\colsend`]],
    [
      "other names for begin and end",
      r`\let\Begin\begin \let\End\end`,
      [r`\Begin{columns}`, r`\Begin{column}{.5\textwidth}`],
      [r`\End{column}`, r`\Begin{column}{.5\textwidth}`],
      [r`\End{column}`, r`\End{columns}`],
    ],
  ])("a column right under a list ends it, with %s", (_, setUp, start, middle, end) => {
    const body = ["## T", "", ...start, "1. left", "    - inner", ...middle, "2. right", ...end].join("\n");
    const markdown = deck([setUp], body);
    const { dir, pages, stderr } = build(markdown, { files: COLUMNS });
    expect(wordBox(dir, 1, "right").left).toBeGreaterThan(180);
    expectText(pages[0], ["1. left", "2. right"]);
    expect(stderr).toBe("");
    const page = woven(markdown, "html", COLUMNS);
    expect(page.stdout.match(/class="lit-column[ "]/g)).toHaveLength(2);
    expect(page.stderr).toBe("");
  });

  test("a theme's rule above the footnotes waits for the first of them", () => {
    const rule = r`\renewcommand\footnoterule{{\color[rgb]{0,1,0}\hrule height 3pt}\kern-3pt}`;
    const { dir } = build(
      deck([rule], "## T\n\na\n\n. . .\n\nb^[note]\n\n## U\n\nc^[early]\n\n. . .\n\nd^[late]", "theme: Madrid\n"),
    );
    expect([1, 2, 3, 4].map((page) => colourBox(dir, page, "lime") !== undefined)).toEqual([false, true, true, true]);
  });

  test("\\SI loads its package, since the other formats know it unasked", () => {
    const { dir } = build(r`It takes \SI{3}{\kilo\metre}.`);
    expect(mustRun(["pdftotext", "out.pdf", "-"], dir)).toMatch(/It takes 3\s*km\./);
  });

  test("a proof ends with a sign at the right margin", () => {
    const { dir } = build(deck([r`\def\qedsymbol{qed}`], "## T\n\n::: proof\nPlain.\n:::"));
    expect(wordBox(dir, 1, "qed").top).toBe(wordBox(dir, 1, "Plain.").top);
    expect(wordBox(dir, 1, "qed").right).toBeGreaterThan(335);
  });

  test("the items of a loose list stand further apart than those of a tight one", () => {
    const { dir } = build("## T\n\n- one\n- two\n\n## U\n\n- one\n\n- two");
    const [tight, loose] = [1, 2].map((page) => wordBox(dir, page, "two").top - wordBox(dir, page, "one").top);
    expect(loose).toBeGreaterThan(tight + 3);
  });

  test.each([
    [r`\AtBeginEnvironment{longtable}{\tiny}`, "| a |\n|--|\n| word |"],
    [r`\let\plain\longtable \def\longtable{\tiny\plain}`, "| a |\n|--|\n| word |"],
    [r`\let\plain\verbatim \renewcommand\verbatim{\tiny\plain}`, fence("", "word")],
    [r`\renewenvironment{quote}{\tiny}{\par}`, "> word"],
    [r`\AtBeginEnvironment{CSLReferences}{\tiny}`, "::: {#refs}\nword\n:::"],
  ])("%s sets the size", (setUp, body) => {
    const { dir } = build(deck([setUp], `## T\n\n${body}\n\nafter`));
    expect(wordBox(dir, 1, "word").height).toBeLessThan(0.7 * wordBox(dir, 1, "after").height);
  });

  test("a template restyles code after highlighting-macros", () => {
    const template = r`\documentclass{beamer}
$if(highlighting-macros)$
$highlighting-macros$
$endif$
\definecolor{shadecolor}{rgb}{0,1,0}\renewenvironment{Shaded}{\tiny}{}
\begin{document}
$body$
\end{document}`;
    const options = { args: ["--template", "own.tex"], files: { "own.tex": template } };
    const { dir } = build(`## T\n\n${fence("c", "word")}\n\nafter`, options);
    expect(colourBox(dir, 1, "lime").width).toBeGreaterThan(300);
    expect(wordBox(dir, 1, "word").height).toBeLessThan(0.7 * wordBox(dir, 1, "after").height);
  });

  test("the lines of an author start under one another", () => {
    const { dir } = build("---\ntitle: T\nauthor: Ann <br> Bob\n---");
    expect(wordBox(dir, 1, "Bob").left).toBe(wordBox(dir, 1, "Ann").left);
  });

  test("a picture as large as the page starts at its top", () => {
    const picture = r`\makebox[\linewidth]{\color[rgb]{0,1,0}\vrule width\paperwidth height\paperheight}`;
    const { dir } = build(`## {.plain}\n\n${picture}\\setkeys{Gin}{height=\\paperheight}`);
    expect(colourBox(dir, 1, "lime").top).toBe(0);
  });

  test("the author's space between paragraphs holds, and does not lift the first into the title", () => {
    const body = "## Title {.t}\n\none\n\ntwo";
    const [usual, wide] = [r`\relax`, r`\setlength{\parskip}{30pt}`].map((setUp) => build(deck([setUp], body)).dir);
    expect(wordBox(wide, 1, "one").top).toBeCloseTo(wordBox(usual, 1, "one").top, 0);
    expect(wordBox(wide, 1, "two").top - wordBox(wide, 1, "one").top).toBeCloseTo(43.4, 0);
  });

  test("the author's distance between rows holds", () => {
    const { dir } = build(deck([r`\renewcommand\arraystretch{2}`], "## T\n\n| a |\n|--|\n| one |\n| two |"));
    expect(wordBox(dir, 1, "two").top - wordBox(dir, 1, "one").top).toBeCloseTo(27.1, 0);
  });

  test("a note on the title page of Metropolis is on the page", () => {
    const { dir } = build("---\ntitle: T\nauthor: Ann^[Well Funded]\ntheme: metropolis\n---");
    expect(wordBox(dir, 1, "Funded").bottom).toBeLessThan(265);
  });

  test("on the author's ground, a subtitle has the colour of its title, and a frame's title is in the middle", () => {
    const setUp = [r`\definecolor{lime}{rgb}{0,1,0}\setbeamercolor{titlelike}{fg=lime,bg=blue}`];
    const { dir } = build(deck(setUp, "## Type\n\nwords", "title: Main\nsubtitle: \\rule{1cm}{1cm}\n"));
    expect(colourBox(dir, 1, "lime").height).toBeGreaterThan(40);
    const [band, title] = [colourBox(dir, 2, "blue"), wordBox(dir, 2, "Type")];
    expect(Math.abs(title.top - band.top - (band.bottom - title.bottom))).toBeLessThan(3);
  });

  test("lists keep their labels under enumitem", () => {
    const { pages } = build(deck([r`\usepackage{enumitem}`], "## T\n\n1. one\n    - inner\n2. two"));
    expectPages(pages, [["1. one • inner 2. two"]]);
  });
});

describeWith([...TEX_TOOLS, "xelatex", "pdffonts"], "habits of pandoc's users under xelatex", () => {
  test("formulas have serifs under a theme, and a font that is missing is passed over", () => {
    const markdown = deck([r`\setmonofont[Scale=.9]{No Such Mono}`], "## T\n\n$x$ `code`", "theme: Madrid\n");
    const { dir, status, stderr } = lit({ "talk.md": markdown }, ["talk.md", "-o", "out.pdf", "--pdf-engine=xelatex"]);
    expect(status, stderr).toBe(0);
    expect(stderr).toContain('the font "No Such Mono" is not installed');
    expect(mustRun(["pdffonts", "out.pdf"], dir)).toMatch(/LMMathItalic|CMMI/);
  });
});
