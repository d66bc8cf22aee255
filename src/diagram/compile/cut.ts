import { cutOutline, straysFrom } from "../../geometry/cut-outline.ts";
import type { Effect, Item, Scene } from "../../scene/scene.ts";
import { strokeReach } from "../paths/drawn-outline.ts";

export type Sides = Pick<Scene, "width" | "height">;

/** Viewers drop a path with huge coordinates, and work out every dash of one however far off the canvas it is. */
export function cutItems(items: readonly Item[], canvas: Sides): readonly Item[] {
  // Every leaf of a large picture comes this way, and nearly all need nothing.
  const first = items[0];
  const isNear =
    items.length === 1 && first?.kind === "path" && !straysFrom(first.outline, canvas.width, canvas.height);
  return isNear ? items : cutEach(items, canvas);
}

function cutEach(items: readonly Item[], canvas: Sides): Item[] {
  return items.map((item) => {
    if (item.kind === "group") return { ...cutClip(item, canvas), items: cutEach(item.items, canvas) };
    if (item.kind !== "path") return item;
    const { stroke } = item;
    // An odd number of dashes takes two rounds to repeat.
    const period = stroke?.dashes.reduce((sum, length) => sum + 2 * length, 0);
    const outline = cutOutline(item.outline, canvas.width, canvas.height, strokeReach(stroke), period);
    return outline === item.outline ? item : { ...item, outline };
  });
}

export function cutClip<T extends Effect>(effect: T, { width, height }: Sides): T {
  const { clip } = effect;
  return clip ? { ...effect, clip: { ...clip, outline: cutOutline(clip.outline, width, height) } } : effect;
}
