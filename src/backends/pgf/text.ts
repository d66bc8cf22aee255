import { multiply, shift, stretch } from "../../geometry/matrix.ts";
import type { Colour, Glyph, PathItem, TextItem } from "../../scene/scene.ts";
import { textAsPath } from "../shared/outlines.ts";
import { decimal } from "../shared/output.ts";
import { canTypeset, escapeTex } from "../tex/text.ts";
import { channels, placeBox } from "./commands.ts";

const FAMILIES = new Map([
  ["sans", "lmss"],
  ["serif", "lmr"],
  ["mono", "lmtt"],
]);
const FONT_SIZE = 10;
const TRANSPARENT: Colour = { kind: "colour", red: 0, green: 0, blue: 0, alpha: 0 };

type TexText = TextItem & { paint: Colour };

/** The parts of a text that TeX can set, and outlines for the rest. */
export function texPieces(item: TextItem): (TexText | PathItem)[] {
  const { paint } = item;
  if (!isWithinReach(item)) return [textAsPath(item)];
  const runs = canTypeset(item.text) ? [item] : wordsOf(item);
  const isSettable = ({ text, width }: TextItem): boolean => text.trim() !== "" && width > 0 && canTypeset(text);
  if (paint.kind === "colour" && FAMILIES.has(item.typeface.family))
    return runs.map((run) => (isSettable(run) ? { ...run, paint } : textAsPath(run)));
  // TeX cannot shade text or use our other fonts, but it can lay transparent text over outlines, to be searched.
  return [textAsPath(item), ...runs.filter(isSettable).map((run) => ({ ...run, paint: TRANSPARENT }))];
}

/** A formula never is: MathJax knows macros that LaTeX does not. */
function isWithinReach({ isMath, width, transform: [a, b, c, d] }: TextItem): boolean {
  // TeX's fixed-point numbers lose a scale that is too small, and overflow on a line that is too long.
  const isInRange = width < 500 && Math.min(Math.hypot(a, b), Math.hypot(c, d)) > 0.05;
  return !isMath && isInRange;
}

/** Cuts a line into words, so that one character that TeX lacks turns only its own word into outlines. */
function wordsOf(item: TextItem): TextItem[] {
  const words: Glyph[][] = [[]];
  for (const glyph of item.glyphs) {
    words.at(-1)!.push(glyph);
    if (glyph.text === " ") words.push([]);
  }
  return words
    .filter((glyphs) => glyphs.length > 0)
    .map((glyphs) => {
      const [start, last] = [glyphs[0]!.x, glyphs.at(-1)!];
      return {
        ...item,
        text: glyphs.map(({ text }) => text).join(""),
        glyphs: glyphs.map((glyph) => ({ ...glyph, x: glyph.x - start })),
        width: last.x + last.advance - start,
        transform: multiply(item.transform, shift(start, 0)),
      };
    });
}

/** The text in Latin Modern, stretched to its measured width. */
export function typeset({ text, typeface, width, transform, paint }: TexText): string {
  const { family, bold, italic } = typeface;
  const series = bold ? (family === "mono" ? "b" : "bx") : "m";
  const shape = italic ? (family === "sans" || (family === "mono" && bold) ? "sl" : "it") : "n";
  const font = `\\normalfont\\fontfamily{${FAMILIES.get(family) ?? "lmss"}}\\fontseries{${series}}\\fontshape{${shape}}`;
  const size = `\\fontsize{${FONT_SIZE}bp}{${FONT_SIZE}bp}\\selectfont`;
  // Each space is kept. The rule gives a height to scale by, which an underscore alone lacks.
  const lines = text
    .normalize("NFC")
    .match(/.{1,40}/gsu)!
    .map((line) =>
      line
        .split(" ")
        .map((word) => escapeTex(word))
        .join("\\ "),
    );
  const box = `\\resizebox{${decimal(width * FONT_SIZE)}bp}{\\height}{\\vrule width0pt height1pt{}%\n${lines.join("{}%\n")}}`;
  const content = `\\color[rgb]{${channels(paint).join(",")}}${font}%\n${size}${box}`;
  return placeBox(multiply(transform, stretch(1 / FONT_SIZE, 1 / FONT_SIZE)), content);
}
