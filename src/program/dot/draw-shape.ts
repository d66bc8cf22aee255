import { leaf } from "../../diagram/core/node.ts";
import type { Placement } from "../../diagram/core/primitive.ts";
import type { Shape } from "../../diagram/diagram.ts";
import { Diagram } from "../../diagram/diagram.ts";
import { DrawnOutline } from "../../diagram/paths/drawn-outline.ts";
import { fromSegments, fromVertices } from "../../diagram/shapes/lines.ts";
import { ellipseXY } from "../../diagram/shapes/round.ts";
import { type Gradient, mkLinearGradient, mkRadialGradient } from "../../diagram/style/gradient.ts";
import { outlineOf } from "../../geometry/outline.ts";
import { bezier3 } from "../../geometry/segment.ts";
import { origin, p2, type Vector } from "../../geometry/vector.ts";
import type { Item } from "../../scene/scene.ts";
import type { Colouring, ShapeOperation } from "./xdot.ts";

export function drawShape(operation: ShapeOperation): Shape {
  if ("rect" in operation) {
    const [x, y, rx, ry] = operation.rect;
    return ellipseXY(rx, ry).translate([x, y]);
  }
  const { op, points } = operation;
  if (op !== "b" && op !== "B") return fromVertices(points, { closed: op !== "L" });
  const pointAt = (index: number): Vector => p2(points[index] ?? origin);
  const segments = Array.from({ length: Math.floor((points.length - 1) / 3) }, (_, i) => {
    const offset = (index: number): Vector => pointAt(3 * i + index).sub(pointAt(3 * i));
    return bezier3(offset(1), offset(2), offset(3));
  });
  const curve = fromSegments(segments).translate(pointAt(0));
  return op === "B" ? curve.close() : curve;
}

export function paintOf(colouring: Colouring): string | Gradient {
  if (colouring.grad === "none") return colouring.color;
  const stops = colouring.stops.map(({ color, frac }) => [color, frac] as const);
  if (colouring.grad === "linear") return mkLinearGradient(stops, colouring.p0, colouring.p1);
  const [[x0, y0], [x1, y1, radius]] = [colouring.p0, colouring.p1];
  return mkRadialGradient(stops, [x0, y0], 0, [x1, y1], radius);
}

/** Filled with whatever colour text has, which no colour by name could follow on to a dark slide. */
class InkedOutline extends DrawnOutline {
  override draw(placement: Placement): readonly Item[] {
    const { pen } = placement;
    const fill = pen.textPaint && { paint: pen.textPaint, rule: "nonzero" as const };
    return super.draw({ ...placement, pen: { ...pen, fill } });
  }
}

export const filledWithInk = (shape: Shape): Diagram => new Diagram(leaf(new InkedOutline(outlineOf(shape.curves))));
