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
