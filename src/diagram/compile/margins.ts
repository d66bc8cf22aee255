import { supportUnder } from "../../geometry/extent.ts";
import { IDENTITY, type Matrix, multiply, stretch } from "../../geometry/matrix.ts";
import { mapOutline, outlineSupport } from "../../geometry/outline.ts";
import { unit_X, unit_Y, unitX, unitY } from "../../geometry/vector.ts";
import type { Node } from "../core/node.ts";
import type { Primitive } from "../core/primitive.ts";
import { walk } from "../core/walk.ts";
import type { Units } from "../style/measure.ts";
import { inherit, mapStyle, NO_STYLE, type Style } from "../style/style.ts";
import { inkSupport } from "./ink.ts";
import { placer } from "./paint.ts";

/** Lists of four go in this order. */
export const SIDES = [unit_X, unit_Y, unitX, unitY] as const;

/** A leaf whose ink may cross the envelope. Its matrix and style lead to the diagram's coordinates. */
interface EdgeLeaf {
  readonly primitive: Primitive;
  readonly matrix: Matrix;
  readonly style: Style;
  /** The indices of the sides that it may cross. */
  readonly sides: readonly number[];
  /** How far its clips let it reach on each side. */
  readonly limits: readonly number[];
}

/**
 * Finds the leaves at the edge of the envelope, and gives the function that measures how many output units their ink
 * sticks out on each side. A leaf that itself crosses the envelope was cropped on purpose, and asks for no room.
 */
export function marginMeter(root: Node, edges: readonly number[], guess: Units): (units: Units) => number[] {
  const found = edgeLeaves(root, edges, guess);
  return (units) => {
    const place = scaledPlacer(units);
    const margins = [0, 0, 0, 0];
    for (const { primitive, matrix, style, sides, limits } of found) {
      const items = primitive.draw(place(matrix, style));
      for (const i of sides) {
        const reach = Math.min(inkSupport(items, SIDES[i]!), limits[i]! * units.global);
        margins[i] = Math.max(margins[i]!, reach - edges[i]! * units.global);
      }
    }
    return margins;
  };
}

function edgeLeaves(root: Node, edges: readonly number[], guess: Units): EdgeLeaf[] {
  const found: EdgeLeaf[] = [];
  const place = scaledPlacer(guess);
  const rounding = 1e-6 / guess.global;
  const unlimited = SIDES.map(() => Number.POSITIVE_INFINITY);
  walk(root, IDENTITY, { style: NO_STYLE, limits: unlimited }, (node, matrix, state) => {
    const { style, limits } = state;
    if (node.kind === "style") return { limits, style: inherit(style, node.detail, matrix) };
    if (node.kind === "effect" && node.detail.clip) {
      const clip = mapOutline(node.detail.clip.outline, matrix);
      return { style, limits: SIDES.map(({ x, y }, i) => Math.min(limits[i]!, outlineSupport(clip, x, y))) };
    }
    if (node.kind !== "leaf") return state;
    // Twice the overhang, because making room for it shrinks the picture but not its lines.
    const near = (2 * node.detail.overhang(place(matrix, style))) / guess.global;
    if (!(near > 0)) return undefined;
    const sides: number[] = [];
    for (let i = 0; i < SIDES.length; i++) {
      const inset = edges[i]! - supportUnder(node.detail, matrix, SIDES[i]!.x, SIDES[i]!.y);
      if (inset > -rounding && inset < near) sides.push(i);
    }
    if (sides.length > 0) found.push({ primitive: node.detail, matrix, style, sides, limits });
    return undefined;
  });
  return found;
}

function scaledPlacer(units: Units): ReturnType<typeof placer> {
  const place = placer(units, () => {});
  const scale = stretch(units.global, units.global);
  return (matrix, style) => place(multiply(scale, matrix), mapStyle(style, scale));
}
