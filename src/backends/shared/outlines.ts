import { multiply, shift } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Outline, PathItem, TextItem } from "../../scene/scene.ts";

/** All the outlines as one. */
export function joinOutlines(outlines: readonly Outline[]): Outline {
  return {
    verbs: outlines.map(({ verbs }) => verbs).join(""),
    coordinates: outlines.flatMap(({ coordinates }) => coordinates),
  };
}

/** The text as an ordinary filled path on the canvas. */
export function textAsPath({ glyphs, transform, paint }: TextItem): PathItem {
  const placed = glyphs.map(({ outline, x, y }) => mapOutline(outline, multiply(transform, shift(x, y))));
  return { kind: "path", outline: joinOutlines(placed), fill: { paint, rule: "nonzero" } };
}
