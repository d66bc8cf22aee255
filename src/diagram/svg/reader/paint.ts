import { BLACK } from "../../../scene/colour.ts";
import type { FillRule, Item, Outline, Paint } from "../../../scene/scene.ts";
import type { Rectangle } from "../outlines.ts";
import type { Context } from "./context.ts";
import { faded } from "./faded.ts";
import { gradientOf } from "./gradients.ts";
import { tiles } from "./patterns.ts";
import type { Style } from "./style.ts";
import { colourIn } from "./style.ts";
import { fractionOf, quoted } from "./values.ts";
import type { Element } from "./xml.ts";

/** What is painted: an element, and the box around its geometry, which is measured only if a paint asks. */
export interface Target {
  readonly element: Element;
  box(): Rectangle | undefined;
}

export interface Pattern {
  readonly kind: "pattern";
  readonly element: Element;
}

const fillRuleOf = ({ style, isClip }: Context): FillRule =>
  style[isClip ? "clip-rule" : "fill-rule"] === "evenodd" ? "evenodd" : "nonzero";

/** Nothing if it would not show. */
export function paintOf(use: "fill" | "stroke", target: Target, context: Context): Paint | Pattern | undefined {
  if (context.isClip) return use === "fill" ? BLACK : undefined;
  const opacity = fractionOf(context.style[`${use}-opacity`]);
  const paint = opacity > 0 ? resolved(use, opacity, target, context) : undefined;
  return paint?.kind === "colour" && paint.alpha === 0 ? undefined : paint;
}

function resolved(
  use: "fill" | "stroke",
  opacity: number,
  target: Target,
  context: Context,
): Paint | Pattern | undefined {
  const { style, file, user } = context;
  const value = style[use] ?? (use === "fill" ? "black" : "none");
  if (value.startsWith("context-")) {
    return user && resolved(value === "context-fill" ? "fill" : "stroke", opacity, target, user);
  }
  if (!value.startsWith("url(")) return colourIn(value, style, opacity);
  const server = file.find(value, target.element);
  if (server?.name === "pattern") return { kind: "pattern", element: server };
  const gradient = server?.name.endsWith("Gradient") ? gradientOf(server, opacity, target, context) : undefined;
  const fallback = value.slice(value.indexOf(")") + 1).trim();
  if (!fallback && value.includes("#") && !/^(linear|radial)Gradient$/.test(server?.name ?? "")) {
    file.warn(target.element, `${quoted(value)} is no linear or radial gradient or pattern, so it paints nothing`);
  }
  return gradient ?? colourIn(fallback || "none", style, opacity);
}

/** The outline is on the page, and closed. */
export function filled(outline: Outline, paint: Paint | Pattern, target: Target, context: Context): Item[] {
  const rule = fillRuleOf(context);
  if (outline.verbs === "") return [];
  if (paint.kind !== "pattern") return [{ kind: "path", outline, fill: { paint, rule } }];
  const items = tiles(paint.element, outline, target, context);
  return faded([{ kind: "group", clip: { outline, rule }, items }], fractionOf(context.style["fill-opacity"]));
}

const LAYERS = ["fill", "stroke", "markers"] as const;
type Layer = (typeof LAYERS)[number];

/** Stacks a shape's layers as `paint-order` says. */
export function inPaintOrder(layers: Record<Layer, Item[]>, style: Style): Item[] {
  const named = style["paint-order"]?.match(/fill|stroke|markers/g) as Layer[] | null | undefined;
  let items: Item[] = [];
  for (const layer of named ? new Set([...named, ...LAYERS]) : LAYERS) items = items.concat(layers[layer]);
  const [first, second] = items;
  const isOnePath = first?.kind === "path" && second?.kind === "path" && first.outline === second.outline;
  return isOnePath && first.fill ? [{ ...first, ...second }, ...items.slice(2)] : items;
}
