import { refuse } from "../../geometry/arguments.ts";
import { Curve, limitSegments } from "../../geometry/curve.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { mapVector } from "../../geometry/matrix.ts";
import type { ExpandOptions } from "../../geometry/offset.ts";
import { Rope } from "../../geometry/rope.ts";
import { Segment } from "../../geometry/segment.ts";
import { origin, toVector, type Vector, type VectorLike } from "../../geometry/vector.ts";
import type { LocatedTrail, Path, Shape, Trail } from "../diagram.ts";
import { Parametric } from "./curved.ts";
import type { StrokeOptions } from "./path.ts";
import { curveOf } from "./path-like.ts";

type Joinable = Trail | LocatedTrail | Segment | Shape;

/** The methods of `Trail`. */
export abstract class AbstractTrail extends Parametric {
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
  protected abstract trailOf(segments: Rope<Segment>, offset: Vector, isLoop: boolean): Trail;
  /** @internal */
  protected abstract locatedOf(curve: Curve): LocatedTrail;

  /** @internal */
  get curve(): Curve {
    this.#curve ??= new Curve(origin, this.#segments.items, this.#isLoop);
    return this.#curve;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return this.trailOf(
      this.#segments.mapped(matrix),
      mapVector(matrix, this.offset),
      this.#isLoop,
    ) as AbstractTrail as this;
  }

  /** The last point, which is its offset. */
  override atEnd(): Vector {
    return this.offset;
  }

  /** This trail and then the others, each starting where the last one ends. Loops are cut open to be joined. */
  concat(...others: readonly (Joinable | readonly Joinable[])[]): Trail {
    const parts = others.some(Array.isArray) ? others.flat() : (others as readonly Joinable[]);
    const toTrail = (part: Joinable): AbstractTrail => {
      if (part instanceof AbstractTrail) return part;
      if (part instanceof Segment) return this.trailOf(Rope.of([part]), part.offset, false);
      return this.from(curveOf("concat", part));
    };
    const trails = [this, ...parts.map(toTrail)].filter((trail) => trail.#segments.length > 0);
    if (trails.length <= 1) return (trails[0] ?? this) as Trail;
    const segments = Rope.join(trails.map((trail) => trail.#segments));
    limitSegments("concat", segments.length);
    return this.trailOf(segments, totalOffset(trails), false);
  }

  /** The trail, starting at a point. */
  at(start: VectorLike): LocatedTrail {
    return this.locatedOf(new Curve(toVector("at", start), this.#segments.items, this.#isLoop));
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
    return this.locatedOf(this.curve).stroke(options);
  }
}

export function totalOffset(parts: readonly (AbstractTrail | Segment)[]): Vector {
  let total = parts[0]?.offset ?? origin;
  for (let i = 1; i < parts.length; i++) total = total.add(parts[i]!.offset);
  return total;
}

export function toSegment(caller: string, value: Segment): Segment {
  return value instanceof Segment ? value : refuse(caller, "a segment", value, "make one with straight or bezier3");
}
