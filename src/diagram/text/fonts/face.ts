import type { Bitmap, Glyph } from "../../../scene/scene.ts";

/** The square that a glyph's `picture` fills, in ems, and how far it reaches below the baseline. */
export const PICTURE_BOX = { side: 1.25, depth: 0.28 };

/** Glyphs along a baseline, in ems from its start. */
export interface Run {
  readonly glyphs: readonly (Glyph & { readonly picture?: Bitmap | undefined })[];
  readonly width: number;
}

/** One weight and slant of a font. */
export interface Face {
  /** How far a line reaches above and below its baseline, in ems. Their sum is the normal distance between lines. */
  readonly ascent: number;
  readonly descent: number;
  has(character: string): boolean;
  /** Sets characters that it has, with kerning and ligatures. The glyphs go from left to right. */
  shape(text: string, isBackwards?: boolean): Run;
}
