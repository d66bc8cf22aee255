import type { Root } from "mdast";
import { eachNode, replaceNodes } from "../../../document/tree.ts";
import { textAt } from "../../tree.ts";
import { asInterim } from "../nodes.ts";

/** Numbers the `(@)` items through the whole document, and puts its number for each mention of `(@label)`. */
export function numberExamples(): (tree: Root) => undefined {
  return (tree) => {
    const numbers = new Map<string, number>();
    let count = 0;
    eachNode(tree, (node) => {
      if (node.type !== "list") return;
      if (node.children[0]?.data?.marker?.includes("@")) node.start = count + 1;
      for (const item of node.children) {
        const label = /@([\w-]*)/.exec(item.data?.marker ?? "")?.[1];
        if (label !== undefined) numbers.set(label, ++count);
        delete item.data?.marker;
      }
    });
    if (count === 0) return;
    replaceNodes(tree, (node) => {
      const number = numbers.get(asInterim(node, "mention")?.key ?? "@");
      return number === undefined ? undefined : textAt(String(number), node);
    });
  };
}
