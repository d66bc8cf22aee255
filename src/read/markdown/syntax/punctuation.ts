import { matchAt } from "../attributes.ts";
import type { InlineRule } from "./inline.ts";
import { text as textNode } from "./tokens.ts";

const REPLACEMENTS: Record<string, string> = { "---": "—", "--": "–", "...": "…" };
/** How far back we look, past other quotes and marks of emphasis. */
const QUOTE_CONTEXT = 8;
const AFTER_SPACE = /(?:^|\s)["'*_~]*$/;
const AFTER_DASH = /[([{<‘“–—/=-]["'*_~]*$/;
const closingApostrophe = (): RegExp => /\S'(?![\p{L}\p{N}])/gu;
/** Two backticks that end a span of code have no word right after them. */
const texQuote = (): RegExp => /``[^`\s][^`]*?(?:''|")(?:[^`]*$|[^`]*\s``\p{L}|[^`]*`(?!`))/uy;
const LONGEST_TEX_QUOTE = 400;
const DECADE = /'\d0s/y;
const restOfUrl = (): RegExp => /:\/\/[^\s<>"`*\\{}[\]|]*[\p{L}\p{N}/=]/uy;

export const dashesAndDots: InlineRule = {
  openings: Object.keys(REPLACEMENTS),
  match(text, start) {
    const [written = "", value = ""] = Object.entries(REPLACEMENTS).find(([key]) => text.startsWith(key, start)) ?? [];
    return written ? { end: start + written.length, node: textNode(value) } : undefined;
  },
};

export const escapedSpace: InlineRule = {
  openings: ["\\ "],
  match: (text, start) => (text[start + 1] === " " ? { end: start + 2, node: textNode("\u00a0") } : undefined),
};

/** Ending a paragraph, it is pandoc's way to make an empty line, or to keep an image from being a figure. */
export const lastBackslash: InlineRule = {
  openings: ["\\\n"],
  match: (text, start) => (start + 1 === text.length ? { end: text.length, node: textNode("\u00a0") } : undefined),
};

/** People who know TeX write ``this'' in Markdown too. */
export const texQuotes: InlineRule = {
  openings: ["``", "''"],
  match(text, start) {
    const from = Math.max(0, start - LONGEST_TEX_QUOTE);
    const near = text.slice(from, start + LONGEST_TEX_QUOTE);
    const opener = near.lastIndexOf("``", start - from);
    const isQuote = opener >= 0 && near[opener - 1] !== "`" && matchAt(texQuote(), near, opener);
    if (!isQuote || !/^(``|'')/.test(text.slice(start, start + 2))) return undefined;
    return { end: start + 2, node: textNode(text[start] === "`" ? "“" : "”") };
  },
};

export const quotes: InlineRule = {
  openings: ['"', "'"],
  match(text, start) {
    const before = start > QUOTE_CONTEXT ? `x${text.slice(start - QUOTE_CONTEXT, start)}` : text.slice(0, start);
    const next = text.charAt(start + 1);
    // After a dash it can also close speech that is broken off.
    const opens =
      (AFTER_SPACE.test(before) && /\S/.test(next)) || (AFTER_DASH.test(before) && /[^\s.,;:!?)\]]/.test(next));
    if (text[start] === '"') return { end: start + 1, node: textNode(opens ? "“" : "”") };
    // With nothing to close it, it is the apostrophe of '90s or 'tis.
    const isClosed = opens && !matchAt(DECADE, text, start) && matchAt(closingApostrophe(), text, start + 1);
    return { end: start + 1, node: textNode(isClosed ? "‘" : "’") };
  },
};

/** A bare URL is not a link, but its hyphens, tildes and `@` stay as they are. */
export const bareUrl: InlineRule = {
  openings: ["://"],
  match(text, start) {
    const rest = matchAt(restOfUrl(), text, start)?.[0];
    return rest === undefined || /&\w+;/.test(rest) ? undefined : { end: start + rest.length, node: textNode(rest) };
  },
};
