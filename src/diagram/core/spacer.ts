import { type Bounded, toBounded } from "../../geometry/bounded.ts";
import type { Extent } from "../../geometry/extent.ts";
import { EMPTY, leaf, type Node, wrap } from "./node.ts";
import { TreeBacked } from "./tree-backed.ts";

/** A leaf that takes up room and draws nothing. */
export function spacer(extent: Pick<Extent, "support"> & Partial<Extent>): Node {
  return leaf({
    weight: 0,
    support: (x, y) => extent.support(x, y),
    hits: (from, along) => extent.hits?.(from, along) ?? [],
    contains: () => false,
    overhang: () => 0,
    draw: () => [],
  });
}

/** The origin alone. */
export const POINT: Node = /* @__PURE__ */ spacer({ support: () => 0 });

/** A tree with the envelope and trace of an argument. */
export function roomOf(caller: string, value: Bounded): Node {
  return value instanceof TreeBacked ? value.node : spacer(toBounded(caller, value));
}

/** A tree with the envelope and trace of an argument, and nothing else of it. */
export function ghostOf(value: Bounded): Node {
  const source = roomOf("phantom", value);
  return wrap(wrap(EMPTY, "envelope", { source }), "trace", { source });
}
