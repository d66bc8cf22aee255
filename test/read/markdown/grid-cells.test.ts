import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { pdfPages } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";

const table = `## Grid

+-----------+----------------+
| Head      | Second         |
|           |                |
|           | head           |
+===========+================+
| - ebb     | ~~~            |
|   - neap  | x = 1          |
| - flow    | ~~~            |
+-----------+----------------+
| > quoted  | 1. counted     |
+-----------+----------------+
`;

describeWith(["pandoc", "pdflatex", "pdftotext"], "a grid table's cells hold blocks", () => {
  test("as pandoc's do", () => {
    const { dir, stdout } = lit({ "a.md": table }, ["a.md", "-t", "html", "--fragment"]);
    const tags = (html) => html.match(/<(t[dh]|[uo]l|li|pre|blockquote)\b/g);
    expect(tags(stdout)).toEqual(tags(mustRun(["pandoc", "a.md"], dir)));
  });

  test.each(["latex", "beamer", "typst", "typst-slides"])("in %s", (format) => {
    const { dir, stderr } = lit({ "a.md": table }, ["a.md", "-t", format, "-o", "a.pdf"]);
    expect(stderr).toBe("");
    expect(pdfPages(dir, "a.pdf").join("")).toMatch(
      /Second[\s\S]*head[\s\S]*ebb[\s\S]*neap[\s\S]*flow[\s\S]*1\. +counted/,
    );
  });
});
