// The author's themes, fonts, macros and templates come before ours.
import { encode } from "fast-png";
import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { pdfPages } from "../../support/tex.ts";
import { describeWith, mustRun } from "../../support/tools.ts";
import { build, colourBox, expectPages, expectText, fence, r, range, TEX_TOOLS, wordBox } from "./compile.ts";

const redPng = (width, height) =>
  encode({ width, height, channels: 3, data: new Uint8Array(width * height * 3).map((_, at) => (at % 3 ? 0 : 255)) });
const RED = redPng(40, 40);
const matter = (yaml, body) => `---\n${yaml}\n---\n\n${body}`;
const preamble = (tex, body) => matter(`header-includes: |\n  ${tex.replaceAll("\n", "\n  ")}`, body);

function makePdf(markdown, files = {}, args = []) {
  const { dir, status, stderr } = lit({ "talk.md": markdown, ...files }, ["talk.md", "-o", "out.pdf", ...args]);
  expect(status, stderr).toBe(0);
  return { dir, stderr, pages: pdfPages(dir, "out.pdf"), fonts: mustRun(["pdffonts", "out.pdf"], dir) };
}

describeWith([...TEX_TOOLS, "framed.sty", "ulem.sty", "beamerthememetropolis.sty"], "the author's TeX", () => {
  test("a theme's commands are TeX's to judge, and one that it lacks is text", () => {
    const files = { "beamerthemeLocal.sty": r`\@namedef{motto}{Ebb and flow}` };
    const { pages, stderr } = makePdf(matter("theme: Local", `${r`## A`}\n\n${r`\motto, \mystery and \item`}`), files);
    expectPages(pages, [[r`Ebb and flow, \mystery and \item`]]);
    expectText(stderr, [r`\mystery is not defined`, r`\item is shown as text`, "!motto is"]);
  });

  test("has the packages and names of pandoc's preamble", () => {
    const body = r`\inputencoding{utf8}\bookmark[page=1]{M}\bibliographytrue\sout{struck} \enquote{said} \passthrough{code} \begin{spacing}{2}wide\end{spacing}`;
    const picture = r`\includegraphics[width=\maxwidth]{a.png}`;
    const { pages } = build(`## A\n\n${body}\n\n${picture}\n\n\\flushright end`, { files: { "a.png": RED } });
    expectPages(pages, [["struck", "“said”", "code", "wide", "end", "!flushright"]]);
  });

  const CODE = `## A\n\n${fence("python", "if word: pass")}`;
  test.each([
    ["a size before it", `## A\n\n\\tiny\n\n${fence("python", "if word: pass")}`],
    [
      "Highlighting defined again",
      preamble(r`\DefineVerbatimEnvironment{Highlighting}{Verbatim}{commandchars=\\\{\},fontsize=\tiny}`, CODE),
    ],
    [
      "Highlighting recustomised",
      preamble(r`\RecustomVerbatimEnvironment{Highlighting}{Verbatim}{fontsize=\tiny}`, CODE),
    ],
    ["fvset", preamble(r`\fvset{fontsize=\tiny}`, CODE)],
    ["a hook on Shaded", preamble(r`\AtBeginEnvironment{Shaded}{\tiny}`, CODE)],
    [
      "Shaded wrapped",
      preamble(r`\let\old\Shaded\let\endold\endShaded\renewenvironment{Shaded}{\tiny\old}{\endold}`, CODE),
    ],
    ["Shaded in a box", preamble(r`\renewenvironment{Shaded}{\begin{snugshade}\tiny}{\end{snugshade}}`, CODE)],
    ["a hook on verbatim", preamble(r`\AtBeginEnvironment{verbatim}{\tiny}`, `## A\n\n${fence("", "if word: pass")}`)],
  ])("sizes code by %s", (_, markdown) => {
    expect(wordBox(build(markdown).dir, 1, "word:").width).toBeCloseTo(5 * 0.525 * 6, -0.3);
  });

  test("colours code by pandoc's names, a style, or listings", () => {
    const tex = r`\definecolor{shadecolor}{rgb}{0,1,0}\renewcommand{\KeywordTok}[1]{\colorbox{red}{#1}}`;
    const { dir } = build(preamble(tex, CODE));
    expect(colourBox(dir, 1, "lime").width).toBeGreaterThan(250);
    expect(colourBox(dir, 1, "red")).toBeDefined();
    const files = { "my.theme": '{"background-color": "#0000ff", "text-styles": {}}' };
    expect(
      colourBox(build(CODE, { files, args: ["--highlight-style", "my.theme"] }).dir, 1, "blue").width,
    ).toBeGreaterThan(250);
    const listed = build(preamble(r`\lstset{backgroundcolor=\color{red}}`, CODE), { args: ["--listings"] });
    expect(colourBox(listed.dir, 1, "red").width).toBeGreaterThan(250);
  });

  test.each(["#ff0000", "ff0000", "rgb(255, 0, 0)", "red!100", "red"])("links can be %s", (colour) => {
    const { dir } = build(
      matter(
        `urlcolor: "${colour}"\nlinkcolor: navy`,
        `${r`## A {#a}`}\n\n${r`[\rule{1cm}{1cm}](https://example.org) [b](#a)`}`,
      ),
    );
    expect(colourBox(dir, 1, "red").width).toBeGreaterThan(25);
  });

  test("finds images from the working directory and \\graphicspath, though it redefines \\includegraphics", () => {
    const tex = r`\graphicspath{{./img/}}\NewCommandCopy\old\includegraphics\renewcommand\includegraphics[2][]{\begin{center}\old[#1]{#2}\end{center}}`;
    const files = {
      "talks/a.md": preamble(tex, "## A\n\n![](one.png)\n\n## B\n\n![](img/one.png)\n\n## C\n\n\\includegraphics{one}"),
      "img/one.png": RED,
    };
    const { dir, stderr } = lit(files, ["talks/a.md", "-o", "out.pdf"]);
    expect([stderr, ...range(3, (page) => colourBox(dir, page, "red").width > 20)]).toEqual(["", true, true, true]);
  });

  test("a missing image does not keep the PDF from being made", () => {
    const { pages, stderr } = makePdf("## A\n\nbefore ![a moon](absent.png) after");
    expectPages(pages, [["before a moon after"]]);
    expect(stderr).toMatch(/^talk.md:3:8: warning: cannot find the image/);
  });

  test("metropolis keeps its title page, its choice of section pages, and its code inside filled blocks", () => {
    const yaml =
      "title: Tides\ntheme: metropolis\nthemeoptions: sectionpage=none\nheader-includes: \\metroset{block=fill}\\setbeamercolor{block body}{bg=red}";
    const { dir, pages } = build(
      matter(yaml, `# Part\n\n## A\n\ntext\n\n### Block\n\n${fence("text", `${"x".repeat(90)} end`)}`),
    );
    expectPages(pages, [["Tides"], ["Block"]]);
    expect(wordBox(dir, 1, "Tides").width).toBeGreaterThan(34);
    expect(wordBox(dir, 2, "end").right).toBeLessThan(colourBox(dir, 2, "red").right);
  });

  test("text keeps off the logo, and wide images leave it readable", () => {
    const full = range(16, (n) => `- the tide comes in and goes out, twice in every day${n}`).join("\n");
    const files = { "logo.png": redPng(300, 60) };
    const { dir } = build(matter("logo: logo.png", `## A\n\n${full}`), { files });
    expect(wordBox(dir, 1, "day16").bottom).toBeLessThan(colourBox(dir, 1, "red").top);
    const wide = build(`## A\n\nreadable\n\n## B\n\nreadable\n\n${"![](wide.png)\n".repeat(5)}`, {
      files: { "wide.png": redPng(900, 300) },
    });
    expect(wordBox(wide.dir, 2, "readable").width).toBeCloseTo(wordBox(wide.dir, 1, "readable").width, 1);
  });

  test("a raw picture that covers the page is not shrunk, and minipages stand side by side", () => {
    const tex = r`\newcommand\cover[1]{\makebox[\linewidth]{\includegraphics[width=\paperwidth,height=\paperheight]{#1}}}`;
    const pair = ["left", "right"].map((word) => r`\begin{minipage}{.5\linewidth}${word}\end{minipage}`).join("\n");
    const { dir } = build(preamble(tex, `## {.plain}\n\n\\cover{a.png}\n\n## B\n\n${pair}`), {
      files: { "a.png": RED },
    });
    expect(colourBox(dir, 1, "red").width).toBeGreaterThan(355);
    expect(wordBox(dir, 2, "left").top).toBeCloseTo(wordBox(dir, 2, "right").top, -0.5);
  });

  test("a dark ground gets light text, and a fragment the next step", () => {
    const { dir, pages } = build(
      "## A {background-color=blue}\n\nzero\n\n. . .\n\none\n\n::: fragment\ntwo\n:::\n\n## B\n\nend",
    );
    expectPages(pages, [["zero", "!one"], ["one", "!two"], ["two"], ["end"]]);
    expect([colourBox(dir, 1, "blue").width > 360, colourBox(dir, 4, "blue")]).toEqual([true, undefined]);
  });

  test("in a frame that breaks, each footnote stands with its mark, and no slide is empty", () => {
    const items = range(16, (n) => `- item${n}x^[note${n}x]`).join("\n");
    const { pages } = build(`## A $[0,1]$ {.allowframebreaks}\n\n![tall](a.png){width=100%}\n\n${items}`, {
      files: { "a.png": RED },
    });
    expectText(pages[0], ["tall"]);
    const pageOf = (word) => pages.findIndex((page) => page.includes(word));
    expect(range(16, (n) => pageOf(`note${n}x`))).toEqual(range(16, (n) => pageOf(`item${n}x`)));
    expect(pageOf("note16x")).toBeGreaterThan(pageOf("note1x"));
  });

  test("a long list of references breaks by itself", () => {
    const works = range(25, (n) => `- {id: k${n}, author: [{family: Name${n}x}], title: Title, issued: 2000}`).join(
      "\n",
    );
    const { pages, stderr } = build(matter(`nocite: "@*"\nreferences:\n${works}`, "## References"));
    expect([pages.length > 1, stderr]).toEqual([true, ""]);
    expectText(
      pages.join(""),
      range(25, (n) => `Name${n}x`),
    );
  });

  test("a template brings the look, and gets our macros even with no place for them", () => {
    const template =
      r`\documentclass[ignorenonframetext]{beamer}\title{$title$}` +
      "\n" +
      r`\begin{document}\frame{\titlepage $venue$}` +
      "\n$body$\n\\end{document}\n";
    const markdown = matter(
      "title: '*Tides*'\nvenue: Pier & Co",
      `## A\n\n"quoted" → Ж\n\n${fence("ts diagram", 'circle(1).fc("red")')}`,
    );
    const { dir, pages } = build(markdown, { files: { "t.beamer": template }, args: ["--template", "t"] });
    expectPages(pages, [
      ["Tides", "Pier & Co"],
      ["quoted", "Ж"],
    ]);
    expect(colourBox(dir, 2, "red")).toBeDefined();
  });

  test("TeX's errors in an included file or a template are at their own lines", () => {
    const files = {
      "talk.md": "a",
      "h.tex": "% fine\n\\nosuch",
      "t.tex": "\\documentclass{beamer}\n\n\\nosuch\n\\begin{document}$body$\\end{document}",
    };
    expect(lit(files, ["talk.md", "-H", "h.tex", "-o", "out.pdf"]).stderr).toMatch(/^h.tex:2:/);
    expect(lit(files, ["talk.md", "--template", "t.tex", "-o", "out.pdf"]).stderr).toMatch(/^t.tex:3:/);
  });

  test.each([
    ["ru", "Рис. 1"],
    ["el-GR", "Σχήμα 1"],
  ])("%s has its captions under pdflatex", (lang, caption) => {
    expectText(
      build(matter(`lang: ${lang}\ntheme: Madrid`, "## A\n\n![b](a.png)"), { files: { "a.png": RED } }).pages[0],
      [caption],
    );
  });

  test("its own declaration of a character wins", () => {
    expectText(build(preamble(r`\DeclareUnicodeCharacter{2192}{ARROW}`, "## A\n\na → b")).pages[0], ["a ARROW b"]);
  });
});

describeWith(
  [...TEX_TOOLS, "xelatex", "lualatex", "xeCJK.sty", "font:DejaVu Serif", "font:Noto Sans CJK SC"],
  "the author's fonts",
  () => {
    test.each(["xelatex", "lualatex"])("set what they have under %s, and ours the rest", (engine) => {
      const markdown = matter(
        "mainfont: DejaVu Serif\nlang: ru\ntheme: Madrid",
        "## Прилив\n\nЛуна → λόγος `код`\n\n![b](a.png)",
      );
      const { dir, pages } = build(markdown, { engine, files: { "a.png": RED } });
      expectText(pages[0], ["Прилив", "Луна → λόγος код", "Рис. 1"]);
      const html = mustRun(["pdftohtml", "-xml", "-i", "-stdout", "out.pdf"], dir);
      const [, font] = /font="(\d+)">Луна → λόγος/.exec(html);
      expect(html).toMatch(new RegExp(`<fontspec id="${font}"[^>]*DejaVuSerif`));
    });

    test("choose the engine, also under our look", () => {
      const { pages, fonts, stderr } = makePdf(
        matter("mainfont: DejaVu Serif\nCJKmainfont: Noto Sans CJK SC", "## 潮汐\n\ntide \\textbf{月}"),
      );
      expectPages(pages, [["潮汐", "tide 月"]]);
      expectText(fonts, ["DejaVuSerif", "NotoSansCJK", "!LMSans"]);
      expect(stderr).toBe("");
    });

    test("do so from the preamble too", () => {
      expectText(makePdf(preamble(r`\setsansfont{DejaVu Serif}`, "## A\n\ntide")).fonts, ["DejaVuSerif"]);
    });

    test("are reported if they are missing, or lack a character, or the engine cannot use them", () => {
      const markdown = matter("sansfont: DejaVu Serif\nmonofont: No Such Font", "## A\n\n潮汐");
      expectText(makePdf(markdown).stderr, [
        'talk.md:3:1: warning: the font "No Such Font" is not installed',
        "U+6F6E",
        "!U+6C50",
      ]);
      expectText(makePdf(markdown, {}, ["--pdf-engine", "pdflatex"]).stderr, [
        "talk.md:2:1: warning: sansfont needs xelatex",
      ]);
    });
  },
);
