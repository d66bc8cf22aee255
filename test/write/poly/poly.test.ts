import { VFile } from "vfile";
import { describe, expect, test } from "vitest";
import { weave } from "../../../src/weave/weave.ts";
import { balanceGroups } from "../../../src/write/poly/groups.ts";
import { lit } from "../../support/command.ts";
import { scratch } from "../../support/scratch.ts";

const r = String.raw;

/** Haskell is set by these rules where a document in TypeScript includes it. */
async function woven(source, path = "a.lhs") {
  const main = new VFile({ cwd: scratch({ [path]: source }), path: "main.tex", value: `%include ${path}\n` });
  const file = await weave(main, { fragment: true });
  return {
    tex: String(file)
      .replace(/^% The preamble.*\n/, "")
      .trimEnd(),
    warnings: file.messages.map(String),
  };
}

/** Inline code, without the markup around names and numbers. */
async function inline(code, formats = [], path = "a.lhs") {
  const { tex } = await woven(
    `${formats.map((format) => `%format ${format}\n`).join("")}|${code.replaceAll("|", "||")} |`,
    path,
  );
  return tex.slice(r`\ensuremath{`.length, -1).replace(/\\(?:Varid|Conid)\{(\w+)\}|\{(\d+)\}/g, "$1$2");
}

/** Each row as its cells, written `from-to` and their alignment. */
async function grid(...lines) {
  const { tex } = await woven(`${lines.join("\n")}\n`);
  const rows = tex.split("\n").filter((line) => line.startsWith(r`\litrow`));
  return rows.map((row) =>
    [...row.matchAll(/\\litspan\{(\d+)\}\{(\d+)\}(\w)(?!\{\})/g)]
      .map(([, from, to, how]) => `${from}-${to}${how}`)
      .join(" "),
  );
}

test.each([
  [r`\x -> f (g x)`, r`\lambdax\tof\;(g\;x)`],
  ["if a then b else -1", r`\mathbf{if}\;a\;\mathbf{then}\;b\;\mathbf{else}\;\mathbin{{-}}1`],
  ["M.not . x `elem` y", r`M.\neg\mathbin{\circ}x\iny`],
  ["a <$> b --> c", r`a\mathbin{{<}{\$}{>}}b\mathbin{{-}{-}{>}}c`],
  ["f '%' x'", r`f\;\littyped{\textquotesingle{}\%\textquotesingle{}}\;\Varid{x'}`],
  ["x -- 5% of $a_1$", r`x\mbox{\onelinecomment  5\littext{\%} of $a_1$ }`],
  ["x -- | @a_b@ |y| @@", r`x\mbox{\onelinecomment  \littext{\textbar{}} \littyped{a\_b} \ensuremath{y} @ }`],
  ["x -- a $ b", r`x\mbox{\onelinecomment \littext{ a \$ b }}`],
])("Haskell: %s", async (code, tex) => {
  expect(await inline(code)).toBe(tex);
});

test.each([
  ["(a) => !a.b === c", r`(a)\Rightarrow\nega.b\equivc`],
  ["new Set<A<B>>(a < b)", r`\mathbf{new}\;Set\langleA\langleB\rangle\rangle(a<b)`],
  ["type.of as T", r`type.of\;\mathbf{as}\;T`],
  ["a / b / /%/g", r`a\mathbin{{/}}b\mathbin{{/}}\littyped{/\%/g}`],
  [
    `\`\${\`}\`}\` // \\n`,
    r`\littyped{\textasciigrave{}\$\{\textasciigrave{}\}\textasciigrave{}\}\textasciigrave{}}\quad\mbox{/\kern-.15em/\littext{ \textbackslash{}n }}`,
  ],
])("TypeScript: %s", async (code, tex) => {
  expect(await inline(code, [], "a.lts")).toBe(tex);
});

describe("%format", () => {
  test.each([
    ["a ~>* b", ['~> = "R"', '~>* = ~> "^{" c "}"'], "aR^{c}b"],
    ["f (p (a) (b) (c))", ['(p (x) y (z)) = x "," y "," z'], r`f\;a,(b),c`],
    ["(p ((a)) b c d)", ["(p (x) y (z)) = x"], r`((a)\;d)`],
    ["f abs x + abs y z", ['abs (x) = "[" x "]"'], r`f\;[\cdot]\;x\mathbin{{+}}[y]\;z`],
    ["w12' + a_b_1", ['w = "W"', "w12'", "a_b_1"], r`{W}_{12}'\mathbin{{+}}{a}_{{b}_{{1}}}`],
    ["a `op` b", ["`op` = \"''d'd\""], "a'd\"b"],
    ["(x)", ['( = "<"', ') = ">"'], "<x>"],
  ])("%s with %j", async (code, formats, tex) => {
    expect(await inline(code, formats)).toBe(tex);
  });

  test("in TypeScript, parameters are those of a call", async () => {
    const formats = ['Math.pow(a, b) = a "^{" b "}"'];
    expect(await inline("Math.pow(f(x, y), n), Math.pow", formats, "a.lts")).toBe(r`f(x,y)^{n},\Varid{Math.pow}`);
  });

  test("a group limits formats and substitutions", async () => {
    const { tex } = await woven('%format a = "1"\n%{\n%format a = "2"\n%subst varid v = "<" v ">"\n|a b|\n%}\n|a b|');
    expect(tex).toBe(`${r`\ensuremath{2\;<b>}`}\n${r`\ensuremath{1\;\Varid{b}}`}`);
  });

  test("one that cannot be read warns at its line", async () => {
    const { warnings } = await woven(
      '%format plain\n%format + a = "x"\n%format a = "x\n%subst fromto a = a\n%latency x\n',
    );
    expect(warnings.map((warning) => /^a\.lhs:(\d):1: this %\w+ is ignored/.exec(warning)?.[1])).toEqual([..."12345"]);
  });

  const chain = (body) => Array.from({ length: 60 }, (_, n) => `%format a${n} = ${body(`a${n + 1}`)}\n`).join("");

  test.each([
    ['x\n%format a0 = "[" b "]"\n%format b = a0\n|a0|', 2, /expands itself without end \(a0 → b → a0\)/],
    [`${chain((next) => `${next} ${next}`)}|a0|`, 1, /grow more than/],
    [`${chain((next) => `${next} ${next}`)}%format a60 =\n|a0|`, 1, /grow more than/],
    [`%format f (x) = x x\n|${"f (".repeat(60)}a${")".repeat(60)}|`, 1, /grow more than/],
    [`%format f (x) = x\n|${"f (".repeat(2000)}a${")".repeat(2000)}|`, 2, /more than 64 levels/],
  ])("runaway %# is refused", async (source, line, reason) => {
    const error = await woven(source).catch((thrown) => thrown);
    expect(error.reason).toMatch(reason);
    expect(error.line).toBeLessThanOrEqual(line + 1);
  });
});

describe("alignment", () => {
  test("needs two spaces, and reaches past other lines", async () => {
    expect(await grid("> a   = x y", "> b c = x", "> dd  = z y")).toEqual(["0-1l 1-2l", "0-2l", "0-1l 1-2l"]);
  });

  test("centres a column of lone symbols", async () => {
    expect(await grid("> f  ::  A", "> f  =   a")).toEqual(["0-1l 1-2c 3-4l", "0-1l 1-2c 3-4l"]);
  });

  test("indents from the nearest column to the left", async () => {
    expect(await grid("> f =  do", ">        a", ">        b", ">   c")).toEqual([
      "0-2l 2-4l",
      "2-3i 3-4l",
      "3-4l",
      "0-1i 1-4l",
    ]);
  });

  test("follows %separation and \\aligncolumn", async () => {
    expect(await grid("%separation 3", r`\aligncolumn{3}{@@{}r@@{}}`, "> a  b   c")).toEqual(["0-1r 2-3l"]);
  });

  test("takes TeX that opens a line for part of the margin", async () => {
    expect(await grid(">              a", '> {-"\\x{"-}    b {-"}"-}')).toEqual(["0-1l", "0-1l"]);
  });
});

test.each([
  [
    [r`\uncover<+->{a`, "b", "c}d"],
    [r`\uncover<+->{a}`, r`\uncover<.->{b}`, r`\uncover<.->{c}d`],
  ],
  [
    [r`\colorbox{red}{$a`, "b$}"],
    [r`\colorbox{red}{$a$}`, r`\colorbox{red}{$b$}`],
  ],
  [
    [r`{\color{red}\{`, "b}"],
    [r`{\color{red}\{}`, r`{\color{red}b}`],
  ],
  [
    [r`\alt<2>{a`, "}{b", "c}"],
    [r`\alt<2>{a}{}`, r`\alt<2>{}{b}`, r`\alt<2>{}{c}`],
  ],
])("a group that spans the cells %j is repeated in each", (cells, balanced) => {
  expect(
    balanceGroups(
      cells.map((cell) => [cell]),
      expect.unreachable,
    ),
  ).toEqual(balanced);
});

test("braces that do not match, and code too long for poly, warn", async () => {
  const { warnings } = await woven(`> {-"{"-} a\n\n> ${"a ".repeat(600)}\n`);
  expect(warnings.toSorted()).toEqual([
    expect.stringMatching(/:1:.*never closed/),
    expect.stringMatching(/:3:.*plain code/),
  ]);
});

test.each([
  [`a\n|${"a ".repeat(6000)}|`, /^a\.lhs:2:1: inline code can have at most/],
  [`|${" ".repeat(9000)}|\n`.repeat(200), /^a\.lhs:112:1: poly takes 1000000 characters of code/],
  [
    `%format a = "${"x".repeat(10_000)}"\n${"|a|\n".repeat(2000)}`,
    /^a\.lhs:\d+:1: poly takes 16000000 characters of TeX/,
  ],
])("too much code is refused: %#", (source, message) => {
  expect(lit({ "a.lhs": source }).stderr).toMatch(message);
});
