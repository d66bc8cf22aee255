// These walks take linear time. unist-util-visit does not: it searches the siblings of each node for its index.
import type { Node, Nodes, Parent, RootContent } from "mdast";
import type { Attributes, RawBlock, RawInline } from "./syntax.ts";

const NO_ATTRIBUTES: Attributes = { classes: [], values: {} };

export const attributesOf = (node: Nodes): Attributes =>
  ("attributes" in node ? node.attributes : undefined) ?? NO_ATTRIBUTES;

export const hasClass = (node: Nodes, name: string): boolean => attributesOf(node).classes.includes(name);

export const isTexFormat = (format: string): boolean => ["tex", "latex", "beamer"].includes(format);

export const isRawTex = (node: Nodes): node is RawBlock | RawInline =>
  (node.type === "rawBlock" || node.type === "rawInline") && isTexFormat(node.format);

export const childrenOf = (node: Node): RootContent[] => (node as Partial<Parent>).children ?? [];

/** Visits parents before their children, in document order. */
export function eachNode(node: Nodes, visit: (node: Nodes) => void): void {
  visit(node);
  for (const child of childrenOf(node)) eachNode(child, visit);
}

/** Gives any number of nodes for one, or nothing to keep it. The caller answers for their fitting where they land. */
type Replacer = (node: RootContent) => RootContent | RootContent[] | undefined;

export function replaceChildren(parent: Nodes, replace: Replacer): void {
  if (!("children" in parent)) return;
  // Not `flatMap`, which is several times slower, and this runs for every node in every pass.
  const children: RootContent[] = [];
  for (const node of childrenOf(parent)) {
    const replacement = replace(node) ?? node;
    if (!Array.isArray(replacement)) children.push(replacement);
    else for (const part of replacement) children.push(part);
  }
  (parent as Parent).children = children;
}

/** Like `replaceChildren` for every descendant, children before their parents. */
export function replaceNodes(parent: Nodes, replace: Replacer): void {
  replaceChildren(parent, (child) => {
    replaceNodes(child, replace);
    return replace(child);
  });
}

/** The fields that make a new node stand where `first` does, or from `first` to `last`. */
export function standingAt(first: Node, last: Node = first): Pick<Node, "position" | "data"> {
  const position = first.position && { start: first.position.start, end: (last.position ?? first.position).end };
  return first.data?.file === undefined ? { position } : { position, data: { file: first.data.file } };
}
