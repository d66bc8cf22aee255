import { outlineBounds } from "../../geometry/bounds.ts";
import { stretch } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Glyph, Outline } from "../../scene/scene.ts";
import { roundedOut } from "./bounds.ts";
import { decimal, outlineText, POSTFIX_PATHS } from "./output.ts";
import { remember } from "./remember.ts";

// PDF and PostScript both get their text as Type 3 fonts, made of the outlines that the scene carries.

const EM = 1000;
const GLYPHS_PER_FONT = 256;
export const FONT_MATRIX = `[${1 / EM} 0 0 ${1 / EM} 0 0]`;

export interface FontGlyph {
  readonly font: number;
  readonly code: number;
  readonly text: string;
  readonly width: string;
  readonly box: readonly number[];
  /** Fills the glyph, after its metrics have been declared. */
  readonly drawing: string;
}

/** Gives each distinct glyph a code in one of as many fonts as it takes. */
export class Type3Fonts {
  readonly fonts: FontGlyph[][] = [];
  private readonly byOutline = remember((_outline: Outline) => new Map<string, FontGlyph>());

  add({ outline, text, advance }: Glyph): FontGlyph {
    const known = this.byOutline(outline).get(text);
    if (known) return known;
    if ((this.fonts.at(-1)?.length ?? GLYPHS_PER_FONT) === GLYPHS_PER_FONT) this.fonts.push([]);
    const font = this.fonts.length - 1;
    const shape = mapOutline(outline, stretch(EM, EM));
    const isBlank = outline.verbs === "";
    const glyph = {
      font,
      code: this.fonts[font]!.length,
      text,
      width: decimal(advance * EM, 1),
      box: isBlank ? [0, 0, 0, 0] : roundedOut(outlineBounds(shape)),
      drawing: isBlank ? "" : `${outlineText(shape, POSTFIX_PATHS, 1)}f\n`,
    };
    this.fonts[font]!.push(glyph);
    this.byOutline(outline).set(text, glyph);
    return glyph;
  }
}

export function fontBox(glyphs: readonly FontGlyph[]): string {
  const sides = [Math.min, Math.min, Math.max, Math.max].map((extreme, i) =>
    extreme(...glyphs.map(({ box }) => box[i]!)),
  );
  return `[${sides.join(" ")}]`;
}
