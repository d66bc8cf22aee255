import type { Curve } from "../../geometry/curve.ts";
import {
  type FillRule,
  mapOutline,
  type Outline,
  outlineContains,
  outlineHits,
  outlineOf,
  outlineSupport,
} from "../../geometry/outline.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Item, PathItem, Stroke } from "../../scene/scene.ts";
import { group, leaf, type Node } from "../core/node.ts";
import type { Placement, Primitive } from "../core/primitive.ts";

/** The leaf that draws curves. It holds only loops or only lines, because only loops are filled. */
export class DrawnOutline implements Primitive {
  readonly weight: number;
  readonly outline: Outline;
  readonly queryRule: FillRule;

  constructor(outline: Outline, queryRule: FillRule = "nonzero") {
    this.weight = outline.verbs.length;
    this.outline = outline;
    this.queryRule = queryRule;
  }

  support(x: number, y: number): number {
    return outlineSupport(this.outline, x, y);
  }

  hits(from: Vector, along: Vector): number[] {
    return outlineHits(this.outline, from, along);
  }

  contains(point: Vector): boolean {
    return outlineContains(this.outline, point, this.queryRule);
  }

  overhang({ pen }: Placement): number {
    return strokeReach(pen.stroke);
  }

  draw({ matrix, pen }: Placement): readonly Item[] {
    const fill = this.outline.verbs[this.weight - 1] === "Z" ? pen.fill : undefined;
    const { stroke } = pen;
    if (!fill && !stroke) return [];
    const outline = mapOutline(this.outline, matrix);
    const kind = "path";
    const item: PathItem =
      fill && stroke ? { kind, outline, fill, stroke } : fill ? { kind, outline, fill } : { kind, outline, stroke };
    return [item];
  }
}

/** The farthest that a stroke's ink can be from its path: at a miter, or at the corner of a square cap. */
export function strokeReach(stroke: Stroke | undefined): number {
  return stroke ? (stroke.width / 2) * Math.max(Math.SQRT2, stroke.join === "miter" ? stroke.miterLimit : 0) : 0;
}

/** The tree that draws some curves, with the lines on top of the loops. */
export function drawCurves(curves: readonly Curve[], queryRule?: FillRule): Node {
  const leaves = [false, true]
    .map((isLoop) => curves.filter((curve) => curve.isLoop === isLoop && curve.segments.length > 0))
    .filter((alike) => alike.length > 0)
    .map((alike) => leaf(new DrawnOutline(outlineOf(alike), queryRule)));
  return leaves.length === 1 ? leaves[0]! : group(leaves);
}
