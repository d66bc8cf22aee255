import type { Bounds } from "./bounds.ts";
import type { Vector } from "./vector.ts";

/** A box around one item, or around two smaller trees. */
export interface BoxTree<Item> {
  readonly box: Bounds;
  readonly item?: Item;
  readonly halves?: readonly [BoxTree<Item>, BoxTree<Item>];
}

export function boxOf(points: readonly Pick<Vector, "x" | "y">[]): Bounds {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return [left, bottom, right, top];
}

export const sizeOf = (box: Bounds): number => box[2] - box[0] + box[3] - box[1];

export function overlap(p: Bounds, q: Bounds, slack: number): boolean {
  return p[0] <= q[2] + slack && q[0] <= p[2] + slack && p[1] <= q[3] + slack && q[1] <= p[3] + slack;
}

/** Pairs the leaves in order, which makes tight boxes if neighbours lie close together, as a curve's segments do. */
export function treeOf<Item>(leaves: readonly BoxTree<Item>[]): BoxTree<Item> | undefined {
  const between = (from: number, to: number): BoxTree<Item> => {
    if (to - from === 1) return leaves[from]!;
    const halves = [between(from, (from + to) >> 1), between((from + to) >> 1, to)] as const;
    const [p, q] = [halves[0].box, halves[1].box];
    return { box: [Math.min(p[0], q[0]), Math.min(p[1], q[1]), Math.max(p[2], q[2]), Math.max(p[3], q[3])], halves };
  };
  return leaves.length > 0 ? between(0, leaves.length) : undefined;
}

/** A tree of items that come in no useful order. They are put in upright strips, and in order up each strip. */
export function indexOf<Item>(items: readonly Item[], boxAround: (item: Item) => Bounds): BoxTree<Item> | undefined {
  const leaves = items.map((item) => ({ box: boxAround(item), item })).sort((p, q) => p.box[0] - q.box[0]);
  const length = Math.ceil(Math.sqrt(leaves.length));
  const strips = Array.from({ length }, (_, i) => leaves.slice(i * length, (i + 1) * length));
  return treeOf(strips.flatMap((strip) => treeOf(strip.sort((p, q) => p.box[1] - q.box[1])) ?? []));
}

/** The items whose boxes come within `slack` of a box. */
export function itemsNear<Item>(
  tree: BoxTree<Item> | undefined,
  box: Bounds,
  slack: number,
  found: Item[] = [],
): Item[] {
  if (!tree || !overlap(tree.box, box, slack)) return found;
  if (tree.halves) for (const half of tree.halves) itemsNear(half, box, slack, found);
  else found.push(tree.item!);
  return found;
}
