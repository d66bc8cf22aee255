// Pandoc's inline syntax looks far ahead and behind. So a rule is a function of the paragraph's text, and this
// file makes a micromark construct of it. micromark decides where rules are tried: never in code or maths.
import type { PhrasingContent } from "mdast";
import { markdownLineEnding } from "micromark-util-character";
import type { Code, Construct, Effects, State, TokenizeContext } from "micromark-util-types";
import type { Point } from "unist";
import { LIMITS } from "../../limits.ts";
import type { Reading } from "./reading.ts";
import { type Build, byFirstCode, consumeWhile } from "./tokens.ts";

/** The text of a paragraph, a heading or the inside of brackets, without the markers of its quotes and lists. */
export interface Prose {
  text: string;
  /** The index of the bracket that closes each opening one, once that has been needed. */
  brackets?: Map<number, number>;
}

export interface InlineMatch {
  end: number;
  node: PhrasingContent | Build;
  /** The part that is prose in its turn, and gives the node's children. */
  content?: [start: number, end: number];
}

export interface InlineContext {
  prose: Prose;
  reading: Reading;
  point: Point;
  /** The type of the token just before. */
  after: string | undefined;
}

export interface InlineRule {
  /** The rule is tried where the source has one of these. */
  openings: string[];
  match(text: string, start: number, context: InlineContext): InlineMatch | undefined;
}

interface GatheredProse extends Prose {
  /** By line: what to add to an offset in the source to get an index in the text. */
  shifts: Map<number, number>;
  attempts: number;
}

export const TOO_MUCH_MARKUP = "this paragraph has too much markup; split it, or put it in a code block";

const VIRTUAL_SPACE = -1;
const TAB = -2;
/** A rule that fails may have searched the whole paragraph. */
const MOST_SEARCHING = 1e9;

export function inlineConstructs(rules: InlineRule[], reading: Reading): Record<string, Construct[]> {
  const gathered = new WeakMap<TokenizeContext, GatheredProse>();

  const construct = (rule: InlineRule, opening: string): Construct => {
    function opensHere(this: TokenizeContext): boolean {
      return opening.length === 1 || reading.source.startsWith(opening, this.now().offset);
    }
    function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
      if (!opensHere.call(this)) return nok;
      const attempt: State = (code) => {
        const prose = gathered.get(this) as GatheredProse;
        const point = this.now();
        if (++prose.attempts > Math.min(LIMITS.marks, MOST_SEARCHING / prose.text.length)) {
          reading.fail(TOO_MUCH_MARKUP, point);
        }
        const start = point.offset + (prose.shifts.get(point.line) ?? 0);
        const match = rule.match(prose.text, start, { prose, reading, point, after: this.events.at(-1)?.[1].type });
        return match ? consumeMatch(effects, start, match, ok)(code) : nok(code);
      };
      if (gathered.has(this)) return attempt;
      return effects.check(
        gatherProse((prose) => gathered.set(this, prose)),
        attempt,
      );
    }
    return { previous: opensHere, tokenize };
  };

  return byFirstCode(
    rules.flatMap((rule) => rule.openings.map((each): [string, Construct] => [each, construct(rule, each)])),
  );
}

/** Looks ahead to the end of the prose, once for all rules. */
function gatherProse(done: (prose: GatheredProse) => void): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State): State {
    const here = this.now();
    let text = this.sliceSerialize({ start: { ...here, _index: 0, _bufferIndex: 0 }, end: here });
    const shifts = new Map<number, number>();
    let atLineStart = true;
    const note = (code: Code): boolean => {
      if (atLineStart) {
        const { line, offset } = this.now();
        shifts.set(line, text.length - offset);
      }
      atLineStart = markdownLineEnding(code);
      if (code !== VIRTUAL_SPACE) text += atLineStart ? "\n" : code === TAB ? "\t" : String.fromCharCode(Number(code));
      return true;
    };
    return consumeWhile(effects, "dialectSource", note, (code) => {
      done({ text, shifts, attempts: 0 });
      return ok(code);
    });
  }
  return { tokenize, partial: true };
}

function consumeMatch(effects: Effects, start: number, { end, node, content }: InlineMatch, ok: State): State {
  let index = start;
  const upTo = (limit: number) => (code: Code) => {
    if (code === VIRTUAL_SPACE) return true;
    if (index >= limit) return false;
    index++;
    return true;
  };
  effects.enter("dialectMatch", { _build: typeof node === "function" ? node : () => node });
  const rest = consumeWhile(effects, "dialectSource", upTo(end), (code) => {
    effects.exit("dialectMatch");
    return ok(code);
  });
  if (!content) return rest;
  return consumeWhile(
    effects,
    "dialectSource",
    upTo(content[0]),
    consumeWhile(effects, "chunkText", upTo(content[1]), rest),
  );
}
