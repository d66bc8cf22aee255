import { combine, MOST_CROSSINGS, MOST_SEGMENTS, type Operation } from "../../geometry/booleans/combine.ts";
import type { Curve } from "../../geometry/curve.ts";
import type { Shape } from "../diagram.ts";
import { curvesOf, type PathLike } from "./path-like.ts";

/** Shapes, paths and trails, singly or in lists. */
export type Operands = readonly (PathLike | readonly PathLike[])[];

/** The loops round the result of a boolean operation. A shape's own fill rule says what is inside it. */
export function combined(operation: Operation, operands: Operands): Curve[] {
  const regions = operands.flat().map((operand) => ({
    curves: curvesOf(operation, operand),
    rule: (operand as Partial<Shape>).insideRule ?? "nonzero",
  }));
  const loops = combine(operation, regions);
  if (loops) return loops;
  const [segments, crossings] = [MOST_SEGMENTS, MOST_CROSSINGS].map((limit) => limit.toLocaleString("en"));
  throw new RangeError(`${operation}: these outlines pass the limit of ${segments} segments or ${crossings} crossings`);
}
