import type { Block } from "./block.ts";
import type { FaceStack, Font, FontName } from "./fonts/font.ts";
import { shapeLine } from "./shape.ts";
import { fittingSize, measureParagraph, wrapParagraph } from "./wrap.ts";

/** How the lines of one text line up with one another. */
export type TextAlign = "left" | "center" | "right";

export interface TextSettings {
  readonly content: string;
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

const alignments: Record<TextAlign, number> = { left: 0, center: 0.5, right: 1 };
const tabWidth = 4;

export function setText(settings: TextSettings, { typeface, faces }: FaceStack): Block {
  const { ascent, descent } = faces[0];
  const { room, lineHeight = ascent + descent } = settings;
  const heightOfLines = (count: number): number => ascent + descent + (count - 1) * lineHeight;

  let { size } = settings;
  let texts = splitLines(settings.content);
  if (room) {
    const paragraphs = texts.map((text) => measureParagraph(text, (word) => shapeLine(word, faces, typeface).width));
    if (room.height !== undefined) size = fittingSize(paragraphs, [room.width, room.height], heightOfLines);
    texts = paragraphs.flatMap((words) => wrapParagraph(words, room.width / size)).map((line) => line.text);
  }

  const shaped = texts.map((text) => ({ ...shapeLine(text, faces, typeface), text: text.replaceAll("\u00ad", "") }));
  const width = shaped.reduce((widest, line) => Math.max(widest, line.width), 0);
  const share = alignments[settings.align];
  const lines = shaped.map((line, i) => ({ ...line, x: (width - line.width) * share, y: -i * lineHeight }));
  const box = { left: 0, right: width, top: ascent, bottom: ascent - heightOfLines(lines.length) };
  return { lines, box, size, typeface, isMath: false };
}

function splitLines(content: string): string[] {
  return content
    .normalize("NFC")
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => line.replace(/[^\t]+\t?|\t/g, padToTabStop));
}

function padToTabStop(cell: string): string {
  return cell.endsWith("\t") ? cell.slice(0, -1).padEnd(Math.ceil(cell.length / tabWidth) * tabWidth) : cell;
}
