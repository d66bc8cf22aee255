import { nodeOf } from "../../diagram/core/node.ts";
import type { Diagram } from "../../diagram/diagram.ts";
import { text } from "../../diagram/text/text.ts";
import type { Vector } from "../../geometry/vector.ts";
import { toColour } from "../../scene/colour.ts";

/** A string or a number is set as text. */
export function toLabel(caller: string, label: Diagram | string | number): Diagram {
  if (typeof label === "string" || typeof label === "number") return text(label);
  nodeOf(caller, label);
  return label;
}

/** Centres a label on the ray from a point along a unit vector, just clear of that point. It stays upright. */
export function beyond(label: Diagram, point: Vector, way: Vector): Diagram {
  const centred = label.center();
  const gap = Math.min(label.width, label.height) / 4;
  return centred.moveTo(point.add(way.scale(centred.envelopeV(way.negate()).norm() + gap)));
}

/** A label on a shape. A later `fc` colours only the label, since it would vanish in a shape of its own colour. */
export function onGround(caller: string, label: Diagram, shape: Diagram, fill: string | undefined): Diagram {
  if (fill === undefined) return label.atop(shape.fc("none"));
  const { red, green, blue, alpha } = toColour(caller, fill);
  // Through a faint fill, the label is read against the page, whose colour the default ink suits.
  const ink = 0.299 * red + 0.587 * green + 0.114 * blue > 0.5 ? "black" : "white";
  return (alpha > 0.6 ? label.fc(ink) : label).atop(shape.fc(fill));
}
