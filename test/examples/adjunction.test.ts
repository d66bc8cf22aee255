import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lit, projectRoot } from "../support/command.ts";
import { compileTex } from "../support/tex.ts";
import { describeWith } from "../support/tools.ts";

describeWith(["pdflatex", "pdftotext"], "the paper on adjunctions", () => {
  test("compiles, with a figure for each fence that draws", () => {
    const { dir, status, stderr } = lit({}, [join(projectRoot, "examples/adjunction/paper.md"), "-o", "out.tex"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(
      readFileSync(join(dir, "out.tex"), "utf8")
        .split("\\begin{document}")[1]
        .match(/\\litfigure/g),
    ).toHaveLength(6);
    const { log, pages } = compileTex(dir);
    expect(log).not.toContain("Overfull");
    expect(pages.join("")).toContain("zigzag laws");
    expect(pages.join("")).not.toContain("define");
  });
});
