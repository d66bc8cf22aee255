import { readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ADJUNCTION, coloured, ZIGZAG } from "../strings/scripts.ts";
import { command, lit } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { compileTex, squeeze } from "../support/tex.ts";
import { describeWith, mustRun, spawn } from "../support/tools.ts";

const strings = (files) => lit(files, ["strings", ...Object.keys(files).filter((name) => name.endsWith(".tzsd"))]);

test("later scripts use the definitions of earlier ones", () => {
  const { dir, status, stderr } = strings({ "a.tzsd": ADJUNCTION, "b.tzsd": `draw out/z.tex [y=0.7cm] ${ZIGZAG}` });
  expect([status, stderr]).toEqual([0, ""]);
  const tikz = readFileSync(join(dir, "out/z.tex"), "utf8");
  expect(tikz).toMatch(/^\\begin\{tikzpicture\}\[.*,y=0.7cm\]/);
  expect(tikz).toContain("[btriangle,draw] (tikzsd_internal_nt_node_1_0) at (1.5,-3) {$\\epsilon$};");
  expect(tikz.match(/\{\$[FG]\$\}/g)).toHaveLength(3);
});

test("line styles go to the string, and other options to its label", () => {
  const { dir } = strings({ "a.tzsd": `${ADJUNCTION} draw z.tex n: F [red, swap, dashed, mine] \\\\` });
  expect(readFileSync(join(dir, "z.tex"), "utf8")).toMatch(/\\draw\[red,dashed\] .* node\[pos=0.5,auto,swap,mine\]/);
});

test("a fault quotes its line, and nothing is written", () => {
  const { dir, status, stderr } = strings({
    "a.tzsd": `${ADJUNCTION} draw z.tex ${ZIGZAG}`,
    "b.tzsd": "draw y.tex\n  n: F & F \\\\\ndraw x.tex",
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^b\.tzsd:2:10: "F" .* does not compose .*\n {4}n: F & F \\\\\n {11}\^\nb\.tzsd:3:1: /);
  expect(readdirSync(dir)).toEqual(["a.tzsd", "b.tzsd"]);
});

test.each([
  ["draw link.tex", "link.tex is one of the scripts"],
  ["draw a.tzsd/z.tex", "cannot write a.tzsd/z.tex"],
  ["draw", "name the file to write"],
])("%s is refused before anything is written", (draw, reason) => {
  const script = `${ADJUNCTION} draw z.tex ${ZIGZAG}\n${draw} ${ZIGZAG}`;
  const dir = scratch({ "a.tzsd": script });
  symlinkSync("a.tzsd", join(dir, "link.tex"));
  const { status, stderr } = spawn([...command, "strings", "a.tzsd"], { cwd: dir });
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^a.tzsd:2:\\d: ${reason}`))]);
  expect(readdirSync(dir)).toEqual(["a.tzsd", "link.tex"]);
  expect(readFileSync(join(dir, "a.tzsd"), "utf8")).toBe(script);
});

test("of two drawings to one file the last counts, with a warning", () => {
  const { dir, stderr } = strings({ "a.tzsd": `${ADJUNCTION} draw z.tex n: F \\\\\ndraw ./z.tex n: G \\\\` });
  expect(stderr).toContain("a.tzsd:2:6: warning: this replaces the drawing");
  expect(readFileSync(join(dir, "z.tex"), "utf8")).toContain("$G$");
});

test("an unchanged file is not touched", () => {
  const { dir } = strings({ "a.tzsd": `${ADJUNCTION} draw z.tex ${ZIGZAG}` });
  utimesSync(join(dir, "z.tex"), 1, 1);
  mustRun([...command, "strings", "a.tzsd"], dir);
  expect(statSync(join(dir, "z.tex")).mtimeMs).toBe(1000);
});

test("no script, or a missing one, is a fault in the call", () => {
  expect([["strings"], ["strings", "none.tzsd"]].map((args) => lit({}, args).status)).toEqual([2, 2]);
});

describeWith(["pdflatex", "pdftotext"], "in TeX", () => {
  test("the files need only tikz, and leave an author's own triangles alone", () => {
    const { dir } = strings({
      "a.tzsd": `${ADJUNCTION} draw plain.tex ${ZIGZAG}`,
      "b.txt": `${coloured(ADJUNCTION)} draw coloured.tex ${ZIGZAG}`,
      "out.tex": String.raw`\documentclass{article}\usepackage{tikz}\begin{document}
        \input{plain} \input{coloured} \newpage
        \tikzset{utriangle/.style={label=mine}} \input{plain} \end{document}`,
    });
    mustRun([...command, "strings", "b.txt"], dir);
    const [first, second] = compileTex(dir).pages.map(squeeze);
    expect([first.match(/F/g).length, first.includes("mine"), second.includes("mine")]).toEqual([4, false, true]);
  });
});
