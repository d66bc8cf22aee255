import { refuse } from "./arguments.ts";
import { breadth, type Extent, lastUpTo, NOWHERE } from "./extent.ts";
import { Transformable } from "./transformable.ts";
import {
  type Direction,
  nonZero,
  origin,
  toDirection,
  toVector,
  unitX,
  unitY,
  Vector,
  type VectorLike,
} from "./vector.ts";

/**
 * What has an envelope and a trace. The envelope says how far to go in a direction to reach the line that touches
 * the thing and has all of it on one side. The trace says where a line crosses its boundary.
 */
export abstract class Bounded extends Transformable {
  /** @internal */
  abstract support(x: number, y: number): number;
  /** @internal */
  abstract hits(from: Vector, along: Vector, limit?: number): number[];

  /** The envelope's width. */
  get width(): number {
    return breadth(this, unitX);
  }

  /** The envelope's height. */
  get height(): number {
    return breadth(this, unitY);
  }

  /** The width and height, as a vector. */
  get size(): Vector {
    return new Vector(this.width, this.height);
  }

  /** The envelope's size along a direction. */
  diameter(direction: Direction): number {
    return breadth(this, toDirection("diameter", direction));
  }

  /** Where the envelope starts and ends along a direction; undefined if it is empty. */
  extent(direction: Direction): [from: number, to: number] | undefined {
    const { x, y } = toDirection("extent", direction);
    const to = this.support(x, y);
    return to === NOWHERE ? undefined : [0 - this.support(-x, -y), to];
  }

  /** The left and right of the envelope; undefined if it is empty. */
  extentX(): [left: number, right: number] | undefined {
    return this.extent(unitX);
  }

  /** The bottom and top of the envelope; undefined if it is empty. */
  extentY(): [bottom: number, top: number] | undefined {
    return this.extent(unitY);
  }

  /** The point on the envelope in a direction from the local origin; the origin if the envelope is empty. */
  envelopeP(direction: Direction): Vector {
    return envelopePoint(this, toDirection("envelopeP", direction));
  }

  /** The vector from the local origin to `envelopeP`. */
  envelopeV(direction: Direction): Vector {
    return envelopePoint(this, toDirection("envelopeV", direction));
  }

  /** Every t, rising, for which `from + t * along` is on the boundary. */
  trace(from: VectorLike, along: VectorLike): number[] {
    return this.hits(toVector("trace", from), nonZero("trace", along)).sort((s, t) => s - t);
  }

  /** The first point where the whole line through `from` meets the boundary, even behind `from`. */
  traceP(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("traceP", from, along, first)?.add(from);
  }

  /** The last point where the whole line through `from` meets the boundary. */
  maxTraceP(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("maxTraceP", from, along, last)?.add(from);
  }

  /** The first point where the ray from `from` meets the boundary. */
  rayTraceP(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("rayTraceP", from, along, firstAhead)?.add(from);
  }

  /** The last point where the ray from `from` meets the boundary. */
  maxRayTraceP(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("maxRayTraceP", from, along, lastAhead)?.add(from);
  }

  /** The vector from `from` to `traceP`. */
  traceV(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("traceV", from, along, first);
  }

  /** The vector from `from` to `maxTraceP`. */
  maxTraceV(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("maxTraceV", from, along, last);
  }

  /** The vector from `from` to `rayTraceP`. */
  rayTraceV(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("rayTraceV", from, along, firstAhead);
  }

  /** The vector from `from` to `maxRayTraceP`. */
  maxRayTraceV(from: VectorLike, along: Direction): Vector | undefined {
    return this.crossing("maxRayTraceV", from, along, lastAhead);
  }

  private crossing(caller: string, from: VectorLike, along: Direction, choose: Choice): Vector | undefined {
    const direction = toDirection(caller, along);
    const distance = choose(this, toVector(caller, from), direction);
    return Number.isFinite(distance) ? direction.scale(distance) : undefined;
  }
}

export function toBounded(caller: string, value: Bounded): Bounded {
  return value instanceof Bounded ? value : refuse(caller, "a diagram, path or trail", value);
}

/** Picks one distance, or an infinite one if there is none to pick. */
type Choice = (extent: Extent, from: Vector, along: Vector) => number;

const last = (extent: Extent, from: Vector, along: Vector, limit = Infinity): number =>
  lastUpTo(extent.hits(from, along, limit), limit);
const first: Choice = (extent, from, along) => 0 - last(extent, from, along.negate());
const firstAhead: Choice = (extent, from, along) => 0 - last(extent, from, along.negate(), 0);
const lastAhead: Choice = (extent, from, along) => {
  const distance = last(extent, from, along);
  return distance >= 0 ? distance : NOWHERE;
};

export function envelopePoint(extent: Extent, direction: Vector): Vector {
  const distance = extent.support(direction.x, direction.y);
  return distance === NOWHERE ? origin : new Vector(direction.x * distance, direction.y * distance);
}

/** The farthest point of the trace on the line through the origin; the origin if there is none. */
export function tracePoint(extent: Extent, direction: Vector): Vector {
  const distance = last(extent, origin, direction);
  return distance === NOWHERE ? origin : direction.scale(distance);
}
