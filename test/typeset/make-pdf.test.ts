import { expect, test } from "vitest";
import { lit } from "../support/command.ts";
import { describeWith, mustRun } from "../support/tools.ts";

const toPdf = (markdown) => lit({ "talk.md": markdown }, ["talk.md", "-o", "talk.pdf"]);

describeWith(["pdflatex", "pdftohtml"], "a PDF", () => {
  test("has its bookmarks after one run", () => {
    const { dir } = toPdf("# Première\n\n## Frame\n\ntext\n");
    expect(mustRun(["pdftohtml", "-xml", "-stdout", "talk.pdf"], dir)).toMatch(/<item[^>]*>Première/);
  });

  test.each([
    ["|\n  \\usepackage{bm}\n  \\usepackage{absent}\n  \\usepackage{url}", "absent.sty"],
    ["\n  - \\usepackage{bm}\n  - \\absent{1}", "\\absent"],
  ])("is refused at the line of header-includes that is at fault", (value, culprit) => {
    const { status, stderr } = toPdf(`---\nheader-includes: ${value}\n---\n\n## Frame\n\ntext\n`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^talk\.md:4:/);
    expect(stderr.split("\n")[0]).toContain(culprit);
  });
});
