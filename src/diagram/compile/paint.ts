import type { Matrix } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Item } from "../../scene/scene.ts";
import type { Node } from "../core/node.ts";
import type { Placement } from "../core/primitive.ts";
import { walk } from "../core/walk.ts";
import type { Units } from "../style/measure.ts";
import { penOf } from "../style/pen.ts";
import { inherit, NO_STYLE, type Style } from "../style/style.ts";

/** Makes placements, and resolves a style only when it is not that of the leaf before. */
export function placer(units: Units, warn: Placement["warn"] = () => {}): (matrix: Matrix, style: Style) => Placement {
  let latest = NO_STYLE;
  let pen = penOf(latest, units);
  return (matrix, style) => {
    if (style !== latest) pen = penOf(style, units, pen);
    latest = style;
    return { matrix, pen, style, units, warn };
  };
}

/** A tree's items, bottom first, and its warnings. `toCanvas` leads from its coordinates to the canvas. */
export function paint(root: Node, toCanvas: Matrix, units: Units): { items: Item[]; warnings: string[] } {
  const warnings = new Set<string>();
  const place = placer(units, (message) => warnings.add(message));
  const items: Item[] = [];
  walk(root, toCanvas, { style: NO_STYLE, into: items }, (node, matrix, state) => {
    const { style, into } = state;
    if (node.kind === "style") return { style: inherit(style, node.detail, matrix), into };
    if (node.kind === "leaf") {
      const drawn = node.detail.draw(place(matrix, style));
      for (let i = 0; i < drawn.length; i++) into.push(drawn[i]!);
    }
    if (node.kind !== "effect") return state;
    const { clip } = node.detail;
    if (clip?.outline.verbs === "") return undefined;
    const inner: Item[] = [];
    const effect = clip ? { clip: { ...clip, outline: mapOutline(clip.outline, matrix) } } : node.detail;
    into.push({ kind: "group", items: inner, ...effect });
    return { style, into: inner };
  });
  return { items, warnings: [...warnings] };
}
