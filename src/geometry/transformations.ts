import { type Angle, toAngle } from "./angle.ts";
import { finite, given, listOf, type Optional, refuse } from "./arguments.ts";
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
