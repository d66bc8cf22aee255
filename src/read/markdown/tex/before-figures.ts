import type { Paragraph, PhrasingContent, Root } from "mdast";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { asInterim } from "../nodes.ts";

/** These set something in the line, so an image that follows is in that line too. */
const IN_LINE = /^(noindent|h(space|skip|fill?)|q?quad|text\w+|emph|\w*box|href|url|includegraphics|\w*phantom)$/;

/** As in pandoc, a line such as `\pause` right above an image is a block of its own, so the image can be a figure. */
export function partTexFromFigures(): (tree: Root) => undefined {
  return (tree) => {
    replaceNodes(tree, (node) => {
      if (node.type !== "paragraph" || !isBlockCommand(node.children[0])) return undefined;
      const at = node.children.findIndex((child) => !isBlockCommand(child) && !isSpace(child));
      const [gap, image] = [node.children[at - 1], asInterim(node.children[at], "bracketed")];
      const isFigure = image?.opener === "![" && image.children.length > 0;
      if (!isFigure || gap?.type !== "text" || !gap.value.includes("\n")) return undefined;
      // A second pair of brackets is the image's label.
      if (!node.children.slice(at + 1).every((child) => asInterim(child, "bracketed")?.opener === "["))
        return undefined;
      return [node.children.slice(0, at - 1), node.children.slice(at)].map(
        (children): Paragraph => ({ type: "paragraph", children, ...standingAt(children[0] ?? node, children.at(-1)) }),
      );
    });
  };
}

function isBlockCommand(node: PhrasingContent | undefined): boolean {
  const command = asInterim(node, "texCommand");
  return command !== undefined && !IN_LINE.test(command.name);
}

const isSpace = (node: PhrasingContent): boolean => node.type === "text" && node.value.trim() === "";
