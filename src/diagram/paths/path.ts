import { listOf, oneOf, options } from "../../geometry/arguments.ts";
import type { Operation } from "../../geometry/booleans/combine.ts";
import { type Curve, limitSegments } from "../../geometry/curve.ts";
import { type Deformation, deformCurve } from "../../geometry/deform.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { type ExpandOptions, expandCurves, type OffsetOptions, offsetCurves } from "../../geometry/offset.ts";
import { FILL_RULES, type FillRule, outlineContains } from "../../geometry/outline.ts";
import { Rope } from "../../geometry/rope.ts";
import { centroid, toVector, type Vector, type VectorLike } from "../../geometry/vector.ts";
import { type Node, wrap } from "../core/node.ts";
import type { LocatedTrail, Path, Shape } from "../diagram.ts";
import { type Name, toAtoms } from "../names/name.ts";
import { Curved } from "./curved.ts";
import { drawCurves } from "./drawn-outline.ts";
import { curvesOf, type PathLike } from "./path-like.ts";
import { combined, type Operands } from "./regions.ts";

/** What `stroke` can do besides drawing. */
export interface StrokeOptions {
  /** Names for the vertices of each trail in turn. */
  readonly vertexNames?: readonly (readonly Name[])[];
  /** What `sample` takes to be inside. The `fillRule` of a diagram changes only how it looks. */
  readonly queryFillRule?: FillRule;
}

/** The methods of `Path`. */
export abstract class AbstractPath extends Curved {
  readonly #curves: Rope<Curve>;
  #segmentCount: number | undefined;

  /** @internal */
  constructor(curves: Rope<Curve>, segmentCount?: number) {
    super();
    this.#curves = curves;
    this.#segmentCount = segmentCount;
  }

  /** @internal */
  protected abstract pathOf(curves: Rope<Curve>, segmentCount?: number): Path;
  /** @internal */
  protected abstract locatedOf(curve: Curve): LocatedTrail;
  /** @internal `node` draws this path. */
  protected abstract shapeOf(node: Node): Shape;

  /** @internal */
  get curves(): readonly Curve[] {
    return this.#curves.items;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return this.pathOf(this.#curves.mapped(matrix), this.#weight()) as AbstractPath as this;
  }

  /** The trails, in order. */
  get trails(): LocatedTrail[] {
    return this.curves.map((curve) => this.locatedOf(curve));
  }

  /** The trails of this path and then of the others, each where it is. */
  concat(...others: readonly (PathLike | readonly PathLike[])[]): Path {
    const asPath = (other: PathLike): AbstractPath =>
      other instanceof AbstractPath ? other : this.pathOf(Rope.of(curvesOf("concat", other)));
    const paths = [this, ...others.flat().map(asPath)];
    const count = paths.reduce((sum, path) => sum + path.#weight(), 0);
    limitSegments("concat", count);
    return this.pathOf(Rope.join(paths.map((path) => path.#curves)), count);
  }

  /** Each trail's vertices. */
  vertices(): Vector[][] {
    return this.curves.map((curve) => curve.vertices());
  }

  /** Each trail's offset from its start to its end. */
  offsets(): Vector[] {
    return this.curves.map((curve) => curve.end.sub(curve.start));
  }

  /** The mean of all vertices. */
  centroid(): Vector {
    return centroid(this.vertices().flat());
  }

  /** Every trail reversed, which turns a loop into a hole under the nonzero fill rule. */
  reverse(): Path {
    return this.pathOf(Rope.of(this.curves.map((curve) => curve.reversed())));
  }

  /** Each trail's segments, as lines of their own. */
  explode(): LocatedTrail[][] {
    return this.trails.map((trail) => trail.explode());
  }

  /** The path that keeps a distance to the right of this one, which is outside an anticlockwise loop. */
  offsetPath(distance: number, options: OffsetOptions = {}): Path {
    return this.pathOf(Rope.of(offsetCurves("offsetPath", this.curves, distance, options)));
  }

  /** The outline of the path drawn `radius` wide on either side. */
  expandPath(radius: number, options: ExpandOptions = {}): Path {
    return this.pathOf(Rope.of(expandCurves("expandPath", this.curves, radius, options)));
  }

  /** The image under any continuous function of a point. Straight segments may become curves. */
  deform(deformation: Deformation): Path {
    return this.pathOf(Rope.of(this.curves.map((curve) => deformCurve(curve, deformation))));
  }

  /** What is inside this path or any of the others. */
  union(...others: Operands): Path {
    return this.#combined("union", others);
  }

  /** What is inside this path and all of the others. */
  intersection(...others: Operands): Path {
    return this.#combined("intersection", others);
  }

  /** What is inside this path and none of the others. */
  difference(...others: Operands): Path {
    return this.#combined("difference", others);
  }

  /** What is inside just one of this path and another, or an odd number of more. */
  exclusion(...others: Operands): Path {
    return this.#combined("exclusion", others);
  }

  /** Whether filling the loops would cover a point. */
  contains(point: VectorLike, rule: FillRule = "nonzero"): boolean {
    return outlineContains(this.outline, toVector("contains", point), oneOf("contains", rule, FILL_RULES));
  }

  /** Draws the path. */
  stroke(settings: StrokeOptions = {}): Shape {
    const { vertexNames = [], queryFillRule = "nonzero" } = options("stroke", settings, [
      "vertexNames",
      "queryFillRule",
    ]);
    let node = drawCurves(this.curves, oneOf("stroke", queryFillRule, FILL_RULES));
    listOf("stroke", vertexNames, (caller, names) => listOf(caller, names, toAtoms)).forEach((names, i) => {
      const vertices = this.curves[i]?.vertices().slice(0, names.length) ?? [];
      node = vertices.reduce((named, vertex, k) => wrap(named, "name", { atoms: names[k]!, point: vertex }), node);
    });
    return this.shapeOf(node);
  }

  #combined(operation: Operation, others: Operands): Path {
    return this.pathOf(Rope.of(combined(operation, [this as AbstractPath as Path, ...others])));
  }

  /** A trail with no segments still takes memory, so it counts as one. */
  #weight(): number {
    this.#segmentCount ??= this.curves.reduce((sum, curve) => sum + (curve.segments.length || 1), 0);
    return this.#segmentCount;
  }
}

const MOST_SEGMENTS_PACKED = 32;

/** A path takes several times the memory of its outline, so a small shape keeps only how many segments it has. */
export function packed(curves: readonly Curve[]): number | undefined {
  const count = curves.length === 1 ? curves[0]!.segments.length : 0;
  return count > 0 && count <= MOST_SEGMENTS_PACKED ? count : undefined;
}
