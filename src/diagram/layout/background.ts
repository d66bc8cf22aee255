import { finite } from "../../geometry/arguments.ts";
import { boxAround } from "../../geometry/box.ts";
import { rectangle } from "../../geometry/polygon.ts";
import { group, type Node, styled, wrap } from "../core/node.ts";
import { extentOf } from "../core/trace.ts";
import { drawCurves } from "../paths/drawn-outline.ts";
import { type Gradient, toTexture } from "../style/gradient.ts";
import { toMeasure } from "../style/measure.ts";

/** A tree on top of a filled rectangle that is `margin` larger than its bounding box all round. */
export function onBackground(caller: string, node: Node, margin: number, texture: Gradient | string): Node {
  const style = { fill: toTexture(caller, texture), lineWidth: toMeasure(caller, "none") };
  finite(caller, margin);
  const [low, high] = boxAround(extentOf(node)).getCorners() ?? [];
  if (!low || !high) return node;
  const sheet = drawCurves([rectangle(low.x - margin, low.y - margin, high.x + margin, high.y + margin)]);
  return group([node, wrap(styled(sheet, style), "query", {})]);
}
