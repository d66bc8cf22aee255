import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import type { Node } from "../core/node.ts";
import { inherit, NO_STYLE, type Style } from "../style/style.ts";

/** What the chain of nodes above a shape's path adds up to. */
export function gathered(top: Node): { matrix: Matrix; style: Style; leaf: Node } {
  let [matrix, style, node] = [IDENTITY, NO_STYLE, top];
  for (; node.child; node = node.child) {
    if (node.kind === "transform") matrix = multiply(matrix, node.detail);
    if (node.kind === "style") style = inherit(style, node.detail, matrix);
  }
  return { matrix, style, leaf: node };
}
