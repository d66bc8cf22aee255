import type { Diagram } from "../../diagram/diagram.ts";
import type { Subdiagram } from "../../diagram/names/subdiagram.ts";
import { roundedRect } from "../../diagram/shapes/rectangles.ts";
import { origin, type Vector } from "../../geometry/vector.ts";
import { AXES } from "./hull.ts";

/**
 * What edges stop at, for a centred node. That is its own outline, unless it is bare words or has no outline all round;
 * then it is a box a little larger than its envelope.
 */
export function outlineOf(node: Diagram, margin: number): Diagram {
  const isOutlined = !("baseline" in node) && AXES.every((axis) => node.maxRayTraceV(origin, axis));
  return isOutlined ? node : roundedRect(node.width + 2 * margin, node.height + 2 * margin, 2 * margin);
}

/** An outline at its place, as arrows want it. */
export const partAt = (outline: Diagram, place: Vector): Subdiagram =>
  outline.localize().named("part").moveTo(place).lookupName("part")!;
