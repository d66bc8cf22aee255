import type { Font as OpenTypeFont, Glyph as OpenTypeGlyph } from "fontkit";
import type { Outline } from "../../../scene/scene.ts";
import { OutlinePen } from "../outline-pen.ts";
import type { Face } from "./face.ts";

/** A face that fontkit shapes, with all the features and scripts that it knows. */
export function openTypeFace(font: OpenTypeFont): Face {
  const em = font.unitsPerEm;
  const outlines = new Map<number, Outline>();

  function outlineOf(glyph: OpenTypeGlyph): Outline {
    let outline = outlines.get(glyph.id);
    if (!outline) {
      const pen = new OutlinePen();
      glyph.path.toFunction()(pen);
      outline = pen.finish(1 / em);
      outlines.set(glyph.id, outline);
    }
    return outline;
  }

  return {
    ascent: (font.ascent + font.lineGap / 2) / em,
    descent: (Math.abs(font.descent) + font.lineGap / 2) / em,
    has: (character) => font.hasGlyphForCodePoint(character.codePointAt(0)!),
    shape(text, isBackwards) {
      const run = font.layout(text, [], undefined, undefined, isBackwards ? "rtl" : "ltr");
      let width = 0;
      const glyphs = run.glyphs.map((glyph, i) => {
        const { xAdvance, xOffset, yOffset } = run.positions[i]!;
        const x = width + xOffset / em;
        width += xAdvance / em;
        const characters = String.fromCodePoint(...glyph.codePoints);
        return { text: characters, x, y: yOffset / em, advance: glyph.advanceWidth / em, outline: outlineOf(glyph) };
      });
      return { glyphs, width };
    },
  };
}
