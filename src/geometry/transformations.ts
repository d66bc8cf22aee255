import { type Angle, toAngle } from "./angle.ts";
import { finite, given, listOf, type Optional, refuse } from "./arguments.ts";
import { type BoundingBox, boxToBox, toBox } from "./box.ts";
import { type Matrix, stretch } from "./matrix.ts";
import { Transformation } from "./transformable.ts";
import { toVector, type VectorLike } from "./vector.ts";

/** A move by a vector. */
export function translation(offset: VectorLike): Transformation {
  return new Transformation().translate(toVector("translation", offset));
}

/** A turn about the origin. */
export function rotation(angle: Angle): Transformation {
  return new Transformation().rotate(toAngle("rotation", angle));
}

/** A scaling about the origin: even, unless `y` is given. */
export function scaling(x: number, ...y: Optional<number>): Transformation {
  return new Transformation(stretch(finite("scaling", x), finite("scaling", given(y) ?? x)));
}

/** The map of (x, y) to (ax + cy + e, bx + dy + f), from `[a, b, c, d, e, f]`. */
export function fromMatrix(entries: Matrix): Transformation {
  if (listOf("fromMatrix", entries, finite).length !== 6) refuse("fromMatrix", "six numbers", entries);
  return new Transformation([...entries]);
}

/** A move to the right. */
export const translationX = (distance: number): Transformation => translation([finite("translationX", distance), 0]);
/** A move up. */
export const translationY = (distance: number): Transformation => translation([0, finite("translationY", distance)]);
/** A horizontal scaling. */
export const scalingX = (factor: number): Transformation => scaling(finite("scalingX", factor), 1);
/** A vertical scaling. */
export const scalingY = (factor: number): Transformation => scaling(1, finite("scalingY", factor));
/** The slant that takes (0, 1) to (`amount`, 1). */
export const shearingX = (amount: number): Transformation => scaling(1).shearX(finite("shearingX", amount));
/** The slant that takes (1, 0) to (1, `amount`). */
export const shearingY = (amount: number): Transformation => scaling(1).shearY(finite("shearingY", amount));
/** Swaps left and right. */
export const reflectionX: Transformation = /* @__PURE__ */ scalingX(-1);
/** Swaps top and bottom. */
export const reflectionY: Transformation = /* @__PURE__ */ scalingY(-1);

/** The move and scaling that takes one box to another; undefined if either is empty. What is flat is centred. */
export function boxTransform(from: BoundingBox, to: BoundingBox): Transformation | undefined {
  const isEmpty = [from, to].map((box) => toBox("boxTransform", box).isEmpty).includes(true);
  return isEmpty ? undefined : new Transformation(boxToBox(from, to));
}
