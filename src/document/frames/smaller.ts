import type { Nodes, Root, RootContent } from "mdast";
import type { Div, Flow } from "../syntax.ts";
import { hasClass, replaceNodes, standingAt } from "../tree.ts";
import { marginsOf } from "./margins.ts";

const SIZE = "footnotesize";

function inSmallType(children: Flow[], at: Nodes): Div {
  const attributes = { classes: ["smaller"], values: {} };
  return { type: "div", attributes, look: { size: SIZE }, children, ...standingAt(at) };
}

/** Gives a size of type to what is marked `.smaller`, and in running text to asides, which stay where they are. */
export function resolveSmallType({ isDeck }: { isDeck: boolean }): (tree: Root) => void {
  return (tree) => {
    const isEverywhere = tree.data?.metadata?.settings.smaller ?? false;
    replaceNodes(tree, (node): RootContent => {
      if (node.type === "frame" && (isEverywhere || hasClass(node, "smaller"))) {
        const start = node.children[0]?.type === "heading" ? 1 : 0;
        const { body } = marginsOf(node, node.children.slice(start));
        if (body.length > 0) node.children.splice(start, body.length, inSmallType(body as Flow[], node));
      } else if (node.type === "block" && hasClass(node.children[0], "smaller")) return inSmallType([node], node);
      else if (node.type === "columns" && hasClass(node, "smaller")) return inSmallType([node], node);
      else if (node.type === "column" && hasClass(node, "smaller")) node.children = [inSmallType(node.children, node)];
      else if (node.type === "div" || node.type === "span") {
        const isSmall = hasClass(node, "smaller") || (!isDeck && (hasClass(node, "aside") || hasClass(node, "footer")));
        if (isSmall) node.look = { ...node.look, size: node.look?.size ?? SIZE };
      }
      return node;
    });
  };
}
