// These walks take linear time. unist-util-visit does not: it searches the siblings of each node for its index.
import type { Node, Nodes, Parent, RootContent } from "mdast";
import type { ClassName } from "./settings/attributes.ts";
import type { Attributes, RawBlock, RawInline } from "./syntax.ts";

const NO_ATTRIBUTES: Attributes = { classes: [], values: {} };

export const attributesOf = (node: Nodes): Attributes =>
  ("attributes" in node ? node.attributes : undefined) ?? NO_ATTRIBUTES;

export const hasClass = (node: Nodes, name: ClassName): boolean => attributesOf(node).classes.includes(name);

export const isTexFormat = (format: string): boolean => ["tex", "latex", "beamer"].includes(format);

export const isHtmlFormat = (format: string, isDeck: boolean): boolean =>
  /^html[45]?$/.test(format) || (isDeck && format === "revealjs");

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
