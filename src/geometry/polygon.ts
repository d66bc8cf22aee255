import { Curve } from "./curve.ts";
import { frameOf } from "./matrix.ts";
import { Vector } from "./vector.ts";

/** Turns a polygon about the origin, as little as possible, until an edge at its farthest corner faces `direction`. */
export function facing(polygon: Curve, direction: Vector): Curve {
  const corners = polygon.vertices();
  if (corners.length < 2) return polygon;
  const reach = corners.map((corner) => corner.dot(direction));
  const farthest = reach.reduce((best, distance, i) => (distance >= reach[best]! ? i : best), 0);
  const [onward, back] = [1, -1].map((step) => {
    const edge = corners
      .at((farthest + step) % corners.length)!
      .sub(corners[farthest]!)
      .normalize();
    const across = edge.cross(direction);
    return new Vector(Math.abs(across), -(Math.sign(across) || 1) * edge.dot(direction));
  }) as [Vector, Vector];
  return polygon.mapped(frameOf(back.x > onward.x + 1e-9 ? back : onward));
}

/** The regular polygon about the origin that has `first` as a corner, anticlockwise. */
export function regularPolygon(sides: number, first: Vector): Curve {
  return Curve.through(Array.from({ length: sides }, (_, i) => first.rotateBy(i / sides))).closed();
}

/** Anticlockwise from the lower right corner. */
export function rectangle(left: number, bottom: number, right: number, top: number): Curve {
  const corners = [new Vector(right, bottom), new Vector(right, top), new Vector(left, top), new Vector(left, bottom)];
  return Curve.through(corners).closed();
}
