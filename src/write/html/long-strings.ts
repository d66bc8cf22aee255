import type { ElementContent, Root, RootContent } from "hast";

const LONG = 2000;
/** These hold text that is written as it is. */
const VERBATIM = ["script", "style"];

/**
 * The serialiser copies a node's markup once for each element around it, and pictures, fonts and scripts are most of a
 * page. So it gets a mark in place of each, and they are put in afterwards.
 */
export function withLongStringsApart(children: RootContent[], write: (tree: Root) => string): string {
  const mark = `\0${Math.random()}\0`;
  const long: string[] = [];
  function shorten<Node extends RootContent | ElementContent>(node: Node, isVerbatim: boolean): Node {
    // A template's children are not written, but its content.
    if (node.type === "element" && node.tagName !== "template") {
      const holdsVerbatim = VERBATIM.includes(node.tagName);
      return { ...node, children: node.children.map((child) => shorten(child, holdsVerbatim)) };
    }
    if (!(node.type === "raw" || (node.type === "text" && isVerbatim)) || node.value.length < LONG) return node;
    long.push(node.value);
    return { ...node, value: mark };
  }
  const parts = write({ type: "root", children: children.map((node) => shorten(node, false)) }).split(mark);
  return parts.map((part, index) => part + (long[index] ?? "")).join("");
}
