import { averageScale, type Matrix } from "../../geometry/matrix.ts";
import type { Colour, FillRule, Paint, Stroke } from "../../scene/scene.ts";
import { mapPaint } from "./gradient.ts";
import { type Measure, scaleMeasure } from "./measure.ts";

/** A colour may stay the CSS text that it was checked as, which takes a fifth of the memory. */
export type Texture = Paint | string;

/** The attributes that have been set. The innermost setting wins, except that opacities multiply. */
export interface Style {
  readonly fill?: Texture;
  readonly line?: Texture;
  readonly lineWidth?: Measure;
  /** The offset, and then the lengths of the dashes and gaps. */
  readonly dashing?: readonly Measure[];
  readonly cap?: Stroke["cap"];
  readonly join?: Stroke["join"];
  readonly miterLimit?: number;
  readonly fillRule?: FillRule;
  readonly opacity?: number;
  readonly fillOpacity?: number;
  readonly strokeOpacity?: number;
}

type Draft = { -readonly [Key in keyof Style]: Style[Key] };

export const NO_STYLE: Style = {};
const OPACITIES = ["opacity", "fillOpacity", "strokeOpacity"] as const;

export function mergeStyles(outer: Style, inner: Style): Style {
  if (outer === NO_STYLE) return inner;
  if (inner === NO_STYLE) return outer;
  const merged: Draft = Object.assign({}, outer, inner);
  for (const key of OPACITIES) {
    if (outer[key] !== undefined && inner[key] !== undefined) merged[key] = outer[key] * inner[key];
  }
  return merged;
}

const isGradient = (texture: Texture | undefined): texture is Exclude<Paint, Colour> =>
  typeof texture === "object" && texture.kind !== "colour";

/** The style as seen from outside a transformation, which moves gradients and scales local measures. */
export function mapStyle(style: Style, matrix: Matrix): Style {
  const { fill, line, lineWidth, dashing } = style;
  const hasGradient = isGradient(fill) || isGradient(line);
  if (!hasGradient && !lineWidth?.parts[0] && !dashing?.some((length) => length.parts[0])) return style;
  const mapped: Draft = { ...style };
  if (isGradient(fill)) mapped.fill = mapPaint(fill, matrix);
  if (isGradient(line)) mapped.line = mapPaint(line, matrix);
  if (lineWidth) mapped.lineWidth = scaleMeasure(lineWidth, averageScale(matrix));
  if (dashing) mapped.dashing = dashing.map((length) => scaleMeasure(length, averageScale(matrix)));
  return mapped;
}

/** The style under a style node that stands at `matrix`. */
export function inherit(outer: Style, inner: Style, matrix: Matrix): Style {
  return mergeStyles(outer, mapStyle(inner, matrix));
}
