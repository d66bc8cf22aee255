import { expect, test } from "vitest";
import { inlines, outline, readFiles } from "../outline.ts";

const bibtex = String.raw`% Kept by me@example.org
@string{cj = "The Computer Journal"}
@article{lp, author = {Knuth, Donald E.}, title = {Literate Programming}, journal = cj, volume = 27, number = 2,
  pages = {97--111}, year = 1984, doi = {10.1093/comjnl/27.2.97}}
@book{tex, author = {Donald E. Knuth}, title = {The {\TeX}book}, publisher = {Addison-Wesley}, year = 1984, edition = 2}
@inproceedings{two, author = {A. One and B. M{\"u}ller}, title = {Sorting in $O(n^2)$}, crossref = {all}, pages = {1--9}}
@proceedings{all, editor = {E. Ditor}, title = {Proceedings}, booktitle = {Proceedings}, year = 2012}
@misc{four, author = {A. A and B. B and C. C and D. D}, title = {Why?}}
`;
const withBibliography = (markdown, name = "refs.bib", content = bibtex) =>
  readFiles({ "talk.md": `---\nbibliography: ${name}\nlink-citations: false\n---\n${markdown}`, [name]: content });

test.each([
  ["[@lp]", "(Knuth 1984)"],
  ["@two says", "One and Müller (2012) says"],
  ["@lp [p. 3; @four]", "Knuth (1984, 3; A et al. n.d.)"],
  ["[-@lp]", "(1984)"],
  [
    "\\cite{lp, four} \\citep[see][p.~3]{lp} \\citet[4]{two}",
    "(Knuth 1984; A et al. n.d.) (see Knuth 1984, 3) One and Müller (2012, 4)",
  ],
  [
    "[see @lp, pp. 33-35 and *on*; also @two, chap. 1]",
    "(see Knuth 1984, 33–35 and ‹emphasis: on›; also One and Müller 2012, chap. 1)",
  ],
  ["[@lp; @tex]", "(Knuth 1984a, 1984b)"],
  ["[@{lp}{ii, A}, more]", "(Knuth 1984, ii, A, more)"],
  ["me@lp.org, `@lp`, [@lp](u), [a; b]", "me@lp.org, ‹inlineCode `@lp`›, ‹link u: @lp›, [a; b]"],
])("%s", async (markdown, text) => {
  const { tree, messages } = await withBibliography(markdown);
  expect([inlines(tree.children[0].children), messages]).toEqual([text, []]);
});

test("the list has what is cited, in order, where #refs stands", async () => {
  const { tree } = await withBibliography("::: {#refs}\n:::\n\n[@two; @tex]^[@lp]");
  expect(tree.children[0].children.map(({ children }) => inlines(children[0].children))).toEqual([
    "Knuth, Donald E. 1984a. “Literate Programming.” ‹emphasis: The Computer Journal› 27 (2): 97–111. ‹link https://doi.org/10.1093/comjnl/27.2.97: https://doi.org/10.1093/comjnl/27.2.97›.",
    "Knuth, Donald E. 1984b. ‹emphasis: The TeXbook›. 2nd ed. Addison-Wesley.",
    "One, A., and B. Müller. 2012. “Sorting in ‹formula `O(n^2)`›.” In ‹emphasis: Proceedings›, edited by E. Ditor, 1–9.",
  ]);
});

test.each([
  [
    "refs.json",
    '[{"id": "k", "type": "book", "title": "T", "author": [{"family": "F"}], "issued": {"date-parts": [[2001]]}}]',
  ],
  ["refs.yaml", "---\nreferences:\n- {id: k, type: book, title: T, author: [{family: F}], issued: 2001-02}\n...\n"],
])("reads %s, and puts the list of nocite at the end", async (name, content) => {
  const { tree } = await withBibliography("---\nnocite: '@*'\n---\n\n# Read", name, content);
  expect(outline(tree)).toBe(
    "heading 1 {#read .unnumbered}: Read\ndiv {#refs}\n  div {#ref-k}\n    paragraph: F. 2001. ‹emphasis: T›.",
  );
});

test("an unknown key warns, and shows", async () => {
  const { tree, messages } = await withBibliography("[@tax] @someone");
  expect(outline(tree)).toBe("paragraph: (‹strong: tax?›) @someone");
  expect(messages).toEqual([
    'talk.md:5:2: the bibliography has no "tax"; did you mean "tex"?',
    'talk.md:5:8: the bibliography has no "someone"',
  ]);
});

test.each([
  ["refs.bib", "@book{a,\n  title = {x}\n  year = 1}", /^refs.bib:3:3: invalid BibTeX/],
  ["refs.json", '[\n{"id": "a"\n"b": 1}]', /^refs.json:\d/],
  ["refs.ris", "", /^talk.md:2:1: a bibliography must be/],
])("reports a fault in %s", async (name, content, message) => {
  expect((await withBibliography("", name, content)).messages).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["abstract={costs $4}, note={a_b^}", "“T.”"],
  ["journal={US$ Weekly}", "US$ Weekly"],
  [String.raw`howpublished={At \url{http://example.org/~a_b}}`, "At http://example.org/~a_b"],
  [String.raw`url={http://example.org/\~{}a\_b}`, "http://example.org/~a_b"],
  ["eprint={0101.00001}, archivePrefix={arXiv}", "https://arxiv.org/abs/0101.00001"],
  [String.raw`author={Mart{\'\i}n {\noopsort{A}}{\AA}gren and Erd\H{o}s, P\'al}`, "Ågren, Martín, and Pál Erdős."],
])("an entry with %s", async (fields, shown) => {
  const { tree, file } = await withBibliography("[@k]", "refs.bib", `@article{k, title={T}, ${fields}}`);
  expect([outline(tree), file.messages]).toEqual([expect.stringContaining(shown), []]);
});

test("a @string holds in later files, and one that is not defined warns where it is cited", async () => {
  const { tree, file } = await readFiles({
    "talk.md": "---\nbibliography: [s.bib, r.bib]\n---\n\n[@a; @b]",
    "s.bib": '@string{CJ = "Comp." # " Journal"}',
    "r.bib":
      "@article{a, title={A}, journal=cj, month=jan}\n@article{b, title={B},\n journal=jfp}\n@misc{c, title=odd}",
  });
  expect(outline(tree)).toMatch(/Comp\. Journal.*jfp/s);
  expect(file.messages.map(String)).toEqual([expect.stringMatching(/^r.bib:3:1: no @string defines "jfp"/)]);
});

test("a citation links to its entry", async () => {
  const { tree } = await readFiles({ "talk.md": "---\nbibliography: a.bib\n---\n[@lp, p. 3] @two", "a.bib": bibtex });
  expect(inlines(tree.children[0].children)).toBe(
    "(‹link #ref-lp: Knuth 1984›, 3) One and Müller (‹link #ref-two: 2012›)",
  );
  expect(tree.children[1].children.map(({ attributes }) => attributes.id)).toEqual(["ref-lp", "ref-two"]);
});
