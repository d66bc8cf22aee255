import { type Bounds, rectangle } from "../../geometry/bounds.ts";
import type { Bitmap, Group, Item, Paint, Scene } from "../../scene/scene.ts";
import { rasteriserFor } from "../raster/rasterise.ts";
import { type Samples, samplesOfCanvas } from "../raster/samples.ts";
import { canvasBounds, hasArea, inkBounds, intersection, roundedOut, union } from "../shared/bounds.ts";
import { isOpaque } from "../shared/gradients.ts";
import { joinOutlines } from "../shared/outlines.ts";
import { isTranslucent, paintItems } from "../shared/painter.ts";

/** About 300 to the inch. */
const PIXELS_PER_UNIT = 4;
const MOST_PIXELS = 25e6;
/** With more separate patches than this, one rectangle round them all is quicker to clip to. */
const MOST_PATCHES = 200;

/**
 * PostScript has no transparency. Wherever the scene has some, this lays a bitmap of what should show there, on
 * white, over the shapes, and adds it to `samples`. An opaque scene comes back as it is.
 */
export async function flattenTransparency(scene: Scene, samples: Map<Bitmap, Samples>): Promise<Scene> {
  const areas = scene.items.map((item) => translucentAreas(item, samples));
  const patches = areas
    .flat()
    .map((bounds) => roundedOut(intersection(bounds, canvasBounds(scene))))
    .filter(hasArea);
  if (patches.length === 0) return scene;
  const count = areas.findLastIndex((found) => found.length > 0) + 1;
  const below = { ...scene, items: scene.items.slice(0, count) };
  const resolution = Math.min(PIXELS_PER_UNIT, Math.sqrt(MOST_PIXELS / (scene.width * scene.height)));
  const [width, height] = [Math.ceil(scene.width * resolution), Math.ceil(scene.height * resolution)];
  const rasterise = await rasteriserFor([below]);
  // Only a key into `samples`, so it needs no encoded file.
  const bitmap: Bitmap = { format: "png", bytes: new Uint8Array(), width, height };
  samples.set(bitmap, samplesOfCanvas(rasterise(below, [width, height], true)));
  const shown = patches.length > MOST_PATCHES ? [patches.reduce(union)] : patches;
  const cover: Group = {
    kind: "group",
    clip: { outline: joinOutlines(shown.map(rectangle)), rule: "nonzero" },
    items: [{ kind: "image", bitmap, transform: [scene.width, 0, 0, scene.height, 0, 0], opacity: 1 }],
  };
  return { ...scene, items: [...below.items, cover, ...scene.items.slice(count)] };
}

function translucentAreas(root: Item, samples: ReadonlyMap<Bitmap, Samples>): Bounds[] {
  const areas: Bounds[] = [];
  const add = (item: Item, isSeenThrough: boolean): void => void (isSeenThrough && areas.push(inkBounds(item)));
  paintItems([root], {
    path: (item) => add(item, isPartlyTransparent(item.fill?.paint) || isPartlyTransparent(item.stroke?.paint)),
    text: (item) => add(item, isPartlyTransparent(item.paint)),
    image: (item) => add(item, item.opacity < 1 || samples.get(item.bitmap)!.alpha !== undefined),
    beginGroup: (group) => add(group, isTranslucent(group)),
  });
  return areas;
}

/** A wholly transparent colour needs no flattening: it is left out. */
const isPartlyTransparent = (paint: Paint | undefined): boolean =>
  paint !== undefined && !isOpaque(paint) && !isInvisible(paint);
export const isInvisible = (paint: Paint): boolean => paint.kind === "colour" && paint.alpha <= 0;
