import { cpSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeRule } from "../../src/cli/output/make-rule.ts";
import { command, projectRoot } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";
import { pdfPages } from "../support/tex.ts";
import { describeWith, mustRun, spawn } from "../support/tools.ts";

function touch(path) {
  const later = new Date(Date.now() + 2000);
  utimesSync(path, later, later);
}

describeWith(["make"], "a rule for Make", () => {
  const AWKWARD = [
    "a b",
    "a#b",
    "a$b",
    "$(shell x).ts",
    "a:b",
    "50%",
    "a=b",
    "a;b",
    "a|b",
    "a*b",
    "a[1]",
    "a\\b",
    "a\\ b",
    "~a",
    "a (1).png",
    "é'\"&",
  ];

  test.each(AWKWARD)("follows a file named %s, and survives its removal", (name) => {
    const dir = scratch({
      [name]: "",
      "talk.md": "",
      Makefile: "include talk.d\nmy\\ talk.tex:\n\t@true\n",
      "my talk.tex": "",
    });
    writeFileSync(join(dir, "talk.d"), makeRule("my talk.tex", ["talk.md"], [name]));
    const question = () => spawn(["make", "-q", "my talk.tex"], { cwd: dir }).status;
    expect(question()).toBe(0);
    touch(join(dir, name));
    expect(question()).toBe(1);
    rmSync(join(dir, name));
    expect(question()).toBe(1);
  });
});

describeWith(["make", "pdflatex", "pdftotext"], "the example deck", () => {
  test("builds in parallel, then only when a source changes", () => {
    const dir = scratch();
    cpSync(join(projectRoot, "examples/deck"), dir, { recursive: true, filter: (path) => !path.endsWith("build") });
    const make = (...args) => mustRun(["make", `LIT=${command.map((part) => `"${part}"`).join(" ")}`, ...args], dir);
    const times = () => readdirSync(join(dir, "build")).map((name) => statSync(join(dir, "build", name)).mtimeMs);

    make("-j4");
    const [slides, handout] = ["talk", "handout"].map((name) => pdfPages(dir, `build/${name}.pdf`));
    expect(slides.length).toBeGreaterThan(handout.length);
    expect(handout.join("")).toContain("function convexHull");
    expect(readFileSync(join(dir, "build/talk.pdf.d"), "utf8")).toMatch(/parts\/frames\.md[\s\S]*src\/hull\.ts/);

    const before = times();
    make("-j4");
    expect(times()).toEqual(before);

    touch(join(dir, "src/drawing.ts"));
    expect(make("-n")).toContain("-o build/talk.pdf");
  });
});
