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

/** Joins neighbouring pieces of text, and drops empty ones. */
export function joinText<Child extends RootContent>(siblings: Child[]): Child[] {
  const joined: Child[] = [];
  for (const node of siblings) {
    const last = joined.at(-1);
    if (node.type === "text" && last?.type === "text") {
      joined[joined.length - 1] = { ...last, value: last.value + node.value, ...standingAt(last, node) };
    } else if (node.type !== "text" || node.value !== "") joined.push(node);
  }
  return joined;
}

/** Without white space at either end. */
export function trimInlines<Child extends RootContent>(inlines: Child[]): Child[] {
  const trimmed = joinText(inlines).map((node, index, all) => {
    if (node.type !== "text") return node;
    let start = 0;
    let end = node.value.length;
    // Not `trim`, which also takes no-break spaces.
    while (index === 0 && start < end && " \t\n".includes(node.value.charAt(start))) start++;
    while (index === all.length - 1 && end > start && " \t\n".includes(node.value.charAt(end - 1))) end--;
    const value = node.value.slice(start, end);
    const lines = node.value.slice(0, start).split("\n").length - 1;
    if (lines === 0 || !node.position) return { ...node, value };
    return {
      ...node,
      value,
      position: { ...node.position, start: { line: node.position.start.line + lines, column: 1 } },
    };
  });
  return joinText(trimmed);
}
