import type { Heading } from "mdast";
import type { Block } from "../resolved.ts";
import type { Flow } from "../syntax.ts";
import { hasClass, standingAt } from "../tree.ts";

/** Turns each heading inside a frame, with what stands under it, into a block. Blocks nest as the headings do. */
export function groupBlocks(nodes: Flow[]): Flow[] {
  const outermost: Flow[] = [];
  const open: Block[] = [];
  for (const node of nodes) {
    if (node.type === "div") node.children = groupBlocks(node.children);
    if (node.type === "block") node.children = [node.children[0], ...groupBlocks(node.children.slice(1))];
    if (node.type === "columns") for (const column of node.children) column.children = groupBlocks(column.children);
    if (node.type !== "heading") {
      (open.at(-1)?.children ?? outermost).push(node);
      continue;
    }
    while ((open.at(-1)?.children[0].depth ?? 0) >= node.depth) open.pop();
    const block: Block = { type: "block", kind: kindOf(node), children: [node], ...standingAt(node) };
    (open.at(-1)?.children ?? outermost).push(block);
    open.push(block);
  }
  return outermost;
}

function kindOf(heading: Heading): Block["kind"] {
  if (hasClass(heading, "example")) return "example";
  return hasClass(heading, "alert") ? "alert" : "plain";
}
