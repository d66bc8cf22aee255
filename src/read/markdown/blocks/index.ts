// The parser gives fences, tags, terms and captions side by side. This nests them, within one file.
import type { Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { checkDepth, rewriteSiblings, textAt } from "../../tree.ts";
import { asInterim } from "../nodes.ts";
import { attachCaptions } from "./captions.ts";
import { makeDefinitionLists } from "./definitions.ts";
import { nestDivs } from "./divs.ts";
import { nestSpans, splitAtBlockTags } from "./html.ts";
import { joinLists } from "./lists.ts";

const HOLDS_BLOCKS = ["root", "blockquote", "listItem", "footnoteDefinition", "cellBlocks"];

export function shapeBlocks(tree: Root, file: VFile): void {
  rewriteSiblings(tree, (siblings, parent) => {
    if (!HOLDS_BLOCKS.includes(parent.type)) return nestSpans(siblings, file);
    const blocks = makeDefinitionLists(attachCaptions(joinLists(joinParagraphs(siblings))));
    return nestDivs(blocks.flatMap(splitAtBlockTags), file);
  });
  checkDepth(tree, file);
  replaceNodes(tree, (node) => {
    const [first] = node.type === "paragraph" ? node.children : [];
    if (first?.type === "text" && /^(#{1,6}|[-+*]|\d+\.)\u00a0/.test(first.value)) {
      warn(file, "a no-break space follows this marker, so the line is no heading or item; type a plain space", node);
    }
    const tag = asInterim(node, "htmlTag");
    if (tag) return { type: "rawInline", format: "html", value: tag.value, ...standingAt(tag) };
    const fence = asInterim(node, "divFence");
    if (fence?.value.startsWith("<"))
      return { type: "rawBlock", format: "html", value: fence.value, ...standingAt(fence) };
    if (fence) warn(file, "these colons close no div, and are left out", fence);
    return fence || asInterim(node, "comment") ? [] : undefined;
  });
}

function joinParagraphs(siblings: RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  let lastJoins = false;
  for (const node of siblings) {
    const last = joined.at(-1);
    const joins = node.type === "paragraph" && Boolean(node.data?.joins);
    if (node.type === "paragraph") delete node.data?.joins;
    const touches = (last?.position?.end.line ?? 0) + 1 === node.position?.start.line;
    if (node.type === "paragraph" && last?.type === "paragraph" && touches && (joins || lastJoins)) {
      last.children.push(textAt("\n", node));
      for (const child of node.children) last.children.push(child);
      last.position = standingAt(last, node).position;
    } else joined.push(node);
    lastJoins = joins;
  }
  return joined;
}
