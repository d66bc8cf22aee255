import { IDENTITY, invert, multiply, shift, stretch } from "../../../geometry/matrix.ts";
import { mapOutline } from "../../../geometry/outline.ts";
import { mapItems } from "../../../scene/map-items.ts";
import type { Item, Outline } from "../../../scene/scene.ts";
import { boxAround, UNIT_SQUARE, weightOf } from "../outlines.ts";
import { drawDefinition } from "./children.ts";
import { clippedToRectangle } from "./clips.ts";
import type { Context } from "./context.ts";
import { placeOf } from "./geometry.ts";
import type { Target } from "./paint.ts";
import { insideViewport, onto, parseTransform } from "./transforms.ts";
import type { Element } from "./xml.ts";

/** A scene has no patterns, so each tile is drawn. */
const MOST_TILES = 20_000;

/** As many copies of a pattern's tile as cover an outline on the page. */
export function tiles(pattern: Element, outline: Outline, target: Target, context: Context): Item[] {
  const { file } = context;
  const templates = file.templatesOf(pattern);
  const attributes = Object.assign({}, ...templates.map((template) => template.attributes).reverse());
  const box = target.box();
  const matrix = multiply(context.matrix, parseTransform(attributes.patternTransform));
  const inverse = invert(matrix);
  const source = templates.find(({ children }) => children.length > 0);
  if (!box || !inverse || !source) return [];

  const isOfBox = attributes.patternUnits !== "userSpaceOnUse";
  const stated = placeOf({ attributes }, isOfBox ? { ...context, viewport: UNIT_SQUARE } : context);
  const [across, , , down, left, top] = isOfBox ? onto(box) : IDENTITY;
  const [width, height] = [stated.width * across, stated.height * down];
  const room = { x: left + stated.x * across, y: top + stated.y * down, width, height };
  if (!(width > 0 && height > 0)) return [];

  const area = boxAround([mapOutline(outline, inverse)])!;
  const [column, row] = [Math.floor((area.x - room.x) / width), Math.floor((area.y - room.y) / height)];
  const columns = Math.ceil((area.x + area.width - room.x) / width) - column;
  const count = columns * (Math.ceil((area.y + area.height - room.y) / height) - row);
  if (!(count <= MOST_TILES)) {
    const most = MOST_TILES.toLocaleString("en");
    file.unsupported(target.element, `a pattern that repeats over ${most} times is left out; use larger tiles`);
    return [];
  }

  let inside = insideViewport(attributes, room, { ...context, matrix });
  if (attributes.patternContentUnits === "objectBoundingBox" && !attributes.viewBox) {
    inside = { ...inside, matrix: multiply(inside.matrix, stretch(box.width, box.height)) };
  }
  const tile = clippedToRectangle(drawDefinition(source, inside), room, matrix);
  file.reading.budget.spend("path segments", count * (1 + weightOf(tile)));
  return Array.from({ length: count }, (_, index) => {
    const [x, y] = [(column + (index % columns)) * width, (row + Math.floor(index / columns)) * height];
    return mapItems(tile, shift(matrix[0] * x + matrix[2] * y, matrix[1] * x + matrix[3] * y));
  }).flat();
}
