// Numbers stand in the tree as words, so a writer need know nothing of them. One whose engine has captions and
// headings of its own takes the words out again, and gives the engine the number.
import type { Node, Nodes, Paragraph, PhrasingContent } from "mdast";
import type { Metadata } from "../metadata.ts";
import { isMap } from "../settings/value-types.ts";
import type { Div, Span } from "../syntax.ts";
import { standingAt } from "../tree.ts";

const CLASS = "lit-number";

export function numberSpan(value: string, at: Node): Span {
  const here = standingAt(at);
  const attributes = { classes: [CLASS], values: {} };
  return { type: "span", attributes, children: [{ type: "text", value, ...here }], ...here };
}

export const isNumber = (node: Nodes): boolean => node.type === "span" && node.attributes.classes.includes(CLASS);

export const withoutNumber = (words: readonly PhrasingContent[]): PhrasingContent[] =>
  words.filter((node) => !isNumber(node));

/** Whether first-level headings are chapters. */
export function hasChapters({ settings }: Metadata): boolean {
  const division = settings["top-level-division"] ?? "default";
  if (division !== "default") return division === "chapter";
  return /book|report|reprt|memoir/.test(settings.documentclass ?? "");
}

/** Whether figures and the rest are counted within each first-level heading, as in 2.1. */
export function countsByChapter(metadata: Metadata): boolean {
  const { crossref, chapters } = metadata.settings;
  return hasChapters(metadata) || chapters === true || (isMap(crossref) && crossref.chapters === true);
}

/** Puts a theorem's name and number before its first words. */
export function openWith(title: string, div: Div): void {
  openWithWords({ type: "strong", children: [{ type: "text", value: title, ...standingAt(div) }] }, div);
}

export function openWithWords(words: PhrasingContent, div: Div): void {
  const here = standingAt(div);
  const opening: PhrasingContent[] = [
    { ...words, ...here },
    { type: "text", value: " ", ...here },
  ];
  const [first, ...rest] = div.children;
  const joins = first?.type === "paragraph" && !first.data?.reveals;
  const paragraph: Paragraph = {
    type: "paragraph",
    children: [...opening, ...(joins ? first.children : [])],
    ...here,
  };
  div.children = [paragraph, ...(joins ? rest : div.children)];
}
