import type { Paragraph, RootContent } from "mdast";
import type { Captioned } from "../../../document/syntax.ts";
import { standingAt, trimInlines } from "../../../document/tree.ts";
import { readAttributes } from "../attributes.ts";

const CAPTION_START = /^[Tt]able:/;

/** A paragraph that starts with `Table:` or `:` is the caption of the table before it, or else of the one after. */
export function attachCaptions(blocks: RootContent[]): RootContent[] {
  if (!blocks.some(({ type }) => type === "table")) return blocks;
  const siblings = blocks.flatMap(apartAtCaptions);
  const result: RootContent[] = [];
  for (let index = 0; index < siblings.length; index++) {
    const [node, next] = [siblings[index] as RootContent, siblings[index + 1]];
    const table = [node, next].find((each) => each?.type === "table");
    const caption = table && captionIn(table === node ? next : node);
    if (!table || !caption) {
      result.push(node);
      continue;
    }
    const captioned: Captioned = {
      type: "captioned",
      children: [table, { type: "caption", children: caption.children, ...standingAt(caption) }],
      ...standingAt(node, next),
    };
    takeId(captioned);
    result.push(captioned);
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

/** `{#id}` at the end of the caption. */
function takeId(captioned: Captioned): void {
  const caption = captioned.children[1];
  const last = caption.children.at(-1);
  if (last?.type !== "text") return;
  const start = last.value.lastIndexOf("{#");
  const read = readAttributes(last.value, start);
  if (read?.end !== last.value.length) return;
  captioned.id = read.attributes.id;
  last.value = last.value.slice(0, start);
  caption.children = trimInlines(caption.children);
}
