import { listOf, refuse } from "../../geometry/arguments.ts";
import { Curve, limitSegments } from "../../geometry/curve.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { mapVector } from "../../geometry/matrix.ts";
import type { ExpandOptions } from "../../geometry/offset.ts";
import { Rope } from "../../geometry/rope.ts";
import { Segment } from "../../geometry/segment.ts";
import { origin, toVector, type Vector, type VectorLike } from "../../geometry/vector.ts";
import type { Shape } from "../diagram.ts";
import { Parametric } from "./curved.ts";
import { LocatedTrail } from "./located-trail.ts";
import { Path, type StrokeOptions } from "./path.ts";
import { curveOf } from "./path-like.ts";

type Joinable = Trail | LocatedTrail | Segment | Shape;

/**
 * Segments end to end, as a line or a loop, with no position: translating one does nothing, and its points are
 * offsets from its start. Trails are a monoid under `concat`.
 */
export class Trail extends Parametric {
  /** From its start to its end. */
  readonly offset: Vector;
  readonly #segments: Rope<Segment>;
  readonly #isLoop: boolean;
  #curve: Curve | undefined;

  /** @internal */
  constructor(segments: Rope<Segment>, offset: Vector, isLoop: boolean) {
    super();
    this.offset = offset;
    this.#segments = segments;
    this.#isLoop = isLoop;
  }

  /** @internal */
  get curve(): Curve {
    this.#curve ??= new Curve(origin, this.#segments.items, this.#isLoop);
    return this.#curve;
  }

  /** @internal */
  protected from(curve: Curve): this {
    return trailOf(curve.segments, curve.isLoop) as this;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return new Trail(this.#segments.mapped(matrix), mapVector(matrix, this.offset), this.#isLoop) as this;
  }

  /** The last point, which is its offset. */
  override atEnd(): Vector {
    return this.offset;
  }

  /** This trail and then the others, each starting where the last one ends. Loops are cut open to be joined. */
  concat(...others: readonly (Joinable | readonly Joinable[])[]): Trail {
    const parts = others.some(Array.isArray) ? others.flat() : (others as readonly Joinable[]);
    const trails = [this as Trail, ...parts.map(toTrail)].filter((trail) => trail.#segments.length > 0);
    if (trails.length <= 1) return trails[0] ?? this;
    const segments = Rope.join(trails.map((trail) => trail.#segments));
    limitSegments("concat", segments.length);
    return new Trail(segments, totalOffset(trails), false);
  }

  /** The trail, starting at a point. */
  at(start: VectorLike): LocatedTrail {
    return new LocatedTrail(new Curve(toVector("at", start), this.#segments.items, this.#isLoop));
  }

  /** Each segment as a line of its own, where it lies when the trail starts at the origin. */
  explode(): LocatedTrail[] {
    return this.at(origin).explode();
  }

  /** The outline of the trail drawn from the origin, `radius` wide on either side. */
  expandTrail(radius: number, options?: ExpandOptions): Path {
    return this.at(origin).expandTrail(radius, options);
  }

  /** Draws the trail, starting at the origin. */
  stroke(options?: StrokeOptions): Shape {
    return new Path(Rope.of(this.curves)).stroke(options);
  }
}

/** The line with no segments. */
export const emptyTrail: Trail = /* @__PURE__ */ (() => trailOf([]))();

export function trailOf(segments: readonly Segment[], isLoop = false): Trail {
  return new Trail(Rope.of(segments), isLoop ? origin : totalOffset(segments), isLoop);
}

function totalOffset(parts: readonly (Trail | Segment)[]): Vector {
  let total = parts[0]?.offset ?? origin;
  for (let i = 1; i < parts.length; i++) total = total.add(parts[i]!.offset);
  return total;
}

function toTrail(value: Joinable): Trail {
  if (value instanceof Trail) return value;
  if (value instanceof Segment) return trailOf([value]);
  const { segments, isLoop } = curveOf("concat", value);
  return trailOf(segments, isLoop);
}

/** The line of some segments. */
export function trailFromSegments(segments: readonly Segment[]): Trail {
  return trailOf(listOf("trailFromSegments", segments, toSegment));
}

/** The line of straight segments with these offsets. */
export function trailFromOffsets(offsets: readonly VectorLike[]): Trail {
  return trailOf(listOf("trailFromOffsets", offsets, toVector).map((offset) => new Segment(offset)));
}

/** The line through some points, without their position. */
export function trailFromVertices(vertices: readonly VectorLike[]): Trail {
  return trailOf(Curve.through(listOf("trailFromVertices", vertices, toVector)).segments);
}

export function toSegment(caller: string, value: Segment): Segment {
  return value instanceof Segment ? value : refuse(caller, "a segment", value, "make one with straight or bezier3");
}
