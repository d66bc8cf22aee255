import type { Operation } from "../../geometry/booleans/combine.ts";
import { Rope } from "../../geometry/rope.ts";
import type { LocatedTrail, Trail } from "../diagram.ts";
import { Path, Shape, shapeOf } from "../diagram.ts";
import type { PathLike } from "./path-like.ts";
import { combined, type Operands } from "./regions.ts";

type Unstyled = Path | LocatedTrail | Trail;

/** What is inside any of some shapes or paths. If the first is a shape, so is the result, in the same style. */
export function union(first: Shape | readonly Shape[], ...others: Operands): Shape;
/** What is inside any of some paths. */
export function union(first: Unstyled | readonly Unstyled[], ...others: Operands): Path;
/** What is inside any of some shapes or paths. */
export function union(...operands: Operands): Shape | Path;
export function union(...operands: Operands): Shape | Path {
  return apply("union", operands);
}

/** What is inside all of some shapes or paths. If the first is a shape, so is the result, in the same style. */
export function intersection(first: Shape | readonly Shape[], ...others: Operands): Shape;
/** What is inside all of some paths. */
export function intersection(first: Unstyled | readonly Unstyled[], ...others: Operands): Path;
/** What is inside all of some shapes or paths. */
export function intersection(...operands: Operands): Shape | Path;
export function intersection(...operands: Operands): Shape | Path {
  return apply("intersection", operands);
}

/** What is inside the first shape and none of the others, in the style of the first. */
export function difference(first: Shape | readonly Shape[], ...others: Operands): Shape;
/** What is inside the first path and none of the others. */
export function difference(first: Unstyled | readonly Unstyled[], ...others: Operands): Path;
/** What is inside the first shape or path and none of the others. */
export function difference(...operands: Operands): Shape | Path;
export function difference(...operands: Operands): Shape | Path {
  return apply("difference", operands);
}

/** What is inside just one of two shapes, or an odd number of more, in the style of the first. */
export function exclusion(first: Shape | readonly Shape[], ...others: Operands): Shape;
/** What is inside just one of two paths, or an odd number of more. */
export function exclusion(first: Unstyled | readonly Unstyled[], ...others: Operands): Path;
/** What is inside just one of two shapes or paths, or an odd number of more. */
export function exclusion(...operands: Operands): Shape | Path;
export function exclusion(...operands: Operands): Shape | Path {
  return apply("exclusion", operands);
}

function apply(operation: Operation, operands: Operands): Shape | Path {
  const all: PathLike[] = operands.flat();
  if (all.length === 0) return shapeOf();
  return all[0] instanceof Shape ? all[0][operation](all.slice(1)) : new Path(Rope.of(combined(operation, all)));
}
