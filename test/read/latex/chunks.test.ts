import { describe, expect, test } from "vitest";
import { r, read } from "./read.ts";

const values = (nodes) => nodes.map(({ value }) => value);
const places = ({ origins }) => origins.map(({ line, column }) => `${line}:${column}`);

describe("environments", () => {
  test("give chunks without their margin, and the place of every line", async () => {
    const { chunks, text } = await read({
      "a.tex": "x\n  \\begin{code} % why\n    f(\n\n      1);\n  \\end{code} y\n",
    });
    expect(values(chunks)).toEqual(["f(\n\n  1);"]);
    expect(places(chunks[0])).toEqual(["3:5", "4:1", "5:5"]);
    expect(text).toBe("x\n   y\n");
  });

  test("keep Haskell's margin, which is part of its layout", async () => {
    const { chunks } = await read({ "a.lhs": "\\begin{code}\n  where x = 1\n\\end{code}\n" });
    expect(chunks[0]).toMatchObject({ value: "  where x = 1", language: "haskell", options: { poly: true } });
  });

  test("take options in brackets", async () => {
    const source = r`\begin{diagram}[width=60\%, height=2cm echo=true,
  caption={A, [b] \eval{1}}, highlight=1|2, top:3] circle(1) \end{diagram}`;
    const [chunk] = (await read({ "a.tex": source })).chunks;
    expect(chunk.options).toMatchObject({ diagram: true, echo: true, highlight: "1|2", top: 3, width: { value: 0.6 } });
    expect(chunk.caption.map(({ type }) => type)).toEqual(["latexText", "expression"]);
    expect([chunk.value, ...places(chunk)]).toEqual(["circle(1)", "2:52"]);
  });

  test.each([
    [r`\begin{diagram}[a, b]\end{diagram}`, "[a, b]"],
    [r`\begin{diagram}[circle(1), square(1)] \end{diagram}`, "[circle(1), square(1)]"],
    ["\\begin{diagram}\n[a]\n\\end{diagram}", "[a]"],
    ['\\begin{code}\nf("\\end{code}");\n\\end{code}', r`f("\end{code}");`],
  ])("tell code from what surrounds it in %j", async (source, code) => {
    expect(values((await read({ "a.tex": source })).chunks)).toEqual([code]);
  });

  test("spec is not run, tikzsd has its own language, and code can come from a file", async () => {
    const source = r`\begin{spec}a\end{spec}\begin{tikzsd}b\end{tikzsd}\begin{code}[file=x.py, language=Python]\end{code}`;
    const { chunks } = await read({ "a.tex": source, "x.py": "pass\n" });
    expect(chunks.map(({ language, value, options }) => [language, value, options.ignore])).toEqual([
      ["ts", "a", true],
      ["tikzsd", "b", undefined],
      ["python", "pass", undefined],
    ]);
  });

  test("a slip in an option is reported where it stands", async () => {
    const { warnings } = await read({ "a.tex": "\\begin{code}[echo, hied]\nx\n\\end{code}" });
    expect(warnings).toEqual([expect.stringMatching(/^a\.tex:1:20: unknown option "hied".*hide/)]);
  });
});

test.each([
  r`% \begin{code} \eval{1}`,
  r`\verb|\eval{1}| \verb*+%+ \lstinline{\eval{1}} \url{a%b} \mintinline{c}|\eval{1}|`,
  r`\begin{verbatim}\begin{code}x\end{code}\end{verbatim} \begin{comment}\eval{1}\end{comment}`,
  r`\lstnewenvironment{mine}{}{} \begin{mine}\eval{1}\end{mine}`,
  r`\\eval{1} \evaluate{1} $|x|$ me@home || @@`,
  "> not code\n< nor this",
  r`\newcommand{\eval}[1]{#1} \eval{x} \def\perform{y} \perform{z}`,
  r`\usepackage{physics,diagrams} \eval{x} \begin{diagram}A & \rTo\end{diagram}`,
])("in a .tex file, %j is not ours", async (source) => {
  const { text, chunks, ofType, warnings } = await read({ "a.tex": source });
  expect([text, chunks, ofType("expression"), warnings]).toEqual([source, [], [], []]);
});

test("an expression ends at its own brace, and knows its columns", async () => {
  const { ofType, text } = await read({ "a.tex": '5\\% \\eval{f({ a: "}" }) %\n 2}!' });
  expect(values(ofType("expression"))).toEqual(['f({ a: "}" }) %\n 2']);
  expect([text, ...places(ofType("expression")[0])]).toEqual([r`5\% !`, "1:11", "2:1"]);
});

describe("lhs2TeX's syntax", () => {
  test("Bird tracks are chunks, and take the blank lines around them", async () => {
    const { chunks, text } = await read({ "a.lts": "a\n\n> f(\n>   1)\n< g\n\n\nb\n" });
    expect(chunks.map((chunk) => [chunk.value, chunk.options.ignore, ...places(chunk)])).toEqual([
      ["f(\n  1)", undefined, "3:3", "4:3"],
      ["g", true, "5:3"],
    ]);
    expect(text).toBe("a\n\n\nb\n");
  });

  test("bars and at signs are doubled to stand for themselves", async () => {
    const { ofType, text } = await read({ "a.lhs": r`|a || b| @x@@y@ || @@ \|| \| \\|c| % |d|` });
    expect(values(ofType("latexCode"))).toEqual(["a | b", "c"]);
    expect(values(ofType("latexVerbatim"))).toEqual(["x@y"]);
    expect(text).toBe(r`  | @ \| \| \\ % |d|`);
  });

  test("an at sign is a letter after \\makeatletter", async () => {
    const { text } = await read({ "a.lhs": r`\makeatletter\a@b\c@@d\makeatother` });
    expect(text).toBe(r`\makeatletter\a@b\c@d\makeatother`);
  });

  test("verbatim text is rewritten only where LaTeX's own would fail", async () => {
    const source = r`\verb+a+ \footnote{\verb+b+} \begin{frame}\verb+c+\end{frame} \begin{frame}[fragile]\verb+d+`;
    expect(values((await read({ "a.lts": source })).ofType("latexVerbatim"))).toEqual(["b", "c"]);
  });
});

test.each([
  ["a.tex", "x\n\\begin{code}\n1", /^a\.tex:2:1: \\begin\{code\} has no \\end/],
  ["a.tex", r`a \eval{f(`, /^a\.tex:1:3: the \{ of this \\eval is never closed/],
  ["a.tex", r`\eval{ }`, /needs an expression/],
  ["a.tex", "\\begin{code}[alt=a,,(]\nx\\end{code}", /^a\.tex:1:13: these options cannot be read/],
  ["a.lts", "me@home\n\nyou@work", /^a\.lts:1:3: .*write @@/],
  ["a.lts", "a | b\n\n> x | y", /^a\.lts:1:3: .*write \|\|/],
  ["a.lhs", "\\begin{code}[output]\nx\n\\end{code}", /^a\.lhs:1:14: a chunk of Haskell has no results/],
])("%s with %j is refused at its place", async (name, source, message) => {
  expect((await read({ [name]: source })).error).toMatch(message);
});
