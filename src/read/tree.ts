// Walks that take linear time: unist-util-visit searches the siblings of each node for its index.
import type { Node, Nodes, Parent, RootContent, Text } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../document/messages.ts";
import { LIMITS } from "./limits.ts";

export const childrenOf = (node: Node): RootContent[] => (node as Partial<Parent>).children ?? [];

/** Visits parents before their children, in document order. */
export function eachNode(node: Nodes, visit: (node: Nodes) => void): void {
  visit(node);
  for (const child of childrenOf(node)) eachNode(child, visit);
}

/** Replaces each list of siblings, the inner ones first. */
export function rewriteSiblings(node: Nodes, rewrite: (siblings: RootContent[], parent: Nodes) => RootContent[]): void {
  if (!("children" in node)) return;
  for (const child of node.children) rewriteSiblings(child, rewrite);
  (node as Parent).children = rewrite(node.children, node);
}

/** Replaces each node with what `replace` returns for it, if anything. Children come before their parents. */
export function replaceNodes(
  tree: Nodes,
  replace: (node: RootContent) => RootContent | RootContent[] | undefined,
): void {
  if (!("children" in tree)) return;
  // Most passes change few nodes, so the siblings are copied only from the first change on.
  let changed: RootContent[] | undefined;
  tree.children.forEach((node, index, siblings) => {
    replaceNodes(node, replace);
    const replacement = replace(node);
    if (replacement) changed ??= siblings.slice(0, index);
    if (!Array.isArray(replacement)) changed?.push(replacement ?? node);
    else for (const each of replacement) changed?.push(each);
  });
  if (changed) (tree as Parent).children = changed;
}

/** Refuses a tree too deep to recurse into. */
export function checkDepth(node: Node, file: VFile, depth = 0): void {
  if (depth > LIMITS.treeDepth) fail(file, `nested too deeply: the limit is ${LIMITS.treeDepth} levels in all`, node);
  for (const child of childrenOf(node)) checkDepth(child, file, depth + 1);
}

/** The fields that make a new node stand where `first` does, or from `first` to `last`. */
export function standingAt(first: Node, last: Node = first): Pick<Node, "position" | "data"> {
  const position = first.position && { start: first.position.start, end: (last.position ?? first.position).end };
  return first.data?.file === undefined ? { position } : { position, data: { file: first.data.file } };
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
