// Small pieces of inline syntax: scripts, mentions, and the attributes that follow code and headings.
import type { Heading, Parent, PhrasingContent } from "mdast";
import { trimInlines } from "../../../document/tree.ts";
import { matchAt, readAttributes } from "../attributes.ts";
import { interim } from "../nodes.ts";
import { skipAtom } from "./brackets.ts";
import type { InlineRule } from "./inline.ts";
import { text as textNode } from "./tokens.ts";

const mentionPattern = (): RegExp =>
  /@(?:\{([^\s{}]+)\}|([\p{L}\p{N}_](?:[\p{L}\p{N}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_]))*))/uy;
const RAW_FORMAT = /\{\s*=([\w-]+)\s*\}/y;

export const scripts: InlineRule = {
  openings: ["^", "~"],
  match(text, start) {
    const mark = text[start];
    if (text[start - 1] === mark && mark === "~") return undefined;
    let close = start + 1;
    while (close < text.length && text[close] !== mark && /\S/.test(text.charAt(close))) close = skipAtom(text, close);
    if (text[close] !== mark || close === start + 1) return undefined;
    // The second mark belongs to a note, or to strike-through.
    if (mark === "^" ? text[close - 1] === "[" : /^~~(?!~)/.test(text.slice(close, close + 3))) return undefined;
    const type = mark === "^" ? "superscript" : "subscript";
    return { end: close + 1, content: [start + 1, close], node: { type, children: [] } };
  },
};

export const mention: InlineRule = {
  openings: ["@"],
  match(text, start) {
    const match = /[\p{L}\p{N}.]/u.test(text.charAt(start - 1)) ? null : matchAt(mentionPattern(), text, start);
    if (!match) return undefined;
    // Emphasis may end here, as in `_see @key_`.
    const value = match[0].replace(/(?<=[^_@])_{1,3}$/, "");
    return { end: start + value.length, node: interim({ type: "mention", value, key: match[1] ?? value.slice(1) }) };
  },
};

export const codeAttributes: InlineRule = {
  openings: ["{"],
  match(text, start, { after }) {
    if (after !== "codeText" && after !== "autolink") return undefined;
    const raw = after === "codeText" ? matchAt(RAW_FORMAT, text, start) : null;
    const read = readAttributes(text, start);
    const change = (fields: object) => (parent: Parent) => void Object.assign(parent.children.at(-1) ?? {}, fields);
    if (raw)
      return {
        end: start + raw[0].length,
        node: change({ type: "rawInline", isMarked: true, format: raw[1]?.toLowerCase() }),
      };
    return read && { end: read.end, node: change({ attributes: read.attributes }) };
  },
};

export const headingAttributes: InlineRule = {
  openings: ["{"],
  match(text, start) {
    const read = readAttributes(text, start);
    if (!read || text.slice(read.end).trim() !== "") return undefined;
    const node = (parent: Parent): PhrasingContent | undefined => {
      if (parent.type !== "heading") return textNode(text.slice(start, read.end));
      const heading = parent as Heading;
      heading.attributes = read.attributes;
      heading.children = trimInlines(heading.children);
      const last = heading.children.at(-1);
      if (last?.type === "text" && /\s#+\s*$/.test(text.slice(0, start))) last.value = last.value.replace(/\s+#+$/, "");
      return undefined;
    };
    return { end: read.end, node };
  },
};
