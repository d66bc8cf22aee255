import type { Nodes } from "mdast";
import type { Attributes } from "../../document/syntax.ts";

/** These nodes and all below them, in document order. */
export function descendants(roots: readonly Nodes[]): Nodes[] {
  const found: Nodes[] = [];
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if ("children" in node) for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

export const attributesOf = (node: Nodes): Attributes | undefined =>
  "attributes" in node ? (node.attributes as Attributes | undefined) : undefined;

export const idOf = (node: Nodes): string | undefined => ("id" in node ? node.id : attributesOf(node)?.id);

export const hasClass = (node: Nodes, ...names: string[]): boolean =>
  names.some((name) => attributesOf(node)?.classes.includes(name));
