import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isReallyMarkdown } from "../../src/weave/language.ts";
import { weave } from "../../src/weave/weave.ts";
import { lit, projectRoot } from "../support/command.ts";

const r = String.raw;
const article = (body) =>
  `\\documentclass{article}\n\\usepackage{times}\n\\begin{document}\n${body}\n\\end{document}\n`;

test("only what is needed is added to the preamble", async () => {
  const woven = async (body) => String(await weave({ path: "a.tex", value: article(body) }, { exec: false }));
  expect(await woven("a\n\\begin{code}[hide]\n1;\n\\end{code}\nb")).toBe(article("a\n%\nb"));
  const listing = await woven(r`\begin{code}1;\end{code}`);
  expect(listing).toMatch(/^\\documentclass\{article\}\n\\usepackage\{times\}\n/);
  expect(listing).not.toMatch(/\{pgf\w*\}|\{lmodern\}|\{fontenc\}|litpoly|litfit/);
});

test("--fragment gives the body, and still obeys the preamble's directives", () => {
  const { stdout } = lit({ "a.lhs": `%format a = "Z"\n${article("|a|")}` }, ["a.lhs", "--fragment"]);
  expect(stdout).toBe("% The preamble needs \\input{a-figures/a-preamble.tex}\n\n\\ensuremath{Z}\n");
});

test("run takes hidden code and imports, but no figures or results", () => {
  const main = `%if False\n> import { n } from "./b.tex";\n%endif\n> console.log(n);\n\n\\perform{console.log("no")}`;
  const { stdout, stderr } = lit({ "a.lts": main, "b.tex": r`\begin{code}export const n = 7;\end{code}` }, [
    "run",
    "a.lts",
  ]);
  expect([stdout, stderr]).toEqual(["7\n", ""]);
});

test.each([
  ["x\n\n>   const a = 1;\n>   missing();\n\n\\eval{a}", "b.lts:4:5: "],
  [r`Then \eval{1 + missing}`, "b.lts:1:16: "],
  [r`Then \perform{1 + missing}`, "b.lts:1:19: "],
  ["\\begin{diagram}[width=1cm]\n  circle(1 2)\n\\end{diagram}", "b.lts:2:12: "],
])("a fault in %j points at its column", (source, place) => {
  const { status, stdout, stderr } = lit({ "a.tex": "\\input{b.lts}\n", "b.lts": source });
  expect([status, stdout, stderr.slice(0, place.length)]).toEqual([1, "", place]);
});

test("--deps names what was included, and -P, -s and -u work", () => {
  const files = { "a.lhs": "%include b.fmt\n\\input{c}\n", "lib/b.fmt": "%if x && not y\nB\n%endif\n", "c.tex": "" };
  const { dir, stdout } = lit(files, ["a.lhs", "-Plib", "-sx", "-s", "y", "-u", "y", "--deps", "a.d"]);
  expect(stdout).toBe("B\n\\input{c}\n");
  expect(readFileSync(join(dir, "a.d"), "utf8")).toMatch(/^a\.tex:[\s\\]+a\.lhs[\s\\]+c\.tex[\s\\]+lib\/b\.fmt/);
});

test("--poly reads standard input as literate Haskell", () => {
  expect(lit({}, ["--poly"], { input: "%include polycode.fmt\n|where|" }).stdout).toContain(
    r`\ensuremath{\mathbf{where}}`,
  );
});

test.each([
  [["a.lhs", "-t", "markdown"], 1, /^a\.lhs:1:1: a LaTeX source can be woven only to \.tex or \.pdf/],
  [["a.lhs", "-o", "a.md"], 1, /woven only to/],
  [["run", "a.lhs"], 1, /Haskell is never run/],
  [["--markdown", "a.lhs"], 2, /--markdown is not supported/],
  [["--newcode", "a.lhs", "-o", "a.pdf"], 2, /no options for weaving/],
])("%j is refused", (args, code, message) => {
  const { status, stderr } = lit({ "a.lhs": "> main = pure ()\n" }, args);
  expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
});

test.each([
  ["# T\n\n> a quotation\n\n```haskell\nx\n```\n", true],
  ["~~~ {.haskell}\nx\n~~~\n\n~~~tex\n\\begin{code}\n~~~", true],
  ["# T\n\n> x = 1\n\n```\nshell\n```\n", false],
  ["\\documentclass{article}\n\\begin{verbatim}\n```haskell\n```", false],
  ["```Hello,' she said''\n", false],
])("whether %j is Markdown: %s", (text, isMarkdown) => {
  expect(isReallyMarkdown(text)).toBe(isMarkdown);
});

test("an .lhs file that is Markdown is woven as Markdown", () => {
  expect(lit({ "a.lhs": "a | b\n\n```haskell\nx\n```\n" }, ["a.lhs", "-t", "markdown"]).stdout).toContain(
    "```haskell\nx\n```",
  );
});

test("the LaTeX in the manual weaves without a message", () => {
  const manual = readFileSync(join(projectRoot, "docs/latex.md"), "utf8");
  const examples = [...manual.matchAll(/^```latex\n(.*?)^```/gms)].map(([, source]) => source);
  const [talk, poly] = [examples[0], examples.find((source) => source.includes("%format"))];
  expect(lit({ "a.tex": talk })).toMatchObject({ stderr: "", stdout: expect.stringContaining("Its area is 36.") });
  expect(lit({ "a.lts": poly })).toMatchObject({ stderr: "", stdout: expect.stringContaining(r`\sqrt{{5}}`) });
});
