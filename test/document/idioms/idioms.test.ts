import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { deckPasses } from "../../../src/document/passes.ts";
import { weave } from "../../../src/weave/index.ts";
import { sketch, treeAfter } from "../../support/tree.ts";
import { woven } from "../../write/html/woven.ts";

const r = String.raw;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"/>';

async function deckOf(format, body, keys = "") {
  const { tree, file } = await treeAfter(deckPasses, `---\nformat: ${format}\n${keys}---\n\n## T\n\n${body}`);
  return [
    sketch(tree).replace(/^(frame\S*)\(##T, /, "$1("),
    ...file.messages.map(({ line, reason }) => `${line}: ${reason}`),
  ];
}

describe("raw TeX, away from TeX", () => {
  test.each([
    [r`\textbf{a \emph{b}} \textit{Gr\"o\ss e --- 5\%}`, "frame(strong(a , emphasis(b)) emphasis(Größe — 5%))"],
    [r`\begin{center}a\end{center}`, "frame(div(a))"],
    [r`\begin{itemize}\item a \item<3-> b\end{itemize}`, "frame/3(list(a, b<3->))"],
    [r`\begin{enumerate}[<+->]\item a \item b\end{enumerate}`, "frame/2(list(a<1->, b<2->))"],
    [r`\begin{alertblock}{H}a\end{alertblock}`, "frame(alert(###H, a))"],
    [r`\begin{theorem}[Euler]a\end{theorem}`, "frame(plain(###Theorem (Euler), a))"],
    [r`\begin{columns}\column{.3\textwidth}a\column{5cm}b\end{columns}`, "frame(columns(column(a), column(b)))"],
    [
      r`\begin{columns}\begin{column}{3cm}a\end{column}\pause\begin{column}{3cm}b\end{column}\end{columns}`,
      "frame/2(columns(column(a), column(b<2->)))",
    ],
    [
      `${r`\begin{minipage}{.5\linewidth}a\end{minipage}`}\n${r`\begin{minipage}{.5\linewidth}b\end{minipage}`}`,
      "frame(columns(column(a), column(b)))",
    ],
    [r`\only<2>{a} \uncover<2->{b} \alt<1>{c}{d}`, "frame/2(a!<2> b<2-> c!<1>d!<2->)"],
    [r`a \note{b}`, "frame(a, notes(b))"],
    [r`a\footnote{b}`, "frame(afootnote(b))"],
    [
      r`\begin{tabular}{lc}A & B\\ \hline 1 & 2\end{tabular}`,
      "frame(table(tableRow(tableCell(A), tableCell(B)), tableRow(tableCell(1), tableCell(2))))",
    ],
    ["\\begin{verbatim}\n50% \\x\n\\end{verbatim}", "frame(code(50% \\x))"],
    ["a\n\n\\section{S}\n\n\\begin{frame}{F}b\\end{frame}", "frame(a) #S frame(##F, b)"],
    [r`\vspace{1cm}\setlength{\parskip}{0pt}a`, "frame(a)"],
    ["```{=latex}\n\\textbf{a}\n```", "frame(strong(a))"],
  ])("%s", async (tex, expected) => {
    expect(await deckOf("revealjs", tex)).toEqual([expected]);
  });

  test("the preamble's macros can open and close around Markdown", async () => {
    const keys = "header-includes: |\n  \\newcommand\\cols{\\begin{columns}}\\newcommand\\done{\\end{columns}}\n";
    const body = "\\cols\n\\column{.5\\textwidth}\n\n- *a*\n\n\\column{.5\\textwidth}\n\nb\n\n\\done\n\nc";
    expect(await deckOf("revealjs", body, keys)).toEqual(["frame(columns(column(list(emphasis(a))), column(b)), c)"]);
  });

  test("a size holds until the next one, or the frame's end", async () => {
    const { html } = await woven("## A\n\n\\tiny\n\na\n\n\\large\n\nb\n\n## B\n\nc", {
      to: "revealjs",
      fragment: true,
    });
    expect(html).toMatch(
      /\* 0\.55\)">\s*<p>a<\/p>\s*<\/div>\s*<div [^>]*\* 1\.09\)">\s*<p>b<\/p>\s*<\/div>.*"lit-body">\s*<p>c/s,
    );
  });

  test("a figure has its picture, at its size, and its caption", async () => {
    const tex = r`\begin{figure}\centering\includegraphics[width=.4\textwidth]{img/a}\caption{Seen}\end{figure}`;
    const { html, warnings } = await woven(tex, { files: { "img/a.svg": SVG }, fragment: true });
    expect(html).toMatch(/<figure>.*<img src="data:image\/svg[^>]*min\(0?\.4 \* 100%\).*<figcaption>Seen</s);
    expect(warnings).toEqual([]);
  });

  test("what cannot be shown is one placeholder, with a warning at its line", async () => {
    const tex =
      "\\begin{center}\n\\begin{tikzpicture}\n\\node at (0,0) {x};\n\\end{tikzpicture}\n\\odd[a=b]{3cm}{word}\n\\end{center}";
    expect(await deckOf("revealjs", tex)).toEqual([
      "frame(div(placeholder word))",
      expect.stringMatching(/^8: only TeX can set tikzpicture/),
      expect.stringMatching(/^11: only TeX knows \\odd/),
    ]);
  });

  test("reaches TeX as it was written", async () => {
    const tex = r`\begin{block}{H}\begin{itemize}[<+->] \item  a\end{itemize}\end{block}`;
    expect(String(await weave(`## T\n\n${tex}`))).toContain(tex);
  });
});

describe("raw HTML, in TeX", () => {
  test.each([
    ["<b>a *b*</b><br>c<sup>2</sup>", "frame(strong(a , emphasis(b))breakcsuperscript(2))"],
    ["<center>\n\n- a\n\n</center>\n\nb", "frame(div(list(a)), b)"],
    ['<a\n  href="https://example.org"\n>a</a>', "frame(link(a))"],
    ["<ul><li>a</li><li>*b*</li></ul>", "frame(list(a, emphasis(b)))"],
    [
      "<table><tr><th>A</th></tr><tr><td>*b*</td></tr></table>",
      "frame(table(tableRow(tableCell(A)), tableRow(tableCell(emphasis(b)))))",
    ],
    ['<aside class="notes">a</aside>', "frame(notes(a))"],
    ["<style>p { color: red }</style>\n\na", "frame(a)"],
    ["`<b>a</b>`{=html}", "frame(rawInline)"],
  ])("%s", async (html, expected) => {
    expect(await deckOf("beamer", html)).toEqual([expected]);
  });

  test("a colour is kept, and a video is a placeholder", async () => {
    const file = await weave('<span style="color: teal">a</span>\n\n<video src="a.mp4"></video>', { fragment: true });
    expect(String(file)).toMatch(/\\color\[HTML\]\{008080\}\{\}a.*\\litplaceholder\{video\}/s);
    expect(file.messages).toMatchObject([{ line: 3 }]);
  });
});

const TEX_PIECES =
  r`\begin{itemize} \end{itemize} \item \begin{columns} \end{columns} \column{2cm} \begin{tabular}{ll} \end{tabular} & \\ \small \centering \only<2> \textbf \note \caption \begin{figure} \end{figure} \begin{block} \end{block} {} [ ] < $ \pause \par`.split(
    " ",
  );
const HTML_PIECES = "<b> </b> <center> </center> <table> </table> <tr> <td> </td> <ul> <li> </ul> <br> <p> </p>".split(
  " ",
);

test.each([
  ["revealjs", TEX_PIECES, (text) => `\\begin{center}${text}\\end{center}`],
  ["markdown", TEX_PIECES, (text) => `\\begin{center}${text}\\end{center}`],
  ["beamer", HTML_PIECES, (text) => `<center>${text}</center>`],
])("markup in any order keeps its words in %s", async (to, pieces, wrap) => {
  for (const parts of fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), { seed: 5, numRuns: 150 })) {
    const source = wrap(parts.map((part, index) => `${part} {q${index}z} `).join(""));
    const text = String(await weave(source, { to, fragment: true }));
    expect(
      parts.flatMap((_, index) => (text.includes(`q${index}z`) ? [] : index)),
      source,
    ).toEqual([]);
  }
});

test("TeX that is nested too deeply is refused at its line", async () => {
  const deep = `a\n\n${"\\emph{".repeat(200)}b${"}".repeat(200)}`;
  await expect(weave(deep, { to: "html" })).rejects.toMatchObject({
    line: 3,
    reason: expect.stringContaining("limit is 64"),
  });
});
