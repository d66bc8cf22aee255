import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { weave } from "../../../src/weave/index.ts";
import { lit } from "../../support/command.ts";
import { fence } from "../../support/markdown.ts";
import { pdfPages, squeeze } from "../../support/tex.ts";
import { describeWith } from "../../support/tools.ts";

const figure = (id, caption = "Round") => fence(`ts diagram width=1cm id=${id} caption="${caption}"`, "circle(1)");
const table = (ending) => `| a |\n|---|\n| 1 |\n\n: ${ending}\n\n`;
const image = (text, id) => `![${text}](https://example.org/a.png){#${id}}`;

/** The words of the Markdown output, without its links and anchors. */
async function words(value) {
  const file = await weave({ path: "paper.md", value }, { to: "markdown", exec: false, fragment: true });
  const text = String(file)
    .replace(/<a id.*?<\/a>|!\[.*/g, "")
    .replace(/\[([^\]]*)\]\(#[^)]*\)/g, "$1");
  return {
    text: text.replace(/\s+/g, " ").trim(),
    messages: file.messages.map(({ line, reason }) => `${line}: ${reason}`),
  };
}

describe("a reference", () => {
  const targets = `\n\n${figure("fig-a") + figure("fig:b") + figure("fig:c") + table("Ones {#tbl-t}")}$$x$$ {#eq:e}\n`;
  test.each([
    ["@fig-a, @tbl-t.", "Figure 1, Table 1."],
    ["@fig:b @Fig:b @eq:e", "fig. 2 Fig. 2 eq. 1"],
    ["[@fig:b; @fig:c; @eq:e]", "figs. 2, 3, eq. 1"],
    ["[@fig-a; @tbl-t]", "Figure 1, Table 1"],
    ["[-@fig-a] [Plate @fig-a] [@fig-a, top]", "1 Plate 1 Figure 1, top"],
    ["@fig-a [above]", "Figure 1 \\[above]"],
    ["\\ref{fig:b} \\eqref{eq:e} \\autoref{fig-a}", "2 (1) Figure 1"],
    ["`@fig-a` me@fig-a", "`@fig-a` me\\@fig-a"],
  ])("%s", async (written, shown) => {
    const { text, messages } = await words(written + targets);
    expect([text.slice(0, text.indexOf(" *Figure 1:")), messages]).toEqual([shown, []]);
  });

  test("to nothing warns, and shows", async () => {
    expect(await words(`@fig-b\n\n${figure("fig-a")}`)).toEqual({
      text: "**fig-b?** *Figure 1: Round*",
      messages: ['1: nothing that is shown has the label "fig-b"; did you mean "fig-a"?'],
    });
  });

  test("can stand beside a citation, whose key may look like a label", async () => {
    const references = "references: [{id: rem-1, author: [{family: Rem}], issued: 2001}]\nsuppress-bibliography: true";
    const { text } = await words(`---\n${references}\n---\n[@fig-a; @rem-1, p. 2] @rem-1\n\n${figure("fig-a")}`);
    expect(text).toBe("Figure 1 (Rem 2001, 2) Rem (2001) *Figure 1: Round*");
  });
});

test.each([
  ["no caption has a number without a label", figure("round"), "*Round*"],
  ["with one, every caption has", figure("x") + figure("fig-a"), "*Figure 1: Round* *Figure 2: Round*"],
  ["what is hidden takes none", `::: hidden\n${figure("fig-h")}:::\n\n${figure("fig-a")}`, "*Figure 1: Round*"],
  ["a label needs no caption", image("", "fig-a"), "*Figure 1*"],
  [
    "the parts of a figure have letters",
    `@fig-r\n\n::: {#fig-w}\n${image("L", "fig-l")}\n${image("R", "fig-r")}\n\nBoth\n:::`,
    "Figure 1 (b) *(a) L* *(b) R* *Figure 1: Both*",
  ],
  ["code can have a table's kind of caption", "```c\nx\n```\n\n: Code {#lst:a}", "*Listing 1: Code* ```c x ```"],
  ["a theorem has its name", "::: {#thm-a}\n## Euler\nSo.\n:::\n\n@thm-a", "**Theorem 1** (Euler) So. Theorem 1"],
  ["a reference to a section numbers them", "## A\n### B {#sec-b}\n@sec-b", "## 1 A ### 1.1 B Section 1.1"],
  ["or quotes one without a number", "# B {#sec-b -}\n@sec-b", "# B “B”"],
  ["an appendix has a letter", "# A\n\n\\appendix\n\n# B {#sec:b}\n@sec:b", "# 1 A # A B sec. A"],
  [
    "chapters count for themselves",
    `---\ncrossref: {chapters: true}\n---\n# A\n${figure("fig-a")}# B\n${figure("fig-b")}`,
    "# 1 A *Figure 1.1: Round* # 2 B *Figure 2.1: Round*",
  ],
  [
    "names follow the language",
    `---\nlang: de-AT\n---\n@fig:a\n\n${figure("fig:a")}`,
    "Abbildung 1 *Abbildung 1: Round*",
  ],
  [
    "or the author",
    `---\ncrossref: {fig-title: Plate, fig-prefix: pl.}\n---\n@fig-a\n\n${figure("fig-a")}`,
    "pl. 1 *Plate 1: Round*",
  ],
  [
    "a frame that is shown twice keeps its numbers",
    `## F {#f .deferred}\n${figure("fig-a")}{{< frame f >}}\n\n{{< frame f >}}`,
    "## F *Figure 1: Round* ## F *Figure 1: Round*",
  ],
])("%s", async (_, markdown, text) => {
  expect(await words(markdown)).toEqual({ text, messages: [] });
});

test("a label that is used twice warns", async () => {
  const { messages } = await words(figure("fig-a") + figure("fig-a", "Other"));
  expect(messages).toEqual(['5: the label "fig-a" is used twice, so references lead to the first']);
});

const PAPER = String.raw`
# Start {#sec-start}

## Words

See @fig-b, @tbl:t, @lst-c, @eq-e, @eq:row, @fig:raw and @sec-end.

## Figures

${figure("plain", "First")}
\begin{figure}[h]\caption{Raw}\label{fig:raw}\end{figure}

${figure("fig-b", "Third")}

# End {#sec-end}

## Others

${table("Ones {#tbl:t}")}
${fence('c id=lst-c caption="Code"', "int x;")}
\begin{align} a &= b \nonumber \\ c &= d \label{eq:row} \end{align}

$$
e = f
$$ {#eq-e}
`;
const SHOWN = [
  "See Figure 3, tbl. 1, Listing 1, Equation 2, eq. 1, fig. 2 and Section 2.",
  "Figure 1: First",
  "Figure 3: Third",
  "Table 1: Ones",
  "Listing 1: Code",
  "2 End",
];

describeWith(["pdflatex", "pdftotext"], "every format has the same numbers", () => {
  const make = (front, output, ...flags) => {
    const { dir, stderr } = lit({ "a.md": `---\nslide-level: 2\n${front}\n---\n${PAPER}` }, [
      "a.md",
      "-o",
      output,
      ...flags,
    ]);
    expect(stderr).toBe("");
    if (output.endsWith(".pdf")) return squeeze(pdfPages(dir, output).join(""));
    return squeeze(readFileSync(join(dir, output), "utf8").replace(/<[^<>]*>/g, ""));
  };

  test.each([
    ["a.html", "-t", "html"],
    ["a.html", "-t", "revealjs"],
    ["a.pdf", "-t", "latex"],
    ["a.pdf", "-t", "beamer"],
    ["a.pdf", "-t", "beamer", "-V", "theme=Madrid"],
    ["a.pdf", "-t", "typst"],
    ["a.pdf", "-t", "typst-slides"],
  ])("%s %s %s %s", (...args) => {
    const text = make("", ...args);
    for (const part of SHOWN) expect(text).toContain(squeeze(part));
  });

  test("but the author's own counters win in TeX", () => {
    const own = String.raw`\renewcommand\thefigure{S\arabic{figure}}\numberwithin{equation}{section}`;
    const text = make(`header-includes: '${own}'`, "a.pdf", "-t", "latex");
    for (const part of ["See Figure S3,", "Figure S3: Third", "Equation 2.2", "(2.2)"])
      expect(text).toContain(squeeze(part));
  });
});

test("a callout with a label is numbered, in the document's language", async () => {
  const callouts = "::: {#tip-a .callout-tip}\n## Own\na\n:::\n\n::: {#wrn-b .callout-warning}\nb\n:::\n";
  const { text, messages } = await words(`---\nlang: de\n---\n\n@tip-a, @wrn-b\n\n${callouts}`);
  expect(messages).toEqual([]);
  expect(text).toMatch(/Tipp 1, Warnung 1 .*\*\*Tipp 1: Own\*\*.*\*\*Warnung 1\*\*/);
});

test("images in one paragraph of a figure are its parts", async () => {
  const images = "![Left](https://example.org/a.png)![Right](https://example.org/b.png)";
  expect((await words(`::: {#fig:x}\n${images}\n\nBoth\n:::`)).text).toBe("*(a) Left* *(b) Right* *Figure 1: Both*");
});

test("a listing's caption may come first in its div", async () => {
  expect((await words(`::: {#lst:x}\nWords\n\n${fence("c", "x")}:::`)).text).toContain("*Listing 1: Words*");
});

describe("a proof", () => {
  test.each([
    ["::: proof\nBy cases.\n:::", "*Proof.* By cases. □"],
    ["---\nlang: de-AT\n---\n\n::: proof\nKlar.\n:::", "*Beweis.* Klar. □"],
    ['::: {.proof name="sketch"}\nBy cases.\n:::', "*Proof (sketch).* By cases. □"],
    ["::: proof\n## Proof of the lemma\n\nBy cases.\n:::", "*Proof of the lemma.* By cases. □"],
    ["::: proof\n**Proof:** by cases.\n:::", "**Proof:** by cases. □"],
    ["::: proof\nBy cases. ∎\n:::", "*Proof.* By cases. ∎"],
    ["::: proof\nTwo cases:\n\n- odd\n- even\n:::", "*Proof.* Two cases: - odd - even □"],
  ])("%j", async (markdown, text) => {
    expect(await words(markdown)).toEqual({ text, messages: [] });
  });
});
