import { quarterTurn } from "../../geometry/angle.ts";
import { arcCurve } from "../../geometry/arc.ts";
import { finite, options } from "../../geometry/arguments.ts";
import { Curve } from "../../geometry/curve.ts";
import { stretch } from "../../geometry/matrix.ts";
import { rectangle } from "../../geometry/polygon.ts";
import { Segment } from "../../geometry/segment.ts";
import { unitY, Vector } from "../../geometry/vector.ts";
import type { Shape } from "../diagram.ts";
import { shapeOf } from "../diagram.ts";

/** The square of side 1 about the origin. Every rectangle shares its outline. */
export const unitSquare: Shape = /* @__PURE__ */ (() => shapeOf(rectangle(-0.5, -0.5, 0.5, 0.5)))();

/** A rectangle about the origin, anticlockwise from its lower right corner. */
export function rect(width: number, height: number): Shape {
  const matrix = stretch(finite("rect", width), finite("rect", height));
  // A flat rectangle gets an outline of its own, since what is scaled flat has no trace.
  return width === 0 || height === 0 ? unitSquare.path.mapped(matrix).stroke() : unitSquare.mapped(matrix);
}

/** A square about the origin. */
export function square(side: number): Shape {
  return rect(finite("square", side), side);
}

/** The radius of each corner of a rounded rectangle. Those left out are 0. */
export interface CornerRadii {
  /** Top left. */
  readonly radiusTL?: number;
  /** Top right. */
  readonly radiusTR?: number;
  /** Bottom left. */
  readonly radiusBL?: number;
  /** Bottom right. */
  readonly radiusBR?: number;
}

const CORNERS = ["radiusTR", "radiusTL", "radiusBL", "radiusBR"] as const;

/** A rectangle with round corners. A radius too large is reduced, and a negative one cuts a bite out. */
export function roundedRect(width: number, height: number, radius: number | CornerRadii): Shape {
  const caller = "roundedRect";
  const [w, h] = [finite(caller, width), finite(caller, height)];
  const asked = CORNERS.map((corner) =>
    finite(caller, typeof radius === "object" ? (options(caller, radius, CORNERS)[corner] ?? 0) : radius),
  );
  const radii = asked.map((_, corner) => fittedRadius(asked, corner, w, h));
  const segments = radii.flatMap((r, corner) => {
    const heading = unitY.rotateBy(corner / 4);
    const side = new Segment(heading.scale((corner % 2 ? w : h) - Math.abs(r) - Math.abs(radii.at(corner - 1)!)));
    if (r === 0) return [side];
    const bend =
      r > 0 ? arcCurve(heading.perp().scale(-r), quarterTurn) : arcCurve(heading.scale(r), quarterTurn.scale(-1));
    return [side, ...bend.segments];
  });
  return shapeOf(new Curve(new Vector(w / 2, Math.abs(radii[3]!) - h / 2), segments).glued());
}

/** A corner may always take half of a side, and more if its neighbour leaves room. Two bites must not meet. */
function fittedRadius(radii: readonly number[], corner: number, width: number, height: number): number {
  const [radius, opposite] = [radii[corner]!, radii[corner ^ 2]!];
  const shared = (size: number, room: number, rival: number): number =>
    Math.min(size, Math.max(room / 2, room - Math.abs(rival)));
  const size = shared(shared(Math.abs(radius), width, radii[corner ^ 1]!), height, radii[corner ^ 3]!);
  return Math.sign(radius) * (radius < 0 && opposite < 0 ? shared(size, Math.hypot(width, height), opposite) : size);
}
