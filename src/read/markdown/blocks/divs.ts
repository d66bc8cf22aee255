import type { RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail, warn } from "../../../document/messages.ts";
import type { Div, Flow } from "../../../document/syntax.ts";
import { childrenOf, standingAt } from "../../../document/tree.ts";
import { LIMITS } from "../../limits.ts";
import { asInterim, type DivFence } from "../nodes.ts";

interface OpenDiv {
  div: Div;
  /** Given if nothing closes the div: the depth of the heading that it stands under. */
  endsAtDepth?: number;
}

/** Nests what lies between fences. Closing fences that have no opening one here are left for the parent. */
export function nestDivs(blocks: RootContent[], file: VFile): RootContent[] {
  const siblings = blocks.flatMap((block) => [block, ...takeLastClosers(block)]);
  const unclosed = unclosedFences(siblings);
  const top: RootContent[] = [];
  const open: OpenDiv[] = [];
  let headingDepth = 0;
  for (const node of siblings) {
    // A div left open must not swallow the rest of a talk.
    if (node.type === "heading") {
      while (node.depth <= (open.at(-1)?.endsAtDepth ?? 0)) open.pop();
      if (open.length === 0) headingDepth = node.depth;
    }
    if (node.type === "thematicBreak") while (open.at(-1)?.endsAtDepth !== undefined) open.pop();
    const fence = asInterim(node, "divFence");
    const around = open.at(-1)?.div;
    if (fence?.attributes) {
      const div: Div = { type: "div", attributes: fence.attributes, children: [], ...standingAt(fence) };
      (around?.children ?? top).push(div);
      open.push({ div, endsAtDepth: unclosed.has(fence) ? headingDepth : undefined });
      if (open.length > LIMITS.nesting)
        fail(file, `divs are nested too deeply: the limit is ${LIMITS.nesting} levels`, fence);
      const closer = fence.value.startsWith("<") ? "</div>" : "a line of :::";
      if (unclosed.has(fence)) warn(file, `this div is never closed; end it with ${closer}`, fence);
    } else if (fence && around) {
      around.position = standingAt(around, fence).position;
      open.pop();
    } else (around?.children ?? top).push(node as Flow);
  }
  return top;
}

function unclosedFences(siblings: RootContent[]): Set<DivFence> {
  const open: DivFence[] = [];
  for (const node of siblings) {
    const fence = asInterim(node, "divFence");
    if (fence?.attributes) open.push(fence);
    else if (fence) open.pop();
  }
  return new Set(open);
}

/** A closing fence that is indented under the last item of a list is read as a part of that item. */
function takeLastClosers(block: RootContent): RootContent[] {
  if (block.type !== "list" && block.type !== "definitionList") return [];
  const inItem = childrenOf(block.children.at(-1) ?? block);
  return inItem.splice(inItem.findLastIndex((node) => !asInterim(node, "divFence")) + 1);
}
