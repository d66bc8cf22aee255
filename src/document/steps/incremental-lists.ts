import type { Nodes, Root } from "mdast";
import { hasClass, replaceChildren } from "../tree.ts";

declare module "mdast" {
  interface Data {
    /** On a list: its items appear one by one. */
    incremental?: boolean;
  }
}

const isList = (node: Nodes): boolean => node.type === "list" || node.type === "definitionList";

/**
 * Settles which lists are incremental: by the front matter, a div, or pandoc's list in a quote, which does the
 * opposite of its surroundings. Only a deck takes such a list out of its quote.
 */
export function markIncrementalLists({ isDeck }: { isDeck: boolean }): (tree: Root) => void {
  function mark(parent: Nodes, isIncremental: boolean): void {
    replaceChildren(parent, (node) => {
      if (node.type === "blockquote" && node.children.length === 1 && node.children.every(isList)) {
        mark(node, !isIncremental);
        return isDeck ? node.children : node;
      }
      if (isList(node) && isIncremental) node.data = { ...node.data, incremental: true };
      mark(node, hasClass(node, "incremental") || (isIncremental && !hasClass(node, "nonincremental")));
      return node;
    });
  }
  return (tree) => mark(tree, tree.data?.metadata?.values.incremental === true);
}
