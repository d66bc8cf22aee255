import type { Curve } from "../../geometry/curve.ts";
import { IDENTITY, multiply } from "../../geometry/matrix.ts";
import type { Node } from "../core/node.ts";
import { Diagram } from "../diagram.ts";
import type { LocatedTrail } from "./located-trail.ts";
import type { Path } from "./path.ts";
import { curveOf } from "./path-like.ts";
import type { Trail } from "./trail.ts";

/** A diagram of one path. It stays a `Shape` when it is transformed, styled or named. */
export class Shape extends Diagram {
  /** The path as it was before the transformations in the tree. */
  readonly #source: Path;

  /** @internal */
  constructor(node: Node, source: Path) {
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
    let matrix = IDENTITY;
    for (let node: Node | undefined = this.node; node; node = node.child) {
      if (node.kind === "transform") matrix = multiply(matrix, node.detail);
    }
    return matrix === IDENTITY ? this.#source : this.#source.mapped(matrix);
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
}
