import type { Place } from "../../document/place.ts";
import type { Definition } from "./directive.ts";
import { endsTerm, isAtom, isClosing, isOpening, type Language, type Token } from "./token.ts";

/** Output, and the token of the source at which it starts, if it does at one. */
export interface Piece {
  text: string;
  anchor?: Token | undefined;
}

/** What differs between typesetting code and writing it out again. */
export interface Style {
  language: Language;
  formatOf(token: Token): Definition | undefined;
  /** A token that has no format. */
  show(token: Token): string;
  /** `before` is the last token that is not inline TeX. */
  between(before: Token | undefined, after: Token): string;
  /** What stands for an argument that is missing. */
  dummy(): string;
  /** Without a place, the fault is in the code itself. */
  refuse(reason: string, at: Place | undefined): never;
}

/** Of formats in one another, and of applications in the arguments of others. */
const DEEPEST = 64;
/** In characters of output for one of code. Formats that each use the next one twice would never finish. */
const MOST_GROWTH = 1000;

type Range = [from: number, to: number];

interface Arguments {
  args: Range[];
  end: number;
}

type Application = Arguments & { format: Definition };

/** One line of code with its formats applied. */
export function expandLine(tokens: Token[], style: Style): Piece[] {
  return new Expansion(tokens, style).range([0, tokens.length], 0);
}

class Expansion {
  /** The index after the partner of each opening bracket. */
  private readonly ends = new Map<number, number>();
  private allowance: number;

  constructor(
    private readonly tokens: Token[],
    private readonly style: Style,
  ) {
    this.allowance = MOST_GROWTH * tokens.reduce((sum, { text }) => sum + text.length, 10);
    const open: number[] = [];
    for (const [index, token] of tokens.entries()) {
      if (isOpening(token)) open.push(index);
      else if (isClosing(token)) this.ends.set(open.pop() ?? -1, index + 1);
    }
  }

  range([from, to]: Range, depth: number): Piece[] {
    const pieces: Piece[] = [];
    let before: Token | undefined;
    for (let index = from; index < to; ) {
      const token = this.tokens[index] as Token;
      const { pieces: made, end } = this.term(index, to, before, depth);
      pieces.push({ text: index > from ? this.style.between(before, token) : "" });
      for (const [number, piece] of made.entries()) pieces.push(number === 0 ? { ...piece, anchor: token } : piece);
      if (token.kind !== "tex") before = this.tokens[end - 1];
      index = end;
    }
    return pieces;
  }

  private term(index: number, to: number, before: Token | undefined, depth: number): { pieces: Piece[]; end: number } {
    const token = this.tokens[index] as Token;
    const closed = token.text === "(" ? (this.ends.get(index) ?? to + 1) : to + 1;
    const inner = closed <= to ? this.application(index + 1, closed - 1, undefined) : undefined;
    const isBare = inner?.format.dropsParentheses && inner.end === closed - 1 && !this.isCall(before, token);
    const applied = isBare ? { ...inner, end: closed } : this.application(index, to, before);
    if (!applied) return { pieces: [{ text: this.plain(token, []) }], end: index + 1 };
    const { format, args, end } = applied;
    if (depth > DEEPEST) this.style.refuse(`formats are applied more than ${DEEPEST} levels deep`, undefined);
    const pieces = format.body.flatMap((part): Piece[] => {
      const number = typeof part === "string" ? -1 : format.parameters.findIndex(({ name }) => name === part.text);
      if (number < 0) return [{ text: this.part(part, [format]) }];
      const range = args[number];
      this.spend(1, format.at);
      return range ? this.range(range, depth + 1) : [{ text: this.style.dummy() }];
    });
    return { pieces: [{ text: "" }, ...pieces], end };
  }

  /** In TypeScript, the parentheses of a call or a condition mean more than grouping. */
  private isCall(before: Token | undefined, opening: Token): boolean {
    if (this.style.language.name !== "ts" || !before) return false;
    return opening.spaces === 0 ? endsTerm(before) : /^(if|while|switch)$/.test(before.text);
  }

  private application(index: number, to: number, before: Token | undefined): Application | undefined {
    const format = index < to ? this.style.formatOf(this.tokens[index] as Token) : undefined;
    if (!format) return undefined;
    if (format.parameters.length === 0) return { format, args: [], end: index + 1 };
    const found =
      this.style.language.name === "ts"
        ? this.listedArguments(format, index + 1, to, before)
        : this.followingArguments(format, index + 1, to, before);
    return found && { format, ...found };
  }

  /** As in `f x (y + 1)`. A function that is itself an argument has none. */
  private followingArguments(
    { parameters }: Definition,
    start: number,
    to: number,
    before: Token | undefined,
  ): Arguments {
    const args: Range[] = [];
    let end = start;
    for (const { dropsParentheses } of before && endsTerm(before) ? [] : parameters) {
      const token = this.tokens[end];
      const next = token && isAtom(token) ? end + 1 : (this.ends.get(end) ?? to + 1);
      if (next > to) break;
      args.push(dropsParentheses && token?.text === "(" ? [end + 1, next - 1] : [end, next]);
      end = next;
    }
    return { args, end };
  }

  /** As in `f(x, y + 1)`. Without such a list the name stays as it is. */
  private listedArguments(
    { parameters }: Definition,
    start: number,
    to: number,
    before: Token | undefined,
  ): Arguments | undefined {
    const end = this.ends.get(start) ?? to + 1;
    if (this.tokens[start]?.text !== "(" || end > to || /^(function|\.)$/.test(before?.text ?? "")) return undefined;
    const commas = [start];
    for (let index = start + 1; index < end - 1; index = this.ends.get(index) ?? index + 1) {
      if (this.tokens[index]?.text === ",") commas.push(index);
    }
    if (commas.length !== parameters.length) return undefined;
    return { args: commas.map((comma, number): Range => [comma + 1, commas[number + 1] ?? end - 1]), end };
  }

  private spend(size: number, blamed: Place | undefined): void {
    this.allowance -= size;
    if (this.allowance < 0) this.style.refuse(`formats make a line grow more than ${MOST_GROWTH}-fold`, blamed);
  }

  private part(part: string | Token, chain: Definition[]): string {
    if (typeof part !== "string") return this.plain(part, chain);
    this.spend(part.length + 1, chain[0]?.at);
    return part;
  }

  /** A token without arguments. `chain` has the formats that led to it. */
  private plain(token: Token, chain: Definition[]): string {
    const format = this.style.formatOf(token);
    if (!format || format.parameters.length > 0) return this.part(this.style.show(token), chain);
    if (chain.includes(format)) {
      const names = [...chain.slice(chain.indexOf(format)), format].map(({ name }) => name).join(" → ");
      const remedy = `put the name in a string, as in "\\Varid{${format.name}}"`;
      this.style.refuse(`this %format expands itself without end (${names}); ${remedy}`, format.at);
    }
    if (chain.length > DEEPEST) this.style.refuse(`formats are nested more than ${DEEPEST} levels deep`, format.at);
    this.spend(1, chain[0]?.at);
    return join(format.body.map((part) => this.part(part, [...chain, format])));
  }
}

/** Keeps a command at the end of one text apart from a letter at the start of the next. */
export function join(texts: string[]): string {
  let last = "";
  return texts
    .map((text) => {
      const gap = /^[a-zA-Z]/.test(text) && /\\[a-zA-Z]+$/.test(last.slice(-100)) ? " " : "";
      last = text || last;
      return gap + text;
    })
    .join("");
}
