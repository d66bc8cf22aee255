import { IDENTITY } from "../../../geometry/matrix.ts";
import { BLACK } from "../../../scene/colour.ts";
import type { LinearGradient, Paint } from "../../../scene/scene.ts";
import { UNIT_SQUARE } from "../outlines.ts";
import type { Context } from "./context.ts";
import type { Target } from "./paint.ts";
import { colourIn } from "./style.ts";
import { onto, parseTransform, product } from "./transforms.ts";
import { type Axis, fractionOf, lengthOf } from "./values.ts";
import type { Element } from "./xml.ts";

/** Nothing if it has no stops, or is measured by a box that has no area. */
export function gradientOf(element: Element, opacity: number, target: Target, context: Context): Paint | undefined {
  const templates = context.file.templatesOf(element);
  const attribute = (name: string): string | undefined =>
    templates.find(({ attributes }) => name in attributes)?.attributes[name];
  const stops = stopsOf(templates, opacity, context);
  const last = stops.at(-1)?.colour;
  if (stops.every(({ colour }) => colour === last)) return last;

  const isOfBox = attribute("gradientUnits") !== "userSpaceOnUse";
  const box = isOfBox ? target.box() : undefined;
  if (isOfBox && !(box?.width && box.height)) return undefined;
  const units = isOfBox ? { ...context, viewport: UNIT_SQUARE } : context;
  const length = (name: string, axis: Axis, otherwise: string): number =>
    lengthOf(attribute(name), axis, units) ?? lengthOf(otherwise, axis, units) ?? 0;
  const transform = product(context.matrix, box ? onto(box) : IDENTITY, parseTransform(attribute("gradientTransform")));
  const spread = (["reflect", "repeat"] as const).find((name) => name === attribute("spreadMethod")) ?? "pad";
  const ramp = { stops, spread, transform } as const;
  if (element.name === "linearGradient") {
    const start = [length("x1", "width", "0"), length("y1", "height", "0")] as const;
    return { kind: "linear", start, end: [length("x2", "width", "100%"), length("y2", "height", "0")], ...ramp };
  }
  const end = [length("cx", "width", "50%"), length("cy", "height", "50%"), length("r", "diagonal", "50%")] as const;
  const focus = [length("fx", "width", `${end[0]}`), length("fy", "height", `${end[1]}`)] as const;
  const start = [...focus, Math.max(0, length("fr", "diagonal", "0"))] as const;
  return end[2] > 0 ? { kind: "radial", start, end, ...ramp } : last;
}

function stopsOf(templates: readonly Element[], opacity: number, { file }: Context): LinearGradient["stops"] {
  const isStop = ({ name }: Element): boolean => name === "stop";
  for (const { children } of templates) file.reading.budget.spend("path segments", children.length);
  let offset = 0;
  const stops = (templates.find(({ children }) => children.some(isStop))?.children ?? []).filter(isStop).map((stop) => {
    const style = file.homeStyleOf(stop);
    offset = Math.max(offset, fractionOf(stop.attributes.offset, 0));
    const colour = colourIn(style["stop-color"] ?? "black", style, opacity * fractionOf(style["stop-opacity"]));
    return { offset, colour: colour ?? BLACK };
  });
  if (stops[0]?.offset) stops.unshift({ ...stops[0], offset: 0 });
  if (stops[0] && offset < 1) stops.push({ ...stops.at(-1)!, offset: 1 });
  return stops;
}
