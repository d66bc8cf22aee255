import { memo } from "../../../scene/memo.ts";
import { didYouMean } from "../../../scene/nearest.ts";
import type { Typeface } from "../../../scene/scene.ts";
import type { Face } from "./face.ts";
import { PackedFace } from "./packed-face.ts";

/** The fonts that come with the package. `sans-serif` and `monospace` are CSS's names for `sans` and `mono`. */
export type FontName = "sans" | "serif" | "mono" | "sans-serif" | "monospace";

export type FontStyle = "regular" | "bold" | "italic" | "boldItalic";

/** A font from `loadFont`, to give to `text(s).font(…)`. */
export class Font {
  /** The name that the font file gives its family. */
  readonly family: string;
  /** @internal */
  readonly faces: Partial<Record<FontStyle, Face>>;

  /** @internal */
  constructor(family: string, faces: Partial<Record<FontStyle, Face>>) {
    this.family = family;
    this.faces = faces;
  }
}

/** A typeface, and the faces to look in for each of its characters, in order. */
export interface FaceStack {
  readonly typeface: Typeface;
  readonly faces: readonly [Face, ...Face[]];
}

const families: Record<FontName, string> = {
  sans: "sans",
  serif: "serif",
  mono: "mono",
  "sans-serif": "sans",
  monospace: "mono",
};
const monoCell = 0.525;
const packedFaces = /* @__PURE__ */ memo(32, (_key: string, load: () => Face) => load());

const packedFace = (name: string, cell?: number): Face =>
  packedFaces(`${name} ${cell}`, () => new PackedFace(name, cell));

export const isFontName = (name: string): name is FontName => Object.hasOwn(families, name);

export function faceStack(font: Font | FontName, bold: boolean, italic: boolean): FaceStack {
  if (font instanceof Font) {
    const style = bold ? (italic ? "boldItalic" : "bold") : italic ? "italic" : "regular";
    const face = font.faces[style];
    if (!face) {
      throw new Error(`the font ${font.family} has no ${style} face; give one as loadFont(file, { ${style}: file })`);
    }
    return { typeface: { family: font.family, bold, italic }, faces: [face, ...faceStack("sans", bold, italic).faces] };
  }
  if (!isFontName(font)) {
    const advice = didYouMean(String(font), Object.keys(families));
    throw new Error(
      `unknown font "${font}"${advice || '; use "sans", "serif", "mono", or a font from loadFont(file)'}`,
    );
  }
  const family = families[font];
  const cell = family === "mono" ? monoCell : undefined;
  const name = `${family}${bold ? "-bold" : ""}${italic ? "-italic" : ""}`;
  return { typeface: { family, bold, italic }, faces: [packedFace(name, cell), packedFace("fallback", cell)] };
}
