import type { RootContent } from "mdast";
import { standingAt } from "../../../document/tree.ts";
import { labelOf, numberOf } from "../syntax/marker-lists.ts";

/** Gives each list its label and first number. As in pandoc, a change of bullet does not start a new list. */
export function joinLists(siblings: RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of siblings) {
    const last = joined.at(-1);
    if (node.type === "list" && last?.type === "list" && !node.ordered && !last.ordered) {
      const isApart = (node.position?.start.line ?? 0) > (last.position?.end.line ?? 0) + 1;
      last.spread ||= node.spread || isApart;
      for (const item of node.children) last.children.push(item);
      last.position = standingAt(last, node).position;
      continue;
    }
    const marker = node.type === "list" ? node.children[0]?.data?.marker : undefined;
    if (node.type === "list" && marker !== undefined) {
      node.start = numberOf(marker);
      const label = labelOf(marker).replace(/[#@]/, "1");
      if (label !== "1.") node.label = label;
    }
    joined.push(node);
  }
  return joined;
}
