const FENCE = "```";

const listing = (n: number): string => `${FENCE}typescript
function total${n}(values: number[]): number {
  const large = values.filter((value) => value > ${n});
  // Add them up.
  return large.reduce((sum, value) => sum + value, 0);
}
${FENCE}`;

/** The same picture as `figure` in peers/Figures.hs. */
const ownFigure = (n: number): string => `${FENCE}ts diagram
const badge = (k: number) => regPoly(3 + k, 1).fc("steelblue").atop(circle(2).fc("gold"));
hsep(0.5, Array.from({ length: ${3 + (n % 10)} }, (_, k) => badge(k)))
${FENCE}`;

const peerFigure = (n: number): string => `![](figure${n}.pdf)`;

function deck(frames: number, figure: (n: number) => string): string {
  const pairs = Array.from(
    { length: frames / 2 },
    (_, n) =>
      `## Listing ${n}\n\nSome *prose* with \`code\`.\n\n${listing(n)}\n\n## Figure ${n}\n\n- One point\n- Another\n\n${figure(n)}\n`,
  );
  return `---\ntitle: A benchmark\n---\n\n${pairs.join("\n")}`;
}

/** Half of the frames hold a listing, and half a figure. */
export const ownDeck = (frames: number): string => deck(frames, ownFigure);
export const peerDeck = (frames: number): string => deck(frames, peerFigure);

/** The same deck as one would write it in Typst, which colours the code and draws the figures itself. */
export function typstDeck(frames: number): string {
  const pairs = Array.from(
    { length: frames / 2 },
    (_, n) =>
      `== Listing ${n}\n\nSome _prose_ with \`code\`.\n\n${listing(n)}\n\n== Figure ${n}\n\n- One point\n- Another\n\n#badges(${3 + (n % 10)})\n`,
  );
  return `#set page(width: 128mm, height: 96mm, margin: 8mm, numbering: "1")
#show heading: it => pagebreak(weak: true) + it
#let badge(k, size) = circle(width: size, fill: yellow, stroke: black, align(center + horizon, polygon.regular(
  vertices: 3 + k, size: size / 2, fill: blue, stroke: black)))
#let badges(count) = stack(dir: ltr, spacing: 1fr, ..range(count).map(k => badge(k, 100mm / count)))
= A benchmark

${pairs.join("\n")}`;
}

/** A talk for lhs2TeX, each of whose frames has inline code and a block of ten lines. */
export function polyDeck(frames: number): string {
  const frame = (n: number): string => String.raw`\begin{frame}{Folding, step ${n}}
The function |fold${n} f| turns a |Tree alpha| into |size t + ${n}| values.

> data Tree${n} alpha  =  Leaf
>                   |  Node (Tree${n} alpha) alpha (Tree${n} alpha)
>
> fold${n}                   ::  (b -> alpha -> b -> b) -> b -> Tree${n} alpha -> b
> fold${n} _ e Leaf          =   e  -- nothing to do for |Leaf|
> fold${n} f e (Node l x r)  =   f (go l) x (go r)
>   where go = fold${n} f e
>
> depth${n} t  | size t <= 1  = 0
>           | otherwise    = 1 + maximum [depth${n} c | c <- children t]

\end{frame}
`;
  const preamble = [
    "\\documentclass{beamer}",
    "%include polycode.fmt",
    '%format alpha = "\\alpha "',
    '%format size (t) = "|" t "|"',
  ];
  return [
    ...preamble,
    "\\begin{document}",
    ...Array.from({ length: frames }, (_, n) => frame(n)),
    "\\end{document}\n",
  ].join("\n");
}
