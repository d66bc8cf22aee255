import { invert, multiply, shift } from "../../../geometry/matrix.ts";
import { mapOutline } from "../../../geometry/outline.ts";
import type { Item } from "../../../scene/scene.ts";
import { boxAround, weightOf } from "../outlines.ts";
import { drawChildren } from "./children.ts";
import { clippedToRectangle, targetOf, withClipPath, withMask } from "./clips.ts";
import type { Context } from "./context.ts";
import { faded } from "./faded.ts";
import { geometryOf, placeOf } from "./geometry.ts";
import { markersOn } from "./markers.ts";
import { filled, inPaintOrder, paintOf } from "./paint.ts";
import { drawPicture } from "./pictures.ts";
import { tidied } from "./polylines.ts";
import { stroked } from "./strokes.ts";
import { hidesOverflow, isVisible, styleOf } from "./style.ts";
import { drawHtmlLabel, isTextOnly } from "./text/html-label.ts";
import { drawText } from "./text/text.ts";
import { insideViewport, transformOf } from "./transforms.ts";
import { fractionOf, LARGEST_NUMBER, quoted } from "./values.ts";
import { type Element, textIn } from "./xml.ts";

/** The context has the element's own style and transformation. `use` is the element that it is drawn for, if any. */
type Drawer = (element: Element, context: Context, use?: Element) => Item[];

/** The other elements are definitions, descriptions or an editor's notes, and draw nothing where they stand. */
const DRAWERS = new Map<string, Drawer>([
  ...["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"].map((name) => [name, drawShape] as const),
  ["g", drawChildren],
  ["a", drawLink],
  ["switch", drawSwitch],
  ["use", drawUse],
  ["svg", drawViewport],
  ["symbol", (symbol, context, use) => (use ? drawViewport(symbol, context, use) : [])],
  ["text", drawText],
  ["image", drawPicture],
  ["foreignObject", drawHtmlLabel],
  ["flowRoot", drawFlowedText],
]);

const LONGEST_LINK = 2000;

export function drawElement(element: Element, outer: Context, use?: Element): Item[] {
  const { file } = outer;
  const draw = element.language === "svg" && DRAWERS.get(element.name);
  if (!draw || !meetsConditions(element)) return [];
  const style = styleOf(element, outer.style, file);
  const opacity = outer.isClip ? 1 : fractionOf(style.opacity);
  if (style.display === "none" || opacity === 0) return [];
  let context = { ...outer, style };
  if (style.transform) context = { ...context, matrix: multiply(outer.matrix, transformOf(context)) };
  if (!invert(context.matrix) || context.matrix.some((value) => Math.abs(value) > LARGEST_NUMBER)) return [];
  return file.drawing(element, () => {
    const items = draw(element, context, use);
    if (items.length === 0) return items;
    if (element.attributes.id && context.parts) {
      file.reading.budget.spend("steps of work", weightOf(items));
      context.parts.set(element.attributes.id, items);
    }
    warnOfEffects(element, context);
    const target = targetOf(element, items, context);
    return faded(withMask(withClipPath(items, style["clip-path"], target, context), target, context), opacity);
  });
}

function warnOfEffects(element: Element, { style, file }: Context): void {
  const { filter = "none", "mix-blend-mode": blend = "normal", "transform-box": box = "view-box" } = style;
  if (filter !== "none") file.unsupported(element, "filters, such as blurs and shadows, are not applied");
  if (blend !== "normal") file.unsupported(element, "blend modes are not applied");
  if (box !== "view-box" && style.transform)
    file.unsupported(element, "transform-box is ignored; use the page's coordinates");
}

/** `requiredFeatures` always holds, as in browsers. */
function meetsConditions({ attributes: { requiredExtensions, systemLanguage } }: Element): boolean {
  const isInEnglish = systemLanguage === undefined || /(^|,)\s?en\b/.test(systemLanguage);
  return isInEnglish && (requiredExtensions === undefined || requiredExtensions === "http://www.w3.org/1999/xhtml");
}

function drawShape(element: Element, context: Context): Item[] {
  const geometry = geometryOf(element, context);
  if (!geometry || !isVisible(context.style)) return [];
  context.file.reading.budget.spend("path segments", geometry.outline.verbs.length);
  const own = tidied(geometry.outline, false);
  const outline = mapOutline(own, context.matrix);
  const target = { element, box: () => boxAround([own]) };
  const paint = paintOf("fill", target, context);
  const layers = {
    fill: paint ? filled(tidied(outline, true), paint, target, context) : [],
    stroke: stroked(own, outline, target, context),
    markers: /path|line|poly/.test(element.name) ? markersOn(geometry, element, context) : [],
  };
  const items = inPaintOrder(layers, context.style);
  return items.length > 0 ? items : [{ kind: "path", outline }];
}

/** Only addresses that cannot run anything become links. */
function drawLink(element: Element, context: Context): Item[] {
  const { href = "" } = element.attributes;
  const items = drawChildren(element, context);
  const isSafe = /^(https?|mailto):/i.test(href) && href.length <= LONGEST_LINK && URL.canParse(href);
  return isSafe && items.length > 0 ? [{ kind: "group", link: new URL(href).href, items }] : items;
}

function drawSwitch({ children }: Element, context: Context): Item[] {
  const [first, fallback] = children.filter((child) => DRAWERS.has(child.name) && meetsConditions(child));
  if (first?.name === "foreignObject") context.file.reading.budget.spend("steps of work", first.length);
  if (first?.name !== "foreignObject" || isTextOnly(first) || !fallback)
    return first ? drawElement(first, context) : [];
  if (fallback.name === "text") {
    context.file.warn(first, "a label has more than text in its HTML, so the file's plainer version of it is drawn");
  }
  return drawElement(fallback, context);
}

function drawUse(use: Element, context: Context): Item[] {
  const { href = "" } = use.attributes;
  const original = href ? context.file.find(href, use) : undefined;
  if (!original && href.startsWith("#"))
    context.file.warn(use, `nothing has the id in ${quoted(href)}, so no copy is drawn`);
  if (!original) return [];
  const { x, y } = placeOf(use, context);
  const matrix = multiply(context.matrix, shift(x, y));
  return drawElement(original, { ...context, matrix, user: context, parts: undefined }, use);
}

function drawViewport(element: Element, context: Context, use?: Element): Item[] {
  // The outermost one is the page.
  if (!element.parent) return drawChildren(element, context);
  const { attributes } = element;
  const { width = attributes.width, height = attributes.height } = use?.attributes ?? {};
  const place = placeOf({ attributes: { x: attributes.x, y: attributes.y, width, height } }, context);
  const side = (name: "width" | "height"): number => (Number.isNaN(place[name]) ? context.viewport : place)[name];
  const room = { ...place, width: side("width"), height: side("height") };
  if (!(room.width > 0 && room.height > 0)) return [];
  const items = drawChildren(element, insideViewport(attributes, room, context));
  return hidesOverflow(context.style) ? clippedToRectangle(items, room, context.matrix) : items;
}

function drawFlowedText(element: Element, { file }: Context): Item[] {
  if (textIn(element).trim()) file.warn(element, 'flowed text is left out; in Inkscape, choose "Convert to Text"');
  return [];
}
