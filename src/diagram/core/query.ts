import { IDENTITY, invert, mapPoint } from "../../geometry/matrix.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Node } from "./node.ts";
import { walk } from "./walk.ts";

/** A way to combine values: `concat` is associative, and `empty` changes nothing. */
export interface Monoid<T> {
  /** The value where nothing is. */
  readonly empty: T;
  /** Combines a lower value with the one above it. */
  concat(first: T, second: T): T;
}

/** What covers a point: whether anything does, and the values of the parts that do, bottom first. */
export function covering(root: Node, point: Vector): { isInside: boolean; values: unknown[] } {
  const values: unknown[] = [];
  let isInside = false;
  // The state is the outermost valued part that the walk is in, which counts once however many shapes it has.
  walk<{ value: unknown; isCounted: boolean } | null>(root, IDENTITY, null, (node, matrix, part) => {
    if (part?.isCounted) return undefined;
    if (node.kind === "query") {
      return "value" in node.detail ? (part ?? { value: node.detail.value, isCounted: false }) : undefined;
    }
    if (node.kind !== "leaf") return part;
    const inverse = invert(matrix);
    if (!inverse || !node.detail.contains(mapPoint(inverse, point))) return undefined;
    isInside = true;
    if (part) {
      values.push(part.value);
      part.isCounted = true;
    }
    return undefined;
  });
  return { isInside, values };
}
