// What stands apart from a frame's body: its asides, and a footer of its own.
import type { Nodes, PhrasingContent, Root, RootContent } from "mdast";
import { asInlines } from "../idioms/build.ts";
import type { Metadata } from "../metadata.ts";
import type { Frame, Reveal } from "../resolved.ts";
import type { Div } from "../syntax.ts";
import { childrenOf, hasClass, replaceChildren, replaceNodes, standingAt } from "../tree.ts";

/** A picture in a footer is about as high as its text. */
const PICTURE_HEIGHT = "0.8em";

const isAside = (node: Nodes): boolean => node.type === "div" && hasClass(node, "aside");
const isFooter = (node: Nodes): boolean => node.type === "div" && hasClass(node, "footer");

/** Moves these to the end of their frame. An aside keeps the steps of the place where it was written. */
export function gatherMargins(): (tree: Root) => void {
  return (tree) => {
    const footer = tree.data?.metadata?.footer;
    footer?.splice(0, footer.length, ...oneLine(footer));
    for (const frame of tree.children) {
      if (frame.type !== "frame") continue;
      const margins: Div[] = [];
      takeMargins(frame, [], margins);
      frame.children.push(...margins);
    }
  };
}

function takeMargins(parent: Nodes, around: Reveal[], margins: Div[]): void {
  replaceChildren(parent, (node) => {
    if (node.type === "notes" || node.type === "footnote") return node;
    const reveals = [...around, ...(node.data?.reveals ?? [])];
    const div = node.type === "span" && hasClass(node, "aside") ? asDiv(node, node.children) : node;
    if (div.type !== "div" || !(isAside(div) || isFooter(div))) return void takeMargins(node, reveals, margins);
    if (reveals.length > 0) div.data = { ...div.data, reveals };
    margins.push(isFooter(div) ? asDiv(div, oneLine(div.children)) : div);
    return [];
  });
}

function asDiv(bearer: Extract<Nodes, { type: "div" | "span" }>, children: PhrasingContent[]): Div {
  const at = standingAt(bearer);
  return { type: "div", attributes: bearer.attributes, children: [{ type: "paragraph", children, ...at }], ...at };
}

/** The foot has one line, and no room under it for a footnote. */
function oneLine(nodes: RootContent[]): PhrasingContent[] {
  const line: Nodes = { type: "paragraph", children: asInlines(nodes) };
  const text = (value: string): PhrasingContent => ({ type: "text", value });
  replaceNodes(line, (node) => {
    if (node.type === "break") return text(" ");
    if (node.type === "footnote") return [text(" ("), ...oneLine(node.children), text(")")];
    if (node.type !== "image" || node.attributes?.values.height) return node;
    const { classes = [], values } = node.attributes ?? {};
    return { ...node, attributes: { classes, values: { ...values, height: PICTURE_HEIGHT } } };
  });
  return line.children;
}

export interface Margins {
  body: Nodes[];
  asides: Div[];
  /** Absent where the frame has the deck's. */
  footer: PhrasingContent[] | undefined;
}

/** Sorts what stands under a frame's title. */
export function marginsOf(frame: Frame, nodes: Nodes[]): Margins {
  const lines = nodes.filter(isFooter).flatMap(childrenOf);
  const own = lines.length > 0 ? oneLine(lines) : undefined;
  return {
    body: nodes.filter((node) => !isAside(node) && !isFooter(node)),
    asides: nodes.filter(isAside) as Div[],
    footer: own ?? (frame.attributes.values.footer === "false" ? [] : undefined),
  };
}

/** A template that names the footer shows it itself. */
export const footerOfDeck = ({ footer, template }: Metadata): PhrasingContent[] | undefined =>
  template?.names.has("footer") ? undefined : footer;

export const hasFooters = (tree: Root, metadata: Metadata): boolean =>
  footerOfDeck(metadata) !== undefined ||
  tree.children.some((node) => node.type === "frame" && node.children.some(isFooter));
