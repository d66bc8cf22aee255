// Lists with the markers that CommonMark lacks. Definitions and table captions are read as such lists too, since
// their lines continue in the same way; a later pass tells them apart by the marker.
import type { List, ListItem } from "mdast";
import type { CompileContext, Extension } from "mdast-util-from-markdown";
import { blankLine } from "micromark-core-commonmark";
import { factorySpace } from "micromark-factory-space";
import { markdownSpace } from "micromark-util-character";
import type { Code, Construct, Effects, State, Token, TokenizeContext } from "micromark-util-types";
import { matchAt } from "../attributes.ts";
import type { Reading } from "./reading.ts";
import { byFirstCode } from "./tokens.ts";

declare module "micromark-util-types" {
  interface ContainerState {
    /** The label of the list, as `labelOf` gives it. */
    label?: string;
  }
}

const COUNTER = String.raw`[a-zA-Z#]|[ivxlcdm]{2,9}|[IVXLCDM]{2,9}|@[\w-]*`;
const MARKER = new RegExp(String.raw`(\((?:${COUNTER}|\d{1,9})\)|(?:${COUNTER})[.)]|[:~])(?=[ \t])`, "y");
/** An initial, as in "B. Russell", and a page, as in "p. 5". */
const NOT_A_MARKER = /[A-Z]\. (?![ \t])|p\. \d/y;
export const MARKER_OPENINGS = [..."(#@:~abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const SIMPLE_TABLE_HEAD = /[^\n]+\n {0,3}-+(?: +-+)+ *\n/y;
const ROMAN = /^m*(cm|cd|d?c{0,3})(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})$/i;
const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
const TAB_STOP = 4;

const isDefinitionMarker = (marker: string | undefined): boolean => marker === ":" || marker === "~";
const counterOf = (marker: string): string => marker.replace(/[().]/g, "");

/** The marker that a list of this kind starts with: `a)` for `c)`. A single letter may go on a list of either kind. */
export function labelOf(marker: string, current = ""): string {
  if (isDefinitionMarker(marker)) return ":";
  const counter = counterOf(marker);
  const lower = counter.toLowerCase();
  if (!/^[a-z]/.test(lower)) return marker.replace(counter, /^\d/.test(counter) ? "1" : counter.charAt(0));
  const isRoman =
    counter.length > 1 || (/i/i.test(current) ? ROMAN.test(counter) : lower === "i" && !/a/i.test(current));
  const first = isRoman ? "i" : "a";
  return marker.replace(counter, counter === lower ? first : first.toUpperCase());
}

export function numberOf(marker: string): number {
  const counter = counterOf(marker).toLowerCase();
  if (/a/i.test(labelOf(marker))) return counter.charCodeAt(0) - "a".charCodeAt(0) + 1;
  if (!ROMAN.test(counter)) return Number.parseInt(counter, 10) >= 0 ? Number.parseInt(counter, 10) : 1;
  const digits = [...counter].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

export function markerLists({ source }: Reading): Record<string, Construct[]> {
  const list: Construct = { tokenize: startItem, continuation: { tokenize: continueItem }, exit: endList };

  function markerAt(offset: number): string | undefined {
    const marker = matchAt(MARKER, source, offset)?.[0];
    if (marker === undefined || matchAt(NOT_A_MARKER, source, offset)) return undefined;
    return /^[a-z]{2}/i.test(counterOf(marker)) && !ROMAN.test(counterOf(marker)) ? undefined : marker;
  }

  function startItem(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const state = this.containerState ?? {};
    const marker = markerAt(this.now().offset);
    if (marker === undefined) return nok;
    const label = labelOf(marker, state.label);
    if (state.label !== undefined && label !== state.label && !marker.includes("#")) return nok;
    // In running text a line may well start with "a)": only inside a list item does that start a list.
    const inItem = this.events.slice(-3).some(([, token]) => token.type === "listItemIndent");
    if (this.interrupt && !inItem && label !== ":") return nok;
    const indent = widthOfLast(this, "linePrefix");
    if (state.label === undefined) effects.enter("listOrdered", { _container: true });
    state.label ??= label;
    effects.enter("listItemPrefix");
    effects.enter("listItemMarker");
    let left = marker.length;
    const afterSpaces: State = (code) => {
      state.size = indent + this.sliceSerialize(effects.exit("listItemPrefix"), true).length;
      return ok(code);
    };
    return function inMarker(code: Code): State | undefined {
      if (left-- > 0) {
        effects.consume(code);
        return inMarker;
      }
      effects.exit("listItemMarker");
      return factorySpace(effects, afterSpaces, "listItemPrefixWhitespace", TAB_STOP + 1)(code);
    };
  }

  function continueItem(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const state = this.containerState ?? {};
    const size = state.size ?? 0;
    // Definitions and examples continue at a tab stop, however wide their markers are.
    const most = /[:@]/.test(state.label ?? "") ? TAB_STOP : size;
    const least = state.furtherBlankLines && state.label === ":" ? most : Math.min(size, most);
    // The header of a simple table can be indented, but is no part of the caption above it.
    const isBeforeTable = state.label === ":" && matchAt(SIMPLE_TABLE_HEAD, source, this.now().offset) !== null;
    const indented: Construct = {
      partial: true,
      tokenize: (inner, yes, no) =>
        factorySpace(
          inner,
          (code) => (widthOfLast(this, "listItemIndent") >= least ? yes : no)(code),
          "listItemIndent",
          most + 1,
        ),
    };
    const nextItem: State = (code) => {
      state._closeFlow = true;
      this.interrupt = undefined;
      return factorySpace(effects, effects.attempt(list, ok, nok), "linePrefix", TAB_STOP)(code);
    };
    state._closeFlow = undefined;
    const onBlank: State = (code) => {
      state.furtherBlankLines = true;
      return factorySpace(effects, ok, "listItemIndent", most + 1)(code);
    };
    const onText: State = (code) => {
      state.furtherBlankLines = undefined;
      return (markdownSpace(code) && !isBeforeTable ? effects.attempt(indented, ok, nextItem) : nextItem)(code);
    };
    return effects.check(blankLine, onBlank, onText);
  }

  return byFirstCode(MARKER_OPENINGS.map((opening) => [opening, list]));
}

function endList(effects: Effects): undefined {
  effects.exit("listOrdered");
}

function widthOfLast(context: TokenizeContext, type: Token["type"]): number {
  const token = context.events.at(-1)?.[1];
  return token?.type === type ? context.sliceSerialize(token, true).length : 0;
}

export const markersFromMarkdown: Extension = {
  exit: {
    listItemMarker(this: CompileContext, token: Token): undefined {
      const marker = this.sliceSerialize(token);
      const [list, item] = this.stack.slice(-2) as [List, ListItem];
      // Or the next number of an outer list would be taken for the start of this one.
      this.data.expectingFirstListItemValue = undefined;
      if (marker === ")") list.label = "1)";
      else if (!"-+*.".includes(marker)) item.data = { marker };
    },
  },
};
