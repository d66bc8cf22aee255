import { NOWHERE } from "../../geometry/extent.ts";
import { mapOutline, type Outline, outlineSupport } from "../../geometry/outline.ts";
import type { Item, Paint } from "../../scene/scene.ts";

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const UNIT_SQUARE: Rectangle = { x: 0, y: 0, width: 1, height: 1 };

export const rectangle = ({ x, y, width, height }: Rectangle): Outline => ({
  verbs: "MLLLZ",
  coordinates: [x, y, x + width, y, x + width, y + height, x, y + height],
});

/** The geometry of items, whatever their paint and clips. Text and bitmaps count as their boxes. */
export function outlinesIn(items: readonly Item[], found: Outline[] = []): Outline[] {
  for (const item of items) {
    if (item.kind === "group") outlinesIn(item.items, found);
    else if (item.kind === "path") found.push(item.outline);
    else {
      const box = item.kind === "text" ? { x: 0, y: -0.25, width: item.width, height: 1.15 } : UNIT_SQUARE;
      found.push(mapOutline(rectangle(box), item.transform));
    }
  }
  return found;
}

export const supportOfAll = (outlines: readonly Outline[], x: number, y: number): number =>
  outlines.reduce((most, outline) => Math.max(most, outlineSupport(outline, x, y)), NOWHERE);

export function boxAround(outlines: readonly Outline[]): Rectangle | undefined {
  const [x, y] = [-supportOfAll(outlines, -1, 0), -supportOfAll(outlines, 0, -1)];
  if (x === -NOWHERE) return undefined;
  return { x, y, width: supportOfAll(outlines, 1, 0) - x, height: supportOfAll(outlines, 0, 1) - y };
}

export const SEGMENTS_PER_GLYPH = 10;

const stopsIn = (paint: Paint | undefined): number => (paint && paint.kind !== "colour" ? paint.stops.length : 0);

/** Roughly how many segments the items draw. */
export function weightOf(items: readonly Item[]): number {
  let weight = items.length;
  for (const item of items) {
    if (item.kind === "group") weight += weightOf(item.items) + (item.clip?.outline.verbs.length ?? 0);
    else if (item.kind === "path")
      weight +=
        item.outline.verbs.length +
        stopsIn(item.fill?.paint) +
        stopsIn(item.stroke?.paint) +
        (item.stroke?.dashes.length ?? 0);
    else if (item.kind === "text") weight += item.glyphs.length * SEGMENTS_PER_GLYPH + stopsIn(item.paint);
  }
  return weight;
}
