import { averageScale, type Matrix, multiply } from "../geometry/matrix.ts";
import { mapOutline } from "../geometry/outline.ts";
import type { Item, Paint, Stroke } from "./scene.ts";

/** Finished items under a transformation, which also scales their lines. Paths that leave no mark are dropped. */
export function mapItems(items: readonly Item[], matrix: Matrix): Item[] {
  const scale = averageScale(matrix);
  const mapPaint = (paint: Paint): Paint =>
    paint.kind === "colour" ? paint : { ...paint, transform: multiply(matrix, paint.transform) };
  const mapStroke = (stroke: Stroke): Stroke => ({
    ...stroke,
    paint: mapPaint(stroke.paint),
    width: stroke.width * scale,
    dashes: stroke.dashes.map((length) => length * scale),
    dashOffset: stroke.dashOffset * scale,
  });
  return items.flatMap((item): Item | Item[] => {
    if (item.kind === "image") return { ...item, transform: multiply(matrix, item.transform) };
    if (item.kind === "text") {
      return { ...item, transform: multiply(matrix, item.transform), paint: mapPaint(item.paint) };
    }
    if (item.kind === "group") {
      const clip = item.clip && { clip: { ...item.clip, outline: mapOutline(item.clip.outline, matrix) } };
      return { ...item, ...clip, items: mapItems(item.items, matrix) };
    }
    const { fill, stroke } = item;
    if (!fill && !stroke) return [];
    return {
      kind: "path",
      outline: mapOutline(item.outline, matrix),
      ...(fill && { fill: fill.paint.kind === "colour" ? fill : { ...fill, paint: mapPaint(fill.paint) } }),
      ...(stroke && { stroke: mapStroke(stroke) }),
    };
  });
}
