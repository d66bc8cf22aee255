import { Angle, toAngle } from "./angle.ts";
import { finite, refuse } from "./arguments.ts";
import {
  about,
  frameOf,
  IDENTITY,
  invert,
  type Matrix,
  mapPoint,
  mapVector,
  multiply,
  shift,
  stretch,
} from "./matrix.ts";
import { angleV, type Direction, toDirection, toVector, type Vector, type VectorLike } from "./vector.ts";

/** What affine transformations act on. Law: `x.transform(s).transform(t)` is `x.transform(s.transform(t))`. */
export abstract class Transformable {
  /** @internal */
  abstract mapped(matrix: Matrix): this;

  /** Applies a transformation. */
  transform(transformation: Transformation): this {
    if (!(transformation instanceof Transformation)) refuse("transform", "a Transformation", transformation);
    return this.mapped(transformation.matrix);
  }

  /** Moves by a vector, away from the local origin. */
  translate(offset: VectorLike): this {
    return this.shifted("translate", offset, 1);
  }

  /** Moves to the right. */
  translateX(distance: number): this {
    return this.mapped(shift(finite("translateX", distance), 0));
  }

  /** Moves up. */
  translateY(distance: number): this {
    return this.mapped(shift(0, finite("translateY", distance)));
  }

  /** Moves what is at the local origin to `point`. */
  moveTo(point: VectorLike): this {
    return this.shifted("moveTo", point, 1);
  }

  /** Makes `point` the local origin. */
  moveOriginTo(point: VectorLike): this {
    return this.shifted("moveOriginTo", point, -1);
  }

  /** Moves the local origin by a vector. */
  moveOriginBy(offset: VectorLike): this {
    return this.shifted("moveOriginBy", offset, -1);
  }

  /** Scales about the local origin: evenly, unless a vertical factor is given too. */
  scale(factor: number, vertical: number = factor): this {
    return this.mapped(stretch(finite("scale", factor), finite("scale", vertical)));
  }

  /** Scales horizontally. */
  scaleX(factor: number): this {
    return this.mapped(stretch(finite("scaleX", factor), 1));
  }

  /** Scales vertically. */
  scaleY(factor: number): this {
    return this.mapped(stretch(1, finite("scaleY", factor)));
  }

  /** Turns anticlockwise about the local origin. */
  rotate(angle: Angle): this {
    return this.mapped(frameOf(angleV(toAngle("rotate", angle))));
  }

  /** Turns anticlockwise by a number of whole turns. */
  rotateBy(turns: number): this {
    if ((turns as unknown) instanceof Angle) refuse("rotateBy", "a number of turns", turns, "rotate takes an angle");
    return this.rotate(new Angle(finite("rotateBy", turns)));
  }

  /** Turns so that the x axis points in `direction`. */
  rotateTo(direction: Direction): this {
    return this.mapped(frameOf(toDirection("rotateTo", direction)));
  }

  /** Turns and scales so that (1, 0) becomes `vector`. */
  scaleRotateTo(vector: VectorLike): this {
    return this.mapped(frameOf(toVector("scaleRotateTo", vector)));
  }

  /** Turns anticlockwise about a point. */
  rotateAround(centre: VectorLike, angle: Angle): this {
    return this.mapped(about(toVector("rotateAround", centre), frameOf(angleV(toAngle("rotateAround", angle)))));
  }

  /** Swaps left and right. */
  reflectX(): this {
    return this.mapped(stretch(-1, 1));
  }

  /** Swaps top and bottom. */
  reflectY(): this {
    return this.mapped(stretch(1, -1));
  }

  /** Swaps x and y. */
  reflectXY(): this {
    return this.mapped([0, 1, 1, 0, 0, 0]);
  }

  /** Mirrors in the line through `point` along `direction`. */
  reflectAbout(point: VectorLike, direction: Direction): this {
    const { x, y } = toDirection("reflectAbout", direction);
    const [cos, sin] = [x * x - y * y, 2 * x * y];
    return this.mapped(about(toVector("reflectAbout", point), [cos, sin, sin, -cos, 0, 0]));
  }

  /** Slants so that (0, 1) goes to (`amount`, 1). */
  shearX(amount: number): this {
    return this.mapped([1, 0, finite("shearX", amount), 1, 0, 0]);
  }

  /** Slants so that (1, 0) goes to (1, `amount`). */
  shearY(amount: number): this {
    return this.mapped([1, finite("shearY", amount), 0, 1, 0, 0]);
  }

  private shifted(caller: string, offset: VectorLike, sign: number): this {
    const { x, y } = toVector(caller, offset);
    return this.mapped(shift(sign * x, sign * y));
  }
}

/** An affine map as a value. Its methods add a later step: `scaling(2).translateX(1)` scales, then moves. */
export class Transformation extends Transformable {
  /** `[a, b, c, d, e, f]` maps (x, y) to (ax + cy + e, bx + dy + f). */
  readonly matrix: Matrix;

  /** @internal */
  constructor(matrix: Matrix = IDENTITY) {
    super();
    this.matrix = matrix;
  }

  /** @internal */
  mapped(matrix: Matrix): this {
    return new Transformation(multiply(matrix, this.matrix)) as this;
  }

  /** The transformation that undoes this one. */
  inv(): Transformation {
    const inverse = invert(this.matrix);
    if (!inverse) throw new RangeError("inv: this transformation flattens the plane, so nothing can undo it");
    return new Transformation(inverse);
  }

  /** Where a vector goes. Translation does not move it. */
  apply(vector: VectorLike): Vector {
    return mapVector(this.matrix, toVector("apply", vector));
  }

  /** Where a point goes. */
  papply(point: VectorLike): Vector {
    return mapPoint(this.matrix, toVector("papply", point));
  }
}
