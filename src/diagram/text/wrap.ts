import { loadLineBreak } from "./assets/load.ts";

/** What lies between two places where a line may break. Widths are in ems. */
interface Word {
  readonly text: string;
  /** Its place in the paragraph. */
  readonly start: number;
  /** Its width when it starts a line and when it follows the word before, with which it may kern. */
  readonly alone: number;
  readonly following: number;
  /** What ending a line with it adds: less its trailing spaces, or plus a hyphen. */
  readonly ending: number;
}

/** A paragraph, measured once so that it can be wrapped to many widths. */
export type Paragraph = readonly Word[];

const tolerance = 1e-9;
const asLineEnd = (text: string): string => text.trimEnd().replace(/\u00ad$/, "-");

/** Finds where a paragraph may break, by Unicode's line breaking algorithm. */
export function measureParagraph(text: string, widthOf: (text: string, start: number) => number): Paragraph {
  const words: Word[] = [];
  for (const { substring } of new (loadLineBreak().LineBreaker)(text)) {
    const previous = words.at(-1);
    const start = previous ? previous.start + previous.text.length : 0;
    const alone = widthOf(substring, start);
    const following = previous ? widthOf(previous.text + substring, previous.start) - previous.alone : alone;
    words.push({ text: substring, start, alone, following, ending: widthOf(asLineEnd(substring), start) - alone });
  }
  return words;
}

export interface WrappedLine {
  readonly text: string;
  readonly start: number;
  readonly width: number;
}

/** Fills each line with as many words as fit. A word wider than `limit` gets a line to itself. */
export function wrapParagraph(words: Paragraph, limit: number): WrappedLine[] {
  const lines: WrappedLine[] = [];
  let text = "";
  let start = 0;
  let advance = 0;
  let width = 0;
  for (const word of words) {
    if (width > tolerance && advance + word.following + word.ending > limit + tolerance) {
      lines.push({ text: asLineEnd(text), start, width });
      [text, start] = ["", word.start];
    }
    advance = text === "" ? word.alone : advance + word.following;
    width = advance + word.ending;
    text += word.text;
  }
  lines.push({ text: asLineEnd(text), start, width });
  return lines;
}

/** The largest font size at which the paragraphs, wrapped to `width`, fit in the box with no word broken. */
export function fittingSize(
  paragraphs: readonly Paragraph[],
  [width, height]: readonly [number, number],
  heightOfLines: (count: number) => number,
): number {
  const fits = (size: number): boolean => {
    const lines = paragraphs.flatMap((words) => wrapParagraph(words, width / size));
    return heightOfLines(lines.length) * size <= height && lines.every((line) => line.width * size <= width);
  };
  let small = 0;
  let large = height / heightOfLines(1);
  if (fits(large)) return large;
  while (large - small > large * tolerance) {
    const size = (small + large) / 2;
    if (fits(size)) small = size;
    else large = size;
  }
  return small;
}
