import type { Block, Run } from "./block.ts";
import type { FaceStack, Font, FontName } from "./fonts/font.ts";
import { shapeLine } from "./shape.ts";
import { fittingSize, measureParagraph, wrapParagraph } from "./wrap.ts";

/** How the lines of one text line up with one another. */
export type TextAlign = "left" | "center" | "right";

export interface TextSettings {
  readonly font: Font | FontName;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly size: number;
  readonly align: TextAlign;
  /** In ems; by default the font's own. */
  readonly lineHeight?: number;
  /** The width to wrap to, in local units. With a height, the size is chosen to fill both. */
  readonly room?: { readonly width: number; readonly height?: number };
}

/** One line, from its left end. `above` and `below` say how far a formula in it reaches from the baseline. */
export interface SetLine {
  readonly text: string;
  readonly runs: readonly Run[];
  readonly width: number;
  readonly above: number;
  readonly below: number;
}

/** What lies between two newlines, and how to set the piece of it that begins at `start`. */
export interface Passage {
  readonly text: string;
  set(piece: string, start: number): SetLine;
}

const alignments: Record<TextAlign, number> = { left: 0, center: 0.5, right: 1 };
const tabWidth = 4;

export function setText(passages: readonly Passage[], settings: TextSettings, { faces }: FaceStack): Block {
  const { ascent, descent } = faces[0];
  const { room, lineHeight = ascent + descent } = settings;
  const heightOfLines = (count: number): number => ascent + descent + (count - 1) * lineHeight;

  let { size } = settings;
  let lines: SetLine[];
  if (room) {
    const paragraphs = passages.map(({ text, set }) => measureParagraph(text, (word, start) => set(word, start).width));
    if (room.height !== undefined) size = fittingSize(paragraphs, [room.width, room.height], heightOfLines);
    lines = passages.flatMap(({ set }, i) =>
      wrapParagraph(paragraphs[i]!, room.width / size).map(({ text, start }) => set(text, start)),
    );
  } else lines = passages.map(({ text, set }) => set(text, 0));

  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const top = Math.max(ascent, lines[0]?.above ?? 0);
  // A tall formula pushes its neighbours away.
  let pushed = ascent - top;
  const runs = lines.flatMap((line, i) => {
    pushed += Math.max(0, line.above - ascent);
    const [x, y] = [(width - line.width) * alignments[settings.align], -i * lineHeight - pushed];
    pushed += Math.max(0, line.below - descent);
    return line.runs.map((run) => ({ ...run, x: run.x + x, y }));
  });
  const box = { left: 0, right: width, top, bottom: ascent - heightOfLines(lines.length) - pushed };
  // The fitting counted on lines of equal height.
  if (room?.height !== undefined) size = Math.min(size, room.height / (top - box.bottom));
  return { runs, lines: lines.map(({ text }) => text), box, size };
}

export function setWords(words: string, { faces, typeface }: FaceStack): SetLine {
  const text = words.replaceAll("\u00ad", "");
  const run = { ...shapeLine(words, faces, typeface), text, x: 0, y: 0, typeface, isMath: false };
  return { text, runs: [run], width: run.width, above: 0, below: 0 };
}

export const splitLines = (content: string): string[] =>
  content.normalize("NFC").split(/\r\n|[\n\r\u0085\u2028\u2029]/);

export const plainPassages = (content: string, stack: FaceStack): Passage[] =>
  splitLines(content).map((line) => ({
    text: line.replace(/[^\t]+\t?|\t/g, padToTabStop),
    set: (piece) => setWords(piece, stack),
  }));

function padToTabStop(cell: string): string {
  return cell.endsWith("\t") ? cell.slice(0, -1).padEnd(Math.ceil(cell.length / tabWidth) * tabWidth) : cell;
}
