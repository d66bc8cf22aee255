import type { Figure, InlineFigure } from "../document/resolved.ts";
import type { Scene } from "../scene/scene.ts";
import { widthInEms } from "../scene/text-size.ts";

const PIXELS_PER_POINT = 96 / 72;
const BODY_PIXELS = 16;

/** CSS pixels to a unit of the figure's canvas, on a page of running text. */
export function screenScale(node: Figure | InlineFigure, scene: Scene): number {
  if (node.type === "figure" && (node.width || node.height)) return PIXELS_PER_POINT;
  const ems = widthInEms([scene]);
  if (ems === undefined) return PIXELS_PER_POINT;
  const atBodySize = (ems * BODY_PIXELS) / scene.width;
  return node.type === "figure" ? Math.min(PIXELS_PER_POINT, atBodySize) : atBodySize;
}
