import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { describeWith, mustRun } from "../support/tools.ts";

/** A folder that holds a document, and the script as `_lit-diagrams`. */
function withScript(shell) {
  const { dir, stdout } = lit({ "seminar.md": "" }, ["completion", shell]);
  writeFileSync(join(dir, "_lit-diagrams"), stdout);
  return dir;
}

describeWith(["bash"], "completion in bash", () => {
  test("it offers commands, each command's own flags, and their values", () => {
    const dir = withScript("bash");
    const call = `source ./_lit-diagrams; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
      _lit_diagrams lit-diagrams "\${COMP_WORDS[COMP_CWORD]}" "\${COMP_WORDS[COMP_CWORD-1]}"; echo "\${COMPREPLY[*]}"`;
    const offers = (...words) => mustRun(["bash", "-c", call, "bash", "lit-diagrams", ...words], dir).trim();
    expect(offers("se")).toBe("serve seminar.md");
    expect(offers("init", "p")).toBe("paper post");
    expect(offers("serve", "a.md", "--po")).toBe("--port");
    expect(offers("a.md", "--po")).toBe("--poly");
    expect(offers("a.md", "--slide")).toBe("--slide-level");
    expect(offers("a.md", "-t", "ty")).toBe("typst-slides typst");
    expect(offers("--pdf-engine", "=", "x")).toBe("xelatex");
    expect(offers("check", "")).toBe("");
  });
});

describeWith(["zsh"], "completion in zsh", () => {
  // Completion works only in the line editor, so an inner shell gets a terminal, and prints the line after each tab.
  const TYPE = `zmodload zsh/zpty; zpty inner zsh -f -i
    zpty -w inner "$1; show() { print -r \\"<<\\$BUFFER>\\"'>'; BUFFER= }; zle -N show; bindkey -e; bindkey '^T' show"
    shift
    for line; do
      zpty -w -n inner "lit-diagrams $line"$'\\t\\C-T'
      zpty -r inner seen '*<<lit-diagrams*>>'
      print -r -- "\${\${seen##*<<lit-diagrams }%%>>*}"
    done
    zpty -d inner`;

  test.each([
    ["on fpath", "fpath+=($PWD); autoload -U compinit; compinit -u -D"],
    ["sourced", "autoload -U compinit; compinit -u -D; source ./_lit-diagrams"],
  ])("%s, it completes commands, flags, values and files", (_, setUp) => {
    const lines = ["tan", "init pa", "serve a.md --por", "a.md -t rev", "a.md --pdf-engine=x", "check sem"];
    const completed = mustRun(["zsh", "-f", "-c", TYPE, "zsh", setUp, ...lines], withScript("zsh"));
    expect(completed.split("\n").map((line) => line.trim())).toEqual([
      ...["tangle", "init paper", "serve a.md --port=", "a.md -t revealjs", "a.md --pdf-engine=xelatex"],
      ...["check seminar.md", ""],
    ]);
  });
});

test("another shell is a fault in the call", () => {
  expect(lit({}, ["completion", "fish"])).toMatchObject({ status: 2, stderr: expect.stringContaining("bash, zsh") });
});
