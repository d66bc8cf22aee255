import type { Angle } from "../../geometry/angle.ts";
import { Vector3 } from "./vector3.ts";

/** An affine map of space: where the three unit vectors go, and where the origin goes. */
export type Affine3 = readonly [x: Vector3, y: Vector3, z: Vector3, origin: Vector3];

export function stretch3(x: number, y: number, z: number): Affine3 {
  return [new Vector3(x, 0, 0), new Vector3(0, y, 0), new Vector3(0, 0, z), new Vector3(0, 0, 0)];
}

export function shift3(offset: Vector3): Affine3 {
  const [x, y, z] = stretch3(1, 1, 1);
  return [x, y, z, offset];
}

/** Rodrigues' rotation about the line through `point` along the unit vector `axis`. */
export function turn3(point: Vector3, axis: Vector3, { cos, sin }: Pick<Angle, "cos" | "sin">): Affine3 {
  const turned = (v: Vector3): Vector3 =>
    v
      .scale(cos)
      .add(axis.cross(v).scale(sin))
      .add(axis.scale(axis.dot(v) * (1 - cos)));
  const [x, y, z] = stretch3(1, 1, 1);
  return [turned(x), turned(y), turned(z), point.sub(turned(point))];
}

export function mapVector3([x, y, z]: Affine3, v: Vector3): Vector3 {
  return x.scale(v.x).add(y.scale(v.y)).add(z.scale(v.z));
}

export const mapPoint3 = (m: Affine3, point: Vector3): Vector3 => mapVector3(m, point).add(m[3]);

/** `inner` first, then `outer`. */
export function multiply3(outer: Affine3, [x, y, z, origin]: Affine3): Affine3 {
  return [mapVector3(outer, x), mapVector3(outer, y), mapVector3(outer, z), mapPoint3(outer, origin)];
}

export const determinant3 = ([x, y, z]: Affine3): number => x.cross(y).dot(z);

/** Undefined if `m` flattens space. */
export function invert3(m: Affine3): Affine3 | undefined {
  const [x, y, z, origin] = m;
  const factor = 1 / determinant3(m);
  if (!Number.isFinite(factor)) return undefined;
  const [a, b, c] = [y.cross(z), z.cross(x), x.cross(y)];
  const undo = (v: Vector3): Vector3 => new Vector3(a.dot(v), b.dot(v), c.dot(v)).scale(factor);
  const [unitX, unitY, unitZ] = stretch3(1, 1, 1);
  return [undo(unitX), undo(unitY), undo(unitZ), undo(origin).negate()];
}
