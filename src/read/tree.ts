import type { Node, Nodes, Parent, RootContent, Text } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../document/messages.ts";
import { childrenOf, standingAt } from "../document/tree.ts";
import { LIMITS } from "./limits.ts";

/** Replaces each list of siblings, the inner ones first. */
export function rewriteSiblings(node: Nodes, rewrite: (siblings: RootContent[], parent: Nodes) => RootContent[]): void {
  if (!("children" in node)) return;
  for (const child of node.children) rewriteSiblings(child, rewrite);
  (node as Parent).children = rewrite(node.children, node);
}

/** Refuses a tree too deep to recurse into. */
export function checkDepth(node: Node, file: VFile, depth = 0): void {
  if (depth > LIMITS.treeDepth) fail(file, `nested too deeply: the limit is ${LIMITS.treeDepth} levels in all`, node);
  for (const child of childrenOf(node)) checkDepth(child, file, depth + 1);
}

export const textAt = (value: string, node: Node): Text => ({ type: "text", value, ...standingAt(node) });
