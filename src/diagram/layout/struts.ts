import { finite } from "../../geometry/arguments.ts";
import type { Bounded } from "../../geometry/bounded.ts";
import { toVector, type VectorLike } from "../../geometry/vector.ts";
import { ghostOf, POINT, spacer } from "../core/spacer.ts";
import { Diagram } from "../diagram.ts";

/** Invisible room along a vector, centred on the origin. It has no trace. */
export function strut(span: VectorLike): Diagram {
  const along = toVector("strut", span);
  return new Diagram(spacer({ support: (x, y) => Math.abs(along.x * x + along.y * y) / 2 }));
}

/** Invisible horizontal room. */
export function strutX(width: number): Diagram {
  return strut([finite("strutX", width), 0]);
}

/** Invisible vertical room. */
export function strutY(height: number): Diagram {
  return strut([0, finite("strutY", height)]);
}

/** Nothing to see, with the envelope and trace of something else. */
export function phantom(other: Bounded): Diagram {
  return new Diagram(ghostOf(other));
}

/** Nothing to see, with one point as its envelope. */
export function pointDiagram(point: VectorLike): Diagram {
  return new Diagram(POINT).translate(toVector("pointDiagram", point));
}
