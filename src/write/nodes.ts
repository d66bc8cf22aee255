import type { Image, Link, Nodes, Paragraph, PhrasingContent, Table } from "mdast";
import type { Metadata } from "../document/metadata.ts";
import type { Captioned, Footnote, Formula } from "../document/syntax.ts";
import { attributesOf, eachNode } from "../document/tree.ts";
import { didYouMean } from "../scene/nearest.ts";

/** These nodes and all below them, in document order. */
export function descendants(roots: readonly Nodes[]): Nodes[] {
  const found: Nodes[] = [];
  for (const root of roots) eachNode(root, (node) => found.push(node));
  return found;
}

export const idOf = (node: Nodes): string | undefined => ("id" in node ? node.id : attributesOf(node).id);

/** The id that a link within the document names. */
export function targetOf(url: string): string {
  const id = url.replace(/^#\/?/, "");
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

export const deadLink = (id: string, known: Iterable<string>): string =>
  `this link leads nowhere: nothing has the id "${id}"${didYouMean(id, known)}`;

export const withoutBlanks = ({ children }: Paragraph): PhrasingContent[] =>
  children.filter((node) => node.type !== "text" || node.value.trim() !== "");

/** The image or displayed formula that is all of a paragraph. */
export function loneDisplay(paragraph: Paragraph): Image | Formula | undefined {
  const [only, other] = withoutBlanks(paragraph);
  return !other && (only?.type === "image" || (only?.type === "formula" && only.display)) ? only : undefined;
}

export const isGallery = (paragraph: Paragraph): boolean =>
  withoutBlanks(paragraph).every((node) => node.type === "image" || node.type === "placeholder");

export const holdsBlocks = (table: Pick<Table, "children">): boolean =>
  table.children.some((row) => row.children.some((cell) => cell.children[0]?.type === "cellBlocks"));

export const hasCaptionAbove = ({ numbered, children: [subject] }: Captioned): boolean =>
  numbered ? numbered.kind !== "fig" : subject.type === "table";

/** The title, with `thanks` as its footnote. */
export function titleWithThanks({ title, settings: { thanks: value } }: Metadata): PhrasingContent[] | undefined {
  if (!title || value === undefined) return title;
  return [...title, footnoteOf({ type: "text", value })];
}

export const footnoteOf = (words: PhrasingContent): Footnote => ({
  type: "footnote",
  children: [{ type: "paragraph", children: [words] }],
});

/** Stands for an image that cannot be shown. */
export function imageInWords({ url, alt, position, data }: Image): Link {
  const isData = url.startsWith("data:");
  const text: PhrasingContent = { type: "text", value: alt || (isData ? "image" : url), position, data };
  return { type: "link", url: isData ? "" : url.replace(/^#/, ""), children: [text] };
}
