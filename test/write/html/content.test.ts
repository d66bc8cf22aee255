import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { mathsSetUpIn } from "../../../src/document/tex-macros/for-mathjax.ts";
import { fence, woven } from "./woven.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="32" height="16"/>';
const body = async (text, options) =>
  (await woven(text, { fragment: true, ...options })).html.split("<style>")[0].trim();

describe("prose", () => {
  test.each([
    [
      "*a* **b** ~~c~~ `<d>` e^2^",
      "<p><em>a</em> <strong>b</strong> <del>c</del> <code>&lt;d></code> e<sup>2</sup></p>",
    ],
    ["# One {#x .y lang=fr k=v}", '<h1 id="x" class="y" lang="fr" data-k="v">One</h1>'],
    ["[a]{onclick=b}", '<p><span data-onclick="b">a</span></p>'],
    ["- a\n- b", "<ul>\n<li>a</li>\n<li>b</li>\n</ul>"],
    ["- a\n\n- b", "<ul>\n<li><p>a</p></li>\n<li><p>b</p></li>\n</ul>"],
    ["(c) a", '<ol start="3" type="a" style="list-style-type:lit-lower-alpha-enclosed">\n<li>a</li>\n</ol>'],
    ["a\n: b", expect.stringMatching(/<dt>a<\/dt>\s*<dd>\s*<p>b<\/p>/)],
    ["a <kbd>b</kbd>", "<p>a <kbd>b</kbd></p>"],
    [fence("{=latex}", "\\newpage"), ""],
  ])("%j", async (text, html) => expect(await body(text)).toEqual(html));

  test("a table has a head only if it has a header", async () => {
    expect(await body("| a |\n|--:|\n| 1 |")).toContain('<th scope="col" style="text-align:right">a</th>');
    expect(await body("|  |\n|--|\n| 1 |")).not.toContain("<thead>");
  });

  test("footnotes are numbered in order, and link both ways", async () => {
    const html = await body("a^[one] b^[two]");
    expect(html).toContain('<a href="#fn2" id="fnref2"');
    expect(html).toMatch(/<li id="fn2"[^>]*><p>two <a href="#fnref2"/);
  });

  test.each(["javascript:alert(1)", "JaVaScRiPt:x", "java&#9;script:x", "data:text/html,x"])(
    "%s is no link",
    async (url) => {
      const { html, warnings } = await woven(`[words](${url})`, { fragment: true });
      expect(html.trim()).toBe("<p>words</p>");
      expect(warnings).toEqual(["1:1: this link would run code, so only its text is kept"]);
    },
  );

  test("a diagram's links cannot run code either", async () => {
    const html = await body(
      fence("diagram", 'hcat([circle(1).href("java\\nscript:x"), circle(1).href("https://a.example/")])'),
    );
    expect(html.match(/<a\b[^>]*>/g)).toEqual(['<a href="https://a.example/">', "<a>"]);
  });
});

describe("maths", () => {
  test("macros come from the front matter, raw TeX and earlier formulas", async () => {
    const head = "---\nheader-includes: |\n  \\usepackage{x}\n  \\newcommand{\\R}{\\mathbb{R}}\n---\n\n";
    const macros = "\\newcommand{\\sq}[1]{#1^2}\n\\DeclareMathOperator{\\tr}{tr}\n\n$\\def\\z{0}$ ";
    const { html, warnings } = await woven(`${head}${macros}$\\tr\\sq{\\R}\\z$`);
    expect(warnings).toEqual([]);
    expect(html).toContain("TEX-D-211D");
  });

  test("macros do not leak from one document to the next", async () => {
    await woven("\\newcommand{\\mine}{x}\n\n$\\mine$");
    const { html, warnings } = await woven("ok\n\nsee $\\mine<1$");
    expect(warnings).toEqual([expect.stringMatching(/^3:5: bad TeX .*\\mine/)]);
    expect(html).toContain("\\mine&lt;1</code>");
  });

  test("a reference may come before its equation", async () => {
    const html = await body("See \\eqref{b}.\n\n\\begin{align}\nx&=1\\\\y&=2\\label{b}\n\\end{align}");
    expect(html.split("</p>")[0]).toMatch(/href="#mjx-eqn%3Ab".*TEX-N-32/s);
  });

  test("punctuation stays on the line of its formula", async () => {
    expect(await body("a ($x$). b")).toMatch(/a <span class="lit-maths">\(<svg.*<\/svg>\)\.<\/span> b/s);
  });

  test("definitions are found whole", () => {
    const tex = "% \\def\\no{}\n\\renewcommand*{\\a}[1][{x}]{\\def\\in{#1}} text \\def\\b#1{\\}}{not} \\let\\c=\\d";
    expect(mathsSetUpIn(tex).definitions).toEqual([
      "\\newcommand{\\a}[1][{x}]{\\def\\in{#1}}",
      "\\def\\b#1{\\}}",
      "\\let\\c=\\d",
    ]);
  });
});

describe("files", () => {
  test("images are embedded, also those of raw HTML and stylesheets", async () => {
    const files = { "a b.svg": SVG, "s/s.css": "p{background:url(b.svg)}/*</style>*/", "s/b.svg": SVG };
    const { html, file, dir } = await woven('---\ncss: s/s.css\n---\n\n![](a%20b.svg) <img src="s/b.svg">', { files });
    expect(html.split(`data:image/svg+xml;base64,${btoa(SVG)}`)).toHaveLength(4);
    expect(html).toContain("/*<\\/style>*/");
    expect([...file.data.dependencies].sort()).toEqual(
      Object.keys(files)
        .map((name) => join(dir, name))
        .sort(),
    );
  });

  test("a PDF gives way to a picture of the same name, or is warned of", async () => {
    const files = { "a.pdf": "", "a.svg": SVG, "b.pdf": "" };
    const { html, warnings } = await woven("![](a.pdf)\n\n![](b.pdf)", { files });
    expect(html).toContain(btoa(SVG));
    expect(warnings).toEqual([expect.stringMatching(/^3:1: browsers cannot show "b.pdf"/)]);
  });

  test("a missing stylesheet is an error at its key", async () => {
    await expect(woven("---\ntitle: a\ncss: none.css\n---\n")).rejects.toMatchObject({ line: 3 });
  });
});
