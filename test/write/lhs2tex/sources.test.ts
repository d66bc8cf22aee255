import { join } from "node:path";
import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { scratch } from "../../support/scratch.ts";
import { compileTex, squeeze } from "../../support/tex.ts";
import { describeWith } from "../../support/tools.ts";

const r = String.raw;
const paper = (body, preamble = "", kind = "article") =>
  `\\documentclass{${kind}}\n%include polycode.fmt\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
const bodyOf = ({ stdout }) => /\\begin\{document\}\n(.*)\n\\end\{document\}/s.exec(stdout)?.[1];

test.each([
  ["|a\n< b|", r`\ensuremath{\Varid{a}\mathbin{<}\Varid{b}}`],
  ["%if lang == agda % or so\nno\n%elif True anyway\nyes\n%endif\n.", "yes\n."],
  ["\\begin{lstlisting}\na || b @@ |c|\n\\end{lstlisting}", "\\begin{lstlisting}\na | b @ |c|\n\\end{lstlisting}"],
  [
    "%subst code a = a\n%subst column a b =\n%subst fromto a b c = c\n\\begin{code}[a,b] = c\\end{code}\n.",
    r`[\mskip1.5mu \Varid{a},\Varid{b}\mskip1.5mu]\mathrel{=}\Varid{c}.`,
  ],
  ["|a ---- b|", r`\ensuremath{\Varid{a}\mbox{\onelinecomment  b}}`],
  ["%{\n%subst varid a = a\n%format x = y\n%}\n|x|", r`\ensuremath{x}`],
  [
    "%subst spaces a = a\n%subst code a = a\n%subst column a b =\n%subst fromto a b c = c\n\\begin{code}\n1  + 2\n\\end{code}\n.",
    r`\mathrm{1}\mathbin{+}\mathrm{2}.`,
  ],
  ["|2.5e-3|", r`\ensuremath{\mathrm{2.5e{-}3}}`],
  [`|{-"a''"-}|`, r`\ensuremath{a'}`],
  [r`\hs{a | {b}} \hs x`, r`\ensuremath{\Varid{a}\mid \{\mskip1.5mu \Varid{b}\mskip1.5mu\}} \hs x`],
  [r`\newcommand\hs[1]{#1}\hs{a}`, r`\newcommand\hs[1]{#1}\hs{a}`],
])("%j", (body, tex) => {
  expect(bodyOf(lit({ "a.lhs": paper(body) }))).toBe(tex);
});

test("a quotation mark ends a name in Agda's formats", () => {
  const woven = lit({ "a.lagda": paper("|bar n|", r`%format bar (x) ="\overline{"x"}"`) });
  expect([bodyOf(woven), woven.stderr]).toEqual([r`\ensuremath{\overline{\Varid{n}}}`, ""]);
});

test("an operator that lhs2TeX lacks makes a condition false", () => {
  const woven = lit({ "a.lhs": paper("%if style!=newcode\nyes\n%else\nno\n%endif\n.") });
  expect([bodyOf(woven), woven.stderr]).toEqual(["no\n.", expect.stringMatching(/^a.lhs:5:1: warning: .*!= is no op/)]);
});

test.each([
  [r`\newcommand{\brief}[1]{\dots}`, 1],
  [r`\def\brief#1{|x|}`, 1],
  [r`\def\brief#1{\mathopen{(}#1)}`, 1],
  [r`\usepackage{own}`, 1],
  [r`\input{own.sty}\def\brief#1{\left(#1\right)}`, 2],
  [r`\newcommand{\brief}[1]{\fbox{#1}}`, 2],
])("after %s, a group over two lines is opened %i times", (definition, count) => {
  const woven = lit({
    "a.lhs": paper('\n> a {-"\\brief{"-} b\n> c {-"}"-}\n', definition),
    "own.sty": r`\def\brief#1{[#1]}`,
  });
  expect(bodyOf(woven).match(/\\brief\{/g)).toHaveLength(count);
});

test("a package beside the document may be in any encoding", () => {
  const files = { "a.lhs": paper("x", r`\usepackage{own}`), "own.sty": Buffer.from("% Rémy\n", "latin1") };
  expect(lit(files)).toMatchObject({ status: 0, stderr: "" });
});

test("a macro's second argument may start in one column and end in the next", () => {
  const preamble = '\\def\\pair#1#2{[#1,#2]}\n%format pair a b = "\\pair{" a "}{" b "}"';
  expect(bodyOf(lit({ "a.lhs": paper("\n> pair 1  2\n", preamble) }))).toContain(
    "\\pair{\\mathrm{1}}{{}\\<[11]%\n\\>[11]{}\\mathrm{2}}",
  );
});

test.each([
  ["underlineKeywords", "let", r`\uline{let}`],
  ["spacePreserving", "->", "->"],
  ["meta", "M.alpha", r`\ensuremath{\alpha }`],
])("the tt style minds the flag %s", (flag, code, tex) => {
  const woven = lit({ "a.lhs": paper(`|${code}|`) }, ["--tt", "-s", flag, "a.lhs"]);
  expect(bodyOf(woven)).toBe(`\\text{\\texfamily ${tex}}`);
  expect(woven.stdout.includes("{ulem}")).toBe(flag === "underlineKeywords");
});

test("-V gives the version unless it sets a variable, and --searchpath lists folders", () => {
  const said = (...args) => lit({ "a.lhs": paper("x") }, args, { env: { ...process.env, LHS2TEX: "/lib" } }).stdout;
  for (const args of [["-V"], ["-V", "a.lhs"]]) expect(said(...args)).toMatch(/^lit-diagrams \d/);
  expect(said("-V", "name=a.tex", "a.lhs")).not.toMatch(/^lit-diagrams/);
  expect(said("-P", "mine", "--searchpath")).toMatch(/^\.\nmine\n.*\n\/lib\/\/\n$/s);
});

test("a source with nothing to run starts no process", () => {
  const spy = 'require("node:child_process").ChildProcess.prototype.spawn = () => process.exit(9);';
  const env = { ...process.env, NODE_OPTIONS: "--require ./spy.cjs" };
  const statusOf = (name, body) => lit({ [name]: paper(body), "spy.cjs": spy }, [name], { env }).status;
  expect([statusOf("a.lhs", "% \\eval{1}\n\n> a = 1\n"), statusOf("a.lts", "\\eval{1}")]).toEqual([0, 9]);
});

test("directives count among the options of the class", () => {
  const { stdout } = lit({ "a.lhs": "\\documentclass[a,\n%if draft\nb,\n%endif\n]{article}\n%include polycode.fmt\n" });
  expect(stdout).toMatch(/^\\documentclass\[a,\n\]\{article\}\n/);
});

test("takes lhs2TeX's flags, and finds libraries where it does", () => {
  const LHS2TEX = scratch({ "deep/mine.fmt": '%format a = "A"\n' });
  const files = {
    "a.txt": paper("%if n == 3\n|a b|\n%endif\n", "%include mine.fmt"),
    "first.fmt": '%format b = "B"\n',
  };
  const args = "--poly --haskell --file-directives -v -i first.fmt -l n=3 -A 20 a.txt".split(" ");
  expect(bodyOf(lit(files, args, { env: { ...process.env, LHS2TEX } }))).toBe("\\ensuremath{A\\;B}\n");
});

test("a .tex file with Haskell in it is lhs2TeX's, and with diagrams-latex its diagrams are that package's", () => {
  expect(bodyOf(lit({ "a.tex": paper("|f|\n%if False\n\n> f :: A\n\n%endif\n.") }))).toBe(
    "\\ensuremath{\\Varid{f}}\n.",
  );
  const source = "\\usepackage{diagrams-latex}\n\\begin{diagram}[width=8]\ndia = a # b\n\\end{diagram}\n";
  expect(lit({ "a.tex": source })).toMatchObject({ stdout: source, stderr: "" });
});

test.each([
  ['%format a = "[" b "]"\n%format b = a\n|a|', /^a.lhs:\d:1: this %format expands itself/],
  [
    `${Array.from({ length: 60 }, (_, n) => `%format a${n} = a${n + 1} a${n + 1}\n`).join("")}|a0|`,
    /^a.lhs:2:1: .*grow more than/,
  ],
  [`%format f (x) = x x\n|${"f (".repeat(60)}a${")".repeat(60)}|`, /^a.lhs:1:1: .*grow more than/],
  [`\n|${"(".repeat(2000)}|`, /^a.lhs:2:1: brackets are nested more than 200/],
])("runaway %# is refused", (source, message) => {
  expect(lit({ "a.lhs": source }).stderr).toMatch(message);
});

describeWith(["pdflatex", "pdftotext"], "beyond lhs2TeX", () => {
  function pagesOf(files) {
    const { dir, stderr } = lit(files, ["a.lhs", "-o", "out.tex"]);
    expect(stderr).toBe("");
    return compileTex(dir).pages.map(squeeze);
  }

  test("characters are the document's to declare, and ours otherwise", () => {
    const [page] = pagesOf({ "a.lhs": paper("> a ⊛ b → β größe Ж\n", r`\DeclareUnicodeCharacter{229B}{\mbox{STAR}}`) });
    expect(page.normalize("NFC")).toMatch(/aSTARb→βgr.*ßeЖ/);
  });

  test("a document may bring its own prelude", () => {
    const prelude = r`\newcommand\Conid[1]{(#1)}
%subst column a b =
%subst fromto a b c = c
%subst code a = "$" a "$"
`;
    expect(pagesOf({ "a.lhs": paper("\n> A  B\n"), "polycode.fmt": prelude })[0]).toMatch(/^\(A\)\(B\)/);
  });

  test("an own polycode.fmt works with the built-in files", () => {
    const prelude = r`%include lhs2TeX.fmt
\ReadOnlyOnce{mine}\def\hscodestyle{}\EndFmtInput
`;
    const files = { "a.lhs": paper("|a >>= b|", "%include colorcode.fmt"), "polycode.fmt": prelude };
    expect(pagesOf(files)[0]).toMatch(/^a>+=b/);
  });

  test("Agda's signs need no declaring", () => {
    const { dir } = lit({ "a.lagda": paper("|x ∷ ⟦ ℕ → α₁ ⟧|", "%include agda.fmt") }, ["a.lagda", "-o", "out.tex"]);
    expect(squeeze(compileTex(dir).pages[0])).toMatch(/x(::|∷).*→α/);
  });

  test("a pause in code holds for the rest of it, and after it", () => {
    const body = '\\begin{frame}\n\n> A {-"\\pause"-}\n> B {-"\\pause"-}\n> C\n\nD\n\\end{frame}';
    expect(pagesOf({ "a.lhs": paper(body, "", "beamer") })).toEqual(["A", "AB", "ABCD"]);
  });

  test("chunks keep their steps and numbers, and TypeScript its own rules", () => {
    const body =
      "\\begin{frame}\n\\begin{code}[incremental, numbers]\nA  = B\nC  = D\n\\end{code}\n%include b.lts\n\\end{frame}";
    const pages = pagesOf({ "a.lhs": paper(body, "", "beamer"), "b.lts": "> const  e = f === g;\n" });
    expect(pages).toEqual(["1A=Bconste=f≡g;", "1A=B2C=Dconste=f≡g;"]);
  });
});

describeWith(["ghci"], "Haskell's \\eval and \\perform", () => {
  const asking = (text, code = "answer = 6 * 7") => ({
    "a.lhs": paper(`\n> ${code}\n\n${text}`, "%options ghci -XBinaryLiterals"),
  });

  test("give code, and source", () => {
    const woven = lit(asking(r`\eval{Just (answer + 0b1)} \perform{putStrLn "\\emph{|x|}"} \eval{:t not}`));
    expect(woven.stderr).toBe("");
    expect(bodyOf(woven).split("\n").at(-1)).toBe(
      r`\ensuremath{\Conid{Just}\;\mathrm{43}} \emph{\ensuremath{\Varid{x}}} \ensuremath{\neg \mathbin{::}\Conid{Bool}\to \Conid{Bool}}`,
    );
  });

  test("in a chapter see its code, under its options, or else the document's", () => {
    const woven = lit({
      ...asking("%include b.lhs\n%include prose.lhs\n\\eval{answer}"),
      "b.lhs": "%options ghci -XLambdaCase\n\n> answer = (\\case () -> 1) ()\n\n\\eval{answer}",
      "prose.lhs": r`\eval{answer + 1}`,
    });
    expect(woven.stderr).toBe("");
    expect(woven.stdout.match(/(?<=\\ensuremath\{\\mathrm\{)\d+/g)).toEqual(["1", "43", "42"]);
  });

  test("see the code with its formats, where GHCi's preprocessor is lhs2tex in any letter case", () => {
    const preamble = '%options ghci -pgmL lhs2tex -optL--pre\n%if style == newcode\n%format secret = "7"\n%endif';
    const woven = lit({ "a.lhs": paper("\n> answer = secret\n\n\\eval{answer}", preamble) });
    expect([woven.stderr, bodyOf(woven).split("\n").at(-1)]).toEqual(["", r`\ensuremath{\mathrm{7}}`]);
  });

  test("the environment evaluate displays its value", () => {
    expect(bodyOf(lit(asking("\\begin{evaluate}\nanswer\n  + 1\n\\end{evaluate}\nafter")))).toMatch(
      /\\>\[B\]\{\}\\mathrm\{43\}.*\\resethooks\nafter$/s,
    );
  });

  test.each([
    [asking("\\eval{1}\n\\eval{answr}"), [], /^a.lhs:9:1: GHCi: Variable not in scope: answr/],
    [
      { ...asking("%include b.lhs"), "b.lhs": "\n> b = nope\n\n\\eval{b}" },
      [],
      /^b.lhs:2:7: GHCi: Variable not in scope/,
    ],
    [asking(r`\eval{head []}`), [], /^a.lhs:8:1: GHCi: Exception: Prelude.head/],
    [asking(r`\eval{1}`, "answer = nope"), [], /^a.lhs:6:12: GHCi: Variable not in scope: nope/],
    [
      asking("\\eval{1}\n\\eval{length [1..]}"),
      ["--timeout", "4"],
      /^a.lhs:9:1: this \\eval was still running after 4 s/,
    ],
  ])("fault %# is at the author's line", (files, args, message) => {
    expect(lit(files, ["a.lhs", ...args])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  test("need GHC, unless nothing is to run", () => {
    const options = { env: { ...process.env, PATH: join(scratch({}), "empty") } };
    expect(lit(asking(r`\eval{answer}`), ["a.lhs"], options).stderr).toMatch(
      /^a.lhs:8:1: \\eval needs ghci, which is not installed/,
    );
    expect(lit(asking(r`\eval{answer}`), ["a.lhs", "--no-exec"], options)).toMatchObject({ status: 0, stderr: "" });
  });
});
