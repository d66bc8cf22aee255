// Decks for the web set divs side by side with CSS, which Typst does not read.
import type { Nodes, Root, RootContent } from "mdast";
import type { Div } from "../syntax.ts";
import { childrenOf, eachNode, hasClass, standingAt } from "../tree.ts";

export function readCssColumns(): (tree: Root) => void {
  return (tree) => {
    if (tree.data?.metadata?.format !== "typst-slides") return;
    eachNode(tree, (node) => {
      const children = childrenOf(node);
      if (node.type === "div" && hasClass(node, "columns")) return;
      if (isFlexRow(node)) {
        node.attributes.classes.push("columns");
        node.children = (children as Div[]).map(asColumn);
      } else if (children.some(sideOf)) Object.assign(node, { children: withFloatsInRows(children) });
    });
  };
}

function declared(node: Nodes, property: string): string | undefined {
  const style = node.type === "div" && node.attributes.values.style;
  return style ? new RegExp(`(?:^|;)\\s*${property}\\s*:\\s*([\\w.%-]+)`).exec(style.toLowerCase())?.[1] : undefined;
}

const percentageOf = (node: Nodes): number | undefined =>
  Number(/^([\d.]+)%$/.exec(declared(node, "width") ?? "")?.[1]) || undefined;

/** Nothing unless it floats, and leaves room for something beside it. */
function sideOf(node: Nodes): string | undefined {
  const side = declared(node, "float");
  return (side === "left" || side === "right") && (percentageOf(node) ?? 100) < 100 ? side : undefined;
}

const isFlexRow = (node: Nodes): node is Div =>
  declared(node, "display") === "flex" &&
  !declared(node, "flex-direction")?.startsWith("column") &&
  declared(node, "flex-wrap") !== "wrap" &&
  childrenOf(node).length > 1 &&
  childrenOf(node).every(({ type }) => type === "div");

function asColumn(div: Div): Div {
  const { classes, values } = div.attributes;
  const percentage = percentageOf(div);
  const width: typeof values = percentage ? { width: `${percentage}%` } : {};
  return {
    ...div,
    attributes: { ...div.attributes, classes: [...classes, "column"], values: { ...values, ...width } },
  };
}

/** Floats that follow one another share a row for as long as they fit. */
function withFloatsInRows(siblings: RootContent[]): RootContent[] {
  const rows: RootContent[][] = [];
  for (const node of siblings) {
    const last = rows.at(-1);
    const width = (row: Nodes[]): number => row.reduce((sum, each) => sum + (percentageOf(each) ?? 0), 0);
    if (sideOf(node) && last?.every(sideOf) && width([...last, node]) <= 100.5) last.push(node);
    else rows.push([node]);
  }
  return rows.flatMap((row): RootContent | RootContent[] => {
    if (row.length === 1) return row;
    const on = (side: string): Div[] => (row as Div[]).filter((div) => sideOf(div) === side);
    const children = [...on("left"), ...on("right").reverse()].map(asColumn);
    const attributes = { classes: ["columns"], values: {} };
    return { type: "div", attributes, children, ...standingAt(row[0] as Div, row.at(-1)) };
  });
}
