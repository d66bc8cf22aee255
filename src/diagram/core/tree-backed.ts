import { Alignable } from "../../geometry/alignable.ts";
import type { Extent } from "../../geometry/extent.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import type { Vector } from "../../geometry/vector.ts";
import { supportOf } from "./envelope.ts";
import type { Node } from "./node.ts";
import { transformedSparing } from "./scale-invariant.ts";
import { extentOf, hitsOf } from "./trace.ts";

/** The base of `Diagram`: it ties transformation and alignment to the tree. */
export abstract class TreeBacked extends Alignable {
  /** @internal */
  readonly node: Node;

  /** @internal */
  constructor(node: Node) {
    super();
    this.node = node;
  }

  /**
   * @internal Every method that returns `this` comes here, so a subclass keeps its class by overriding this alone.
   * `change` wraps the tree that it is given and looks at no other, so it can be replayed on a new leaf.
   */
  protected abstract derive(change: (node: Node) => Node): this;

  /** @internal */
  mapped(matrix: Matrix): this {
    return this.derive((node) => transformedSparing(node, matrix));
  }

  /** @internal */
  protected override fitted(choose: (extent: Extent) => Matrix): this {
    return this.derive((node) => transformedSparing(node, choose(extentOf(node))));
  }

  /** @internal */
  support(x: number, y: number): number {
    return supportOf(this.node, x, y);
  }

  /** @internal */
  hits(from: Vector, along: Vector, limit?: number): number[] {
    return hitsOf(this.node, from, along, limit);
  }
}
