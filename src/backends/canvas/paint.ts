import type { Bounds } from "../../geometry/bounds.ts";
import type { Colour, Outline, Paint } from "../../scene/scene.ts";
import { paddedPaint } from "../shared/gradients.ts";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export function trace(context: Context, { verbs, coordinates: c }: Outline): void {
  context.beginPath();
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === "M") context.moveTo(c[at++]!, c[at++]!);
    else if (verb === "L") context.lineTo(c[at++]!, c[at++]!);
    else if (verb === "C") context.bezierCurveTo(c[at++]!, c[at++]!, c[at++]!, c[at++]!, c[at++]!, c[at++]!);
    else context.closePath();
  }
}

export function cssColour({ red, green, blue, alpha }: Colour): string {
  const byte = (channel: number): number => Math.round(255 * channel);
  return `rgba(${byte(red)},${byte(green)},${byte(blue)},${alpha.toFixed(4)})`;
}

/** Sets the fill style. For a gradient it also moves into the gradient's coordinates, which the caller undoes. */
export function useFillPaint(context: Context, given: Paint, bounds: Bounds): void {
  const paint = paddedPaint(given, bounds);
  if (paint.kind === "colour") {
    context.fillStyle = cssColour(paint);
    return;
  }
  const gradient =
    paint.kind === "linear"
      ? context.createLinearGradient(...paint.start, ...paint.end)
      : context.createRadialGradient(...paint.start, ...paint.end);
  for (const { offset, colour } of paint.stops) gradient.addColorStop(offset, cssColour(colour));
  context.transform(...paint.transform);
  context.fillStyle = gradient;
}
