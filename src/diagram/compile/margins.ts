import { supportUnder } from "../../geometry/extent.ts";
import { type Matrix, multiply, stretch } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import { LIGHT, type Node } from "../core/node.ts";
import type { Placement, Primitive } from "../core/primitive.ts";
import { walk } from "../core/walk.ts";
import type { Units } from "../style/measure.ts";
import { inherit, mapStyle, NO_STYLE, type Style } from "../style/style.ts";
import { clipLimits, inkReach, SIDES, UNLIMITED } from "./ink.ts";
import { placer } from "./paint.ts";

/** The leaf whose ink sticks out farthest on one side. */
interface Outermost {
  readonly primitive: Primitive;
  readonly placement: Placement;
  /** How far its clips let it reach on each side. */
  readonly limits: readonly number[];
  readonly margin: number;
}

/** While the units change by no more than this share, the same leaves are taken to stick out farthest. */
const SMALL_CHANGE = 0.05;
/** In output units. */
const ROUNDING = 1e-6;

/** Gives the function that measures how many output units of ink stick out past each of the envelope's `edges`. */
export function marginMeter(root: Node, edges: readonly number[]): (units: Units) => number[] {
  let searched: Units | undefined;
  let found: (Outermost | undefined)[] = [];
  return (units) => {
    const hasChanged = (unit: keyof Units): boolean =>
      !searched || Math.abs(units[unit] / searched[unit] - 1) > SMALL_CHANGE;
    if (!searched || hasChanged("global") || hasChanged("normalized")) {
      found = outermostLeaves(root, edges, units);
      searched = units;
    }
    const factor = units.global / searched.global;
    const resize = stretch(factor, factor);
    return found.map((leaf, side) => {
      if (!leaf || units === searched) return leaf?.margin ?? 0;
      const placement = placer(units)(multiply(resize, leaf.placement.matrix), mapStyle(leaf.placement.style, resize));
      const reach = inkReach(
        leaf.primitive.draw(placement),
        leaf.limits.map((limit) => limit * factor),
      );
      return Math.max(0, reach[side]! - edges[side]! * units.global);
    });
  };
}

/** A leaf that itself crosses the envelope on a side was cropped on purpose, and asks for no room there. */
function outermostLeaves(root: Node, edges: readonly number[], units: Units): (Outermost | undefined)[] {
  const found: (Outermost | undefined)[] = SIDES.map(() => undefined);
  const place = placer(units);
  const measure = inkMeter();
  const isRepeat = repeatFinder();
  let hasOverhang = false;
  walk(root, stretch(units.global, units.global), { style: NO_STYLE, limits: UNLIMITED }, (node, matrix, state) => {
    const { style, limits } = state;
    if (node.kind === "style") return { style: inherit(style, node.detail, matrix), limits };
    if (node.kind === "effect" && node.detail.clip) {
      return { style, limits: clipLimits(mapOutline(node.detail.clip.outline, matrix), limits) };
    }
    // A fractal without outlines is settled by one copy of each part.
    if (node.kind === "group" && !hasOverhang && isRepeat(node, matrix, style)) return undefined;
    if (node.kind !== "leaf") return state;
    const primitive = node.detail;
    const placement = place(matrix, style);
    const overhang = primitive.overhang(placement);
    hasOverhang ||= overhang > 0;
    let reach: number[] | undefined;
    for (let side = 0; overhang > 0 && side < 4; side++) {
      const edge = edges[side]! * units.global;
      const inset = edge - supportUnder(primitive, matrix, SIDES[side]!.x, SIDES[side]!.y);
      const toBeat = found[side]?.margin ?? 0;
      if (inset < -ROUNDING || overhang - inset <= toBeat) continue;
      reach ??= measure(primitive, placement);
      const margin = Math.min(reach[side]!, limits[side]!) - edge;
      if (margin > toBeat) found[side] = { primitive, placement, limits, margin };
    }
    return undefined;
  });
  return found;
}

const isOnlyMoved = (m: Matrix, n: Matrix): boolean => m[0] === n[0] && m[1] === n[1] && m[2] === n[2] && m[3] === n[3];

/** Says whether a large part was last met just as it is now, but for its place. */
function repeatFinder(): (node: Node, matrix: Matrix, style: Style) => boolean {
  const met = new Map<Node, { matrix: Matrix; style: Style }>();
  return (node, matrix, style) => {
    if (node.weight < LIGHT) return false;
    const last = met.get(node);
    met.set(node, { matrix, style });
    return last?.style === style && isOnlyMoved(matrix, last.matrix);
  };
}

/** Measures a leaf's ink. Along an edge most leaves are the one before moved along, and need not be drawn again. */
function inkMeter(): (primitive: Primitive, placement: Placement) => number[] {
  let latest: { primitive: Primitive; placement: Placement; reach: number[] } | undefined;
  return (primitive, placement) => {
    const m = placement.matrix;
    if (latest?.primitive === primitive && latest.placement.style === placement.style) {
      const {
        reach,
        placement: { matrix: n },
      } = latest;
      if (isOnlyMoved(m, n)) {
        return SIDES.map(({ x, y }, side) => reach[side]! + x * (m[4] - n[4]) + y * (m[5] - n[5]));
      }
    }
    latest = { primitive, placement, reach: inkReach(primitive.draw(placement)) };
    return latest.reach;
  };
}
