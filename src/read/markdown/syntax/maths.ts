import { groupEnd } from "../../../document/tex-macros/groups.ts";
import { matchAt } from "../attributes.ts";
import { asParagraph, type BlockRule, findLine, type Lines, takeLines } from "./block.ts";
import type { InlineMatch, InlineRule } from "./inline.ts";
import { isBlank } from "./reading.ts";

const PARAGRAPH_SEARCHED = 2000;
const ENVIRONMENT = /\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?)\}/y;
/** These work only inside maths. Written without it, they are taken for a display. */
const INNER_ENVIRONMENT = /\\begin\{((?:[pbBvV]|small)?matrix|cases|aligned|gathered|array)\}/y;
const TEXT_COMMAND = /\\(?:text[a-z]*|mbox)(?=\{)/y;
/** What tells `\[x^2\]` from the escaped brackets of `\[1\]` and `\[sic\]`. */
const LOOKS_LIKE_MATHS = /[\\^_=+<>|]|^\s|\s$|^[a-z]\(.*\)$/i;

/** Pandoc's rule: no space just inside either dollar, and no digit just after the second. */
export function dollarMathsEnd(text: string, start: number): number | undefined {
  const isDisplay = text[start + 1] === "$";
  const from = start + (isDisplay ? 2 : 1);
  if (!isDisplay && /\s/.test(text.charAt(from))) return undefined;
  let depth = 0;
  let afterSpace = false;
  for (let index = from; index < text.length; ) {
    const character = text.charAt(index);
    if (isDisplay ? text.startsWith("$$", index) : character === "$") {
      if (depth !== 0 || text.slice(from, index).trim() === "") return undefined;
      if (isDisplay) return index + 2;
      return afterSpace || /\d/.test(text.charAt(index + 1)) ? undefined : index + 1;
    }
    // The dollar that we would find next is likely to be inside code.
    if (character === "`" && !isDisplay) return undefined;
    if (character === "{") depth++;
    if (character === "}" && --depth < 0) return undefined;
    afterSpace = /\s/.test(character);
    const command = character === "\\" && matchAt(TEXT_COMMAND, text, index);
    if (command) index = groupEnd(text, index + command[0].length) ?? text.length;
    else index += character === "\\" ? 2 : 1;
  }
  return undefined;
}

function formula(written: string, display: boolean, end: number): InlineMatch {
  // A last backslash is that of `\ `, and must keep its space.
  const value = written.trim().replace(/(?<!\\)(?:\\\\)*\\$/, "$& ");
  return { end, node: { type: "formula", value, display } };
}

export const dollarMaths: InlineRule = {
  openings: ["$"],
  match(text, start) {
    const end = dollarMathsEnd(text, start);
    const size = text[start + 1] === "$" ? 2 : 1;
    return end === undefined ? undefined : formula(text.slice(start + size, end - size), size === 2, end);
  },
};

export const bracketMaths: InlineRule = {
  openings: ["\\(", "\\["],
  match(text, start) {
    const display = text[start + 1] === "[";
    let close = text.indexOf("\\", start + 2);
    while (close >= 0 && text[close + 1] !== (display ? "]" : ")")) close = text.indexOf("\\", close + 2);
    const inside = close < 0 ? "" : text.slice(start + 2, close);
    if (inside.trim() === "" || groupEnd(`{${inside}}`, 0) !== inside.length + 2) return undefined;
    const isAlone = start === 0 && close + 2 === text.length;
    const isMaths = LOOKS_LIKE_MATHS.test(inside) || ((isAlone || !display) && !/\p{L}{3}|^\d+$/u.test(inside));
    return isMaths ? formula(inside, display, close + 2) : undefined;
  },
};

const environmentAt = (text: string, start: number): string | undefined =>
  (matchAt(ENVIRONMENT, text, start) ?? matchAt(INNER_ENVIRONMENT, text, start))?.[1];

export const environmentMaths: InlineRule = {
  openings: ["\\begin{"],
  match(text, start) {
    const name = environmentAt(text, start);
    const closing = `\\end{${name}}`;
    const close = name ? text.indexOf(closing, start) : -1;
    return close < 0 ? undefined : formula(text.slice(start, close + closing.length), true, close + closing.length);
  },
};

/** Keeps the lines of a display together, though they may start as a list item, an underline or TeX does. */
export const displayLines: BlockRule = {
  openings: ["$", "\\", ""],
  match(lines) {
    const first = lines.first.text.trim();
    const closing = closingOf(first);
    if (closing === undefined || isInDisplay(lines)) return undefined;
    const last = findLine(lines, 1, (text) => text.includes(closing) || /^\s*(#+ |```|~~~|:::)/.test(text));
    if (last === undefined || !lines.at(last)?.text.includes(closing)) return undefined;
    const inside = takeLines(lines, last, 1);
    // Blank lines end a paragraph, but those that only pad a display are a common slip, and harmless.
    const isFenced = closing.length > 2 || (first.length === 2 && lines.at(last)?.text.trim() === closing);
    return isFenced || !inside.some(isBlank) ? asParagraph(lines, last + 1) : undefined;
  },
};

/** What would close the display that this line leaves open. */
function closingOf(line: string): string | undefined {
  if (line.includes("$$")) return leavesDollarsOpen(line) ? "$$" : undefined;
  const name = matchAt(ENVIRONMENT, line, 0)?.[1];
  const closing = name ? `\\end{${name}}` : line.startsWith("\\[") || line.endsWith(" \\[") ? "\\]" : undefined;
  return closing && !line.includes(closing) ? closing : undefined;
}

const leavesDollarsOpen = (text: string): boolean => text.replace(/`[^`]*`|\\./g, "").split("$$").length % 2 === 0;

/** Whether the TeX on the first line is a part of some maths, and so no block. */
export const isMathsLine = (lines: Lines): boolean =>
  environmentAt(lines.first.text.trimStart(), 0) !== undefined || isInDisplay(lines);

/** Whether the paragraph that these lines would interrupt has a `$$` open. */
function isInDisplay({ first, interrupting, reading }: Lines): boolean {
  if (!interrupting) return false;
  const end = first.point.offset ?? 0;
  const before = reading.source.slice(Math.max(0, end - PARAGRAPH_SEARCHED), end);
  return leavesDollarsOpen(before.split(/\n[ \t>]*\n/).at(-1) ?? "");
}
