import type { Glyph } from "../../../scene/scene.ts";

/** Glyphs along a baseline, in ems from its start. */
export interface Run {
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

/** One weight and slant of a font. */
export interface Face {
  /** How far a line reaches above and below its baseline, in ems. Their sum is the normal distance between lines. */
  readonly ascent: number;
  readonly descent: number;
  has(character: string): boolean;
  /** Sets characters that it has, with kerning and ligatures. */
  shape(text: string): Run;
}
