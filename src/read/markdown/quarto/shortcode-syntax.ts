import { matchAt } from "../attributes.ts";
import { interim } from "../nodes.ts";
import type { InlineRule } from "../syntax/inline.ts";
import { text as textNode } from "../syntax/tokens.ts";

/** With a third pair of braces, a shortcode is only quoted. */
export const SHORTCODE = /\{\{(\{*)<\s*([\w-]+)((?:[^>]|>(?!\}\})){0,2000})>\}\}(\}*)/;
const STICKY = new RegExp(SHORTCODE, "y");
const ARGUMENT = /(?:([\w-]+)=)?(?:"([^"]*)"|'([^']*)'|(\S+))/g;

export interface Arguments {
  words: string[];
  named: Record<string, string>;
}

export function argumentsIn(text: string): Arguments {
  const found: Arguments = { words: [], named: {} };
  for (const [, name, double, single, bare] of text.matchAll(ARGUMENT)) {
    const value = double ?? single ?? bare ?? "";
    if (name) found.named[name] = value;
    else found.words.push(value);
  }
  return found;
}

export const inlineShortcode: InlineRule = {
  openings: ["{{<", "{{{<"],
  match(text, start) {
    const [whole, quoting, name = "", rest = "", closing = ""] = matchAt(STICKY, text, start) ?? [];
    if (whole === undefined) return undefined;
    if (quoting) return { end: start + whole.length, node: textNode(whole.slice(1, -1)) };
    const value = whole.slice(0, whole.length - closing.length);
    return { end: start + value.length, node: interim({ type: "shortcode", name, rest, value }) };
  },
};
