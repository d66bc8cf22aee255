// As in pandoc, brackets are paired first, and a later pass finds out what each pair refers to. So a reference can
// be to a heading or to another file, an image keeps the markup of its caption, and a span can hold a link.
import { decodeString } from "micromark-util-decode-string";
import { LIMITS } from "../../limits.ts";
import { matchAt, readAttributes } from "../attributes.ts";
import { type Bracketed, interim } from "../nodes.ts";
import type { BlockRule } from "./block.ts";
import type { InlineContext, InlineRule } from "./inline.ts";
import { dollarMathsEnd } from "./maths.ts";

const TITLE = String.raw`"((?:\\[^]|[^\\])*?)"|'((?:\\[^]|[^\\])*?)'|\(((?:\\[^]|[^\\()])*)\)`;
const TARGET_END = new RegExp(String.raw`(?:\s+(?:${TITLE}))?\s*\)`, "y");
const ANGLED_URL = /<((?:\\.|[^\\<>\n])*)>/y;
const TAG_OR_AUTOLINK = /<[a-z][^\s<>]*:[^\s<>]*>|<[a-z][\w-]*(?:\s+[\w:-]+="[^"<]*")+\s*\/?>/iy;
const PLAIN_TARGET = /\([^\s()]*\)/y;
const BACKTICKS = /`+/y;
const SPACES = /\s*/y;

export const brackets: InlineRule = {
  openings: ["[", "![", "^["],
  match(text, start, context) {
    const open = text[start] === "[" ? start : start + 1;
    context.prose.brackets ??= pairBrackets(text, context);
    const close = context.prose.brackets.get(open);
    if (close === undefined) return undefined;
    const opener = text.slice(start, open + 1) as Bracketed["opener"];
    const label = text.slice(open + 1, close);
    const isNote = opener === "^[" || /^\^\S+$/.test(label);
    const target = isNote ? undefined : readTarget(text, close + 1);
    const attributes = isNote ? undefined : readAttributes(text, target?.end ?? close + 1);
    return {
      end: attributes?.end ?? target?.end ?? close + 1,
      content: [open + 1, close],
      node: interim({
        type: "bracketed",
        opener,
        label,
        target: target && { url: target.url, title: target.title },
        attributes: attributes?.attributes,
        children: [],
      }),
    };
  },
};

/** `[label]: url "title" {attributes}`, which CommonMark reads only without the attributes. */
export const definitionWithAttributes: BlockRule = {
  openings: ["["],
  match({ first }) {
    const [, label, target = "", braces = ""] = /^\[([^[\]]+)\]:([^{]*)(\{.*\})$/.exec(first.text.trim()) ?? [];
    const read = readAttributes(braces, 0);
    const { url, title } = readTarget(`(${target})`, 0) ?? {};
    if (label === undefined || !url || read?.end !== braces.length || !/\s$/.test(target)) return undefined;
    return {
      lineCount: 1,
      build: () => ({ type: "definition", identifier: label, url, title, attributes: read.attributes }),
    };
  },
};

function pairBrackets(text: string, { reading, point }: InlineContext): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: { index: number; height: number }[] = [];
  for (let index = 0; index < text.length; ) {
    if (text[index] === "[") open.push({ index, height: 1 });
    const closed = text[index] === "]" ? open.pop() : undefined;
    if (closed) {
      if (closed.height > LIMITS.nesting) {
        reading.fail(`brackets are nested too deeply: the limit is ${LIMITS.nesting} levels`, point);
      }
      pairs.set(closed.index, index);
      const outer = open.at(-1);
      if (outer) outer.height = Math.max(outer.height, closed.height + 1);
    }
    // A dollar or a bracket in a URL means nothing.
    index = skipAtom(text, index + ((closed && matchAt(PLAIN_TARGET, text, index + 1)?.[0].length) || 0));
  }
  return pairs;
}

/** The index after the character at `index`, or after the escape, code, maths or tag that starts there. */
export function skipAtom(text: string, index: number): number {
  switch (text[index]) {
    case "\\":
      return index + 2;
    case "`":
      return codeEnd(text, index);
    case "$":
      return dollarMathsEnd(text, index) ?? index + 1;
    case "<":
      return index + (matchAt(TAG_OR_AUTOLINK, text, index)?.[0].length ?? 1);
    default:
      return index + 1;
  }
}

function codeEnd(text: string, start: number): number {
  const runAt = (index: number): number => matchAt(BACKTICKS, text, index)?.[0].length ?? 0;
  const size = runAt(start);
  for (let index = text.indexOf("`", start + size); index >= 0; index = text.indexOf("`", index + runAt(index))) {
    if (runAt(index) === size) return index + size;
  }
  return start + size;
}

/** `(url "title")`. The URL may have spaces in it, as in pandoc. */
function readTarget(text: string, open: number): { url: string; title: string | null; end: number } | undefined {
  if (text[open] !== "(") return undefined;
  const finish = (url: string, index: number): ReturnType<typeof readTarget> => {
    const rest = matchAt(TARGET_END, text, index);
    if (!rest) return undefined;
    const title = rest[1] ?? rest[2] ?? rest[3];
    return {
      url: decodeString(url).replace(/\s+/g, " "),
      title: title === undefined ? null : decodeString(title),
      end: index + rest[0].length,
    };
  };
  const afterSpaces = (index: number): number => index + (matchAt(SPACES, text, index)?.[0].length ?? 0);
  const start = afterSpaces(open + 1);
  const angled = matchAt(ANGLED_URL, text, start);
  if (angled) return finish(String(angled[1]), start + angled[0].length);
  for (let index = start, depth = 0; index < text.length && depth <= LIMITS.nesting; ) {
    const character = text.charAt(index);
    const target = depth === 0 && /[\s)]/.test(character) ? finish(text.slice(start, index), index) : undefined;
    if (target) return target;
    if (character === "(") depth++;
    if (character === ")") depth--;
    index = character === "\\" ? index + 2 : Math.max(index + 1, afterSpaces(index));
  }
  return undefined;
}
