import type { Item, Scene } from "../scene/scene.ts";

/** Every item of the scene, at any depth. */
export function* itemsOf(scene: Scene): Generator<Item> {
  const pending = [scene.items];
  for (let items = pending.pop(); items; items = pending.pop()) {
    for (const item of items) {
      if (item.kind === "group") pending.push(item.items);
      yield item;
    }
  }
}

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
