import type { PhrasingContent, RootContent } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";
import type { Attributes, RawBlock } from "../../../document/syntax.ts";
import { standingAt, trimInlines } from "../../../document/tree.ts";
import { LIMITS } from "../../limits.ts";
import { toAttributes, type Word } from "../attributes.ts";
import { asInterim, type HtmlTag, interim } from "../nodes.ts";
import { HTML_ATTRIBUTE, isBlockElement } from "../syntax/html.ts";

/** Makes a span of each `<span>` and its `</span>`. */
export function nestSpans(siblings: RootContent[], file: VFile): RootContent[] {
  if (!siblings.some((node) => asInterim(node, "htmlTag"))) return siblings;
  const result: RootContent[] = [];
  const open: number[] = [];
  for (const node of siblings) {
    const tag = asInterim(node, "htmlTag");
    const start = tag?.name === "span" && tag.role === "close" ? open.pop() : undefined;
    if (start === undefined) {
      if (tag?.name === "span" && tag.role === "open" && open.push(result.length) > LIMITS.nesting) {
        fail(file, `spans are nested too deeply: the limit is ${LIMITS.nesting} levels`, tag);
      }
      result.push(node);
      continue;
    }
    const [opening, ...children] = result.splice(start) as [HtmlTag & PhrasingContent, ...PhrasingContent[]];
    result.push({ type: "span", attributes: attributesOf(opening), children, ...standingAt(opening, node) });
  }
  return result;
}

function attributesOf(tag: HtmlTag): Attributes {
  const written = tag.value.slice(tag.name.length + 1).matchAll(new RegExp(HTML_ATTRIBUTE, "g"));
  const words = Array.from(written, ({ 1: name = "", 2: double, 3: single, 4: bare, index }): Word => {
    const value = (double ?? single ?? bare ?? "").replace(/&#?\w+;/g, decodeString);
    return { sigil: "", name, value, index };
  });
  const attributes = toAttributes(words);
  if (/^font-variant:\s*small-caps;?$/.test(attributes.values.style ?? "")) attributes.classes.push("smallcaps");
  return attributes;
}

/**
 * Cuts a paragraph at the tags of block elements. A `<div>` becomes a fence. Other tags become raw blocks, which
 * take in any plain text between them, so that `<h1>` and `<summary>` do not come to hold a paragraph.
 */
export function splitAtBlockTags(block: RootContent): RootContent[] {
  if (
    block.type !== "paragraph" ||
    !block.children.some((node) => asInterim(node, "htmlTag") ?? asInterim(node, "comment"))
  ) {
    return [block];
  }
  const blocks: RootContent[] = [];
  let pending: PhrasingContent[] = [];
  const flush = (): void => {
    const children = trimInlines(pending);
    const [first] = children;
    if (first) blocks.push({ type: "paragraph", children, ...standingAt(first, children.at(-1)) });
    pending = [];
  };
  for (const node of block.children) {
    const tag = asInterim(node, "htmlTag");
    const last = blocks.at(-1);
    if (!tag || !isBlockElement(tag.name)) {
      if (!asInterim(node, "comment")) pending.push(node);
    } else if (tag.name === "div" && tag.role !== "whole") {
      flush();
      const attributes = tag.role === "open" ? attributesOf(tag) : undefined;
      blocks.push(interim({ type: "divFence", value: tag.value, attributes, ...standingAt(tag) }));
    } else if (last?.type === "rawBlock" && pending.every(isPlain)) absorb(last, [...pending.splice(0), node]);
    else {
      flush();
      blocks.push({ type: "rawBlock", format: "html", value: tag.value, ...standingAt(tag) });
    }
  }
  flush();
  return blocks;
}

const isPlain = (node: PhrasingContent): boolean =>
  node.type === "text" ? !/[<&]/.test(node.value) : asInterim(node, "htmlTag") !== undefined;

function absorb(raw: RawBlock, nodes: PhrasingContent[]): void {
  raw.value += nodes.map((node) => ("value" in node ? node.value : "")).join("");
  raw.position = standingAt(raw, nodes.at(-1)).position;
}
