import { expect, test } from "vitest";
import { describeWith } from "../support/tools.ts";
import { paper, r, typeset } from "./project.ts";

const deck = (keys, body = "text") => ({ "talk.md": `---\n${keys}\n---\n\n# Part\n\n## Frame {#a}\n\n${body}\n` });

describeWith(["pdflatex", "pdftotext"], "TeX runs", () => {
  test.each([
    ["our deck, with contents", deck("toc: true", "[up](#a)")],
    ["a theme that shows the number of frames", deck("theme: Madrid\nlang: en")],
    ["our article", deck("format: latex")],
  ])("once for %s", (_, files) => {
    expect(typeset(files)).toMatchObject({ runs: 1, messages: [] });
  });

  test.each([
    ["a theme that lists the sections", deck("theme: Berkeley"), /Part.*Part.*Part/],
    ["a reference", deck("theme: Madrid", r`on \pageref{a}`), /on 2/],
    [
      "frames that we did not count",
      deck("theme: Madrid", "a\n\n```{=latex}\n\\addtocounter{framenumber}{1}\n```"),
      /3 ?\/ ?3/,
    ],
    [
      "a theme of the author's",
      { ...deck("theme: Own"), "beamerthemeOwn.sty": r`\setbeamertemplate{footline}{of \insertdocumentendpage}` },
      /of 2/,
    ],
    [
      "what a document notes for itself",
      deck(
        "lang: en",
        "```{=latex}\n\\csname late\\endcsname\\immediate\\write\\csname @auxout\\endcsname{\\gdef\\string\\late{found}}\n```",
      ),
      /found/,
    ],
  ])("twice for %s", (_, files, text) => {
    expect(typeset(files)).toMatchObject({ runs: 2, messages: [], text: expect.stringMatching(text) });
  });

  test("until contents that move the pages are right", () => {
    const { text } = typeset({
      "a.tex": paper(`\\tableofcontents${r`\section{S}x`.repeat(40)}\\section{Last}\\label{z}on \\pageref{z}`),
    });
    expect(/Last (\d+)/.exec(text)[1]).toBe(/on (\d+)/.exec(text)[1]);
  });

  test("no more than six times, and then says so", () => {
    const body = r`\makeatletter\providecommand\n{}\immediate\write\@auxout{\gdef\string\n{x\n}}text`;
    expect(typeset({ "a.tex": paper(body) })).toMatchObject({
      runs: 6,
      messages: [expect.stringContaining("a.aux still changed")],
    });
  });
});
