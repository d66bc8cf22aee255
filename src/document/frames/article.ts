import type { Root } from "mdast";
import type { Frame } from "../resolved.ts";
import type { Flow } from "../syntax.ts";
import { childrenOf, replaceChildren } from "../tree.ts";
import { emptyFrame, endsFrame } from "./frames.ts";
import { slideLevelOf } from "./slide-level.ts";

/**
 * Wraps what would be each frame of a deck, and changes nothing else. An article shows each frame's last step,
 * so it needs to know where they end.
 */
export function markFrames(): (tree: Root) => void {
  return (tree) => {
    const level = slideLevelOf(tree);
    const frames: Frame[] = [];
    for (const node of tree.children) {
      if (frames.length === 0 || endsFrame(node, level)) frames.push(emptyFrame(node));
      if (node.type !== "framePlacement") frames.at(-1)?.children.push(node as Flow);
    }
    tree.children = frames;
  };
}

export function unmarkFrames(): (tree: Root) => void {
  return (tree) => replaceChildren(tree, childrenOf);
}
