// Applies the formats that have parameters, and puts in the spaces between a function and its arguments.
import type { Place } from "../../document/place.ts";
import type { Formats } from "./formats.ts";
import { added, isSpace, type Token } from "./tokens.ts";

type Atom = Token | { opening: Token; inside: Item[]; closing: Token | undefined };
/** A separator, or a function with its arguments. */
type Item = Token | Atom[];

/** Without a place, the fault is in the code itself. */
export type Refuse = (reason: string, at?: Place) => never;

const DEEPEST = 200;
/** Formats that each use an argument twice would never finish. */
const MOST_GROWTH = 1000;
const PARTNERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

const isWhite = (token: Token): boolean => isSpace(token) || /^(comment|nested|pragma|tex)$/.test(token.kind);
const isAtom = ({ kind }: Token): boolean => /^(varid|conid|numeral|char|string)$/.test(kind);
/** A bracket that closes nothing counts as opened at the margin. */
const columnOf = (atom: Atom): number =>
  "opening" in atom ? atom.opening.column : atom.kind === "special" ? 0 : atom.column;
const movedTo = ({ row, column }: Token, [first, ...rest]: Token[]): Token[] =>
  first ? [{ ...first, row, column }, ...rest] : [];

/**
 * Spaces and comments take no part, and go back in by their places afterwards. Unless `addsSpaces`, they are all that
 * stands between a function and its arguments.
 */
export function applyFormats(tokens: Token[], formats: Formats, refuse: Refuse, addsSpaces = true): Token[] {
  const items = parse(
    tokens.filter((token) => !isWhite(token)),
    refuse,
  );
  const space = addsSpaces ? [added("output", formats.substitute("space"))] : [];
  const applied = new Application(formats, space, MOST_GROWTH * (tokens.length + 10), refuse).items(items).tokens;
  const white = tokens.filter(isWhite);
  const merged: Token[] = [];
  let next = 0;
  const isBefore = (a: Token | undefined, b: Token): boolean =>
    !!a && (a.row < b.row || (a.row === b.row && a.column < b.column));
  for (const token of applied) {
    while (isBefore(white[next], token)) merged.push(white[next++] as Token);
    merged.push(token);
  }
  return merged.concat(white.slice(next));
}

function parse(tokens: Token[], refuse: Refuse): Item[] {
  let index = 0;
  function itemsUpTo(closer: string | undefined, depth: number): Item[] {
    if (depth > DEEPEST) refuse(`brackets are nested more than ${DEEPEST} levels deep`);
    const items: Item[] = [];
    for (let token = tokens[index]; token && token.text !== closer; token = tokens[index]) {
      index++;
      const partner = token.kind === "special" ? PARTNERS[token.text] : undefined;
      const atom = partner
        ? { opening: token, inside: itemsUpTo(partner, depth + 1), closing: tokens[index++] }
        : isAtom(token) && token;
      const last = items.at(-1);
      // An argument has to stand to the right of its function, also on a later line.
      if (atom && Array.isArray(last) && columnOf(last[0] as Atom) < token.column) last.push(atom);
      else if (atom) items.push([atom]);
      // What follows a bracket that closes nothing is spaced as its arguments.
      else items.push(token.kind === "special" && ")]}".includes(token.text) ? [token] : token);
    }
    return items;
  }
  return itemsUpTo(undefined, 0);
}

interface Result {
  tokens: Token[];
  /** What becomes of parentheses around it: they go, they go if a parameter says so, or they stay. */
  parentheses: "go" | "mayGo" | "stay";
}

class Application {
  constructor(
    private readonly formats: Formats,
    private readonly space: Token[],
    private allowance: number,
    private readonly refuse: Refuse,
  ) {}

  items(items: Item[]): Result {
    const results = items.map((item): Result => {
      if (!Array.isArray(item)) return { tokens: [item], parentheses: "mayGo" };
      return this.call(item[0] as Atom, item.slice(1), false);
    });
    return results.length === 1
      ? (results[0] as Result)
      : { tokens: results.flatMap(({ tokens }) => tokens), parentheses: "mayGo" };
  }

  private call(head: Atom, args: Atom[], dropsParentheses: boolean): Result {
    if ("opening" in head) {
      const { opening, closing } = head;
      const { tokens, parentheses } = this.items(head.inside);
      const isBare = opening.text === "(" && (parentheses === "go" || (parentheses === "mayGo" && dropsParentheses));
      const own = isBare ? movedTo(opening, tokens) : [opening, ...tokens, closing ?? added("output", "")];
      return { tokens: own.concat(this.following(args)), parentheses: isBare ? "stay" : "mayGo" };
    }
    const format = this.formats.find(head.text);
    if (!format) return { tokens: [head, ...this.following(args)], parentheses: "mayGo" };
    const bound = new Map(
      format.parameters.map(({ name, dropsParentheses: drops }, index) => {
        const arg = args[index];
        return [name, arg ? this.call(arg, [], drops).tokens : [added("output", this.formats.substitute("dummy"))]];
      }),
    );
    const body = format.body.flatMap((token) => (token.kind === "varid" && bound.get(token.text)) || token);
    this.allowance -= body.length;
    if (this.allowance < 0) this.refuse(`formats make the code grow more than ${MOST_GROWTH}-fold`, format.at);
    const tokens = movedTo(head, body).concat(this.following(args.slice(format.parameters.length)));
    return { tokens, parentheses: format.dropsParentheses ? "go" : "mayGo" };
  }

  private following(args: Atom[]): Token[] {
    return args.flatMap((arg) => [...this.space, ...this.call(arg, [], false).tokens]);
  }
}

/** Puts a space on each side of a keyword, except where an operator or a bracket brings its own. */
export function spaceKeywords(tokens: Token[], formats: Formats): Token[] {
  const space = added("output", formats.substitute("space"));
  const spaced: Token[] = [];
  let before: "opening" | "term" | "keyword" = "opening";
  for (const token of tokens) {
    const { kind, text } = token;
    const isOperator = kind === "varsym" || kind === "consym" || kind === "backquoted";
    if (!isSpace(token)) {
      if (!isOperator && (before === "keyword" || (before === "term" && kind === "keyword"))) spaced.push(space);
      const opens: boolean = isOperator || (kind === "special" && ",;([{".includes(text));
      before = opens ? "opening" : kind === "keyword" ? "keyword" : "term";
    }
    spaced.push(token);
  }
  return spaced;
}

/** The tokens of each row. Those that were added stay with the ones before them. */
export function linesOf(tokens: Token[]): Token[][] {
  const lines: Token[][] = [];
  for (const token of tokens) {
    while (lines.length < Math.max(token.row, 1)) lines.push([]);
    lines.at(-1)?.push(token);
  }
  return lines;
}
