import type { Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { type Length, parseLength } from "../length.ts";
import { fail } from "../messages.ts";
import type { Column, Columns } from "../resolved.ts";
import type { Div, Flow } from "../syntax.ts";
import { hasClass, replaceNodes, standingAt } from "../tree.ts";
import { isInvisible } from "../visibility.ts";
import { gridOf, isGrid } from "./grid.ts";

/** A column without a width is never squeezed below this share, whatever the others claim. */
const LEAST_SHARE = 0.15;

/** Gives the divs `columns` and `notes` nodes of their own, and sets the parts of a grid in columns. */
export function resolveLayoutDivs(): (tree: Root, file: VFile) => void {
  return (tree, file) =>
    replaceNodes(tree, (node): RootContent | RootContent[] => {
      if (node.type !== "div") return node;
      if (hasClass(node, "notes")) return { type: "notes", children: node.children, ...standingAt(node) };
      if (isGrid(node)) return gridOf(node, file);
      return hasClass(node, "columns") && node.children.some(isColumn) ? columnsOf(node, file) : node;
    });
}

const isColumn = (node: Flow): node is Div => node.type === "div" && hasClass(node, "column");

/** What stands beside the columns goes before or after them, but a pause belongs to the column that it delays. */
function columnsOf(div: Div, file: VFile): Flow[] {
  const before: Flow[] = [];
  let strays = before;
  const parts: Div[] = [];
  for (const node of div.children) {
    if (isColumn(node)) {
      parts.push({ ...node, children: parts.length === 0 ? node.children : [...strays, ...node.children] });
      strays = [];
    } else if (!isInvisible(node)) strays.push(node);
  }
  const widths = parts.map((part) => givenWidth(part, file));
  const claimed = widths.reduce((sum, width) => sum + (width?.unit === "share" ? width.value : 0), 0);
  const unshared = widths.filter((width) => width?.unit !== "share").length;
  const rest: Length = { unit: "share", value: Math.max((1 - claimed) / unshared, LEAST_SHARE) };
  const children = parts.map((part, index): Column => ({ ...part, type: "column", width: widths[index] ?? rest }));
  const columns: Columns = { type: "columns", attributes: div.attributes, children, ...standingAt(div) };
  return [...before, columns, ...strays];
}

function givenWidth(column: Div, file: VFile): Length | undefined {
  const { width } = column.attributes.values;
  if (width === undefined) return undefined;
  // To pandoc, a bare number here is a share of the line.
  if (Number(width) > 0 && Number(width) <= 1) return { unit: "share", value: Number(width) };
  return parseLength(width) ?? fail(file, `a column's width is a size such as 40% or 5cm, not "${width}"`, column);
}
