import { fraction, listOf, nonNegative, oneOf, refuse } from "../../geometry/arguments.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { Transformable } from "../../geometry/transformable.ts";
import { toVector, type VectorLike } from "../../geometry/vector.ts";
import { toColour } from "../../scene/colour.ts";
import type { LinearGradient, Paint, RadialGradient } from "../../scene/scene.ts";
import type { Texture } from "./style.ts";

/** A colour at a place from 0 to 1, with an optional opacity. Bare colours are spaced evenly. */
export type GradientStop = string | readonly [colour: string, offset: number, opacity?: number];
/** What a gradient does beyond its ends. */
export type Spread = "pad" | "reflect" | "repeat";

/** A paint for `fillTexture` and `lineTexture`. It is in the coordinates of the diagram that it is applied to. */
export class Gradient extends Transformable {
  /** @internal */
  readonly paint: Paint;

  /** @internal */
  constructor(paint: Paint) {
    super();
    this.paint = paint;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return new Gradient(mapPaint(this.paint, matrix)) as this;
  }
}

/** A gradient along the line from `start` to `end`. */
export function mkLinearGradient(
  stops: readonly GradientStop[],
  start: VectorLike,
  end: VectorLike,
  spread: Spread = "pad",
): Gradient {
  const caller = "mkLinearGradient";
  const [from, to] = [toVector(caller, start), toVector(caller, end)];
  if (from.distance(to) === 0) refuse(caller, "an end that differs from the start", end);
  return new Gradient({ kind: "linear", start: [from.x, from.y], end: [to.x, to.y], ...ramp(caller, stops, spread) });
}

/** A gradient from one circle to another. */
export function mkRadialGradient(
  stops: readonly GradientStop[],
  startCentre: VectorLike,
  startRadius: number,
  endCentre: VectorLike,
  endRadius: number,
  spread: Spread = "pad",
): Gradient {
  const caller = "mkRadialGradient";
  const [from, to] = [toVector(caller, startCentre), toVector(caller, endCentre)];
  const start = [from.x, from.y, nonNegative(caller, startRadius)] as const;
  const end = [to.x, to.y, nonNegative(caller, endRadius)] as const;
  if (start.every((value, i) => value === end[i])) refuse(caller, "two circles that differ", endRadius);
  return new Gradient({ kind: "radial", start, end, ...ramp(caller, stops, spread) });
}

type Ramp = Pick<LinearGradient | RadialGradient, "stops" | "spread" | "transform">;

function ramp(caller: string, given: readonly GradientStop[], spread: Spread): Ramp {
  const stops = listOf(caller, given, (_, stop) => stop).map((stop, i) => {
    const [css, offset, opacity = 1] = Array.isArray(stop) ? stop : [stop, i / Math.max(1, given.length - 1)];
    const colour = toColour(caller, css);
    return { offset: fraction(caller, offset), colour: { ...colour, alpha: colour.alpha * fraction(caller, opacity) } };
  });
  if (stops.length < 2) refuse(caller, "at least two stops", given);
  stops.sort((a, b) => a.offset - b.offset);
  if (stops[0]!.offset > 0) stops.unshift({ ...stops[0]!, offset: 0 });
  if (stops.at(-1)!.offset < 1) stops.push({ ...stops.at(-1)!, offset: 1 });
  return { stops, spread: oneOf(caller, spread, ["pad", "reflect", "repeat"]), transform: IDENTITY };
}

export function toTexture(caller: string, texture: Gradient | string): Texture {
  if (texture instanceof Gradient) return texture.paint;
  toColour(caller, texture);
  return texture;
}

export function mapPaint(paint: Paint, matrix: Matrix): Paint {
  return paint.kind === "colour" ? paint : { ...paint, transform: multiply(matrix, paint.transform) };
}
