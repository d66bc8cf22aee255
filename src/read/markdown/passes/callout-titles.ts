import type { Heading, PhrasingContent, Root } from "mdast";
import type { VFile } from "vfile";
import { calloutKindOf } from "../../../document/frames/callouts.ts";
import { placeOf } from "../../../document/place.ts";
import { eachNode, standingAt } from "../../../document/tree.ts";
import { readChunks } from "../chunks.ts";
import { parseEmbedded } from "../parse.ts";

/** A callout's `title=` is prose, so it becomes the heading that the author could have written instead. */
export function readCalloutTitles(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    eachNode(tree, (node) => {
      const text = node.type === "div" && calloutKindOf(node) ? node.attributes.values.title : undefined;
      if (node.type !== "div" || !text) return;
      const { file: name, line, column } = placeOf(node, file);
      const children = parseEmbedded([{ text, point: { line, column } }], "inlines", { name, file });
      const title: Heading = {
        type: "heading",
        depth: 6,
        children: children as PhrasingContent[],
        ...standingAt(node),
      };
      readChunks()({ type: "root", children: [title] }, file);
      node.children.unshift(title);
    });
  };
}
