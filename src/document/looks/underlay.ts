// What the items of a scene lie on.

import Flatbush from "flatbush";
import { outlineBounds, rectangle } from "../../geometry/bounds.ts";
import { mapOutline, type Outline, outlineContains } from "../../geometry/outline.ts";
import { Vector } from "../../geometry/vector.ts";
import type { Colour, Fill, Item, Paint, PathItem, Scene, TextItem } from "../../scene/scene.ts";
import { EVERY_STEP, intersectionOfSteps, type Steps } from "../../scene/steps.ts";
import { BLACK, channelsOf, contrast, hexOf, mix, WHITE } from "../colours.ts";

/** An item that is no group, with what the groups around it say. */
export interface Leaf {
  item: Exclude<Item, { kind: "group" }>;
  /** Its place in painting order. */
  order: number;
  opacity: number;
  steps: Steps;
}

/** Only this many of the shapes over a point are looked through. */
const MOST_LAYERS = 8;
const UNIT_SQUARE: Outline = rectangle([0, 0, 1, 1]);

export function paintOf(hex: string, alpha = 1): Colour {
  const [red = 0, green = 0, blue = 0] = channelsOf(hex);
  return { kind: "colour", red, green, blue, alpha };
}

/** A gradient counts as its middle stop. */
export function colourOf(paint: Paint): { hex: string; alpha: number } {
  const stop = paint.kind === "colour" ? paint : paint.stops[paint.stops.length >> 1]?.colour;
  return stop ? { hex: hexOf([stop.red, stop.green, stop.blue]), alpha: stop.alpha } : { hex: WHITE, alpha: 0 };
}

/** Copies the scene with each leaf replaced, in painting order. Groups may nest too deeply for recursion. */
export function mapLeaves(scene: Scene, replace: (leaf: Leaf) => Leaf["item"]): Scene {
  const items: Item[] = [];
  const open = [{ remaining: scene.items.values(), into: items, steps: EVERY_STEP, opacity: 1 }];
  let order = 0;
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const item: Item | undefined = top.remaining.next().value;
    if (!item) open.pop();
    else if (item.kind === "group") {
      const into: Item[] = [];
      top.into.push({ ...item, items: into });
      const steps = item.steps ? intersectionOfSteps(top.steps, item.steps) : top.steps;
      open.push({ remaining: item.items.values(), into, steps, opacity: top.opacity * (item.opacity ?? 1) });
    } else top.into.push(replace({ item, order: order++, steps: top.steps, opacity: top.opacity }));
  }
  return { ...scene, items };
}

/** A bitmap counts as white, since what is drawn on it was drawn to be seen there. */
function areaOf({ item }: Leaf): (Fill & { outline: Outline }) | undefined {
  if (item.kind === "image")
    return { outline: mapOutline(UNIT_SQUARE, item.transform), paint: paintOf(WHITE), rule: "nonzero" };
  return item.kind === "path" && item.fill ? { ...item.fill, outline: item.outline } : undefined;
}

/** The middle of a text, or a few points along a path. */
function samplesOf(item: PathItem | TextItem): Vector[] {
  const { coordinates: all } =
    item.kind === "text"
      ? mapOutline({ verbs: "M", coordinates: [item.width / 2, 0.3] }, item.transform)
      : item.outline;
  const last = all.length / 2 - 1;
  return (last < 1 ? [0] : [0.1, 0.5, 0.9]).map((share) => {
    const [index, rest] = [2 * Math.floor(share * last), (share * last) % 1];
    const along = (at: number): number => (1 - rest) * (all[at] ?? 0) + rest * (all[at + 2] ?? 0);
    return new Vector(along(index), along(index + 1));
  });
}

export class Underlay {
  private readonly filled: Leaf[];
  private readonly index: Flatbush | undefined;

  /** A leaf's item may be replaced later, by one with another paint. */
  constructor(
    leaves: Leaf[],
    private readonly paper: string,
  ) {
    this.filled = leaves.filter(areaOf);
    this.index = this.filled.length > 0 ? new Flatbush(this.filled.length) : undefined;
    for (const leaf of this.filled) this.index?.add(...outlineBounds(areaOf(leaf)?.outline ?? UNIT_SQUARE));
    this.index?.finish();
  }

  /** The colour that most of a leaf lies on. */
  under(leaf: Leaf): string {
    const grounds = this.along(leaf);
    if (grounds.every((ground) => ground === this.paper)) return this.paper;
    return grounds.sort((a, b) => contrast(a, BLACK) - contrast(b, BLACK))[grounds.length >> 1] as string;
  }

  /** The colours under a few points of a leaf. */
  along(leaf: Leaf): string[] {
    return leaf.item.kind === "image" ? [] : samplesOf(leaf.item).map((point) => this.at(point, leaf));
  }

  private at(point: Vector, { order, steps }: Leaf): string {
    const { x, y } = point;
    const near = this.index?.search(x, y, x, y, (at) => (this.filled[at] as Leaf).order < order) ?? [];
    let ground = this.paper;
    for (const at of near.sort((a, b) => a - b).slice(-MOST_LAYERS)) {
      const layer = this.filled[at] as Leaf;
      const area = intersectionOfSteps(layer.steps, steps).length > 0 && areaOf(layer);
      if (!area || !outlineContains(area.outline, point, area.rule)) continue;
      const { hex, alpha } = colourOf(area.paint);
      ground = mix(hex, alpha * layer.opacity, ground);
    }
    return ground;
  }
}
