import type { Bounds } from "../../geometry/bounds.ts";
import type { Colour, FillRule, Outline, Paint, PathItem, Scene, Stroke } from "../../scene/scene.ts";
import { canvasBounds, hasArea, inkBounds, intersection } from "./bounds.ts";
import { type Gradient, paddedPaint } from "./gradients.ts";

/** The ways to paint a path in PDF, PostScript and PGF. Gradients come padded, to cover `bounds`. */
export interface Passes {
  /** With at least one of the colours, each in place of the item's own paint. */
  flat(item: PathItem, fill: Colour | undefined, stroke: Colour | undefined): void;
  shadedFill(outline: Outline, rule: FillRule, gradient: Gradient, bounds: Bounds): void;
  shadedStroke(outline: Outline, stroke: Stroke, gradient: Gradient, bounds: Bounds): void;
}

/** Fills and strokes at once where it can. Not under a translucent stroke: PDF would knock the fill out there. */
export function paintInPasses(item: PathItem, scene: Scene, passes: Partial<Passes>): void {
  const { outline, fill, stroke } = item;
  if (fill?.paint.kind === "colour" && stroke?.paint.kind === "colour" && stroke.paint.alpha >= 1) {
    passes.flat?.(item, fill.paint, stroke.paint);
    return;
  }
  const pass = (
    given: Paint,
    flat: (colour: Colour) => void,
    shaded: (gradient: Gradient, bounds: Bounds) => void,
  ): void => {
    const bounds = given.kind === "colour" ? canvasBounds(scene) : intersection(inkBounds(item), canvasBounds(scene));
    const paint = paddedPaint(given, bounds);
    if (paint.kind === "colour") flat(paint);
    else if (hasArea(bounds)) shaded(paint, bounds);
  };
  if (fill) {
    pass(
      fill.paint,
      (colour) => passes.flat?.(item, colour, undefined),
      (gradient, bounds) => passes.shadedFill?.(outline, fill.rule, gradient, bounds),
    );
  }
  if (stroke) {
    pass(
      stroke.paint,
      (colour) => passes.flat?.(item, undefined, colour),
      (gradient, bounds) => passes.shadedStroke?.(outline, stroke, gradient, bounds),
    );
  }
}
