import type { Heading, Root, RootContent } from "mdast";
import type { Div } from "../syntax.ts";
import { hasClass } from "../tree.ts";
import { isInvisible } from "../visibility.ts";

const DEEPEST = 6;
const QUARTO_LEVEL = 2;
const NOT_CONTENT = ["heading", "thematicBreak", "framePlacement"];
/** The headings in these name their parts. */
const WITHIN_A_FRAME = ["notes", "alternatives", "r-stack", "panel-tabset"];

export const mayHoldFrames = (node: RootContent): node is Div =>
  node.type === "div" && !node.attributes.classes.some((name) => WITHIN_A_FRAME.includes(name));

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

/** In Quarto's files, `---` often stands before every slide, even one that opens with a section or a small heading. */
export function settleRuledSlides(): (tree: Root) => void {
  return (tree) => {
    if (!tree.data?.isQuarto || slideLevelOf(tree) !== QUARTO_LEVEL) return;
    const shown = tree.children.filter((node) => !isInvisible(node));
    const marks = shown.filter(({ type }) => type === "heading" || type === "thematicBreak");
    const following = new Map(marks.map((mark, index) => [mark, marks[index + 1]]));
    const spent = new Set<RootContent>();
    for (const [index, rule] of shown.entries()) {
      const heading = shown[index + 1];
      if (rule.type !== "thematicBreak" || heading?.type !== "heading") continue;
      const next = following.get(heading);
      // Small headings side by side are blocks, of which none is the title.
      if (next?.type === "heading" && next.depth > QUARTO_LEVEL && next.depth <= heading.depth) continue;
      if (heading.depth > QUARTO_LEVEL) heading.depth = QUARTO_LEVEL;
      spent.add(rule);
    }
    tree.children = tree.children.filter((node) => !spent.has(node));
  };
}

function leastDepthWithContent(all: RootContent[]): number {
  const nodes = all.filter((node) => !isInvisible(node));
  return nodes.reduce((least, node, index) => {
    if (mayHoldFrames(node)) return Math.min(least, leastDepthWithContent(node.children));
    const next = nodes[index + 1];
    const hasContent = next !== undefined && !NOT_CONTENT.includes(next.type);
    return node.type === "heading" && (hasContent || hasClass(node, "deferred")) ? Math.min(least, node.depth) : least;
  }, DEEPEST);
}
