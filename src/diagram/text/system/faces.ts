import { createRequire } from "node:module";
import type { Font as OpenTypeFont } from "fontkit";
import { documentSetting } from "../../../scene/document-setting.ts";
import { clustersOf, languageOfHan } from "../../../scene/font-wishes.ts";
import { memo } from "../../../scene/memo.ts";
import type { Bitmap, Typeface } from "../../../scene/scene.ts";
import { type Face, PICTURE_BOX } from "../fonts/face.ts";
import { openTypeFace } from "../fonts/open-type-face.ts";
import { type SystemFont, systemFontFor } from "./find.ts";

/** The size at which emoji fonts hold their bitmaps. */
const PIXELS_PER_EM = 128;
const COLOUR_TABLES = ["CBDT", "sbix", "COLR"];
const NO_OUTLINE = { verbs: "", coordinates: [] };

const faces = new WeakMap<OpenTypeFont, Face>();

/** A face of the system's for one cluster of `line`. */
export function systemFaceFor(cluster: string, line: string, typeface: Typeface): Face | undefined {
  const { families, lang } = documentSetting().fonts;
  const found = systemFontFor(cluster, typeface, { families, lang: languageOfHan(line, lang) });
  if (!found) return undefined;
  const { tables } = (found.font as unknown as { directory: { tables: object } }).directory;
  if (!faces.has(found.font))
    faces.set(found.font, COLOUR_TABLES.some((name) => name in tables) ? colourFace(found) : openTypeFace(found.font));
  return faces.get(found.font);
}

/** Coloured glyphs have no single outline, so Skia draws each cluster as a picture. */
function colourFace({ font, path }: SystemFont): Face {
  const { createCanvas, GlobalFonts } = createRequire(import.meta.url)(
    "@napi-rs/canvas",
  ) as typeof import("@napi-rs/canvas");
  const alias = `lit ${font.postscriptName}`;
  GlobalFonts.registerFromPath(path, alias);
  const pictureOf = memo(4096, draw);
  const side = PICTURE_BOX.side * PIXELS_PER_EM;

  function draw(cluster: string): Bitmap {
    const canvas = createCanvas(side, side);
    const context = Object.assign(canvas.getContext("2d"), {
      font: `${PIXELS_PER_EM}px "${alias}"`,
      textAlign: "center",
    });
    context.fillText(cluster, side / 2, side - PICTURE_BOX.depth * PIXELS_PER_EM, side);
    return { format: "png", bytes: new Uint8Array(canvas.toBuffer("image/png")), width: side, height: side };
  }

  return {
    ascent: PICTURE_BOX.side - PICTURE_BOX.depth,
    descent: PICTURE_BOX.depth,
    has: (character) => font.hasGlyphForCodePoint(character.codePointAt(0)!),
    shape(text, isBackwards) {
      const clusters = isBackwards ? clustersOf(text).reverse() : clustersOf(text);
      const advance = PICTURE_BOX.side;
      const glyphs = clusters.map((cluster, index) => {
        return {
          text: cluster,
          x: index * advance,
          y: 0,
          advance,
          outline: NO_OUTLINE,
          picture: pictureOf(cluster),
        };
      });
      return { glyphs, width: glyphs.length * advance };
    },
  };
}
