import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Effect, Item, Sink } from "../../scene/scene.ts";
import { includesStep, lastNamedStep } from "../../scene/steps.ts";
import { type Node, STEPS } from "../core/node.ts";
import type { Placement } from "../core/primitive.ts";
import { walk } from "../core/walk.ts";
import type { Units } from "../style/measure.ts";
import { penOf } from "../style/pen.ts";
import { inherit, NO_STYLE, type Style } from "../style/style.ts";
import { cutClip, cutItems, type Sides } from "./cut.ts";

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

/** How a tree is painted. */
export interface View {
  /** From its coordinates to the canvas. */
  readonly matrix: Matrix;
  readonly units: Units;
  /** The one step to show. Without it, all are there, in groups that say when they show. */
  readonly step?: number;
  readonly warn?: Placement["warn"];
  /** Paths that stray far from it are cut short. */
  readonly canvas?: Sides;
}

/** Gives a tree's items to a sink, bottom first. */
export function paintInto(sink: Sink, root: Node, view: View): void {
  const place = placer(view.units, view.warn);
  const { canvas } = view;
  const open: Effect[] = [];
  const closeTo = (depth: number): void => {
    while (open.length > depth) sink.endGroup(open.pop()!);
  };
  walk(root, view.matrix, { style: NO_STYLE, depth: 0 }, (node, matrix, state) => {
    const { style, depth } = state;
    if (node.kind === "style") return { style: inherit(style, node.detail, matrix), depth };
    if (open.length > depth) closeTo(depth);
    if (node.kind === "leaf") {
      const items = node.detail.draw(place(matrix, style));
      sink.items(canvas ? cutItems(items, canvas) : items);
    }
    if (node.kind !== "effect") return state;
    const { clip, steps } = node.detail;
    if (steps && view.step) return includesStep(steps, view.step) ? state : undefined;
    if (clip?.outline.verbs === "") return undefined;
    const effect = clip ? { clip: { ...clip, outline: mapOutline(clip.outline, matrix) } } : node.detail;
    open.push(effect);
    sink.beginGroup(canvas ? cutClip(effect, canvas) : effect);
    return { style, depth: depth + 1 };
  });
  closeTo(0);
}

/** A tree's items, bottom first. */
export function paint(root: Node, view: View): Item[] {
  const open: Item[][] = [[]];
  const sink: Sink = {
    items(items) {
      for (let i = 0; i < items.length; i++) open[open.length - 1]!.push(items[i]!);
    },
    beginGroup(effect) {
      const items: Item[] = [];
      open.at(-1)!.push({ kind: "group", items, ...effect });
      open.push(items);
    },
    endGroup: () => open.pop(),
  };
  paintInto(sink, root, view);
  return open[0]!;
}

/** The highest step that anything in a tree names. */
export function lastStepIn(root: Node): number {
  let last = 1;
  walk(root, IDENTITY, true, (node) => {
    if (node.kind === "effect" && node.detail.steps) last = Math.max(last, lastNamedStep(node.detail.steps));
    return node.holds & STEPS ? true : undefined;
  });
  return last;
}
