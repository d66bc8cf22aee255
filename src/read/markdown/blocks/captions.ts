import type { Code, Node, Paragraph, RootContent, Table } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { Attributes, Caption, Flow } from "../../../document/syntax.ts";
import { standingAt, trimInlines } from "../../../document/tree.ts";
import { noAttributes, readAttributes } from "../attributes.ts";
import { sharesOf } from "../tables/table.ts";

const CAPTION_START = /^([Tt]able|Listing(?=:.*\{#lst)):/;

/** A paragraph that starts with `Table:` or `:` is the caption of the table before it, or else of the one after. */
export function attachCaptions(blocks: RootContent[]): RootContent[] {
  if (!blocks.some(({ type }) => type === "table" || type === "code")) return blocks;
  const siblings = blocks.flatMap(apartAtCaptions);
  const result: RootContent[] = [];
  for (let index = 0; index < siblings.length; index++) {
    const [node, next] = [siblings[index] as RootContent, siblings[index + 1]];
    const subject = [node, next].find((each) => each?.type === "table" || each?.type === "code");
    const caption = subject && captionIn(subject === node ? next : node);
    if (!subject || !caption || (subject.type === "code") !== isListingCaption(caption)) {
      result.push(node);
      continue;
    }
    result.push(withCaption(subject, caption, standingAt(node, next)));
    index++;
  }
  return result;
}

/** The caption after one table and the caption before the next are read as one list. */
function apartAtCaptions(node: RootContent, index: number, siblings: RootContent[]): RootContent[] {
  if (node.type !== "list" || node.label !== ":" || siblings[index - 1]?.type !== "table") return [node];
  return node.children.map((item) => ({ ...node, children: [item], ...standingAt(item) }));
}

function captionIn(node: RootContent | undefined): Paragraph | undefined {
  if (node?.type === "list") {
    const [item, ...others] = node.children;
    const [only, ...rest] = item?.data?.marker === ":" ? item.children : [];
    return only?.type === "paragraph" && others.length + rest.length === 0 ? only : undefined;
  }
  const [first, ...rest] = node?.type === "paragraph" ? node.children : [];
  if (node?.type !== "paragraph" || first?.type !== "text" || !CAPTION_START.test(first.value)) return undefined;
  return { ...node, children: trimInlines([{ ...first, value: first.value.replace(CAPTION_START, "") }, ...rest]) };
}

/** Takes the attributes from the end of a caption. */
function takeAttributes(caption: Caption): Attributes | undefined {
  const last = caption.children.at(-1);
  if (last?.type !== "text") return undefined;
  const start = last.value.lastIndexOf("{");
  const read = readAttributes(last.value, start);
  if (read?.end !== last.value.length || /^\{\s*-?\s*\}$/.test(last.value.slice(start))) return undefined;
  caption.children = trimInlines([...caption.children.slice(0, -1), { ...last, value: last.value.slice(0, start) }]);
  return read.attributes;
}

function withCaption(subject: Table | Code, words: Paragraph, at: Pick<Node, "position" | "data">): RootContent {
  const caption: Caption = { type: "caption", children: words.children, ...standingAt(words) };
  const { id, values } = takeAttributes(caption) ?? noAttributes();
  // Quarto's widths, in per cent.
  const widths = values["tbl-colwidths"]?.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
  if (subject.type === "table" && widths.length === subject.align?.length) subject.widths = sharesOf(widths, 100);
  // Code may become several blocks, and a caption has one subject.
  const whole: Flow =
    subject.type === "code" ? { type: "div", attributes: noAttributes(), children: [subject], ...at } : subject;
  if (id === undefined && caption.children.length === 0) return subject;
  return { type: "captioned", ...(id !== undefined && { id }), children: [whole, caption], ...at };
}

/** Pandoc-crossref lets code have a caption as a table does, if that ends in a label. */
const isListingCaption = (words: Paragraph): boolean => /\{#lst[-:][^{}]*\}$/.test(plainText(words));
