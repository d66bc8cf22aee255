import { listOf, positive, refuse } from "./arguments.ts";
import { Bounded, toBounded } from "./bounded.ts";
import { NOWHERE } from "./extent.ts";
import { type Matrix, mapPoint } from "./matrix.ts";
import { outlineHits, outlineOf } from "./outline.ts";
import { rectangle } from "./polygon.ts";
import { origin, toVector, Vector, type VectorLike } from "./vector.ts";

type Corners = readonly [lowerLeft: Vector, upperRight: Vector];

const MOST_GRID_STEPS = 1000;

/** An upright rectangle, or the empty box. Boxes are a monoid under `union`. A transformed box is upright again. */
export class BoundingBox extends Bounded {
  readonly #corners: Corners | undefined;

  /** @internal */
  constructor(corners?: Corners) {
    super();
    this.#corners = corners && corners[0].x <= corners[1].x && corners[0].y <= corners[1].y ? corners : undefined;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return fromPoints(this.getAllCorners().map((corner) => mapPoint(matrix, corner))) as this;
  }

  /** @internal */
  support(x: number, y: number): number {
    return Math.max(...this.getAllCorners().map((corner) => corner.x * x + corner.y * y));
  }

  /** @internal */
  hits(from: Vector, along: Vector): number[] {
    const [low, high] = this.#corners ?? [];
    return low && high ? outlineHits(outlineOf([rectangle(low.x, low.y, high.x, high.y)]), from, along) : [];
  }

  /** Whether it holds no point at all. */
  get isEmpty(): boolean {
    return !this.#corners;
  }

  /** The lower left and upper right corners; undefined if it is empty. */
  getCorners(): readonly [lowerLeft: Vector, upperRight: Vector] | undefined {
    return this.#corners;
  }

  /** The lower left, upper left, lower right and upper right corners; none if it is empty. */
  getAllCorners(): Vector[] {
    const corners = this.#corners ?? [];
    return corners.flatMap(({ x }) => corners.map(({ y }) => new Vector(x, y)));
  }

  /** The vector from the lower left corner to the upper right. */
  boxExtents(): Vector {
    return this.#corners?.[1].sub(this.#corners[0]) ?? origin;
  }

  /** The middle; undefined if it is empty. */
  boxCenter(): Vector | undefined {
    return this.#corners?.[0].lerp(this.#corners[1], 1 / 2);
  }

  /** Whether a point is in the box or on its edge. */
  contains(point: VectorLike): boolean {
    return fromPoints([toVector("contains", point)]).inside(this);
  }

  /** Whether this box lies wholly in another. They may share edges. An empty box is inside nothing. */
  inside(other: BoundingBox): boolean {
    const [a, b] = [this.#corners, toBox("inside", other).#corners];
    return !!a && !!b && a[0].x >= b[0].x && a[0].y >= b[0].y && a[1].x <= b[1].x && a[1].y <= b[1].y;
  }

  /** Whether this box lies wholly outside another. They may share edges. */
  outside(other: BoundingBox): boolean {
    const [a, b] = [this.#corners, toBox("outside", other).#corners];
    return !a || !b || a[1].x <= b[0].x || a[1].y <= b[0].y || a[0].x >= b[1].x || a[0].y >= b[1].y;
  }

  /** The smallest box that holds both. */
  union(other: BoundingBox): BoundingBox {
    return fromPoints([...(this.#corners ?? []), ...(toBox("union", other).#corners ?? [])]);
  }

  /** The largest box that lies in both. */
  intersection(other: BoundingBox): BoundingBox {
    const [a, b] = [this.#corners, toBox("intersection", other).#corners];
    return new BoundingBox(a && b && [upper(a[0], b[0]), lower(a[1], b[1])]);
  }

  /** Points from the lower left corner, column by column, spaced by a fraction of the box's sides. */
  boxGrid(spacing: number): Vector[] {
    const count = Math.floor(1 / positive("boxGrid", spacing) + 1e-9);
    if (count > MOST_GRID_STEPS) refuse("boxGrid", `a spacing of at least ${1 / MOST_GRID_STEPS}`, spacing);
    const [low, size] = [this.#corners?.[0], this.boxExtents()];
    const steps = Array.from({ length: count + 1 }, (_, i) => i * spacing);
    return low ? steps.flatMap((s) => steps.map((t) => low.add([s * size.x, t * size.y]))) : [];
  }
}

/** What has a bounding box. */
export abstract class Boxed extends Bounded {
  /** The smallest upright box around the envelope. */
  boundingBox(): BoundingBox {
    return boxAround(this);
  }

  /** The middle of the bounding box; the origin if that is empty. */
  centerPoint(): Vector {
    return centerPoint(this);
  }
}

/** The box that holds nothing. */
export const emptyBox: BoundingBox = /* @__PURE__ */ new BoundingBox();

/** The smallest upright box around the envelope of a diagram, path or trail. */
export function boundingBox(value: Bounded): BoundingBox {
  return boxAround(toBounded("boundingBox", value));
}

/** The middle of the bounding box; the origin if that is empty. */
export function centerPoint(value: Bounded): Vector {
  return boxAround(toBounded("centerPoint", value)).boxCenter() ?? origin;
}

/** The box between two corners. It is empty unless the first is below and to the left of the second. */
export function fromCorners(lowerLeft: VectorLike, upperRight: VectorLike): BoundingBox {
  return new BoundingBox([toVector("fromCorners", lowerLeft), toVector("fromCorners", upperRight)]);
}

/** The smallest box that holds some points. */
export function fromPoints(points: readonly VectorLike[]): BoundingBox {
  const all = listOf("fromPoints", points, toVector);
  return new BoundingBox(all.length > 0 ? [all.reduce(lower), all.reduce(upper)] : undefined);
}

export function boxAround(extent: { support(x: number, y: number): number }): BoundingBox {
  const right = extent.support(1, 0);
  if (right === NOWHERE) return emptyBox;
  const corners = [new Vector(-extent.support(-1, 0), -extent.support(0, -1)), new Vector(right, extent.support(0, 1))];
  // Rounding can put the sides of something flat in the wrong order.
  return fromPoints(corners);
}

/** The matrix that takes a box to another, which must not be empty. */
export function boxToBox(from: BoundingBox, to: BoundingBox): Matrix {
  const end = to.boxCenter()!;
  const start = from.boxCenter() ?? end;
  const [x, y] = [from.width ? to.width / from.width : 1, from.height ? to.height / from.height : 1];
  return [x, 0, 0, y, end.x - x * start.x, end.y - y * start.y];
}

export function toBox(caller: string, value: BoundingBox): BoundingBox {
  return value instanceof BoundingBox ? value : refuse(caller, "a BoundingBox", value, "get one from boundingBox(…)");
}

const lower = (a: Vector, b: Vector): Vector => new Vector(Math.min(a.x, b.x), Math.min(a.y, b.y));
const upper = (a: Vector, b: Vector): Vector => new Vector(Math.max(a.x, b.x), Math.max(a.y, b.y));
