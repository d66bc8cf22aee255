import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { projectRoot } from "../support/command.ts";
import { fence } from "../support/markdown.ts";
import { scratch } from "../support/scratch.ts";
import { compileTex } from "../support/tex.ts";
import { describeWith, spawn } from "../support/tools.ts";

const FILTER = join(projectRoot, "dist/pandoc.js");
const TALK = `## One\n\n${fence("{.ts .hide}", "const words = ['first', 'second'];")}Count \`{ts} words.length\`.\n\n. . .\n\n${fence(
  "{.diagram width=30%}",
  "words.map((word) => text(word))",
)}## Two\n\n${fence("{.ts .output}", "console.log('50% of ' + words[0])")}${fence('{.diagram #dot caption="A \\"dot\\"" alt="Round" height=2cm}', "circle(1)")}`;

function pandoc(source, ...args) {
  const dir = scratch({ "talk.md": source });
  return { dir, ...spawn(["pandoc", "talk.md", "--filter", FILTER, ...args], { cwd: dir }) };
}

describeWith(["pandoc", "pdflatex", "pdftotext"], "the pandoc filter", () => {
  test("gives beamer steps that follow pandoc's own", () => {
    const { dir, stderr } = pandoc(TALK, "-s", "-t", "beamer", "-o", "out.tex");
    expect(stderr).toBe("");
    const words = compileTex(dir).pages.map((page) => page.match(/Count 2|second|50% of first|first|A .dot.|const/g));
    expect(words).toEqual([
      ["Count 2"],
      ["Count 2", "first"],
      ["Count 2", "second"],
      ["50% of first", expect.stringContaining("dot")],
    ]);
  });

  test("gives LaTeX the last step, at the size asked for", () => {
    const { stdout } = pandoc(TALK, "-t", "latex");
    expect(stdout.match(/\\includegraphics\[[^\]]*\]\{lit-figures\/\w+\.pdf\}/g)).toEqual([
      expect.stringContaining("width=0.3"),
      expect.stringContaining("height=2cm"),
    ]);
  });

  test("gives HTML inline SVG", () => {
    expect(pandoc(TALK, "-t", "html").stdout).toMatch(/<div id="dot".*<svg .*<title>Round<\/title>.*A (&quot;|")dot/s);
  });

  test("gives docx pictures inside the file", () => {
    const files = unzipSync(readFileSync(join(pandoc(TALK, "-o", "out.docx").dir, "out.docx")));
    expect(Object.keys(files).filter((name) => name.endsWith(".png"))).toHaveLength(2);
    expect(strFromU8(files["word/document.xml"])).toContain("50% of first");
  });

  test("quotes a faulty line, and with lit-source names it", () => {
    const source = `Text.\n\n${fence("diagram", "1;", "cirle(1)")}`;
    expect(pandoc(source).stderr).toMatch(/cirle is not defined.*\n {2}cirle\(1\)/);
    expect(pandoc(source, "-M", "lit-source=talk.md").stderr).toMatch(/^talk\.md:5:1: /);
  });
});

test("a captioned figure is a Figure block from pandoc 3 on", () => {
  const blocks = [{ t: "CodeBlock", c: [["dot", ["diagram"], [["caption", "Dot"]]], "circle(1)"] }];
  const input = JSON.stringify({ "pandoc-api-version": [1, 23, 1], meta: {}, blocks });
  const [figure] = JSON.parse(spawn([process.execPath, FILTER, "html"], { input }).stdout).blocks;
  expect(figure).toMatchObject({
    t: "Figure",
    c: [
      ["dot", [], []],
      [null, [{ t: "Plain", c: [{ t: "Str", c: "Dot" }] }]],
      [{ t: "Plain", c: [{ t: "RawInline" }] }],
    ],
  });
});
