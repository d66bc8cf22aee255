import type { Heading, Root, RootContent } from "mdast";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { asInterim, interim } from "../nodes.ts";

/** `shift-heading-level-by`. As in pandoc, a first heading that reaches level 0 is the title, and others are text. */
export function shiftHeadings(): (tree: Root) => undefined {
  return (tree) => {
    const shift = tree.data?.metadata?.settings["shift-heading-level-by"];
    if (!shift) return;
    const first = tree.children.find((node) => !asInterim(node, "metadataField"));
    const hasTitle = tree.children.some((node) => asInterim(node, "metadataField")?.key === "title");
    replaceNodes(tree, (node) => {
      if (node.type !== "heading") return undefined;
      const { children, depth } = node;
      if (depth + shift >= 1) return { ...node, depth: Math.min(6, depth + shift) as Heading["depth"] };
      return node === first && depth + shift === 0 && !hasTitle
        ? interim<RootContent>({ type: "metadataField", key: "title", children, ...standingAt(node) })
        : { type: "paragraph", children, ...standingAt(node) };
    });
  };
}
