import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { fromOffsets } from "../../diagram/shapes/lines.ts";
import type { FontName } from "../../diagram/text/fonts/font.ts";
import { baselineText } from "../../diagram/text/text.ts";
import type { TextOperation } from "./xdot.ts";

export interface Lettering {
  size: number;
  face: string;
  /** The sum of the `MARKS` that apply. */
  marks: number;
}

const MARKS = { bold: 1, italic: 2, underline: 4, superscript: 8, subscript: 16, strike: 32, overline: 64 } as const;

/** In ems above the baseline. */
const RULES = [
  ["underline", -0.15],
  ["strike", 0.27],
  ["overline", 0.82],
] as const;

/** In ems. Centred text may take this much of its margins before it is narrowed. */
const SPARE_WIDTH = 0.6;

/** One run of text in our own fonts, narrowed if it would outgrow the room that Graphviz left for it. */
export function drawText({ text, pt, align, width }: TextOperation, { size, face, marks }: Lettering): Diagram {
  const has = (mark: keyof typeof MARKS): boolean => (marks & MARKS[mark]) !== 0;
  const rise = has("superscript") ? 0.35 : has("subscript") ? -0.2 : 0;
  let words = baselineText(text)
    .font(fontLike(face))
    .fontSize(rise ? 0.8 * size : size);
  if (has("bold") || /bold|demi/i.test(face)) words = words.bold();
  if (has("italic") || /italic|oblique/i.test(face)) words = words.italic();
  const room = width + (align === "c" ? SPARE_WIDTH * size : 0);
  const fitted = words.width > room && room > 0 ? words.scaleX(room / words.width) : words;
  const rules = RULES.filter(([mark]) => has(mark)).map(([, height]) =>
    fromOffsets([[fitted.width, 0]])
      .translateY(height * size)
      .lwL(size / 20),
  );
  const left = pt[0] - fitted.width * { l: 0, c: 0.5, r: 1 }[align];
  return mconcat([fitted, ...rules]).translate([left, pt[1] + rise * size]);
}

function fontLike(face: string): FontName {
  if (/mono|courier|consol|menlo|code|typewriter/i.test(face)) return "mono";
  return /times|roman|serif|palatino|georgia|schlbk|bookman/i.test(face) && !/sans/i.test(face) ? "serif" : "sans";
}
