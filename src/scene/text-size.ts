import { itemsOf } from "./items.ts";
import type { Scene } from "./scene.ts";

/** How many ems wide the scenes' canvas is when their smallest text is one em, if they have any text. */
export function widthInEms(scenes: readonly Scene[]): number | undefined {
  let widest: number | undefined;
  for (const scene of scenes) {
    for (const item of itemsOf(scene)) {
      if (item.kind !== "text" || item.text.trim() === "") continue;
      const [a, b, c, d] = item.transform;
      const size = Math.sqrt(Math.abs(a * d - b * c));
      if (size > 0) widest = Math.max(widest ?? 0, scene.width / size);
    }
  }
  return widest;
}
