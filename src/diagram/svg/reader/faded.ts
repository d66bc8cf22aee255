import type { Item } from "../../../scene/scene.ts";

/** A lone shape of one colour takes the opacity itself, which spares the output a transparency group. */
export function faded(items: Item[], opacity: number): Item[] {
  if (opacity === 1 || items.length === 0) return items;
  const only = items.length === 1 ? items[0] : undefined;
  if (only?.kind === "path" && !(only.fill && only.stroke)) {
    const use = only.fill ? "fill" : "stroke";
    const paint = only[use]?.paint;
    if (!paint) return items;
    if (paint.kind === "colour") {
      return [{ ...only, [use]: { ...only[use], paint: { ...paint, alpha: paint.alpha * opacity } } }];
    }
  }
  return [{ kind: "group", opacity, items }];
}
