import type { Node } from "./node.ts";

/** The most shapes in a diagram that is drawn, traced or searched. A shared part counts every time it is used. */
export const MOST_SHAPES = 3_000_000;
/** Likewise, the most segments, styles and transformations in all. */
const MOST_PARTS = 50_000_000;

export const OVERFLOW = "this diagram's coordinates have grown too large to be numbers; look for repeated scaling";

export const isTooLarge = (node: Node): boolean => node.shapes > MOST_SHAPES || node.weight > MOST_PARTS;

export function refuseIfTooLarge(node: Node): void {
  if (!isTooLarge(node)) return;
  const [count, limit, what] =
    node.shapes > MOST_SHAPES ? [node.shapes, MOST_SHAPES, "shapes"] : [node.weight, MOST_PARTS, "segments and parts"];
  const written = (n: number): string => (n < 1e12 ? n.toLocaleString("en") : `about ${n.toPrecision(2)}`);
  throw new RangeError(`this diagram has ${written(count)} ${what}, but the limit is ${written(limit)}`);
}
