import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src/read/latex/expression.ts";
import { scratch } from "../../support/scratch.ts";
import { r, read } from "./read.ts";

const lines = (...all) => `${all.join("\n")}\n`;

test.each([
  ["1 + 2 * 3", 7],
  ["7 / 2 - 1", 2],
  ['"a" ++ "b" == "ab"', true],
  ["not unset && (n >= 2 || False)", true],
  ["n /= 2", false],
  ["unset + 1", 1],
])("the expression %s is %s", (source, value) => {
  expect(evaluate(source, new Map([["n", 2]]))).toBe(value);
});

describe("conditionals", () => {
  const source = lines(
    "%let m = n + 1",
    "%if long",
    "A",
    "%if m > 2",
    "B",
    "%endif",
    "%elif m == 3",
    "C",
    "%else",
    "D",
    "%endif",
  );

  test.each([
    [{}, "D\n"],
    [{ long: true }, "A\n"],
    [{ long: true, n: "2" }, "A\nB\n"],
    [{ long: false, n: "2" }, "C\n"],
  ])("follow the flags %j", async (flags, text) => {
    for (const name of ["a.tex", "a.lhs"]) expect((await read({ [name]: source }, { flags })).text).toBe(text);
  });

  test.each([
    ["False", ["run"]],
    ["style == newcode", ["run"]],
    ["style == poly", ["shown"]],
    ["True", ["run", "shown"]],
    ["solutions", []],
  ])("code under %%if %s is %j", async (condition, fate) => {
    const { chunks } = await read({ "a.lts": lines(`%if ${condition}`, "> x", "%endif") });
    expect(
      chunks.flatMap((chunk) => [!chunk.options.ignore && "run", !chunk.isOffPage && "shown"]).filter(Boolean),
    ).toEqual(fate);
  });

  test("what is hidden draws nothing, defines nothing, and may have stray signs", async () => {
    const hidden = [r`\begin{diagram}x\end{diagram} \eval{y} | @`, "%let a = True", "%include none", "%format a = b"];
    const { chunks, ofType, text } = await read({
      "a.lts": lines("%if False", ...hidden, "%endif", "%if a", "> z", "%endif"),
    });
    expect([chunks, ofType("expression"), ofType("latexDirective"), text]).toEqual([[], [], [], ""]);
  });

  test("code after the end of the document is run but not shown", async () => {
    const { chunks } = await read({ "a.lts": lines(r`\begin{document}\end{document} a | b`, "> x") });
    expect(chunks).toMatchObject([{ value: "x", isOffPage: true }]);
  });
});

test("a comment in a .tex file that starts like a directive stays, with a warning", async () => {
  const source = lines("%if only it worked", "%include the figure", "x %if y", "%}", "%iffy");
  const { text, warnings } = await read({ "a.tex": source });
  expect(text).toBe(source);
  expect(warnings.map((warning) => warning.slice(0, 10))).toEqual(["a.tex:1:1:", "a.tex:2:1:"]);
});

test("each unsupported directive warns at its line", async () => {
  const { warnings } = await read({ "a.lts": lines("%options ghci", "%align 33", "%file x", "%}") });
  expect(warnings.map((warning) => /^a\.lts:(\d):1: .*ignored/.exec(warning)?.[1])).toEqual(["1", "2", "3", "4"]);
});

describe("%include", () => {
  test("looks beside the including file, then along the search path", async () => {
    const library = scratch({ "deep/er/c.fmt": "C @@" });
    const files = {
      "a.tex": lines("%include p/b.lts", "%include c.fmt", "@@"),
      "p/b.lts": lines("%include d.tex"),
      "p/d.tex": "> x",
    };
    const { text, chunks, file, dir } = await read(files, { searchPath: [`${library}//`] });
    expect(text).toBe("\nC @\n@@\n");
    expect(chunks[0].origins).toEqual([{ file: join(dir, "p/d.tex"), line: 1, column: 3 }]);
    expect(file.data.dependencies).toContain(join(library, "deep/er/c.fmt"));
  });

  test("prefers our prelude to a copy of lhs2TeX's, but the author's own library to ours", async () => {
    const files = {
      "a.lts": lines("%include ./polycode.fmt", "%include greek.fmt"),
      "polycode.fmt": "P",
      "greek.fmt": "G",
    };
    expect((await read(files)).text).toBe("G\n");
  });

  test("lets a file that guards itself be included from within", async () => {
    const files = {
      "a.lhs": "%include b.fmt\n",
      "b.fmt": lines("%if not b", "%let b = True", "B", "%include b.fmt", "%endif"),
    };
    expect((await read(files)).text).toBe("B\n");
  });
});

describe("TeX's own \\input", () => {
  test("is replaced by a file that holds code, however deep", async () => {
    const files = {
      "a.tex": "\\input{b}\n\\include{p/c}\n",
      "b.tex": "B\\input d\n\\endinput\nno",
      "d.tex": r`\eval{1}`,
      "p/c.tex": r`\eval{2}`,
    };
    const { text, ofType } = await read(files);
    expect(ofType("expression").map(({ value }) => value)).toEqual(["1", "2"]);
    expect(text).toBe("B\n\\clearpage\n\n\\clearpage\n");
  });

  test("stays if the file has nothing of ours, is missing, or is woven from another", async () => {
    const source = r`\input{b} \input{none} \input{c}`;
    const { text, file, dir } = await read({
      "a.tex": source,
      "b.tex": r`\input{a}`,
      "c.tex": r`\eval{1}`,
      "c.lts": "",
    });
    expect(text).toBe(source);
    expect(file.data.dependencies).toContain(join(dir, "b.tex"));
  });

  test("warns of what it cannot follow", async () => {
    const { warnings } = await read({ "a.tex": "\\includeonly{c}\n\\subfile{b}\n\\include{b}", "b.tex": r`\eval{1}` });
    expect(warnings).toEqual([
      expect.stringMatching(/^a\.tex:2:1: .*\\subfile/),
      expect.stringMatching(/^a\.tex:3:1: \\includeonly/),
    ]);
  });
});

const doubling = Object.fromEntries(
  Array.from({ length: 30 }, (_, n) => [`${n}.lhs`, `%include ${n + 1}.lhs\n`.repeat(2)]),
);

test.each([
  [{ "a.lhs": "x\n%if a\n" }, /^a\.lhs:2:1: this %if has no %endif/],
  [{ "a.lhs": "%endif\n" }, /^a\.lhs:1:1: this %endif has no %if/],
  [{ "a.lhs": "%if a\n%else\n%elif b\n%endif" }, /^a\.lhs:3:1: .*has had its %else/],
  [{ "a.lhs": "%if (a &&\n%endif" }, /^a\.lhs:1:1: .*expected a name/],
  [{ "a.lhs": `%if ${"(".repeat(1e5)}` }, /nested more than 64/],
  [{ "a.lhs": "%if a\n".repeat(1e4) }, /^a\.lhs:65:1: .*limit is 64/],
  [{ "a.lhs": `%let s = "ab"\n${"%let s = s ++ s\n".repeat(60)}` }, /^a\.lhs:14:1: .*over 10000 characters/],
  [{ "a.lhs": "%include polycod.fmt" }, /^a\.lhs:1:1: cannot find .*polycode\.fmt/],
  [{ "a.lhs": "%include b.lhs", "b.lhs": "\n%include a.lhs" }, /^[ab]\.lhs:\d:1: .*cycle: a\.lhs → b\.lhs → a\.lhs$/],
  [{ "a.tex": r`\eval{1}\input{a}` }, /^a\.tex:1:9: .*cycle/],
  [{ ...doubling, "30.lhs": "" }, /too much is included/],
])("case %# is refused at its place", async (files, message) => {
  expect((await read(files)).error).toMatch(message);
});

test.each([
  [lines("%let euler = True", "%include polycode.fmt"), /^a.lts:2:1: the flag euler does not change this prelude/],
  [r`\let\keep=\savecolumns`, /^a.lts:1:1: \\savecolumns has no effect through \\let/],
  [lines(r`\newenvironment{a}[1][x]%`, r`{}{\aligncolumn{3}{r}}`), /\\aligncolumn has no effect through \\newenv/],
])("what would do nothing gives a warning: %j", async (source, warning) => {
  expect((await read({ "a.lts": source })).warnings).toEqual([expect.stringMatching(warning)]);
});
