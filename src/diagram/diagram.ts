import type { Operation } from "../geometry/booleans/combine.ts";
import type { Curve } from "../geometry/curve.ts";
import type { Deformation } from "../geometry/deform.ts";
import { IDENTITY } from "../geometry/matrix.ts";
import type { ExpandOptions, OffsetOptions } from "../geometry/offset.ts";
import { curvesOfOutline, type FillRule } from "../geometry/outline.ts";
import { Rope } from "../geometry/rope.ts";
import type { Segment } from "../geometry/segment.ts";
import { origin, type Vector } from "../geometry/vector.ts";
import { AbstractDiagram } from "./abstract-diagram.ts";
import { EMPTY, type Node, styled } from "./core/node.ts";
import { type RectOptions, rectangleAround } from "./layout/rectangle-around.ts";
import type { DrawnOutline } from "./paths/drawn-outline.ts";
import { drawCurves } from "./paths/drawn-outline.ts";
import { gathered } from "./paths/gathered.ts";
import { AbstractLocatedTrail } from "./paths/located-trail.ts";
import { AbstractPath, packed } from "./paths/path.ts";
import { curveOf, type PathLike } from "./paths/path-like.ts";
import { combined, type Operands } from "./paths/regions.ts";
import { AbstractTrail, totalOffset } from "./paths/trail.ts";

/**
 * An immutable picture with a local origin, an envelope, a trace, named parts and a query.
 * Diagrams are a monoid: `atop` is associative, and `mempty` changes nothing.
 */
export class Diagram extends AbstractDiagram {
  /** @internal */
  protected derive(change: (node: Node) => Node): this {
    return new Diagram(change(this.node)) as this;
  }

  /** @internal */
  protected diagramOf(node: Node): Diagram {
    return new Diagram(node);
  }

  /** The smallest upright rectangle around the envelope. */
  boundingRect(options: RectOptions = {}): Shape {
    return shapeOf(...rectangleAround(this, options));
  }
}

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

  /** @internal What it looks filled by, or failing that what `sample` goes by. */
  get insideRule(): FillRule | undefined {
    const { style, leaf } = gathered(this.node);
    return style.fillRule ?? (leaf.detail as Partial<DrawnOutline>).queryRule;
  }

  /** Its path, where it now lies. */
  get path(): Path {
    const { matrix, leaf } = gathered(this.node);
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

  /** What is inside this shape or any of the others. */
  union(...others: Operands): Shape {
    return this.#combined("union", others);
  }

  /** What is inside this shape and all of the others. */
  intersection(...others: Operands): Shape {
    return this.#combined("intersection", others);
  }

  /** What is inside this shape and none of the others. */
  difference(...others: Operands): Shape {
    return this.#combined("difference", others);
  }

  /** What is inside just one of this shape and another, or an odd number of more. */
  exclusion(...others: Operands): Shape {
    return this.#combined("exclusion", others);
  }

  /** The points where it crosses or touches another shape, path or trail, each once. */
  intersectPoints(other: PathLike): Vector[] {
    return this.path.intersectPoints(other);
  }

  /** The shape itself, which is drawn already. With this, a shape will do wherever a path is stroked. */
  stroke(): this {
    return this;
  }

  #combined(operation: Operation, others: Operands): Shape {
    return this.#redrawn(new Path(Rope.of(combined(operation, [this, ...others]))));
  }

  #redrawn(path: Path | LocatedTrail): Shape {
    return path.stroke().derive((node) => styled(node, gathered(this.node).style));
  }
}

/** A list of located trails that are filled as one, so that one loop can make a hole in another. */
export class Path extends AbstractPath {
  /** @internal */
  protected pathOf(curves: Rope<Curve>, segmentCount?: number): Path {
    return new Path(curves, segmentCount);
  }

  /** @internal */
  protected locatedOf(curve: Curve): LocatedTrail {
    return new LocatedTrail(curve);
  }

  /** @internal */
  protected shapeOf(node: Node): Shape {
    return new Shape(node, packed(this.curves) ?? this);
  }
}

/** A trail with a starting point. Make one with `trail.at(point)`. */
export class LocatedTrail extends AbstractLocatedTrail {
  /** @internal */
  protected from(curve: Curve): this {
    return new LocatedTrail(curve) as this;
  }

  /** @internal */
  protected pathOf(curves: readonly Curve[]): Path {
    return new Path(Rope.of(curves));
  }

  /** The trail without its position. */
  get trail(): Trail {
    return trailOf(this.curve.segments, this.isLoop);
  }
}

/**
 * Segments end to end, as a line or a loop, with no position: translating one does nothing, and its points are
 * offsets from its start. Trails are a monoid under `concat`.
 */
export class Trail extends AbstractTrail {
  /** @internal */
  protected from(curve: Curve): this {
    return trailOf(curve.segments, curve.isLoop) as this;
  }

  /** @internal */
  protected trailOf(segments: Rope<Segment>, offset: Vector, isLoop: boolean): Trail {
    return new Trail(segments, offset, isLoop);
  }

  /** @internal */
  protected locatedOf(curve: Curve): LocatedTrail {
    return new LocatedTrail(curve);
  }
}

/** The diagram with nothing in it, and an empty envelope. */
export const mempty: Diagram = /* @__PURE__ */ new Diagram(EMPTY);

export function shapeOf(...curves: Curve[]): Shape {
  return new Shape(drawCurves(curves), packed(curves) ?? new Path(Rope.of(curves)));
}

export function trailOf(segments: readonly Segment[], isLoop = false): Trail {
  return new Trail(Rope.of(segments), isLoop ? origin : totalOffset(segments), isLoop);
}
