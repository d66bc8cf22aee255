import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { fence } from "../../support/markdown.ts";
import { squeeze } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { typstPdf } from "../../support/typst.ts";

const FIGURE = fence('ts diagram alt="A word in a ring"', 'text("inside").atop(circle(2))');
const article = (markdown) => typstPdf(markdown, { args: ["-t", "latex"] });
const placesOf = (dir, word) =>
  Array.from(
    mustRun(["pdftotext", "-bbox", "out.pdf", "-"], dir).matchAll(
      new RegExp(`xMin="(.*?)" yMin="(.*?)".*>${word}<`, "g"),
    ),
    ([, x, y]) => [Number(x), Number(y)],
  );

describeWith(["pdftotext", "pdfinfo", "pdfimages"], "a deck in Typst", () => {
  test("nothing jumps between steps, and the steps of a frame share its number", () => {
    const { dir, pages } = typstPdf(`## One\n\nsteady\n\n. . .\n\nlater\n\n${FIGURE}## Two\n\nlast\n`);
    const [first, second] = placesOf(dir, "steady");
    expect(second).toEqual(first);
    expect(pages.map((page) => page.trim().at(-1))).toEqual(["1", "1", "2"]);
  });

  test("a frame with too much in it shrinks to its one page", () => {
    const items = Array.from({ length: 22 }, (_, index) => `- item${index}`);
    const { dir, pages } = typstPdf(`## Full\n\n${items.join("\n")}\n`);
    expect(pages).toHaveLength(1);
    expect(placesOf(dir, "item21")[0][1]).toBeLessThan(255);
  });

  test("a figure is vector, and its words can be found", () => {
    const { dir, pages } = typstPdf(`## Figure\n\n${FIGURE}`);
    expect(pages[0]).toContain("inside");
    expect(mustRun(["pdfimages", "-list", "out.pdf"], dir).trim().split("\n")).toHaveLength(2);
  });

  test("a handout has the last step of each frame", () => {
    const { pages } = typstPdf("## One\n\n[early]{only=1} [late]{only=2}\n", { args: ["--handout"] });
    expect(pages.map(squeeze)).toEqual(["Onelate1"]);
  });

  test.each([
    ["hide notes", ["Oneshown1"]],
    ["show notes", ["Oneshown1", "spoken"]],
    ["show only notes", ["spoken"]],
    ["show notes on second screen", ["Onespokenshown1"]],
  ])("the speaker's notes follow %j", (option, expected) => {
    const { pages } = typstPdf(`---\nbeameroption: ${option}\n---\n\n## One\n\nshown\n\n::: notes\nspoken\n:::\n`);
    const letters = (text) => [...squeeze(text)].sort().join("");
    expect(pages.map(letters)).toEqual(expected.map(letters));
  });

  test("formulas know the document's macros, and can be found", () => {
    const { pages, stderr } = typstPdf("\\newcommand{\\pair}[1]{(#1,#1)}\n\n## Maths\n\n$\\pair{z}$\n");
    expect([stderr, squeeze(pages[0])]).toEqual(["", "Maths(z,z)1"]);
  });

  test("idioms work, and other TeX and a theme get a warning that names the remedy", () => {
    const talk =
      "---\ntheme: Madrid\n---\n\n## Raw\n\n\\textbf{bold}\n\n\\begin{tikzpicture}\n\\draw (0,0);\n\\end{tikzpicture}\n";
    const { pages, stderr } = typstPdf(talk);
    expect(pages[0]).toContain("bold");
    expect(stderr.match(/^talk\.md:\d+(?=:.*--pdf-engine pdflatex)/gm)).toEqual(["talk.md:2", "talk.md:9"]);
  });

  test("the PDF is tagged, with descriptions, a title and a language", () => {
    const body = `## Tags\n\n- point $x^2$\n\n| head |\n|---|\n| cell |\n\n${FIGURE}`;
    const { dir } = typstPdf(`---\ntitle: Vortrag\nlang: de\n---\n\n${body}`);
    expect(mustRun(["pdfinfo", "out.pdf"], dir)).toMatch(/Title: +Vortrag\n.*Tagged: +yes/s);
    const tags = mustRun(["pdfinfo", "-struct", "out.pdf"], dir)
      .match(/^ *\w+/gm)
      .map((tag) => tag.trim());
    expect(tags).toEqual(expect.arrayContaining(["H2", "L", "LI", "Table", "TH", "TD", "Figure", "Formula"]));
    const bytes = mustRun(["grep", "-aoE", "/(Alt|Lang) ?\\([^)]*\\)", "out.pdf"], dir).replaceAll(" (", "(");
    expect(bytes.split("\n")).toEqual(expect.arrayContaining(["/Alt(A word in a ring)", "/Alt(x^2)", "/Lang(de)"]));
  });
});

describeWith(["pdftotext"], "an article in Typst", () => {
  test("has contents, page numbers, and a table that runs over pages under its header", () => {
    const rows = Array.from({ length: 90 }, (_, index) => `| row${index} |`);
    const { pages, stderr } = article(
      `---\ntoc: true\ntoccolor: red\n---\n\n# Start\n\n| head |\n|---|\n${rows.join("\n")}\n\n# End\n`,
    );
    expect(stderr).toBe("");
    expect(pages.length).toBeGreaterThan(1);
    expect(squeeze(pages[0])).toContain(`ContentsStart1End${pages.length}`);
    expect(pages.map((page) => page.trim().split(/\s+/).at(-1))).toEqual(pages.map((_, index) => `${index + 1}`));
    expect(squeeze(pages[1])).toMatch(/^headrow/);
    expect(pages.join("").match(/row\d+/g)).toHaveLength(90);
  });
});

test.each([
  ["typst-slides", [], 2],
  ["typst-slides", ["--fragment"], 2],
  ["typst", [], 1],
  ["typst", ["--fragment"], 1],
])("-t %s %j writes a source that compiles from disk, without our fonts", (format, flags, pageCount) => {
  const talk = `## One\n\n$x^2$\n\n. . .\n\n${fence("c", "int x;")}${FIGURE}`;
  const { dir, status } = lit({ "talk.md": talk }, ["talk.md", "-t", format, "-o", "talk.typ", ...flags]);
  expect(status).toBe(0);
  const { result } = NodeCompiler.create({ workspace: dir }).compile({ mainFilePath: join(dir, "talk.typ") });
  expect(result?.numOfPages).toBe(pageCount);
});
