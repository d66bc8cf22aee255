import type { Font, Glyph } from "fontkit";
import {
  type ContourPoint,
  type PackedFont,
  type PackedGlyph,
  packContour,
  packedUnitsPerEm,
} from "../../diagram/text/fonts/packed-font.ts";
import { kerningRows } from "./kerning.ts";

/** Numbers equal values alike, in order of first appearance. */
class Pool<T> {
  readonly values: T[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(value: T): number {
    const key = JSON.stringify(value);
    const index = this.#indexes.get(key) ?? this.values.push(value) - 1;
    this.#indexes.set(key, index);
    return index;
  }
}

export interface FontPart {
  font: Font;
  wanted(character: string): boolean;
}

/** Packs the wanted characters of TrueType fonts. Where two have a character, the first gives it. */
export function packFont(parts: readonly FontPart[], { kerned }: { kerned: boolean }): PackedFont {
  const glyphs: Record<string, PackedGlyph> = {};
  const contours = new Pool<string>();
  const kerning = new Pool<Record<string, string>>();
  for (const { font, wanted } of parts) {
    const scale = packedUnitsPerEm / font.unitsPerEm;
    const chosen = new Map<string, Glyph>();
    for (const codePoint of font.characterSet) {
      const character = String.fromCodePoint(codePoint);
      if (wanted(character) && !glyphs[character] && font.hasGlyphForCodePoint(codePoint)) {
        chosen.set(character, font.glyphForCodePoint(codePoint));
      }
    }
    const rows = kerned ? kerningRows(font, chosen, scale) : undefined;
    for (const [character, glyph] of chosen) {
      const placed = contoursOf(glyph, scale).flatMap(([first, ...rest]) =>
        first && rest.length > 0 ? [contours.indexOf(packContour([first, ...rest])), first.x, first.y] : [],
      );
      const row = kerning.indexOf(rows?.get(character) ?? {});
      glyphs[character] = [Math.round(glyph.advanceWidth * scale), row, ...placed];
    }
  }
  return { glyphs, contours: contours.values, kerning: kerning.values };
}

function contoursOf(glyph: Glyph, scale: number): ContourPoint[][] {
  const contours: ContourPoint[][] = [];
  for (const { command, args } of glyph.path.commands) {
    if (command === "moveTo") contours.push([]);
    for (let i = 0; i < args.length; i += 2) {
      const [x = 0, y = 0] = args.slice(i);
      contours.at(-1)?.push({ x, y, onCurve: i === args.length - 2 });
    }
  }
  return contours.map((points) =>
    points
      .filter((point, i) => !isImplied(point, points[i - 1], points[i + 1]))
      .map(({ x, y, onCurve }) => ({ x: Math.round(x * scale), y: Math.round(y * scale), onCurve })),
  );
}

function isImplied(point: ContourPoint, before: ContourPoint | undefined, after: ContourPoint | undefined): boolean {
  if (!before || !after || before.onCurve || after.onCurve) return false;
  return point.x * 2 === before.x + after.x && point.y * 2 === before.y + after.y;
}
