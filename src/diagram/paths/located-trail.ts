import { Curve } from "../../geometry/curve.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { type ExpandOptions, expandCurves } from "../../geometry/offset.ts";
import { Rope } from "../../geometry/rope.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Shape } from "../diagram.ts";
import { Parametric } from "./curved.ts";
import { Path, type StrokeOptions } from "./path.ts";
import { type Trail, trailOf } from "./trail.ts";

/** A trail with a starting point. Make one with `trail.at(point)`. */
export class LocatedTrail extends Parametric {
  readonly #curve: Curve;

  /** @internal */
  constructor(curve: Curve) {
    super();
    this.#curve = curve;
  }

  /** @internal */
  get curve(): Curve {
    return this.#curve;
  }

  /** @internal */
  protected from(curve: Curve): this {
    return new LocatedTrail(curve) as this;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return this.from(this.curve.mapped(matrix));
  }

  /** Where it starts. */
  get loc(): Vector {
    return this.curve.start;
  }

  /** The trail without its position. */
  get trail(): Trail {
    return trailOf(this.curve.segments, this.isLoop);
  }

  /** The path of this trail alone. */
  get path(): Path {
    return new Path(Rope.of(this.curves));
  }

  /** Each segment as a line of its own, where it lies. */
  explode(): LocatedTrail[] {
    const { segments, points } = this.curve;
    return segments.map((segment, i) => new LocatedTrail(new Curve(points[i]!, [segment])));
  }

  /** The outline of the trail drawn `radius` wide on either side. */
  expandTrail(radius: number, options: ExpandOptions = {}): Path {
    return new Path(Rope.of(expandCurves("expandTrail", this.curves, radius, options)));
  }

  /** Draws the trail. */
  stroke(options?: StrokeOptions): Shape {
    return this.path.stroke(options);
  }
}
