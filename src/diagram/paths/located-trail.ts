import { Curve } from "../../geometry/curve.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { type ExpandOptions, expandCurves } from "../../geometry/offset.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { LocatedTrail, Path, Shape } from "../diagram.ts";
import { Parametric } from "./curved.ts";
import type { StrokeOptions } from "./path.ts";

/** The methods of `LocatedTrail`. */
export abstract class AbstractLocatedTrail extends Parametric {
  readonly #curve: Curve;

  /** @internal */
  constructor(curve: Curve) {
    super();
    this.#curve = curve;
  }

  /** @internal */
  protected abstract pathOf(curves: readonly Curve[]): Path;

  /** @internal */
  get curve(): Curve {
    return this.#curve;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return this.from(this.curve.mapped(matrix));
  }

  /** Where it starts. */
  get loc(): Vector {
    return this.curve.start;
  }

  /** The path of this trail alone. */
  get path(): Path {
    return this.pathOf(this.curves);
  }

  /** Each segment as a line of its own, where it lies. */
  explode(): LocatedTrail[] {
    const { segments, points } = this.curve;
    return segments.map(
      (segment, i) => this.from(new Curve(points[i]!, [segment])) as AbstractLocatedTrail as LocatedTrail,
    );
  }

  /** The outline of the trail drawn `radius` wide on either side. */
  expandTrail(radius: number, options: ExpandOptions = {}): Path {
    return this.pathOf(expandCurves("expandTrail", this.curves, radius, options));
  }

  /** Draws the trail. */
  stroke(options?: StrokeOptions): Shape {
    return this.path.stroke(options);
  }
}
