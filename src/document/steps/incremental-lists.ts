import type { Nodes, Root } from "mdast";
import { eachNode, hasClass, replaceChildren } from "../tree.ts";

declare module "mdast" {
  interface Data {
    /** On a list or a table: its items or rows appear one by one. */
    incremental?: boolean;
  }
}

const isList = (node: Nodes): boolean => node.type === "list" || node.type === "definitionList";

function markTable(node: Nodes): void {
  if (node.type === "table") node.data = { ...node.data, incremental: true };
}

/**
 * Settles which lists are incremental: by the front matter, a heading, a div, or pandoc's list in a quote, which does the
 * opposite of its surroundings. Only a deck takes such a list out of its quote. A table is incremental only by a div.
 */
export function markIncrementalLists({ isDeck }: { isDeck: boolean }): (tree: Root) => void {
  function mark(parent: Nodes, around: boolean): void {
    const choose = (node: Nodes, otherwise: boolean): boolean =>
      hasClass(node, "incremental") || (otherwise && !hasClass(node, "nonincremental"));
    // A heading's class holds for what stands under it.
    const open: { depth: number; isIncremental: boolean }[] = [];
    replaceChildren(parent, (node) => {
      while (node.type === "heading" && (open.at(-1)?.depth ?? 0) >= node.depth) open.pop();
      const isIncremental = open.at(-1)?.isIncremental ?? around;
      if (node.type === "heading") open.push({ depth: node.depth, isIncremental: choose(node, isIncremental) });
      if (node.type === "blockquote" && node.children.length === 1 && node.children.every(isList)) {
        mark(node, !isIncremental);
        return isDeck ? node.children : node;
      }
      if (isList(node) && isIncremental) node.data = { ...node.data, incremental: true };
      if (hasClass(node, "incremental-rows")) eachNode(node, markTable);
      mark(node, choose(node, isIncremental));
      return node;
    });
  }
  return (tree) => mark(tree, tree.data?.metadata?.settings.incremental ?? false);
}
