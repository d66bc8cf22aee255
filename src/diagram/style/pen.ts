import { BLACK, toColour } from "../../scene/colour.ts";
import type { Colour, Fill, Paint, Stroke } from "../../scene/scene.ts";
import { lengthOf, toMeasure, type Units } from "./measure.ts";
import type { Style, Texture } from "./style.ts";

/** A style with every default and unit resolved. Its paints have their opacities multiplied in. */
export interface Pen {
  /** Absent if loops are not filled. */
  readonly fill: Fill | undefined;
  /** Absent if lines do not show. */
  readonly stroke: Stroke | undefined;
  /** What fills text: the fill, or black if none is set. Absent if it does not show. */
  readonly textPaint: Paint | undefined;
  /** For what has no paint, such as an image. */
  readonly opacity: number;
}

const SOLID: readonly number[] = [];

/** Shares its fill and stroke with `previous` where they are equal, which keeps a large scene small. */
export function penOf(style: Style, units: Units, previous?: Pen): Pen {
  const { opacity = 1, fillOpacity = 1, fillRule = "nonzero" } = style;
  const textPaint = faded(style.fill ?? BLACK, opacity * fillOpacity);
  const isSame = previous?.fill?.paint === textPaint && previous?.fill?.rule === fillRule;
  const fill = style.fill ? textPaint && (isSame ? previous.fill : { paint: textPaint, rule: fillRule }) : undefined;
  return { fill, stroke: strokeOf(style, units, previous?.stroke), textPaint, opacity };
}

function strokeOf(style: Style, units: Units, previous: Stroke | undefined): Stroke | undefined {
  const { opacity = 1, strokeOpacity = 1, cap = "butt", join = "miter", miterLimit = 10 } = style;
  const width = lengthOf(style.lineWidth ?? toMeasure("lw", "medium"), units);
  const paint = faded(style.line ?? BLACK, opacity * strokeOpacity);
  if (!paint || !(width > 0)) return undefined;
  const pattern = style.dashing?.map((length) => lengthOf(length, units));
  const dashes = pattern?.some((length, i) => i > 0 && length > 0) ? pattern.slice(1) : SOLID;
  const isSame =
    previous?.paint === paint &&
    previous.width === width &&
    previous.cap === cap &&
    previous.join === join &&
    previous.miterLimit === miterLimit &&
    previous.dashes === dashes;
  if (isSame) return previous;
  return { paint, width, cap, join, miterLimit, dashes, dashOffset: dashes === SOLID ? 0 : pattern![0]! };
}

/** Undefined if nothing of the paint shows. */
export function faded(texture: Texture, opacity: number): Paint | undefined {
  const paint = typeof texture === "string" ? toColour("fc", texture) : texture;
  if (opacity === 0 || (paint.kind === "colour" && paint.alpha === 0)) return undefined;
  if (opacity === 1) return paint;
  const fade = (colour: Colour): Colour => ({ ...colour, alpha: colour.alpha * opacity });
  if (paint.kind === "colour") return fade(paint);
  return { ...paint, stops: paint.stops.map(({ offset, colour }) => ({ offset, colour: fade(colour) })) };
}
