import { determinant } from "../../geometry/matrix.ts";
import type { Bitmap, Effect, Group, ImageItem, Item, Matrix, PathItem, Scene, TextItem } from "../../scene/scene.ts";

/** What a backend implements. It is called in painting order, and every `beginGroup` gets its `endGroup`. */
export interface Painter {
  path(item: PathItem): void;
  text(item: TextItem): void;
  image(item: ImageItem): void;
  beginGroup(group: Group): void;
  endGroup(group: Group): void;
}

/** The one walk over a scene. It uses no recursion, and leaves out what cannot leave a mark. */
export function paintItems(items: readonly Item[], painter: Partial<Painter>): void {
  const open: { items: readonly Item[]; next: number; group?: Group }[] = [{ items, next: 0 }];
  while (open.length > 0) {
    const top = open[open.length - 1]!;
    const item = top.items[top.next++];
    if (!item) {
      open.pop();
      if (top.group) painter.endGroup?.(top.group);
    } else if (item.kind !== "group") {
      paintItem(item, painter);
    } else if (item.items.length > 0 && (!item.clip || item.clip.outline.verbs.length > 1)) {
      painter.beginGroup?.(item);
      open.push({ items: item.items, next: 0, group: item });
    }
  }
}

/** As `paintItems`, for one. */
export function paintItem(item: Item, painter: Partial<Painter>): void {
  if (item.kind === "path") {
    if ((item.fill || item.stroke) && item.outline.verbs.length > 1) painter.path?.(item);
  } else if (item.kind === "text") {
    if (item.glyphs.length > 0 && isInvertible(item.transform)) painter.text?.(item);
  } else if (item.kind === "image") {
    if (isInvertible(item.transform)) painter.image?.(item);
  } else paintItems([item], painter);
}

export function isInvertible(matrix: Matrix): boolean {
  return Math.abs(determinant(matrix)) > 1e-18;
}

/** Whether the group's items must be composited apart from what lies under them. */
export function isTranslucent<T extends Effect>(group: T): group is T & { opacity: number } {
  return group.opacity !== undefined && group.opacity < 1;
}

export function bitmapsIn(scenes: readonly Scene[]): Set<Bitmap> {
  const bitmaps = new Set<Bitmap>();
  for (const { items } of scenes) paintItems(items, { image: ({ bitmap }) => void bitmaps.add(bitmap) });
  return bitmaps;
}
