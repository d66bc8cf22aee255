import { IDENTITY, invert, type Matrix, multiply, shift } from "../../../geometry/matrix.ts";
import { curvesOfOutline, mapOutline, outlineOf } from "../../../geometry/outline.ts";
import type { Item, Outline, Paint, TextItem } from "../../../scene/scene.ts";
import { boxAround, outlinesIn, type Rectangle, rectangle, UNIT_SQUARE, weightOf } from "../outlines.ts";
import { drawDefinition } from "./children.ts";
import type { Context } from "./context.ts";
import { faded } from "./faded.ts";
import { placeOf } from "./geometry.ts";
import type { Target } from "./paint.ts";
import { eachChord, joined } from "./polylines.ts";
import { onto, product, transformOf } from "./transforms.ts";
import type { Element } from "./xml.ts";

export function clippedToRectangle(items: Item[], room: Rectangle, matrix: Matrix): Item[] {
  if (items.length === 0) return items;
  return [{ kind: "group", clip: { outline: mapOutline(rectangle(room), matrix), rule: "nonzero" }, items }];
}

/** An element as what it has drawn. */
export function targetOf(element: Element, items: readonly Item[], { matrix, file }: Context): Target {
  const box = (): Rectangle | undefined => {
    file.reading.budget.spend("steps of work", 10 * weightOf(items));
    const inverse = invert(matrix) ?? IDENTITY;
    return boxAround(outlinesIn(items).map((outline) => mapOutline(outline, inverse)));
  };
  return { element, box };
}

export function withClipPath(items: Item[], reference: string | undefined, target: Target, context: Context): Item[] {
  const { file } = context;
  if (reference === undefined || reference === "none") return items;
  if (!reference.startsWith("url(")) {
    file.unsupported(target.element, "a clip that is one of CSS's shapes is ignored; use a <clipPath>");
    return items;
  }
  const clip = file.find(reference, target.element);
  if (clip?.name !== "clipPath" || file.open.has(clip)) return items;
  const style = file.homeStyleOf(clip);
  const units = unitsOf(clip.attributes.clipPathUnits, target);
  const matrix = product(context.matrix, transformOf({ ...context, style }), units);
  const within = through(drawDefinition(clip, { ...context, matrix, isClip: true }), items, context);
  return file.drawing(clip, () => withClipPath(within, style["clip-path"], target, context));
}

/** A scene has no masks. One whose shapes all let the same share through is a clip and an opacity. */
export function withMask(items: Item[], target: Target, context: Context): Item[] {
  const { file, style } = context;
  const mask = context.isClip ? undefined : file.find(style.mask, target.element);
  if (mask?.name !== "mask" || file.open.has(mask)) return items;
  const matrix = multiply(context.matrix, unitsOf(mask.attributes.maskContentUnits, target));
  const shapes = drawDefinition(mask, { ...context, matrix });
  const shares = new Set(sharesIn(shapes, file.homeStyleOf(mask)["mask-type"] === "alpha"));
  const [share = 0] = shares;
  if (shares.size > 1 || Number.isNaN(share) || (file.homeStyleOf(mask).mask ?? "none") !== "none") {
    file.unsupported(target.element, "a mask that is not of one shade is ignored; use a clip path");
    return items;
  }
  const isOfBox = mask.attributes.maskUnits !== "userSpaceOnUse";
  const attributes = { x: "-10%", y: "-10%", width: "120%", height: "120%", ...mask.attributes };
  const room = placeOf({ attributes }, isOfBox ? { ...context, viewport: UNIT_SQUARE } : context);
  if (share === 0 || !(room.width > 0 && room.height > 0)) return [];
  const toPage = multiply(context.matrix, unitsOf(isOfBox ? "objectBoundingBox" : undefined, target));
  return faded(clippedToRectangle(through(shapes, items, context), room, toPage), share);
}

const unitsOf = (units: string | undefined, target: Target): Matrix =>
  units === "objectBoundingBox" ? onto(target.box() ?? UNIT_SQUARE) : IDENTITY;

/** How much each of a mask's shapes lets through: NaN where that varies, or where no clip could follow its edge. */
function sharesIn(items: readonly Item[], isByAlpha: boolean): number[] {
  const shareOf = (paint: Paint): number => {
    if (paint.kind !== "colour") return Number.NaN;
    const luminance = 0.2125 * paint.red + 0.7154 * paint.green + 0.0721 * paint.blue;
    return Math.round(255 * paint.alpha * (isByAlpha ? 1 : luminance)) / 255;
  };
  return items.flatMap((item) => {
    if (item.kind === "group") return sharesIn(item.items, isByAlpha).map((share) => share * (item.opacity ?? 1));
    if (item.kind === "text") return shareOf(item.paint);
    return item.kind === "image" || item.stroke ? Number.NaN : item.fill ? shareOf(item.fill.paint) : [];
  });
}

export const glyphOutlines = ({ glyphs, transform }: Pick<TextItem, "glyphs" | "transform">): Outline =>
  joined(glyphs.map(({ outline, x, y }) => mapOutline(outline, multiply(transform, shift(x, y)))));

/**
 * Shows `items` wherever one of the shapes is filled. Shapes that turn the same way add up to one clip. One that has
 * holes by the even-odd rule, or a clip of its own, cannot join them, and shows a copy.
 */
function through(shapes: readonly Item[], items: Item[], context: Context): Item[] {
  const plain: Outline[] = [];
  const shown: Item[] = [];
  for (const shape of shapes) {
    if (shown.length > 0) context.file.reading.budget.spend("path segments", weightOf(items));
    if (shape.kind === "group")
      shown.push({ kind: "group", clip: shape.clip, items: through(shape.items, items, context) });
    else if (shape.kind === "text") plain.push(glyphOutlines(shape));
    else if (shape.kind === "path" && shape.fill?.rule === "nonzero") plain.push(shape.outline);
    else if (shape.kind === "path" && shape.fill) {
      shown.push({ kind: "group", clip: { outline: shape.outline, rule: "evenodd" }, items });
    }
  }
  if (plain.length === 0) return shown;
  if (shown.length > 0) context.file.reading.budget.spend("path segments", weightOf(items));
  const outline = plain.length === 1 ? plain[0]! : joined(plain.map(anticlockwise));
  return [...shown, { kind: "group", clip: { outline, rule: "nonzero" }, items }];
}

function anticlockwise(outline: Outline): Outline {
  let area = 0;
  eachChord(outline, 4, (x, y, dx, dy) => {
    area += x * dy - y * dx;
  });
  return area >= 0 ? outline : outlineOf(curvesOfOutline(outline).map((curve) => curve.reversed()));
}
