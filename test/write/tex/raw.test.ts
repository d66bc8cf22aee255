import { describe, expect, test } from "vitest";
import { withinLine, withoutOverlays } from "../../../src/write/tex/rewrite.ts";
import { describeWith } from "../../support/tools.ts";
import { build, expectPages, expectText, r, range, TEX_TOOLS, wordBox } from "./compile.ts";

describe("rewriting", () => {
  test("only the outermost box is made to fit", () => {
    const table = r`\begin{tabular}{l}\begin{tabular}{l}\mbox{a}\end{tabular}\end{tabular}`;
    expect(withinLine(table)).toBe(r`\litwithin${table}\litwithinend{}`);
  });

  test.each([
    r`% \mbox{a}`,
    r`\verb|\mbox{a}|`,
    r`\begin{lstlisting}\mbox{a}\end{lstlisting}`,
    r`\begin{tabular}{l}`,
    r`\makebox[\linewidth]{\includegraphics[width=\paperwidth]{a}}`,
  ])("%s is left alone", (tex) => {
    expect(withinLine(tex)).toBe(tex);
  });

  test("overlay arguments go, and comparisons stay", () => {
    expect(withoutOverlays(r`\begin{itemize}[<+->]\item<2->a \alert<1,3>{b} $\alpha<x>0$`)).toBe(
      r`\begin{itemize}\item a \alert{b} $\alpha<x>0$`,
    );
  });
});

describeWith(TEX_TOOLS, "raw TeX", () => {
  test("shrinks to its frame, and no further", () => {
    const cells = range(14, (n) => `cell${n}`);
    const { dir, pages } = build(
      [
        "## Plain\n\nprose",
        `## Tall\n\nprose\n\n${r`\rule{\textwidth}{.7\textwidth}`}`,
        `## Table\n\n${r`\begin{center}\begin{tabular}{*{14}l}${cells.join("&")}\end{tabular}\end{center}`}`,
        `## Verbatim\n\n\\begin{verbatim}\n${cells.join("_")}\n\\end{verbatim}`,
        `## Rows\n\n${r`\begin{align} a &= \text{${cells.join(" ")}} \\ \intertext{between} b &= 1 \end{align}`}`,
        `## Own\n\n${r`\newcommand{\bm}[1]{\text{own #1}}`}\n\n$\\bm{x}$`,
      ].join("\n\n"),
    );
    expectPages(pages, [[], [], ["cell14"], ["cell13_cell14"], ["cell14", "(1)", "between", "(2)"], ["own x"]]);
    expect(wordBox(dir, 2, "prose").height).toBeGreaterThan(0.7 * wordBox(dir, 1, "prose").height);
  });

  test("that is meant for beamer compiles in an article", () => {
    const talk = r`## Frame

\framesubtitle{below}

\only<2>{once} \alert<3>{loud} \alt<2>{this}{that} \note{whisper}

\begin{block}{Heading}<2->
\begin{itemize}[<+->] \item<1-> first \end{itemize}
\end{block}

\begin{columns}[T] \column{.5\textwidth} left \begin{column}{.5\textwidth} right \end{column} \end{columns}

\begin{theorem} claim \end{theorem}`;
    const { pages } = build(talk, { args: ["-t", "latex"] });
    expectText(pages[0], ["below", "once loud this", "Heading", "first", "left", "right", "claim", "!<", "!whisper"]);
  });
});
