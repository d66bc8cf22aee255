import { createRequire } from "node:module";
import { toString as plainText } from "mdast-util-to-string";
import { expect, test } from "vitest";
import { lit } from "../../../support/command.ts";
import { describeWith, mustRun } from "../../../support/tools.ts";
import { inlines, readFiles } from "../outline.ts";

const STYLES = createRequire(import.meta.url)("@citation-js/plugin-csl/lib/styles.json");
const bibtex = String.raw`
@article{lp, author = {Knuth, Donald E.}, title = {Literate Programming in {WEB}}, journal = {The Computer Journal},
  volume = 27, number = 2, pages = {97--111}, year = 1984}
@book{tex, author = {Donald E. Knuth}, title = {Digital Typography}, publisher = {CSLI}, year = 1999}
@book{two, author = {A. One and B. M{\"u}ller}, title = {Sorting in $n^2$}, publisher = {P \& Q}, year = 2012}
`;
const style = (kind, citation) => `<style xmlns="http://purl.org/net/xbiblio/csl" class="${kind}" version="1.0">
<info><title>T</title><id>t</id></info>${citation}
<bibliography><layout><text variable="title" font-style="italic"/></layout></bibliography></style>`;
const LOCATOR =
  '<group prefix=", " delimiter=" "><label variable="locator" form="short"/><text variable="locator"/></group>';
const NUMERIC = style(
  "in-text",
  `<citation collapse="citation-number"><layout prefix="[" suffix="]" delimiter="; "><text variable="citation-number"/>${LOCATOR}</layout></citation>`,
);
const NOTES = style(
  "note",
  `<citation><layout suffix="."><choose><if position="ibid"><text term="ibid"/></if><else><text variable="title"/></else></choose></layout></citation>`,
);
const files = (markdown, csl, front = "") => ({
  "a.md": `---\nbibliography: a.bib\ncsl: a.csl\n${front}---\n\n${markdown}\n`,
  "a.bib": bibtex,
  "a.csl": csl,
});

test.each([
  ["[@tex] @lp", "[‹link #ref-tex: 1›] [‹link #ref-lp: 2›]"],
  ["[@lp; @tex; @two]", "[‹link #ref-lp: 1›–‹link #ref-two: 3›]"],
  ["[@lp, p. 2; @tex, chap. 4 *on*]", "[‹link #ref-lp: 1›, p.⍽2; ‹link #ref-tex: 2›, chap. 4 ‹emphasis: on›]"],
])("numbers %s", async (markdown, text) => {
  const { tree, messages } = await readFiles(files(markdown, NUMERIC));
  expect([inlines(tree.children[0].children), messages]).toEqual([text, []]);
});

test("an entry keeps its maths, and its words in braces", async () => {
  const { tree } = await readFiles(files("[@two; @lp]", NUMERIC));
  expect(tree.children[1].children.map(({ children }) => inlines(children[0].children))).toEqual([
    "‹emphasis: Sorting in ‹formula `n^2`››",
    "‹emphasis: Literate programming in WEB›",
  ]);
});

test("a style with notes puts them after the full stop", async () => {
  const { tree } = await readFiles(files("So [@tex]. And [@tex].", NOTES, "link-citations: false\n"));
  expect(inlines(tree.children[0].children)).toBe(
    "So.‹footnote: ‹paragraph: Digital typography.›› And.‹footnote: ‹paragraph: Ibid.››",
  );
});

test("TeX's \\cite makes the same note as brackets do", async () => {
  const { tree } = await readFiles(files("So \\cite{tex}.", NOTES, "link-citations: false\n"));
  expect(inlines(tree.children[0].children)).toBe("So.‹footnote: ‹paragraph: Digital typography.››");
});

test("the language gives the style its words", async () => {
  const { tree } = await readFiles(files("[@lp, S. 3]", NUMERIC, "lang: de\n"));
  expect(plainText(tree.children[0])).toBe("[1, S. 3]");
});

test("British English has its own quotation marks", async () => {
  const { tree } = await readFiles(files("[@lp]", STYLES.harvard1, "lang: en-GB\n"));
  expect(plainText(tree.children[1])).toContain("‘Literate programming in WEB’, The");
});

test("works in the front matter need no parts in their names and dates", async () => {
  const front = "references: [{id: w, title: T, author: The Board, issued: 2001-02}]\n";
  const { tree } = await readFiles(files("[@w]", STYLES.apa, front));
  expect(plainText(tree.children[0])).toBe("(The Board, 2001)");
});

test("a style that is missing warns, and one that is no style stops", async () => {
  const { "a.csl": _, ...without } = files("[@lp]", "");
  const { tree, messages } = await readFiles(without);
  expect([plainText(tree.children[0]), messages]).toEqual([
    "(Knuth 1984)",
    ['a.md:3:1: cannot find the style "a.csl", so citations are in the built-in author-date style'],
  ]);
  expect((await readFiles(files("[@lp]", "<html>"))).messages).toEqual([
    'a.md:3:1: "a.csl" is no CSL style: it has no <style> element',
  ]);
});

describeWith(["pandoc"], "as pandoc has it", () => {
  test.each(["apa", "harvard1"])("%s", (name) => {
    const paper = "@lp [p. 3] and [see @tex, pp. 3-4], [@tex; @lp], also [-@tex].";
    const flags = ["a.md", "--bibliography", "a.bib", "--citeproc", "--csl", "a.csl"];
    const { dir, stdout, stderr } = lit({ "a.md": paper, "a.bib": bibtex, "a.csl": STYLES[name] }, [
      ...flags,
      "-t",
      "html",
      "--fragment",
    ]);
    const words = (html) => html.replace(/<[^<>]*>|\s/g, "");
    expect([words(stdout), stderr]).toEqual([words(mustRun(["pandoc", ...flags], dir)), ""]);
  });
});
