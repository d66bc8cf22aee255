import type { Nodes } from "mdast";
import { imageSizeOf, type Size } from "../../document/image-size.ts";
import { descendants } from "../nodes.ts";

/** A page has no room that is left, so this is for a figure with neither a size nor text. */
export const SIZE_ON_PAPER: Size = { height: { unit: "share", value: 0.33 } };

/** Where room is short, a figure that asks for a size gets this many times as much as one that does not. */
const SIZED_CLAIM = 2.5;

export const sizedClaimIn = (body: Nodes[]): number | undefined =>
  descendants(body).some(isUnsized) && stackedFigures(body) > 1 ? SIZED_CLAIM : undefined;

/** Whether this is a figure that takes whatever room it is given. */
export const isUnsized = (node: Nodes): boolean => {
  const size = node.type === "image" ? imageSizeOf(node) : node.type === "figure" ? node : undefined;
  return size !== undefined && !size.width && !size.height;
};

/** How many figures stand one above another. Columns count as one, since each shares out its own room. */
export function stackedFigures(nodes: readonly Nodes[]): number {
  const counts = nodes.map((node) => {
    if (node.type === "figure" || node.type === "image") return 1;
    if (node.type === "notes" || !("children" in node)) return 0;
    if (node.type === "alternatives") return Math.max(...node.children.map((turn) => stackedFigures([turn])));
    const count = stackedFigures(node.children);
    if (node.type === "paragraph" && count > 1) return linesOfImages(node);
    return node.type === "columns" || node.type === "tableRow" ? Math.min(1, count) : count;
  });
  return counts.reduce((a, b) => a + b, 0);
}

/** An image that has no share of the line may take all of it. */
function linesOfImages(paragraph: Nodes): number {
  const widths = descendants([paragraph]).flatMap((node) => (node.type === "image" ? [imageSizeOf(node).width] : []));
  return Math.ceil(widths.reduce((sum, width) => sum + (width?.unit === "share" ? width.value : 1), -0.01));
}
