import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { command, lit } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { describeWith, mustRun, spawn } from "../support/tools.ts";

const README = `# Title

<!--
\`\`\`haskell
import Data.List
\`\`\`
-->

~~~ {.haskell .extra}
a = 1
~~~

- an item
  \`\`\`haskell
  b =
  \t2
  \`\`\`

<details>
<summary>More</summary>
\`\`\`haskell
c = 3
\`\`\`
</details>

\`\`\`haskell ignore
broken
\`\`\`

\`\`\`sh extra
ls
\`\`\`
`;

const PAPER = String.raw`%include polycode.fmt
%if style == newcode
%format twice (x) = "(" x " + " x ")"
%format ^^ = " "

> module Main where

%endif
%if False

> hidden = 0

%endif
Text with |a| and \eval{b}.

> main = print ^^ twice (1 * 2)
< shown
`;

function unlit(source, words = []) {
  const { dir, stderr } = lit({ "in.lhs": source }, [...words, "-h", "A.lhs", "in.lhs", "out"]);
  expect(stderr).toBe("");
  return { dir, code: readFileSync(join(dir, "out"), "utf8") };
}

const tangled = (source, ...args) => lit({ "a.md": source }, ["tangle", "a.md", ...args]);

describe("tangle --select", () => {
  test.each([
    [["haskell+!extra"], "import Data.List\nb =\n\t2\nc = 3\n"],
    [["sh", "haskell+extra"], "a = 1\nls\n"],
    [["ignore"], "broken\n"],
  ])("%j", (patterns, code) => {
    expect(tangled(README, ...patterns.flatMap((pattern) => ["--select", pattern])).stdout).toBe(code);
  });

  test("top chunks come first, by rank", () => {
    const source = ["", " top", " top:2", " top:1"].map((option, n) => `~~~haskell${option}\n${n}\n~~~\n`).join("");
    expect(tangled(source, "--select", "haskell").stdout).toBe("3\n2\n1\n0\n");
    expect(tangled(source, "--select", "haskell", "--keep-lines").stderr).toMatch(/^a\.md:7:1: .*cannot keep its line/);
  });

  test("--keep-lines leaves each line at its number", () => {
    const lines = tangled(README, "--select", "extra", "--keep-lines").stdout.split("\n");
    expect(lines.flatMap((line, index) => (line ? `${index + 1} ${line}` : []))).toEqual(["10 a = 1", "31 ls"]);
  });

  test("a pattern that matches nothing warns", () => {
    expect(tangled(README, "--select", "rust").stderr).toMatch(/warning: no chunk matches rust/);
  });
});

test("tangling an .lhs file gives its Haskell, hidden code included", () => {
  const { stdout } = lit({ "a.lhs": PAPER }, ["tangle", "a.lhs"]);
  expect(stdout).toBe("  module Main where\n  hidden = 0\n  main = print ^^ twice (1 * 2)\n");
});

describeWith(["markdown-unlit"], "beside markdown-unlit", () => {
  test.each([[[]], [["extra"]], [["haskell+!extra+!ignore", "sh"]]])("with the words %j", (words) => {
    const { dir, code } = unlit(README, words);
    mustRun(["markdown-unlit", ...words, "-h", "A.lhs", "in.lhs", "theirs"], dir);
    expect(code).toBe(readFileSync(join(dir, "theirs"), "utf8"));
  });
});

describeWith(["lhs2TeX"], "beside lhs2TeX", () => {
  test.each([[["--newcode"]], [["--newcode", "--no-pragmas"]]])("%j gives the same program", (args) => {
    const { dir, stdout } = lit({ "a.lhs": PAPER }, [...args, "a.lhs"]);
    const withoutInnerSpaces = (code) => code.replace(/(?<=\S) +/g, "");
    expect(withoutInnerSpaces(stdout)).toBe(withoutInnerSpaces(mustRun(["lhs2TeX", ...args, "a.lhs"], dir)));
  });
});

describeWith(["runghc", "sh"], "under GHC", () => {
  function runghc(source, ...options) {
    const dir = scratch({ "A.lhs": source });
    writeFileSync(join(dir, "unlit"), `#!/bin/sh\nexec "${command.join('" "')}" "$@"\n`);
    chmodSync(join(dir, "unlit"), 0o755);
    return spawn(
      ["runghc", "-pgmL", "./unlit", ...options, "A.lhs"].map((arg, n) => (n === 2 ? `--ghc-arg=${arg}` : arg)),
      { cwd: dir },
    );
  }

  test.each([
    [
      "Markdown",
      "~~~haskell\nmain = print (sort [2,1])\n~~~\n\n~~~haskell top\nimport Data.List\n~~~\n",
      [],
      "[1,2]\n",
    ],
    ["Bird tracks", "a | b\n%if unset\n\n> x = 1\n\n%endif\n\n> main = print x\n", [], "1\n"],
    ["code environments", "\\begin{code}\nmain = print 2\n\\end{code}\n\\begin{spec}\nno\n\\end{spec}\n", [], "2\n"],
    ["--pre", PAPER, ["-optL--pre"], "4\n"],
  ])("%s", (_, source, options, printed) => {
    expect(runghc(source, ...options)).toMatchObject({ stdout: printed, stderr: "" });
  });

  test("its errors name the document's line", () => {
    expect(runghc("# T\n\n~~~haskell\nmain = nope\n~~~\n").stderr).toMatch(/A\.lhs:4:8: error/);
  });
});
