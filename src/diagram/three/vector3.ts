import { finite, type Optional, refuse } from "../../geometry/arguments.ts";

/** A point or a vector in space, as it is given: `[x, y, z]` or `{ x, y, z }`. */
export type Vector3Like = readonly number[] | { readonly x: number; readonly y: number; readonly z: number };

/** A point or a vector in space, as it comes back. The axes are right-handed, and z points up. */
export class Vector3 {
  // Declared only: a field that starts as undefined would make V8 box every coordinate.
  declare readonly x: number;
  declare readonly y: number;
  declare readonly z: number;

  /** @internal */
  constructor(x: number, y: number, z: number) {
    this.x = x + 0;
    this.y = y + 0;
    this.z = z + 0;
  }

  /** The sum. */
  add(other: Vector3Like): Vector3 {
    const { x, y, z } = toVector3("add", other);
    return new Vector3(this.x + x, this.y + y, this.z + z);
  }

  /** The difference: the vector from `other` to this point. */
  sub(other: Vector3Like): Vector3 {
    const { x, y, z } = toVector3("sub", other);
    return new Vector3(this.x - x, this.y - y, this.z - z);
  }

  /** A multiple. */
  scale(factor: number): Vector3 {
    return new Vector3(this.x * finite("scale", factor), this.y * factor, this.z * factor);
  }

  /** The opposite vector. */
  negate(): Vector3 {
    return this.scale(-1);
  }

  /** The dot product. */
  dot(other: Vector3Like): number {
    const { x, y, z } = toVector3("dot", other);
    return this.x * x + this.y * y + this.z * z;
  }

  /** The cross product, by the right-hand rule. */
  cross(other: Vector3Like): Vector3 {
    const { x, y, z } = toVector3("cross", other);
    return new Vector3(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  /** The length. */
  norm(): number {
    return Math.sqrt(this.dot(this));
  }

  /** The distance to another point. */
  distance(other: Vector3Like): number {
    return this.sub(toVector3("distance", other)).norm();
  }

  /** The same direction with length 1. The zero vector stays as it is. */
  normalize(): Vector3 {
    const length = this.norm() || 1;
    return new Vector3(this.x / length, this.y / length, this.z / length);
  }

  /** The point that is this one at `t` = 0 and `other` at `t` = 1. */
  lerp(other: Vector3Like, t: number): Vector3 {
    return toVector3("lerp", other).sub(this).scale(finite("lerp", t)).add(this);
  }

  /** x, y and then z, so that `const [x, y, z] = point` works. */
  [Symbol.iterator](): Iterator<number> {
    return [this.x, this.y, this.z].values();
  }

  /** `(x, y, z)`, without the last digits' rounding errors. */
  toString(): string {
    return `(${[...this].map((value) => Number(value.toPrecision(12))).join(", ")})`;
  }
}

/** A vector in space, from three numbers or a triple. */
export function r3(...xyz: [x: number, y: number, z: number] | [Vector3Like, ...Optional<never>]): Vector3 {
  return toVector3("r3", typeof xyz[0] === "number" ? (xyz as number[]) : xyz[0]);
}

/** A point in space, from three numbers or a triple. */
export function p3(...xyz: [x: number, y: number, z: number] | [Vector3Like, ...Optional<never>]): Vector3 {
  return toVector3("p3", typeof xyz[0] === "number" ? (xyz as number[]) : xyz[0]);
}

export function toVector3(caller: string, value: Vector3Like): Vector3 {
  if (value instanceof Vector3) return value;
  const isTriple = Array.isArray(value) && value.length === 3;
  const { x, y, z } = isTriple ? { x: value[0], y: value[1], z: value[2] } : ((value ?? {}) as Vector3);
  if (![x, y, z].every(Number.isFinite)) refuse(caller, "[x, y, z] or { x, y, z } with finite numbers", value);
  return new Vector3(x, y, z);
}

export function toDirection3(caller: string, value: Vector3Like): Vector3 {
  const vector = toVector3(caller, value);
  return vector.norm() > 0 ? vector.normalize() : refuse(caller, "a direction that is not zero", value);
}

export function centreOf(points: readonly Vector3[]): Vector3 {
  return points.reduce((sum, point) => sum.add(point)).scale(1 / points.length);
}

/** Perpendicular to a polygon, as long as its area, and on the side from which its corners run anticlockwise. */
export function areaVector(corners: readonly Vector3[]): Vector3 {
  const first = corners[0]!;
  let sum = new Vector3(0, 0, 0);
  for (let i = 2; i < corners.length; i++) sum = sum.add(corners[i - 1]!.sub(first).cross(corners[i]!.sub(first)));
  return sum.scale(0.5);
}
