import type { Attributes } from "../../document/syntax.ts";

/** One of `#id`, `.class`, `key=value` or a bare word, with the index at which it is written. */
export interface Word {
  sigil: "#" | "." | "";
  name: string;
  value?: string;
  index: number;
}

const VALUE = String.raw`"((?:\\[^]|[^"\\])*)"|'((?:\\[^]|[^'\\])*)'|“([^”]*)”`;
const STRICT_WORD = new RegExp(
  String.raw`\s*(?:([#.])([\p{L}\p{N}_][\p{L}\p{N}_:.-]*)|(\p{L}[\p{L}\p{N}_:.-]*)=(?:${VALUE}|([^\s}]*))|(-))`,
  "uy",
);
const LOOSE_WORD = new RegExp(
  String.raw`([#.]?)([^\s{}=,]+)(?:\s*=(?:\s*(?:${VALUE})|\{([^\s{}]*)\}|([^\s}]*)))?`,
  "g",
);
const CLOSING_BRACE = /\s*\}/y;

export const noAttributes = (): Attributes => ({ classes: [], values: {} });

/** Matches a sticky pattern at an index, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Pandoc's `{#id .class key=value}`, if that starts at `start`. */
export function readAttributes(text: string, start: number): { attributes: Attributes; end: number } | undefined {
  if (text[start] !== "{") return undefined;
  const words: Word[] = [];
  for (let index = start + 1; ; ) {
    const brace = matchAt(CLOSING_BRACE, text, index);
    if (brace) return { attributes: toAttributes(words), end: index + brace[0].length };
    const match = matchAt(STRICT_WORD, text, index);
    if (!match) return undefined;
    const [whole, sigil = "", name, key] = match;
    words.push({
      sigil: sigil as Word["sigil"],
      name: name ?? key ?? "unnumbered",
      value: wordValue(match, 4, 8),
      index,
    });
    index += whole.length;
  }
}

const MOST_ATTRIBUTE_LINES = 50;

/** The attributes that the first line opens and a later one ends with. They `start` in `text`, which joins the lines. */
export function attributesOverLines(
  first: string,
  lineAt: (index: number) => string | undefined,
): { attributes: Attributes; text: string; start: number; lineCount: number } | undefined {
  const start = first.lastIndexOf("{");
  if (start < 0 || first.includes("}", start)) return undefined;
  let text = first;
  for (let index = 1; index < MOST_ATTRIBUTE_LINES && lineAt(index)?.trim(); index++) {
    text += ` ${lineAt(index)?.trim()}`;
    const read = text.endsWith("}") ? readAttributes(text, start) : undefined;
    if (read?.end === text.length) return { attributes: read.attributes, text, start, lineCount: index + 1 };
  }
  return undefined;
}

/** The words after a fence, where braces are optional and commas may separate. */
export function readWords(text: string): Word[] {
  return Array.from(text.matchAll(LOOSE_WORD), (match) => ({
    sigil: match[1] as Word["sigil"],
    name: String(match[2]),
    value: wordValue(match, 3, 8),
    index: match.index,
  }));
}

/** The groups from `first` are the quoted forms of a value, then the bare ones. */
function wordValue(match: RegExpExecArray, first: number, end: number): string | undefined {
  const [double, single, curly, ...bare] = match.slice(first, end);
  // Other backslashes stay, for the sake of the maths in a caption.
  const quoted = double?.replaceAll('\\"', '"') ?? single?.replaceAll("\\'", "'") ?? curly;
  return quoted ?? bare.find((value) => value !== undefined)?.replace(/,$/, "");
}

export function toAttributes(words: Word[]): Attributes {
  const attributes = noAttributes();
  for (const { sigil, name, value } of words) {
    if (value === undefined) {
      if (sigil === "#") attributes.id = name;
      else attributes.classes.push(name);
    } else if (name === "id") attributes.id = value;
    else if (name === "class") attributes.classes.push(...value.split(/\s+/).filter(Boolean));
    else attributes.values[name] = value;
  }
  return attributes;
}
