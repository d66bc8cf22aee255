import type { Nodes } from "mdast";
import { attributesOf, eachNode } from "../document/tree.ts";

/** These nodes and all below them, in document order. */
export function descendants(roots: readonly Nodes[]): Nodes[] {
  const found: Nodes[] = [];
  for (const root of roots) eachNode(root, (node) => found.push(node));
  return found;
}

export const idOf = (node: Nodes): string | undefined => ("id" in node ? node.id : attributesOf(node).id);
