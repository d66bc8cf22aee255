import type { Item, Scene } from "./scene.ts";

/** Every item of the scene, at any depth and in no set order. */
export function* itemsOf(scene: Scene): Generator<Item> {
  const pending = [scene.items];
  for (let items = pending.pop(); items; items = pending.pop()) {
    for (const item of items) {
      if (item.kind === "group") pending.push(item.items);
      yield item;
    }
  }
}
