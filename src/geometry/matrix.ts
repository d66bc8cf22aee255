import { Vector } from "./vector.ts";

/** `[a, b, c, d, e, f]` maps (x, y) to (ax + cy + e, bx + dy + f), as in PDF and SVG. */
export type Matrix = readonly [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const stretch = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0];

/** The rotation and scaling that takes (1, 0) to `axis`, followed by a move to `place`. */
export function frameOf(axis: Vector, place?: Vector): Matrix {
  return [axis.x, axis.y, -axis.y, axis.x, place?.x ?? 0, place?.y ?? 0];
}

/** `inner` first, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

/** Does about `centre` what `m` does about the origin. */
export function about(centre: Vector, m: Matrix): Matrix {
  return multiply(shift(centre.x, centre.y), multiply(m, shift(-centre.x, -centre.y)));
}

export const determinant = (m: Matrix): number => m[0] * m[3] - m[1] * m[2];

/** The factor by which lengths grow on average, which is how local measures scale. */
export const averageScale = (m: Matrix): number => Math.sqrt(Math.abs(determinant(m)));

/** Undefined if `m` flattens the plane. */
export function invert(m: Matrix): Matrix | undefined {
  const [a, b, c, d, e, f] = m;
  const det = determinant(m);
  const inverse: Matrix = [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
  return inverse.every(Number.isFinite) ? inverse : undefined;
}

export function mapPoint(m: Matrix, { x, y }: Vector): Vector {
  return new Vector(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]);
}

/** A vector has no position, so translation leaves it alone. */
export function mapVector(m: Matrix, { x, y }: Vector): Vector {
  return new Vector(m[0] * x + m[2] * y, m[1] * x + m[3] * y);
}
