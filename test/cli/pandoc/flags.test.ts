import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { splitArguments } from "../../../src/cli/pandoc/split-arguments.ts";
import { lit } from "../../support/command.ts";
import { expectText, r } from "../../write/tex/compile.ts";

const OWN = {
  set: { type: "string", short: "s" },
  output: { type: "string", short: "o" },
  to: { type: "string", short: "t" },
  from: { type: "string", short: "f" },
};
const TALK = "# Part\n\n## One\n\n- alpha\n- beta\n";
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"/>';

function woven(line, files = {}) {
  const { status, stdout, stderr, dir } = lit({ "talk.md": TALK, ...files }, line.split(" "));
  expect(status, stderr).toBe(0);
  return { stdout, stderr, dir };
}

test.each([
  ["-s talk.md", "standalone talk.md"],
  ["talk.md -s -o a.tex", "standalone output=a.tex talk.md"],
  ["-st beamer -so a.pdf talk.md", "standalone to=beamer standalone output=a.pdf talk.md"],
  ["-s -H head.tex talk.md", "standalone include-in-header=head.tex talk.md"],
  ["-s draft talk.md", "set=draft talk.md"],
  ["-s a=1.5 talk.md", "set=a=1.5 talk.md"],
  ["-s v1.2 -st paper.lhs", "set=v1.2 set=t paper.lhs"],
  ["-iNVtheme:Madrid", "incremental number-sections variable=theme:Madrid"],
  ["--out a.pdf --highlight=kate --write beamer", "output=a.pdf highlight-style=kate to=beamer"],
  ["--toc=false --mathjax a.md", "toc=false mathjax a.md"],
  ["--pdf-engine-opt -draftmode -- -a.md", "pdf-engine-opt=-draftmode -a.md"],
])("%s is read as %s", (line, expected) => {
  const { uses, files } = splitArguments(line.split(" "), OWN);
  const flags = uses.map(({ name, value }) => (value === undefined ? name : `${name}=${value}`));
  expect([...flags, ...files].join(" ")).toBe(expected);
});

describe("flags", () => {
  test.each([
    ["-i", [r`\item<2-> beta`]],
    ["--toc", [r`\tableofcontents`]],
    ["--toc=false", [r`!\tableofcontents`]],
    ["--slide-level=1", [r`\begin{frame}{Part}`, r`\begin{block}{One}`]],
    ["--shift-heading-level-by=-1", [r`\title{Part}`]],
    ["-V theme:Madrid -V classoption=t -V classoption=draft", [r`\usetheme{Madrid}`, "[t,draft]{beamer}"]],
    [r`-V title=\LaTeX -M author=a_b*c*`, [r`{\LaTeX{}}`, r`a\_b*c*`]],
    ["-t latex+smart -N", [r`\setcounter{secnumdepth}{5}`]],
    ["--self-contained --mathjax --wrap=none -F pandoc-citeproc", ["alpha"]],
  ])("%s", (flags, expected) => {
    const { stdout, stderr } = woven(`talk.md ${flags}`);
    expectText(stdout, expected);
    expect(stderr).toBe("");
  });

  test("a metadata file gives way to the front matter, that to -M, and that to -V", () => {
    const files = {
      "m.yaml": "title: no\nauthor: no\ndate: no\ninstitute: file",
      "talk.md": "---\ntitle: no\nauthor: no\ndate: matter\n---",
    };
    const { stdout } = woven("talk.md --metadata-file m.yaml -V title=variable -M title=no -M author=metadata", files);
    expectText(stdout, [r`\title{variable}`, "metadata", r`\date{matter}`, r`\institute{file}`]);
  });

  test("files go to the head, the start and the end, and count for --deps", () => {
    const matter = "---\nheader-includes: |\n  \\newcommand\\a{matter}\n  \\newcommand\\b{kept}\n---\n\n";
    const files = { "talk.md": matter + TALK, "h.tex": r`\newcommand\a{file}`, "b.tex": "%before", "a.tex": "%after" };
    const { stdout, dir } = woven("talk.md -H h.tex -B b.tex -A a.tex --deps d", files);
    expect(stdout).toMatch(/\{kept\}.*\{file\}.*begin\{document\}.*%before.*alpha.*%after/s);
    expect(stdout).not.toContain("{matter}");
    expectText(readFileSync(join(dir, "d"), "utf8"), ["h.tex:", "b.tex:", "a.tex:"]);
  });

  test("a defaults file holds flags, and can build on another", () => {
    const files = {
      "conf/base.yaml": `variables: {theme: Madrid}\ninclude-in-header: \${.}/h.tex\nto: latex`,
      "conf/h.tex": "%head",
      "slides.yaml":
        "writer: beamer\ndefaults: conf/base\ninput-files: [talk.md]\nincremental: true\nmetadata:\n  author: [A, B]",
    };
    expectText(woven("-d slides", files).stdout, [
      r`\usetheme{Madrid}`,
      "%head",
      r`\item<2->`,
      r`\mbox{A} \and \mbox{B}`,
    ]);
  });

  test("images and bibliographies are found on the resource path, and metadata may come first", () => {
    const files = {
      "m.yaml": "---\ntitle: T\n",
      "talk.md": "![](a.svg) [@k]",
      "res/a.svg": SVG,
      "res/r.bib": "@book{k, author={Ann Lee}, title={Knots}, year=2001}",
    };
    const { stdout } = woven("m.yaml talk.md -t gfm --resource-path=.:res -C --bibliography r.bib", files);
    expectText(stdout, ["title: T", "[](res/a.svg)", "([Lee 2001](#ref-k))"]);
  });

  test("--natbib and --biblatex leave citations to TeX", () => {
    const files = { "talk.md": "[see @a, p. 3] @b", "r.bib": "" };
    expectText(woven("talk.md --natbib --bibliography r.bib", files).stdout, [
      r`\citep[see][3]{a} \citet{b}`,
      r`\bibliography{r}`,
    ]);
    expectText(woven("talk.md --biblatex --bibliography r.bib", files).stdout, [
      r`\textcite{b}`,
      r`\addbibresource{r.bib}`,
    ]);
  });

  test.each([
    ["markdown-implicit_figures", "![a](https://example.org/a.png)", "![a](https://example.org/a.png)"],
    ["markdown-smart", 'a -- "b"', 'a -- "b"'],
    ["markdown+hard_line_breaks", "a\nb", "a\\\nb"],
    ["markdown+east_asian_line_breaks", "潮\n汐\na", "潮汐\na"],
    ["gfm", ":smile: https://example.org.", "😄 <https://example.org>."],
    ["markdown+lhs", "> a = 1\n> b = 2", "```haskell\na = 1\nb = 2\n```"],
    ["markdown-tex_math_dollars", "$*a*$", "\\$*a*\\$"],
  ])("-f %s", (from, source, expected) => {
    expect(woven(`talk.md -t markdown -f ${from}`, { "talk.md": source })).toMatchObject({
      stdout: `${expected}\n`,
      stderr: "",
    });
  });

  test("one that has no effect says so, unless --quiet", () => {
    expect(woven("talk.md --dpi 300 -f markdown+gutenberg").stderr.split("\n")).toEqual([
      expect.stringMatching(/^lit-diagrams: warning: \+gutenberg has no effect/),
      expect.stringMatching(/^lit-diagrams: warning: --dpi has no effect/),
      "",
    ]);
    expect(woven("talk.md --dpi 300 --quiet").stderr).toBe("");
  });

  test.each([
    ["talk.md --filter mine.py", 2, "pandoc --filter lit-diagrams-pandoc --filter mine.py"],
    ["talk.md -L mine.lua", 2, "pandoc --filter lit-diagrams-pandoc --lua-filter mine.lua"],
    ["talk.md --include-", 2, "it could be --include-in-header or"],
    ["-d absent", 2, "no such file"],
    ["-d odd.yaml", 2, 'did you mean "incremental"'],
    ["-d loop.yaml", 2, "without end"],
    ["talk.md -H absent.tex", 1, 'cannot read "absent.tex"'],
    ["talk.md --template absent", 1, 'cannot find the template "absent"'],
    ["a.tex -V theme=Madrid", 1, "a LaTeX source has no front matter"],
  ])("%s is refused", (line, status, reason) => {
    const files = { "talk.md": TALK, "odd.yaml": "incrementl: true", "loop.yaml": "defaults: loop", "a.tex": "a" };
    expect(lit(files, line.split(" "))).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(reason) });
  });
});
