import { loadAsset } from "../assets/load-asset.ts";
import type { DirectedRun } from "../shape.ts";

interface Bidi {
  getEmbeddingLevels(text: string): { levels: Uint8Array };
  getReorderedIndices(text: string, levels: { levels: Uint8Array }): number[];
  getMirroredCharacter(character: string): string | null;
}

let bidi: Bidi | undefined;

/** The stretches of a line that each run one way, from left to right, by Unicode's algorithm. */
export function runsOf(line: string): DirectedRun[] {
  bidi ??= loadAsset<{ default: () => Bidi }>("bidi.cjs").default();
  const { getEmbeddingLevels, getReorderedIndices, getMirroredCharacter } = bidi;
  // The library takes each half of a surrogate pair for a letter that runs left to right, even in an emoji.
  const units = line.replace(/[\u{10000}-\u{10ffff}]/gu, (wide) => (/\p{L}/u.test(wide) ? wide : "**"));
  const embedding = getEmbeddingLevels(units);
  const { levels } = embedding;
  const spans: { from: number; to: number }[] = [];
  for (const index of getReorderedIndices(units, embedding)) {
    const last = spans.at(-1);
    if (last && levels[last.from] === levels[index] && (index === last.to || index === last.from - 1))
      Object.assign(last, { from: Math.min(last.from, index), to: Math.max(last.to, index + 1) });
    else spans.push({ from: index, to: index + 1 });
  }
  return spans.map(({ from, to }) => {
    const isBackwards = levels[from]! % 2 === 1;
    const text = line.slice(from, to);
    return { text: isBackwards ? text.replace(/./g, (sign) => getMirroredCharacter(sign) ?? sign) : text, isBackwards };
  });
}
