import type { Root, RootContent } from "mdast";
import { hasClass } from "../tree.ts";
import { isInvisible } from "../visibility.ts";

const DEEPEST = 6;
const NOT_CONTENT = ["heading", "thematicBreak", "framePlacement"];

/** The depth of the headings that open frames: `slide-level:`, or as in pandoc the least that has content. */
export function slideLevelOf(tree: Root): number {
  return tree.data?.metadata?.settings["slide-level"] ?? leastDepthWithContent(tree.children);
}

function leastDepthWithContent(all: RootContent[]): number {
  const nodes = all.filter((node) => !isInvisible(node));
  return nodes.reduce((least, node, index) => {
    if (node.type === "div" && !hasClass(node, "notes")) return Math.min(least, leastDepthWithContent(node.children));
    const next = nodes[index + 1];
    const hasContent = next !== undefined && !NOT_CONTENT.includes(next.type);
    return node.type === "heading" && (hasContent || hasClass(node, "deferred")) ? Math.min(least, node.depth) : least;
  }, DEEPEST);
}
