import { oneOf } from "../../geometry/arguments.ts";
import { NOWHERE } from "../../geometry/extent.ts";
import {
  FILL_RULES,
  type FillRule,
  type Outline,
  outlineContains,
  outlineOf,
  outlineSupport,
} from "../../geometry/outline.ts";
import type { Vector } from "../../geometry/vector.ts";
import { group, leaf, type Node, wrap } from "../core/node.ts";
import { covering } from "../core/query.ts";
import { DrawnOutline } from "./drawn-outline.ts";
import { curvesOf, type PathLike } from "./path-like.ts";

export interface Clip {
  readonly outline: Outline;
  readonly rule: FillRule;
}

/** A line clips as the loop that closing it would make. */
export function toClip(caller: string, path: PathLike, rule: FillRule = "nonzero"): Clip {
  const outline = outlineOf(curvesOf(caller, path).map((curve) => curve.closed()));
  return { outline, rule: oneOf(caller, rule, FILL_RULES) };
}

export function clipBy(node: Node, clip: Clip): Node {
  return wrap(node, "effect", { clip });
}

export function clipped(node: Node, clip: Clip): Node {
  const source = leaf(new DrawnOutline(clip.outline));
  return wrap(wrap(clipBy(node, clip), "envelope", { source }), "trace", { source });
}

export function clipTo(node: Node, clip: Clip): Node {
  const edge = leaf(new DrawnOutline(clip.outline));
  const inClip = (point: Vector): boolean => outlineContains(clip.outline, point, clip.rule);
  const inDiagram = (point: Vector): boolean => covering(node, point).isInside;
  const boundary = group([
    wrap(node, "trace", { source: node, keep: inClip }),
    wrap(edge, "trace", { source: edge, keep: inDiagram }),
  ]);
  const adjust = (support: number, x: number, y: number): number => {
    const limit = outlineSupport(clip.outline, x, y);
    return limit === NOWHERE ? support : Math.min(support, limit);
  };
  return wrap(wrap(clipBy(node, clip), "envelope", { source: node, adjust }), "trace", { source: boundary });
}
