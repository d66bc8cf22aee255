import type { Heading, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { didYouMean } from "../../scene/nearest.ts";
import { fail, warn } from "../messages.ts";
import { placeOf } from "../place.ts";
import { attributesOf, childrenOf, hasClass } from "../tree.ts";

interface DeferredFrame {
  heading: Heading;
  nodes: RootContent[];
  isPlaced: boolean;
}

/** Moves each `.deferred` frame to its placements. They stay in the tree, after it, to mark where it ends. */
export function placeDeferredFrames(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const { frames, rest } = takeDeferredFrames(tree.children, file);
    tree.children = rest.flatMap((node) => {
      if (node.type !== "framePlacement") return [node];
      const frame = frames.get(node.name);
      if (!frame) {
        const hint = didYouMean(node.name, frames.keys()) || `; head one with {#${node.name} .deferred}`;
        return fail(file, `no deferred frame is named "${node.name}"${hint}`, node);
      }
      const nodes = frame.nodes.map((part) => copyOf(part, !frame.isPlaced));
      frame.isPlaced = true;
      return [...nodes, node];
    });
    for (const node of tree.children) refuseNestedPlacements(node, file);
    for (const [name, { heading, isPlaced }] of frames) {
      if (!isPlaced) warn(file, `this frame is never shown; place it with {{< frame ${name} >}}`, heading);
    }
  };
}

function takeDeferredFrames(
  nodes: RootContent[],
  file: VFile,
): { frames: Map<string, DeferredFrame>; rest: RootContent[] } {
  const frames = new Map<string, DeferredFrame>();
  const rest: RootContent[] = [];
  let open: DeferredFrame | undefined;
  for (const node of nodes) {
    if (open && ends(open.heading, node)) open = undefined;
    if (node.type === "heading" && hasClass(node, "deferred")) {
      const name = attributesOf(node).id ?? fail(file, "a deferred frame needs a name: {#name .deferred}", node);
      const earlier = frames.get(name);
      if (earlier) {
        const { file: other, line } = placeOf(earlier.heading, file);
        fail(file, `the deferred frame at ${other}:${line} is already named "${name}"`, node);
      }
      open = { heading: node, nodes: [], isPlaced: false };
      frames.set(name, open);
    }
    (open?.nodes ?? rest).push(node);
  }
  return { frames, rest };
}

function ends(heading: Heading, node: RootContent): boolean {
  const isBackInDocument = heading.data?.file !== undefined && node.data?.file === undefined;
  if (isBackInDocument || node.type === "framePlacement" || node.type === "thematicBreak") return true;
  return node.type === "heading" && node.depth <= heading.depth;
}

/** Later passes change nodes, but never scenes, which can be huge. Links lead to a frame's first showing. */
function copyOf(node: RootContent, keepsIds: boolean): RootContent {
  const copy = { ...node, data: { ...node.data } };
  if ("children" in copy) Object.assign(copy, { children: childrenOf(node).map((child) => copyOf(child, keepsIds)) });
  if (keepsIds) return copy;
  if ("attributes" in copy && copy.attributes) copy.attributes = { ...copy.attributes, id: undefined };
  if (copy.type === "chunk") copy.options = { ...copy.options, id: undefined };
  if (copy.type === "captioned") copy.id = undefined;
  return copy;
}

function refuseNestedPlacements(parent: RootContent, file: VFile): void {
  for (const node of childrenOf(parent)) {
    if (node.type === "framePlacement") fail(file, "a frame can be placed only outside divs, lists and quotes", node);
    refuseNestedPlacements(node, file);
  }
}
