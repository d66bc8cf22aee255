import { multiply, stretch } from "../../geometry/matrix.ts";
import type { Colour, TextItem } from "../../scene/scene.ts";
import { decimal } from "../shared/output.ts";
import { canTypeset, escapeTex } from "../tex/text.ts";
import { channels, placeBox } from "./commands.ts";

const FAMILIES = new Map([
  ["sans", "lmss"],
  ["serif", "lmr"],
  ["mono", "lmtt"],
]);
const FONT_SIZE = 10;

/** Whether TeX can set the text itself. A formula never qualifies: MathJax knows macros that LaTeX does not. */
export function isTexText(item: TextItem): item is TextItem & { paint: Colour } {
  const { isMath, paint, typeface, text, width, transform } = item;
  const [a, b, c, d] = transform;
  // TeX's fixed-point numbers lose a scale that is too small, and overflow on a line that is too long.
  const isInRange = width > 0 && width < 500 && Math.min(Math.hypot(a, b), Math.hypot(c, d)) > 0.05;
  return !isMath && paint.kind === "colour" && FAMILIES.has(typeface.family) && isInRange && canTypeset(text);
}

/** The text in Latin Modern, stretched to its measured width. */
export function typeset({ text, typeface, width, transform, paint }: TextItem & { paint: Colour }): string {
  const { family, bold, italic } = typeface;
  const series = bold ? (family === "mono" ? "b" : "bx") : "m";
  const shape = italic ? (family === "sans" || (family === "mono" && bold) ? "sl" : "it") : "n";
  const font = `\\normalfont\\fontfamily{${FAMILIES.get(family)}}\\fontseries{${series}}\\fontshape{${shape}}`;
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
