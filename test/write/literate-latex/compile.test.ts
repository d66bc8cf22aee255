import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { command, lit, projectRoot } from "../../support/command.ts";
import { compileTex, squeeze } from "../../support/tex.ts";
import { describeWith, mustRun, spawn } from "../../support/tools.ts";

const r = String.raw;
const document = (preamble, body) => `${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;

/** Weaves and compiles once. Gives the text of each page. */
function compiled(files, args = Object.keys(files).slice(0, 1), engine = "pdflatex") {
  const { dir, status, stderr } = lit(files, [...args, "-o", "out.tex"]);
  expect([status, stderr]).toEqual([0, ""]);
  const { log, pages } = compileTex(dir, "out", engine);
  expect(log).not.toMatch(/Overfull/);
  return { dir, pages: pages.map(squeeze) };
}

/** The capitalised words `A1`, `B2` and so on that each page shows. Beamer hides text by moving it off the page. */
const marksOf = (pages) => pages.map((page) => page.match(/[A-Z]\d/g)?.join(" ") ?? "");

/** The left edge of each occurrence of a word. */
function edgesOf(dir, word) {
  const boxes = mustRun(["pdftotext", "-bbox", "out.pdf", "-"], dir);
  return [...boxes.matchAll(new RegExp(`xMin="([\\d.]+)"[^>]*>${word}<`, "g"))].map(([, x]) => Math.round(x));
}

const STEPPED = document(
  r`\documentclass{beamer}
\newcommand\later{\frame{A1
\begin{diagram}[height=1cm]
[text("B1"), text("B2")]
\end{diagram}
}}`,
  r`\begin{frame}C1 \pause
\begin{code}[incremental]
"D1";
"D2";
"D3"; // <3>
\end{code}
\pause C2
\end{frame}
\later
\begin{frame}\begin{itemize}[<+->]\item E1 \item E2\end{itemize}
\begin{code}[poly, incremental]
"F1";
\end{code}
\begin{code}[only=2]
"G1";
\end{code}
\end{frame}`,
);

describeWith(["pdflatex", "pdftotext"], "literate LaTeX, compiled", () => {
  test("steps share beamer's counter, and start again in each frame", () => {
    expect(marksOf(compiled({ "a.tex": STEPPED }).pages)).toEqual([
      ...["C1", "C1 D1", "C1 D1 D2 D3", "C1 D1 D2 C2"],
      ...["A1 B1", "A1 B2"],
      ...["E1", "E1 E2 G1", "E1 E2 F1"],
    ]);
  });

  test("a handout shows the last step of each frame", () => {
    const turns = r`\frame{\begin{code}[only=1] "H1"; \end{code} \begin{code}[only=2] "H2"; \end{code}
\begin{code}
"H3"; // <1>
"H4";
\end{code}}`;
    const { pages } = compiled({ "a.tex": STEPPED.replace("\\end{document}", `${turns}$&`) }, ["a.tex", "--handout"]);
    expect(marksOf(pages)).toEqual(["C1 D1 D2 D3 C2", "A1 B2", "E1 E2 F1 G1", "H2 H4"]);
  });

  test("a frame that cannot have steps shows the last, and a picture can stand in the contents", () => {
    const figure = r`\begin{diagram}[height=1cm] [text("A1"), text("A2")] \end{diagram}`;
    const body = r`\frame{\tableofcontents}\section{\eval{text("B1")}}\begin{frame}[allowframebreaks]${figure}\end{frame}`;
    const { dir } = compiled({ "a.tex": document(r`\documentclass{beamer}`, body) });
    expect(marksOf(compileTex(dir).pages.map(squeeze))).toEqual(["B1", "A2"]);
  });

  test("inline TeX spans cells and lines", () => {
    const body = r`\begin{frame}

> a  = A1
> {-"\uncover<+(1)->{"-}b  = B1
> c  = C1 {-"}"-} {-"\only<3>{"-}
> d  = D1 {-"}"-}

\end{frame}
\beamerboxedhs
\begin{frame}\verb E1 .

> E2 {-"\onslide<2->"-}
> E3

\end{frame}`;
    const { pages } = compiled({ "a.lhs": document("\\documentclass{beamer}\n%include beamerboxed.fmt", body) });
    expect(marksOf(pages)).toEqual(["A1", "A1 B1 C1", "A1 B1 C1 D1", "E1 E2", "E1 E2 E3"]);
  });

  test("a figure fits any frame: fragile, shown again, or the author's own kind", () => {
    const figure = (name) => `${"x\\\\".repeat(6)}x\n\\begin{diagram}\ncircle(1)\n\\end{diagram}\n${name}`;
    const preamble = `\\documentclass{beamer}\n\\newenvironment{slide}{\\begin{frame}{T}}{\\end{frame}}`;
    const body = `\\begin{frame}[fragile,label=a]{T}\n\\verb|#| ${figure("A1")}\n\\end{frame}
\\begin{slide}${figure("B1")}\\end{slide}\n\\againframe{a}`;
    expect(marksOf(compiled({ "a.tex": document(preamble, body) }).pages)).toEqual(["A1", "B1", "A1"]);
  });

  test("figures and code stand where no paragraph can, and code in the preamble only runs", () => {
    const figure = (name) => r`\begin{diagram}[height=5mm] text(${name}) \end{diagram}`;
    const code = r`\begin{spec} "C1" \end{spec}`;
    const body = r`\frame{\begin{tabular}{cl}${figure("a")} & ${code}\end{tabular}\par\fbox{${figure("b")}}}`;
    const preamble = r`\documentclass{beamer}\begin{code} const [a, b] = ["A1", "B1"]; \end{code}`;
    const [page] = marksOf(compiled({ "a.tex": document(preamble, body) }).pages);
    expect(page.split(" ").sort()).toEqual(["A1", "B1", "C1"]);
  });

  test("columns align in one run, also between blocks and from macros, and wide code shrinks", () => {
    const body = r`\newcommand\keep[1]{\savecolumns[#1]}\def\again{\restorecolumns[k]}\def\resume{\again}\keep k

> i    = mark
> iii  = mark

Between.
\resume

> WWW  = mark

> long = ${"aaaa ".repeat(60)}
`;
    const { dir } = compiled({ "a.lts": document("\\documentclass{article}\n%include polycode.fmt", body) });
    const edges = edgesOf(dir, "mark");
    expect(edges).toEqual(Array(3).fill(edges[0]));
  });

  test.each(["pdflatex", "lualatex"])("an article under %s shows values as text, and last steps", (engine) => {
    const body = r`\section{\eval{"a_b"}} \eval{'50% \\bye {"x"} <&>'} $\eval{6 * 7}$ \bfseries\eval{"word"}
\perform{console.log("#1", [2])} \perform{1 + 1} \perform{Math.abs(1); console.log("C")} \hspace{\eval{1 + 1}pt} \ref{f}
\begin{diagram}[caption={Of \eval{3} parts}, id=f, height=1cm]
[text("A1"), text("A2")]
\end{diagram}`;
    const [page] = compiled({ "a.tex": document(r`\documentclass{article}`, body) }, undefined, engine).pages;
    expect(page).toContain(squeeze(r`a_b 50% \bye {"x"} <&> 42 word #1 [ 2 ] 2 C ?? A2 Figure 1: Of 3 parts`));
  });

  test("string diagrams know the macros of the preamble, and of files that are left for TeX", () => {
    const body = r`\begin{tikzsd}[caption=A1]
define category C "$\Cat$"
define functor T "$\Monad$" source: C target: C
define natural transformation m "\Mult" source: T & T \\ target: T \\
draw
n: m \\
\end{tikzsd}`;
    const preamble = r`\documentclass{article}\newcommand\Monad{T}\input{names}`;
    const { pages } = compiled({ "a.tex": document(preamble, body), "names.tex": r`\def\Cat{C}\def\Mult{$\mu$}` });
    expect(marksOf(pages)).toEqual(["A1"]);
  });

  test("Latin-1 and CRLF stay, and our text is written to suit them", () => {
    const source = document(
      "\\documentclass{article}\n\\usepackage[latin1]{inputenc}",
      'Größe \\eval{"ü".length + "ü\\u0151"}',
    );
    const { dir, pages } = compiled({ "a.tex": Buffer.from(source.replaceAll("\n", "\r\n"), "latin1") });
    expect(pages[0]).toContain("1üő");
    const output = readFileSync(join(dir, "out.tex"), "latin1");
    expect(output).toContain("\\begin{document}\r\nGröße ");
    expect(output).not.toMatch(/[^\r]\n/);
  });

  test("chapters are woven one by one, as under lhs2TeX", () => {
    const { dir, stdout } = lit({ "one.lhs": "%include polycode.fmt\n> a = A1\n", "two.tex": r`\eval{text("B1")}` });
    writeFileSync(join(dir, "one.tex"), stdout);
    mustRun([...command, "two.tex", "-o", "2.tex"], dir);
    const [, needed] = /^% The preamble needs (.*)/.exec(readFileSync(join(dir, "2.tex"), "utf8"));
    const main = document(`\\documentclass{article}\n%include polycode.fmt\n${needed}`, r`\input{one}\input{2}`);
    writeFileSync(join(dir, "main.lhs"), main);
    mustRun([...command, "main.lhs", "-o", "out.tex"], dir);
    expect(marksOf(compileTex(dir).pages.map(squeeze))).toEqual(["A1 B1"]);
  });

  test("the names that lhs2TeX's users rely on exist", () => {
    const preamble = r`\documentclass{article}
${["colorcode", "lambda", "exists", "greek", "spacing"].map((name) => `%include ${name}.fmt`).join("\n")}
%format (sem (a)) = "\llbracket" a "\rrbracket\Conid{S}\Varid{v}\anonymous"
\renewcommand\hscodestyle{\small}\renewcommand\hsindent[1]{\qquad}\setlength\mathindent{0pt}\setlength\blanklineskip{1ex}
\newenvironment{minehscode}{\hsnewpar\abovedisplayskip\(\pboxed}{\endpboxed\)\hsnewpar\belowdisplayskip}`;
    const styles =
      "plainhs arrayhs framedhs inlinehs texths colorhs barhs invisiblecomments\\sethscode{minehscode}".split(" ");
    const body = styles.map((style) => `\\${style}\n> A1 = \\x -> forall a. sem alpha ^^ b -- c\n>   d\n`).join("\n");
    expect(marksOf(compiled({ "a.lhs": document(preamble, body) }).pages)).toEqual([styles.map(() => "A1").join(" ")]);
  });

  test("any code compiles in poly", () => {
    const signs = [
      ...`ab1 M.'"\`()[]{},;=<>.:?!/*|@_$#%&^~-éλ→\n`,
      "  ",
      "--",
      "//",
      "{-",
      "-}",
      "/*",
      "*/",
      "\n",
      " \\ ",
    ];
    const samples = fc.sample(fc.array(fc.constantFrom(...signs), { maxLength: 30, size: "max" }), {
      seed: 6,
      numRuns: 150,
    });
    const blocks = samples.flatMap((sample) =>
      ["haskell", "ts"].map(
        (language) =>
          `\\begin{spec}[poly, language=${language}]\n${sample.join("").replace(/(?<=[-*])"/g, "")}\n\\end{spec}`,
      ),
    );
    expect(compiled({ "a.tex": document(r`\documentclass{article}`, blocks.join("\n")) }).pages.length).toBeGreaterThan(
      5,
    );
  });

  test("a fault in TeX is blamed on the line of the file that has it", () => {
    const main = document("\\documentclass{article}\n%include polycode.fmt", "> a = 1\n\n%include b.lhs");
    const { stderr } = lit({ "a.lhs": main, "b.lhs": "|x|\n\n> a\n\nfine\n\\wrong\n" }, ["a.lhs", "-o", "a.pdf"]);
    expect(stderr).toMatch(/^b\.lhs:6:1: .*\\wrong/);
  });

  test("the example talk", () => {
    const talk = join(projectRoot, "examples/latex-talk/talk.lts");
    const { pages } = compiled({}, [talk, "--set", "proof"]);
    expect(pages).toHaveLength(18);
    expect(pages[2]).toContain(squeeze("gcd(1071, 462) is 21"));
    expect(pages[17]).toContain("1.61803");
    expect(spawn([...command, talk]).stdout).not.toContain("\\ProofFrame\n");
  });

  test("poly in Markdown takes its substitutions from the front matter", () => {
    const source = `---\npoly:\n  first: '\\mathrm{A1}'\n  pair (x): '"B" x'\n---\n\n## T\n\n~~~haskell poly\nfirst -> pair (2)\n~~~\n`;
    expect(compiled({ "a.md": source }).pages[0]).toContain("A1→B2");
  });
});
