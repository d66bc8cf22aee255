import type { Curve } from "../../geometry/curve.ts";
import type { Deformation } from "../../geometry/deform.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import type { ExpandOptions, OffsetOptions } from "../../geometry/offset.ts";
import { curvesOfOutline } from "../../geometry/outline.ts";
import { Rope } from "../../geometry/rope.ts";
import type { Vector } from "../../geometry/vector.ts";
import { type Node, styled } from "../core/node.ts";
import { Diagram } from "../diagram.ts";
import { inherit, NO_STYLE, type Style } from "../style/style.ts";
import type { DrawnOutline } from "./drawn-outline.ts";
import type { LocatedTrail } from "./located-trail.ts";
import { Path } from "./path.ts";
import { curveOf } from "./path-like.ts";
import type { Trail } from "./trail.ts";

/**
 * A diagram of one path. It stays a `Shape` when it is transformed, styled or named. The methods that change its path
 * keep its style, but not its names, padding, clips or steps.
 */
export class Shape extends Diagram {
  /** The path as it was before the transformations in the tree, or how many segments of its leaf's outline that is. */
  readonly #source: Path | number;

  /** @internal */
  constructor(node: Node, source: Path | number) {
    super(node);
    this.#source = source;
  }

  /** @internal */
  protected override derive(change: (node: Node) => Node): this {
    return new Shape(change(this.node), this.#source) as this;
  }

  /** @internal */
  get curves(): readonly Curve[] {
    return this.path.curves;
  }

  /** Its path, where it now lies. */
  get path(): Path {
    const { matrix, leaf } = this.#gathered();
    const source = this.#source;
    const path =
      typeof source === "number"
        ? new Path(Rope.of(curvesOfOutline((leaf.detail as DrawnOutline).outline, source)))
        : source;
    return matrix === IDENTITY ? path : path.mapped(matrix);
  }

  /** Its one trail, where it now lies. */
  get locatedTrail(): LocatedTrail {
    const { path } = this;
    curveOf("trail", path);
    return path.trails[0]!;
  }

  /** Its one trail, without a position. */
  get trail(): Trail {
    return this.locatedTrail.trail;
  }

  /** The corners of all its trails, where they now lie. */
  vertices(): Vector[] {
    return this.path.vertices().flat();
  }

  /** The point at a parameter of its one trail, where it now lies. */
  atParam(param: number): Vector {
    return this.locatedTrail.atParam(param);
  }

  /** Makes its one trail a loop, which can be filled, by adding a straight segment. */
  close(): Shape {
    return this.#redrawn(this.locatedTrail.close());
  }

  /** Makes its one trail a loop, where that already ends at its start. */
  glue(): Shape {
    return this.#redrawn(this.locatedTrail.glue());
  }

  /** See `Path.deform`. */
  deform(deformation: Deformation): Shape {
    return this.#redrawn(this.path.deform(deformation));
  }

  /** See `Path.offsetPath`. */
  offsetPath(distance: number, options?: OffsetOptions): Shape {
    return this.#redrawn(this.path.offsetPath(distance, options));
  }

  /** See `Path.expandPath`. */
  expandPath(radius: number, options?: ExpandOptions): Shape {
    return this.#redrawn(this.path.expandPath(radius, options));
  }

  /** The shape itself, which is drawn already. With this, a shape will do wherever a path is stroked. */
  stroke(): this {
    return this;
  }

  #redrawn(path: Path | LocatedTrail): Shape {
    return path.stroke().derive((node) => styled(node, this.#gathered().style));
  }

  /** What the chain of nodes above the path adds up to. */
  #gathered(): { matrix: Matrix; style: Style; leaf: Node } {
    let [matrix, style] = [IDENTITY, NO_STYLE];
    let { node } = this;
    for (; node.child; node = node.child) {
      if (node.kind === "transform") matrix = multiply(matrix, node.detail);
      if (node.kind === "style") style = inherit(style, node.detail, matrix);
    }
    return { matrix, style, leaf: node };
  }
}
