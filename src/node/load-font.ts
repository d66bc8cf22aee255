import type { Font as OpenTypeFont } from "fontkit";
import { loadAsset } from "../diagram/text/assets/load-asset.ts";
import { Font } from "../diagram/text/fonts/font.ts";
import { openTypeFace } from "../diagram/text/fonts/open-type-face.ts";
import { loadFile } from "./loaded-files.ts";

/** The files that `bold()` and `italic()` choose. */
export interface FontFiles {
  /** The file for `bold()`. */
  bold?: string | URL;
  /** The file for `italic()`. */
  italic?: string | URL;
  /** The file for both at once. */
  boldItalic?: string | URL;
}

/**
 * Reads a TrueType, OpenType, WOFF or WOFF2 font, for `text(s).font(…)`. Of a collection it takes the first font.
 * A path starts from the working directory, or else from the folder of the document.
 */
export function loadFont(file: string | URL, others: FontFiles = {}): Font {
  const regular = loadFile("font", file, decodeFont);
  const font = new Font(regular.familyName ?? "unnamed", { regular: openTypeFace(regular) });
  for (const style of ["bold", "italic", "boldItalic"] as const) {
    const other = others[style];
    if (other !== undefined) font.faces[style] = openTypeFace(loadFile("font", other, decodeFont));
  }
  return font;
}

function decodeFont(bytes: Uint8Array): OpenTypeFont {
  const fontkit = loadAsset<typeof import("fontkit")>("fontkit.cjs");
  try {
    const opened = fontkit.create(bytes);
    const font = ("fonts" in opened ? opened.fonts[0] : opened) as OpenTypeFont;
    // fontkit decodes on demand, so make a damaged file fail here and not at some later label.
    font.layout("a");
    font.getGlyph(font.numGlyphs - 1).path.toSVG();
    if (font.unitsPerEm > 0) return font;
  } catch {
    // fontkit's own messages speak of its internals.
  }
  throw new Error("it is damaged, or is not a TrueType, OpenType, WOFF or WOFF2 font with outlines");
}
