import type { Heading, Root, RootContent } from "mdast";
import { hasClass } from "../tree.ts";
import { isInvisible } from "../visibility.ts";

const DEEPEST = 6;
const QUARTO_LEVEL = 2;
const NOT_CONTENT = ["heading", "thematicBreak", "framePlacement"];

/** The depth of the headings that open frames: `slide-level:`, Quarto's, or as in pandoc the least that has content. */
export function slideLevelOf(tree: Root): number {
  const given = tree.data?.metadata?.settings["slide-level"];
  return given ?? (tree.data?.isQuarto ? QUARTO_LEVEL : leastDepthWithContent(tree.children));
}

/** To Quarto, a `#` with its text is one slide. If no slides stand under it, it needs no page as a section. */
export function makeSlidesOfLoneSections(): (tree: Root) => void {
  return (tree) => {
    if (!tree.data?.isQuarto || slideLevelOf(tree) !== QUARTO_LEVEL) return;
    let section: Heading | undefined;
    let hasContent = false;
    for (const node of [...tree.children, undefined]) {
      if (node && (node.type !== "heading" || node.depth > QUARTO_LEVEL)) {
        hasContent ||= !isInvisible(node) && !["notes", "thematicBreak", "framePlacement"].includes(node.type);
        continue;
      }
      if (section && hasContent && node?.depth !== QUARTO_LEVEL) section.depth = QUARTO_LEVEL;
      [section, hasContent] = [node?.depth === 1 ? node : undefined, false];
    }
  };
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
