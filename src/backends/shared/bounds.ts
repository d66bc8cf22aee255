import { type Bounds, NOTHING, outlineBounds, rectangle } from "../../geometry/bounds.ts";
import { mapOutline } from "../../geometry/outline.ts";
import type { Group, ImageItem, Item, PathItem, Scene, TextItem } from "../../scene/scene.ts";
import { textAsPath } from "./outlines.ts";
import { paintItems } from "./painter.ts";

export const canvasBounds = ({ width, height }: Scene): Bounds => [0, 0, width, height];
export const hasArea = ([left, bottom, right, top]: Bounds): boolean => left < right && bottom < top;

export function union(p: Bounds, q: Bounds): Bounds {
  return [Math.min(p[0], q[0]), Math.min(p[1], q[1]), Math.max(p[2], q[2]), Math.max(p[3], q[3])];
}

export function intersection(p: Bounds, q: Bounds): Bounds {
  const common: Bounds = [Math.max(p[0], q[0]), Math.max(p[1], q[1]), Math.min(p[2], q[2]), Math.min(p[3], q[3])];
  return hasArea(common) ? common : NOTHING;
}

/** Out to whole units. */
export function roundedOut([left, bottom, right, top]: Bounds): Bounds {
  return [Math.floor(left), Math.floor(bottom), Math.ceil(right), Math.ceil(top)];
}

const groupBounds = new WeakMap<Group, Bounds>();

/** Holds all the item's ink, the longest possible miters too. */
export function inkBounds(item: Item): Bounds {
  if (item.kind !== "group") return leafBounds(item, true);
  if (!groupBounds.has(item)) measureGroups([item], true, (group, bounds) => groupBounds.set(group, bounds));
  return groupBounds.get(item) ?? NOTHING;
}

/** The rectangle of each link, for formats whose links cannot take a shape. Inner links come last, so they win. */
export function linkAreas(scene: Scene): { url: string; bounds: Bounds }[] {
  let hasLinks = false;
  paintItems(scene.items, {
    beginGroup(group) {
      hasLinks ||= group.link !== undefined;
    },
  });
  const areas: { url: string; bounds: Bounds; depth: number }[] = [];
  if (!hasLinks) return areas;
  measureGroups(scene.items, false, ({ link }, bounds, depth) => {
    if (link !== undefined)
      areas.push({ url: asciiUrl(link), bounds: intersection(bounds, canvasBounds(scene)), depth });
  });
  return areas.filter(({ bounds }) => hasArea(bounds)).sort((a, b) => a.depth - b.depth);
}

/** Percent-encodes all that a URL may not hold as it is, which leaves no space, backslash, brace or non-ASCII. */
function asciiUrl(url: string): string {
  return url.replace(/[^\w\-.~:/?#[\]@!$&'()*+,;=%]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
      "",
    ),
  );
}

function leafBounds(item: PathItem | TextItem | ImageItem, withMiters: boolean): Bounds {
  if (item.kind === "image") return outlineBounds(mapOutline(rectangle([0, 0, 1, 1]), item.transform));
  const { outline, stroke } = item.kind === "text" ? textAsPath(item) : item;
  if (!stroke) return outlineBounds(outline);
  const reach = withMiters ? Math.max(Math.SQRT2, stroke.join === "miter" ? stroke.miterLimit : 1) : 1;
  return outlineBounds(outline, (reach * stroke.width) / 2);
}

function measureGroups(
  items: readonly Item[],
  withMiters: boolean,
  report: (group: Group, bounds: Bounds, depth: number) => void,
): void {
  const open = [NOTHING];
  const add = (bounds: Bounds): void => void open.push(union(open.pop()!, bounds));
  const leaf = (item: PathItem | TextItem | ImageItem): void => add(leafBounds(item, withMiters));
  paintItems(items, {
    path: leaf,
    text: leaf,
    image: leaf,
    beginGroup: () => void open.push(NOTHING),
    endGroup(group) {
      const bounds = group.clip ? intersection(open.pop()!, outlineBounds(group.clip.outline)) : open.pop()!;
      report(group, bounds, open.length);
      add(bounds);
    },
  });
}
