import type { Root, RootContent } from "mdast";
import { joinText, replaceNodes } from "../../../document/tree.ts";
import { rewriteSiblings, textAt } from "../../tree.ts";
import { asInterim } from "../nodes.ts";

/** Brackets and mentions that turned out to mean nothing are text. */
export function restoreText(): (tree: Root) => undefined {
  return (tree) => {
    replaceNodes(tree, asText);
    rewriteSiblings(tree, joinText);
  };
}

function asText(node: RootContent): RootContent | RootContent[] | undefined {
  const written = asInterim(node, "mention") ?? asInterim(node, "shortcode");
  if (written) return textAt(written.value, written);
  const bracketed = asInterim(node, "bracketed");
  if (!bracketed) return undefined;
  const closing = textAt("]", node);
  if (node.position) closing.position = { start: node.position.end, end: node.position.end };
  return [textAt(bracketed.opener, node), ...bracketed.children, closing];
}
