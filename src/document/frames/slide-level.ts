import type { Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../messages.ts";
import { hasClass } from "../tree.ts";
import { isInvisible } from "../visibility.ts";

const DEEPEST = 6;
const NOT_CONTENT = ["heading", "thematicBreak", "framePlacement"];

/** The depth of the headings that open frames: `slide-level:`, or as in pandoc the least that has content. */
export function slideLevelOf(tree: Root, file: VFile): number {
  const { values, places } = tree.data?.metadata ?? {};
  const given = values?.["slide-level"];
  if (given === undefined) return leastDepthWithContent(tree.children);
  if (/^[0-6]$/.test(String(given))) return Number(given);
  return fail(file, `slide-level takes a number from 0 to ${DEEPEST}, not "${given}"`, places?.["slide-level"] ?? tree);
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
