import { Angle, rad, toAngle } from "./angle.ts";
import { finite, listOf, type Optional, refuse } from "./arguments.ts";
import type { Transformation } from "./transformable.ts";

/** A point or a vector, as it is given: `[x, y]` or `{ x, y }`. */
export type VectorLike = readonly number[] | { readonly x: number; readonly y: number };
/** A direction: an angle from the x axis, or a vector that is not zero. */
export type Direction = Angle | VectorLike;

/** A point or a vector, as it comes back. y points up. */
export class Vector {
  // Declared only: a field that starts as undefined is slower for ever after.
  /** To the right. */
  declare readonly x: number;
  /** Up. */
  declare readonly y: number;

  /** @internal */
  constructor(x: number, y: number) {
    // Adding 0 turns -0 into 0, which prints and compares as people expect.
    this.x = x + 0;
    this.y = y + 0;
  }

  /** The sum. */
  add(other: VectorLike): Vector {
    const { x, y } = toVector("add", other);
    return new Vector(this.x + x, this.y + y);
  }

  /** The difference: the vector from `other` to this point. */
  sub(other: VectorLike): Vector {
    const { x, y } = toVector("sub", other);
    return new Vector(this.x - x, this.y - y);
  }

  /** A multiple. */
  scale(factor: number): Vector {
    return new Vector(this.x * finite("scale", factor), this.y * factor);
  }

  /** The opposite vector. */
  negate(): Vector {
    return new Vector(-this.x, -this.y);
  }

  /** The dot product. */
  dot(other: VectorLike): number {
    const { x, y } = toVector("dot", other);
    return this.x * x + this.y * y;
  }

  /** The cross product: positive if `other` points to the left of this. */
  cross(other: VectorLike): number {
    const { x, y } = toVector("cross", other);
    return this.x * y - this.y * x;
  }

  /** The length. */
  norm(): number {
    return Math.hypot(this.x, this.y);
  }

  /** The distance to another point. */
  distance(other: VectorLike): number {
    return this.sub(toVector("distance", other)).norm();
  }

  /** The same direction with length 1. The zero vector stays as it is. */
  normalize(): Vector {
    const length = this.norm() || 1;
    return new Vector(this.x / length, this.y / length);
  }

  /** Turned a quarter turn anticlockwise. */
  perp(): Vector {
    return new Vector(-this.y, this.x);
  }

  /** The angle from the x axis, between minus and plus half a turn. */
  angle(): Angle {
    return rad(Math.atan2(this.y, this.x));
  }

  /** Turned about the origin. */
  rotate(angle: Angle): Vector {
    const { cos, sin } = toAngle("rotate", angle);
    return new Vector(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** Turned about the origin by a number of whole turns. */
  rotateBy(turns: number): Vector {
    return this.rotate(new Angle(finite("rotateBy", turns)));
  }

  /** Mirrored left to right. */
  reflectX(): Vector {
    return new Vector(-this.x, this.y);
  }

  /** Mirrored top to bottom. */
  reflectY(): Vector {
    return new Vector(this.x, -this.y);
  }

  /** Where a transformation takes this point. For a vector, which is not translated, use `transformation.apply`. */
  transform(transformation: Transformation): Vector {
    return transformation?.papply?.(this) ?? refuse("transform", "a Transformation", transformation);
  }

  /** The point that is this one at `t` = 0 and `other` at `t` = 1. */
  lerp(other: VectorLike, t: number): Vector {
    const { x, y } = toVector("lerp", other);
    return new Vector(this.x + (x - this.x) * finite("lerp", t), this.y + (y - this.y) * t);
  }

  /** The part of this vector that lies along `onto`. */
  project(onto: Direction): Vector {
    const along = toDirection("project", onto);
    return along.scale(this.dot(along));
  }

  /** x and then y, so that `const [x, y] = point` works. */
  [Symbol.iterator](): Iterator<number> {
    return [this.x, this.y].values();
  }

  /** `(x, y)`, without the last digits' rounding errors. */
  toString(): string {
    return `(${Number(this.x.toPrecision(12))}, ${Number(this.y.toPrecision(12))})`;
  }
}

/** (0, 0). */
export const origin: Vector = /* @__PURE__ */ new Vector(0, 0);
/** One unit to the right. */
export const unitX: Vector = /* @__PURE__ */ new Vector(1, 0);
/** One unit up. */
export const unitY: Vector = /* @__PURE__ */ new Vector(0, 1);
/** One unit to the left. */
export const unit_X: Vector = /* @__PURE__ */ new Vector(-1, 0);
/** One unit down. */
export const unit_Y: Vector = /* @__PURE__ */ new Vector(0, -1);

/** A vector, from two numbers or a pair. */
export function r2(...xy: [x: number, y: number] | [VectorLike, ...Optional<never>]): Vector {
  return toVector("r2", typeof xy[0] === "number" ? (xy as number[]) : xy[0]);
}

/** A point, from two numbers or a pair. */
export function p2(...xy: [x: number, y: number] | [VectorLike, ...Optional<never>]): Vector {
  return toVector("p2", typeof xy[0] === "number" ? (xy as number[]) : xy[0]);
}

/** The unit vector at an angle from the x axis. */
export function angleV(angle: Angle): Vector {
  return unitX.rotate(toAngle("angleV", angle));
}

/** The angle through which `to` must turn to point along `from`, between minus and plus half a turn. */
export function signedAngleBetween(from: Direction, to: Direction): Angle {
  const [u, v] = [toDirection("signedAngleBetween", from), toDirection("signedAngleBetween", to)];
  return rad(Math.atan2(v.cross(u), v.dot(u)));
}

/** The angle between two directions, from 0 to half a turn. */
export function angleBetween(u: Direction, v: Direction): Angle {
  return new Angle(Math.abs(signedAngleBetween(toDirection("angleBetween", u), toDirection("angleBetween", v)).turn));
}

/** The mean of some points; the origin if there are none. */
export function centroid(points: readonly VectorLike[]): Vector {
  const sum = listOf("centroid", points, toVector).reduce((total, point) => total.add(point), origin);
  return sum.scale(1 / (points.length || 1));
}

export function toVector(caller: string, value: VectorLike): Vector {
  const isPair = Array.isArray(value) && value.length === 2;
  const x = isPair ? value[0] : (value as Vector | undefined)?.x;
  const y = isPair ? value[1] : (value as Vector | undefined)?.y;
  if (!Number.isFinite(x) || !Number.isFinite(y)) refuse(caller, "[x, y] or { x, y } with finite numbers", value);
  return value instanceof Vector ? value : new Vector(x, y);
}

/** The unit vector of a direction. */
export function toDirection(caller: string, value: Direction): Vector {
  if (value instanceof Angle) return unitX.rotate(value);
  if (typeof value === "number") refuse(caller, "a direction", value, "write deg(90), turn(1/4) or [0, 1]");
  return nonZero(caller, value).normalize();
}

export function nonZero(caller: string, value: VectorLike): Vector {
  const vector = toVector(caller, value);
  return vector.x !== 0 || vector.y !== 0 ? vector : refuse(caller, "a direction that is not zero", value);
}
