import type { Matrix } from "../geometry/matrix.ts";
import type { FillRule, Outline } from "../geometry/outline.ts";
import type { Steps } from "./steps.ts";

export type { FillRule, Matrix, Outline };

/**
 * A finished drawing as plain data: it survives `structuredClone`, and a backend needs nothing else to draw it.
 *
 * Lengths are output units (1 px or 1 bp). The origin is the canvas's lower left corner, and y points up.
 * Equal styles, outlines and glyphs may be one shared object, so nothing here is ever mutated.
 */
export interface Scene {
  readonly width: number;
  readonly height: number;
  /** In painting order: the last is on top. */
  readonly items: readonly Item[];
  /** What the author should hear about, such as a character that no font has. */
  readonly warnings: readonly string[];
}

/** Takes a scene's items in painting order. Every `beginGroup` gets its `endGroup`. */
export interface Sink {
  items(items: readonly Item[]): void;
  beginGroup(effect: Effect): void;
  endGroup(effect: Effect): void;
}

/** A scene whose `items` are made when first read. A backend that uses `stream` instead never holds them all. */
export interface LazyScene extends Scene {
  stream(sink: Sink): void;
}

export type Item = PathItem | TextItem | ImageItem | Group;

/** sRGB, every channel from 0 to 1. Opacities other than a group's are already multiplied into `alpha`. */
export interface Colour {
  readonly kind: "colour";
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

interface GradientBase {
  /** At least two, by rising offset from 0 to 1. */
  readonly stops: readonly { readonly offset: number; readonly colour: Colour }[];
  readonly spread: "pad" | "reflect" | "repeat";
  /** From the gradient's own coordinates to the canvas. */
  readonly transform: Matrix;
}

export interface LinearGradient extends GradientBase {
  readonly kind: "linear";
  readonly start: readonly [x: number, y: number];
  readonly end: readonly [x: number, y: number];
}

/** Runs from one circle to another. */
export interface RadialGradient extends GradientBase {
  readonly kind: "radial";
  readonly start: readonly [x: number, y: number, radius: number];
  readonly end: readonly [x: number, y: number, radius: number];
}

export type Paint = Colour | LinearGradient | RadialGradient;

export interface Fill {
  readonly paint: Paint;
  readonly rule: FillRule;
}

export interface Stroke {
  readonly paint: Paint;
  /** Above zero: a path with no visible line has no stroke. */
  readonly width: number;
  readonly cap: "butt" | "round" | "square";
  readonly join: "miter" | "round" | "bevel";
  readonly miterLimit: number;
  /** Empty for a solid line. */
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

/** Filled, then stroked. An outline with a fill holds only closed subpaths. */
export interface PathItem {
  readonly kind: "path";
  readonly outline: Outline;
  readonly fill?: Fill;
  readonly stroke?: Stroke;
}

/** One shaped glyph, in ems from the start of its line's baseline. */
export interface Glyph {
  /** The characters that it stands for. */
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly advance: number;
  /** Relative to (x, y), filled by the nonzero rule, and shared by every use of the glyph. */
  readonly outline: Outline;
}

export interface Typeface {
  /** `sans`, `serif` or `mono` for the bundled fonts; otherwise the name of a loaded one. */
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** One line of text, or one formula. It carries its glyphs' shapes, so it can be drawn without any font. */
export interface TextItem {
  readonly kind: "text";
  /** The characters; for a formula, its TeX source. */
  readonly text: string;
  readonly isMath: boolean;
  readonly typeface: Typeface;
  readonly glyphs: readonly Glyph[];
  /** The measured width, in ems. */
  readonly width: number;
  /** From ems, with the origin at the start of the baseline, to the canvas. */
  readonly transform: Matrix;
  readonly paint: Paint;
}

export interface Bitmap {
  readonly format: "png" | "jpeg";
  /** The encoded file, with no Exif orientation: that is part of the transform. */
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

export interface ImageItem {
  readonly kind: "image";
  readonly bitmap: Bitmap;
  /** From the unit square, with the picture's lower left corner at the origin, to the canvas. */
  readonly transform: Matrix;
  readonly opacity: number;
}

/** Items that share an effect. Groups exist only for effects, never for structure. */
export interface Group extends Effect {
  readonly kind: "group";
  readonly items: readonly Item[];
}

export interface Effect {
  readonly clip?: { readonly outline: Outline; readonly rule: FillRule };
  /** Applied to the items after they are composited with one another. */
  readonly opacity?: number;
  readonly link?: string;
  /** When the items show. Backends ignore this: they are given one step at a time. */
  readonly steps?: Steps;
}
