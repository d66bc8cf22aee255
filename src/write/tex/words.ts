import type { Node } from "mdast";
import { codeWidth, textWidth } from "../sizing/text-width.ts";
import { withoutWideText } from "./characters.ts";
import { type Context, inFace } from "./context.ts";

/** A path or an address this long may break after its punctuation, even if it would fit on a line. */
const LONG_WORD = 24;

/** Escapes running text or inline code, with places to break inside words that might not fit. */
export function writeWords(text: string, at: Node, context: Context): string {
  const isCode = context.face.family === "mono";
  const measure = isCode ? codeWidth : textWidth;
  const spell = (part: string): string => context.job.characters.escape(part, at, context.face);
  const isTooWide = (word: string): boolean =>
    !context.isCopy && measure(withoutWideText(word)) > (context.face.bold ? 0.7 : 0.8) * context.width;
  const isLong = (word: string): boolean => withoutWideText(word).length > LONG_WORD || isTooWide(word);
  const words = text.split(/(?<=[ \n])/);
  let tex: string;
  if (!context.decorations && !words.some(isLong)) tex = spell(text);
  else {
    const written = words.map((word) => {
      const parts = isLong(word) ? word.split(/(?<=[/.,;:=&?_\\(-])(?=[\p{L}\d])/u) : [word];
      const pieces = parts.flatMap((part) =>
        isTooWide(part) ? (part.match(/(?:\P{M}\p{M}*){1,3}|\p{M}+/gu) ?? []) : part,
      );
      return pieces.map((piece) => decorate(spell(piece), context)).join(context.decorations ? "" : "\\litbreak{}");
    });
    tex = written.join("");
  }
  return isCode ? foldLines(tex.replace(/(?<= ) |^ /g, "\\ ")) : foldLines(tex.replace(/ +/g, " "));
}

export const writeCode = (code: string, at: Node, context: Context): string =>
  `\\texttt{${writeWords(code, at, inFace(context, { family: "mono" }))}}`;

export const decorate = (tex: string, { decorations = [] }: Context): string =>
  decorations.reduce((inner, command) => `${command}{${inner}}`, tex);

/** TeX reads no line longer than its buffer, and people none longer than their window. */
function foldLines(tex: string): string {
  let lineStart = 0;
  return tex.replace(/(?<![\\ ]) (?=\S)|\\litbreak\{\}/g, (gap, at: number) => {
    if (at - lineStart < 100) return gap;
    lineStart = at;
    return gap === " " ? "\n" : `${gap}%\n`;
  });
}
