import type { Item } from "../../../scene/scene.ts";
import type { Context } from "./context.ts";
import type { Element } from "./xml.ts";

export function drawChildren({ children }: Element, context: Context): Item[] {
  return children.flatMap((child) => context.file.reading.drawElement(child, context));
}

/** The content of a marker, pattern, mask or clip path. */
export function drawDefinition(element: Element, context: Context): Item[] {
  const { file } = context;
  const inside = { ...context, style: file.homeStyleOf(element), parts: undefined };
  return file.drawing(element, () => drawChildren(element, inside));
}
