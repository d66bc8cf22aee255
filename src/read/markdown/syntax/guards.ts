// Constructs that match nothing, but refuse input on which micromark would take minutes.
import type { Construct, Effects, Extension, State, TokenizeContext } from "micromark-util-types";
import { LIMITS } from "../../limits.ts";
import { matchAt } from "../attributes.ts";
import { TOO_MUCH_MARKUP } from "./inline.ts";
import { MARKER_OPENINGS } from "./marker-lists.ts";
import type { Reading } from "./reading.ts";
import { byFirstCode } from "./tokens.ts";

const CONTAINER_PREFIXES = [
  "blockQuotePrefix",
  "listItemPrefix",
  "listItemIndent",
  "gfmFootnoteDefinitionLabel",
  "gfmFootnoteDefinitionIndent",
];
/** Known at the first, since micromark would search the whole line for a rule at each of them. */
const TOO_MANY_BULLETS = new RegExp(String.raw`(?:[-*][ \t]+){${LIMITS.nesting + 1},}[^-*\s]`, "y");
const EMPHASIS_RUN = /\*+|_+|~+/y;

export function guards(reading: Reading): Extension {
  const { source } = reading;
  const marksSeen = new WeakMap<TokenizeContext, number>();
  const codeSeen = new WeakMap<TokenizeContext, number>();

  function countContainers(this: TokenizeContext, _effects: Effects, _ok: State, nok: State): State {
    const here = this.now();
    let depth = 0;
    for (let index = this.events.length - 1; here.column > LIMITS.nesting && index >= 0; index--) {
      const [kind, token] = this.events[index] ?? [];
      if (token?.start.line !== here.line) break;
      if (kind === "enter" && CONTAINER_PREFIXES.includes(token.type)) depth++;
    }
    if (depth > LIMITS.nesting || matchAt(TOO_MANY_BULLETS, source, here.offset)) {
      reading.fail(`quotes and lists are nested too deeply: the limit is ${LIMITS.nesting} levels`, here);
    }
    return nok;
  }

  function countEmphasis(this: TokenizeContext, _effects: Effects, _ok: State, nok: State): State {
    const here = this.now();
    const size = matchAt(EMPHASIS_RUN, source, here.offset)?.[0].length ?? 1;
    const neighbours = source.charAt(here.offset - 1) + source.charAt(here.offset + size);
    // A run between spaces, or the underscore of a name, is never matched with another.
    const isInert = neighbours.trim() === "" || (source[here.offset] === "_" && /^[a-z\d]{2}$/i.test(neighbours));
    const count = (marksSeen.get(this) ?? 0) + (isInert ? LIMITS.emphasisMarks / LIMITS.marks : size);
    marksSeen.set(this, count);
    if (count > LIMITS.emphasisMarks) {
      reading.fail(`this paragraph has more than ${LIMITS.emphasisMarks} marks of emphasis; split it`, here);
    }
    return nok;
  }

  /** Our own rules count their marks; these are micromark's. */
  function countCode(this: TokenizeContext, _effects: Effects, _ok: State, nok: State): State {
    codeSeen.set(this, (codeSeen.get(this) ?? 0) + 1);
    if (Number(codeSeen.get(this)) > LIMITS.marks) reading.fail(TOO_MUCH_MARKUP, this.now());
    return nok;
  }

  const containers: Construct = { tokenize: countContainers, partial: true };
  const code: Construct = { tokenize: countCode, partial: true };
  const emphasis: Construct = { tokenize: countEmphasis, partial: true };
  return {
    document: byFirstCode([...">-+*[0123456789", ...MARKER_OPENINGS].map((opening) => [opening, containers])),
    text: byFirstCode([..."*_~`&"].map((mark) => [mark, "`&".includes(mark) ? code : emphasis])),
  };
}
