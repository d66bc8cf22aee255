// Neither TeX nor HTML keeps blocks and inlines apart as the tree does. Their readers give a run of both, sorted here.

import type { Image, Node, PhrasingContent, RootContent } from "mdast";
import type { VFile } from "vfile";
import type { Look } from "../look.ts";
import { warn } from "../messages.ts";
import type { Metadata } from "../metadata.ts";
import { placeOf } from "../place.ts";
import type { Overlay, Placeholder } from "../resolved.ts";
import { findImage, isLocal } from "../resources.ts";
import type { ClassName } from "../settings/attributes.ts";
import { ADVICE_TO_USE_TEX, TYPST } from "../settings/formats.ts";
import type { Attributes, Captioned, Flow } from "../syntax.ts";
import { childrenOf, eachNode, joinText, standingAt, trimInlines } from "../tree.ts";

export const PARAGRAPH_END = { type: "paragraphEnd" } as const;

export type Item = RootContent | typeof PARAGRAPH_END;

/** What reading raw markup may need of the document. */
export interface Surroundings {
  file: VFile;
  metadata: Metadata;
}

const INLINE = new Set(
  (
    "text emphasis strong delete inlineCode break link image span rawInline superscript subscript footnote formula " +
    "expression inlineFigure placeholder"
  ).split(" "),
);
export const HOLDS_BLOCKS =
  "frame block div column notes blockquote listItem footnote definitionDescription cellBlocks".split(" ");
/** These stand among words or among blocks, whichever they are in. */
const isNeutral = (item: Item): boolean => item.type === "pause";

export const isInline = (item: Item): item is PhrasingContent => INLINE.has(item.type);

export const attributesWith = (...classes: ClassName[]): Attributes => ({ classes, values: {} });

export function asBlocks(items: Item[]): Flow[] {
  const blocks: Flow[] = [];
  let run: PhrasingContent[] = [];
  const endParagraph = (): void => {
    const children = trimInlines(run);
    const pauses: Flow[] = [];
    while (children.at(-1)?.type === "break" || children.at(-1)?.type === "pause") {
      const last = children.pop();
      if (last?.type === "pause") pauses.push(last);
    }
    while (children[0]?.type === "break") children.shift();
    const [first] = children;
    if (first) blocks.push({ type: "paragraph", children, ...standingAt(first, children.at(-1)) });
    blocks.push(...pauses);
    run = [];
  };
  for (const item of items) {
    if (isInline(item) || (isNeutral(item) && trimInlines(run).length > 0)) run.push(item as PhrasingContent);
    else {
      endParagraph();
      if (item.type !== "paragraphEnd") blocks.push(item as Flow);
    }
  }
  endParagraph();
  return blocks;
}

/** Where only words can stand, each block becomes a line. Notes wait there for `takeNotes`. */
export function asInlines(items: Item[]): PhrasingContent[] {
  if (items.every((item) => isInline(item) || isNeutral(item))) return joinText(items as PhrasingContent[]);
  const lines = asBlocks(items).map((block): PhrasingContent[] => {
    if (block.type === "listing") return [{ type: "inlineCode", value: block.lines.map(({ text }) => text).join(" ") }];
    if (block.type === "pause" || block.type === "notes") return [block as PhrasingContent];
    const inner = asInlines(
      childrenOf(block).flatMap((child): Item | Item[] => (isInline(child) ? child : [child, PARAGRAPH_END])),
    );
    if (block.type !== "div") return inner;
    const { look, overlay } = block;
    return [{ type: "span", attributes: attributesWith(), look, overlay, children: inner, ...standingAt(block) }];
  });
  return lines
    .filter((line) => line.length > 0)
    .flatMap((line, index) => (index > 0 ? [{ type: "break" }, ...line] : line));
}

/** Takes out the speaker's notes that stand among words, as in a table's cell. */
export function takeNotes(block: Flow): Flow[] {
  const notes: Flow[] = [];
  eachNode(block, (node) => {
    if (!("children" in node) || HOLDS_BLOCKS.includes(node.type)) return;
    notes.push(...childrenOf(node).filter((child) => child.type === "notes"));
    Object.assign(node, { children: childrenOf(node).filter((child) => child.type !== "notes") });
  });
  return notes;
}

/** What a switch such as `\small` or a tag such as `<center>` does to all that it covers. */
export interface Manner extends Look {
  classes?: ClassName[] | undefined;
  align?: "center" | "right" | undefined;
  overlay?: Overlay | undefined;
}

export function inManner(manner: Manner, items: Item[], at: Node): Item[] {
  const { classes = [], align, overlay, ...look } = manner;
  const isBlank = (item: Item): boolean =>
    item.type === "paragraphEnd" || (item.type === "text" && item.value.trim() === "");
  if (!Object.values(manner).some(Boolean) || items.every(isBlank)) return items;
  // A switch in mid-paragraph must not end the paragraph.
  const firstBlock = align ? 0 : items.findIndex((item) => !isInline(item) && !isNeutral(item));
  const cut = firstBlock < 0 ? items.length : firstBlock;
  const [words, blocks] = [items.slice(0, cut) as PhrasingContent[], asBlocks(items.slice(cut))];
  const result: Item[] = words.every(isBlank) ? words : inlinesInManner(manner, words, at);
  if (cut < items.length) result.push(PARAGRAPH_END);
  const attributes = attributesWith(...classes, ...(align ? [align] : []));
  if (blocks.length > 0) result.push({ type: "div", attributes, look, overlay, children: blocks, ...standingAt(at) });
  return result;
}

function inlinesInManner(
  { isBold, isItalic, classes = [], overlay, ...look }: Manner,
  words: PhrasingContent[],
  at: Node,
): PhrasingContent[] {
  let children = joinText(words);
  if (isItalic) children = [{ type: "emphasis", children, ...standingAt(at) }];
  if (isBold) children = [{ type: "strong", children, ...standingAt(at) }];
  if (classes.length === 0 && !overlay && !Object.values(look).some(Boolean)) return children;
  return [{ type: "span", attributes: attributesWith(...classes), look, overlay, children, ...standingAt(at) }];
}

/** Takes a caption out of the blocks that it stands among, and puts it with the rest. */
export function withCaption(blocks: Flow[], caption: PhrasingContent[] | undefined, at: Node, id?: string): Flow[] {
  if (!caption) return blocks;
  const [only, other] = blocks;
  const subject: Flow =
    only && !other ? only : { type: "div", attributes: attributesWith(), children: blocks, ...standingAt(at) };
  const children: Captioned["children"] = [
    subject,
    { type: "caption", children: trimInlines(caption), ...standingAt(at) },
  ];
  return [{ type: "captioned", id, children, ...standingAt(at) }];
}

/** The reason why some TeX is not shown, with the way to have it where there is one. */
export const withAdvice = (reason: string, { metadata }: Surroundings): string =>
  TYPST.includes(metadata.format) ? `${reason}; ${ADVICE_TO_USE_TEX}` : reason;

export function placeholder(label: string, reason: string, at: Node, file: VFile): Placeholder {
  warn(file, reason, at);
  return { type: "placeholder", label, ...standingAt(at) };
}

/** Raw markup may name a file that only its own format can find, so a missing one is no error here. */
export function imageNamed(
  url: string,
  fields: Partial<Image>,
  at: Node,
  { file, metadata }: Surroundings,
): Image | Placeholder {
  const path = isLocal(url) ? findImage(url, placeOf(at, file), metadata, file) : undefined;
  if (path || (url !== "" && !isLocal(url))) return { type: "image", url, path, alt: "", ...fields, ...standingAt(at) };
  return placeholder(
    fields.alt || url || "image",
    `cannot find the image "${url}", so a placeholder stands for it`,
    at,
    file,
  );
}
