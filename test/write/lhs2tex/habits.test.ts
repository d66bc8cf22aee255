// What people write because lhs2TeX reads a source without knowing TeX.
import { expect, test } from "vitest";
import { weave } from "../../../src/weave/index.ts";
import { lit } from "../../support/command.ts";
import { scratch } from "../../support/scratch.ts";
import { compileTex, squeeze } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";

const r = String.raw;
const paper = (body, preamble = "") =>
  `\\documentclass{article}\n%include polycode.fmt\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
const bodyOf = (tex) => String(tex).slice(String(tex).lastIndexOf("\\begin{document}"));
const woven = async (value, path = "a.lhs") => String(await weave({ path, value }));
const choice = (condition) => `%if ${condition}\nyes\n%else\nno\n%endif\n`;

describeWith(["lhs2TeX"], "gives lhs2TeX's own TeX", () => {
  test.each([
    [
      "for variables that are not set",
      ["a == b", "a /= b", "a <= b", "a == 0", 'a == ""', "a == False"].map(choice).join(""),
    ],
    ["for values of two types", ["1 == True", '"1" == 1', '"a" /= 1', "style == other"].map(choice).join("")],
    ["after an end under TeX's condition", "\\ifdefined\\alone\n\\end{document} % so far\n\\fi\n|x|\n\n> a = 1\n"],
    ["after an end in a comment", "\\begin{comment}\n\\end{document}\n\\end{comment}\n|x|"],
    ["for verbatim text after \\makeatletter", r`{\makeatletter\gdef\my@@name{}} @a@`],
    ["for doubled signs in inline listings", r`\lstinline!a || b! \lstinline||c|| \Verb[a]+x@@y+ \mintinline{hs}||d||`],
    ["for the environment haskell", "\\begin{haskell}\nf x = 1\n\\end{haskell}\nafter"],
    ["in an environment that may be excluded", "\\excludecomment{long}\\begin{long}\n|a|\n\n> b\n\n\\end{long}"],
    ["for a macro's arguments in a comment", "\n> a -- \\rule{x_1}{y^2} \\law[b]{\\mathit{c}_3} \\hs{f x}\n"],
    [
      "for a spec that is also a listing",
      "\\newenvironment{spec}{\\verbatim}{\\endverbatim}\n\\begin{spec}\na | b\n\\end{spec}",
    ],
    ["for a table in a comment", "\n> a -- \\begin{tabular}{ll}b & c\\end{tabular}\n"],
    ["after a bracket that closes nothing", "\n> f = g (h x))\n> k\n"],
  ])("%s", async (_, body) => {
    const value = paper(body);
    expect(bodyOf(await woven(value))).toBe(bodyOf(mustRun(["lhs2TeX", "a.lhs"], scratch({ "a.lhs": value }))));
  });
});

test.each([
  [r`\makeatletter\def\a@@b{\c@d\begin{tabular}{@{}l@{}}}`, r`\makeatletter\def\a@b{\c@d\begin{tabular}{@{}l@{}}}`],
  ["\\begin{comment}\na | b\n\\end{comment}", "\na | b\n"],
  [r`\lstinline|a| |b|`, r`\lstinline|a| \ensuremath{\Varid{b}}`],
  [r`\lstnewenvironment{haskell}{}{}\begin{haskell}a\end{haskell}`, r`\begin{haskell}a\end{haskell}`],
  [r`|a -- \emph{b_c} d_e|`, r`\emph{b\littext{\_}c} d\littext{\_}e`],
  ["@a\tb@", "a~~~~~~~b"],
])("beyond lhs2TeX, %j has %j", async (body, tex) => {
  expect(bodyOf(await woven(paper(body)))).toContain(tex);
});

test("in TypeScript's documents, variables that are not set are equal", async () => {
  expect(bodyOf(await woven(paper(choice("a == b")), "a.lts"))).toContain("yes");
});

test("code in an excluded environment is part of the program", () => {
  const source = paper(
    "\\begin{setup}\n\\begin{code}\nimport Data.List\n\\end{code}\n\\end{setup}",
    r`\excludecomment{setup}`,
  );
  expect(lit({ "a.lhs": source }, ["--newcode", "--no-pragmas", "a.lhs"]).stdout.trim()).toBe("import Data.List");
});

test("a macro that only begins a comment does not hide the document's end", async () => {
  expect(await woven(`${paper("x", r`\def\off{\begin{comment}}`)}|a|`)).toMatch(/\|a\|$/);
});

test("code in a box of the preamble is kept, and code after the box is not", async () => {
  const tex = await woven(paper("x", "\\begin{lrbox}\\sample\n\n> boxed\n\n\\end{lrbox}\n\n> bare\n"));
  expect([tex.includes("{boxed}"), tex.includes("{bare}")]).toEqual([true, false]);
});

test.each([
  ["a.lidr", paper("|f|"), true],
  ["a.txt", `% notes\n\n${paper("|f|")}`, true],
  ["a.tex", paper("|f|", "%include agda.fmt"), true],
  ["a.tex", paper("|f|\n\\begin{code}\ndata T = A\n\\end{code}"), true],
  ["a.tex", paper("|f| me@@example.org"), true],
  ["a.tex", paper("|f|"), false],
  ["a.txt", `Write this:\n\n~~~\n${paper("|f|")}~~~\n`, false],
])("%s with %j is lhs2TeX's: %s", async (path, value, isLhs) => {
  expect((await woven(value, path)).includes(r`\ensuremath{\Varid{f}}`)).toBe(isLhs);
});

test("standard input may be lhs2TeX's", () => {
  expect(lit({}, [], { input: paper("|f|") }).stdout).toContain(r`\ensuremath{\Varid{f}}`);
});

describeWith(["pdflatex", "pdftotext"], "chapters that a Makefile would weave one by one", () => {
  const formats = "%if not seen\n%let seen = True\n%format a = b\n%endif\n";
  const files = {
    "main.lhs": paper("\\include{one}\n\\input{two.tex}\n\\input{three} |a|", r`\pagestyle{empty}`),
    "one.lhs": `%include polycode.fmt\n${formats}%{\n|a|\n`,
    "two.lhs": `%include polycode.fmt\n${formats}\n> a + a\n`,
    "three.tex": "ready",
    "three.lhs": "unused",
  };

  test("are woven into a PDF, each with its own formats", () => {
    const { dir, stderr } = lit(files, ["main.lhs", "-o", "out.pdf"]);
    expect(stderr).toBe("");
    expect(mustRun(["pdftotext", "out.pdf", "-"], dir).split("\f").map(squeeze)).toEqual(["b", "b+breadya", ""]);
  });

  test("are found through plain files, and mind \\includeonly", () => {
    const main = paper(r`\include{one}\include{two}\input{part}`, r`\pagestyle{empty}\includeonly{two}`);
    const { dir, stderr } = lit({ ...files, "main.lhs": main, "part.tex": r`\input{four}`, "four.lhs": "|d|" }, [
      "main.lhs",
      "-o",
      "out.pdf",
    ]);
    expect([stderr, squeeze(mustRun(["pdftotext", "out.pdf", "-"], dir))]).toEqual(["", "b+bd"]);
  });

  test("cannot be whole documents", () => {
    const { stderr } = lit({ ...files, "one.lhs": paper("x") }, ["main.lhs", "-o", "out.pdf"]);
    expect(stderr).toMatch(/^main.lhs:5:1: one.lhs is a whole document/);
  });

  test("are set as lhs2TeX sets them, under a main file in plain LaTeX", () => {
    const { dir, stderr } = lit(
      {
        "main.tex": r`\documentclass{article}\input{style}\pagestyle{empty}\begin{document}\input{one} $|c|$\end{document}`,
        "style.lagda": "%include agda.fmt\n\\def\\Keyword#1{[#1]}\n",
        "one.lagda": "%include agda.fmt\n%if lang == agda\n|record a-b|\n%endif\n",
      },
      ["main.tex", "-o", "out.pdf"],
    );
    expect(stderr).toBe("");
    expect(squeeze(mustRun(["pdftotext", "out.pdf", "-"], dir))).toBe("[record]a-b|c|");
  });

  test.each(["agda", "beamer", "beamerboxed", "colorcode", "exists", "jfpcompat", "lambda"])(
    "may each include %s.fmt again",
    async (name) => {
      const include = `%include polycode.fmt\n%include ${name}.fmt\n`;
      const dir = scratch({
        "out.tex": await woven(`\\documentclass{beamer}\n${include}\\begin{document}\\input{one}\\end{document}\n`),
        "one.tex": await woven(`${include}\\frame{|a|}`),
      });
      expect(compileTex(dir).pages.map(squeeze)).toEqual(["a"]);
    },
  );

  test("are left to the Makefile in TeX", () => {
    expect(bodyOf(lit(files, ["main.lhs"]).stdout)).toContain("\\include{one}\n\\input{two.tex}\n");
  });
});
