import type { Node, RootContent } from "mdast";
import type { VFile } from "vfile";
import type { LatexFacts, LatexMark, Lhs2texMode, Query } from "../../document/latex-syntax.ts";
import { fail, warn } from "../../document/messages.ts";
import { nameOf, type Place } from "../../document/place.ts";
import type { Chunk } from "../../document/syntax.ts";
import { meaningOf } from "./bytes.ts";
import { Conditions, type Style } from "./conditions.ts";

/** Line ends, and what may become a node or a cell of aligned code. */
export const LATEX_SIGN = /[\n|@]|\\(?:begin|eval|perform|frame|verb)|\S {2}/g;

declare module "vfile" {
  interface DataMap {
    /** @internal GHCi's answers to the queries of an earlier reading, in their order. */
    answers: string[];
  }
}

/** What a file's extension says about it. */
export interface Dialect {
  /** Whether Bird tracks, `|…|` and `@…@` are ours, as they are lhs2TeX's. */
  isLiterate: boolean;
  language: "ts" | "haskell" | "agda";
}

export interface LatexOptions {
  dialect: Dialect;
  style?: Style | undefined;
  flags?: Record<string, boolean | string> | undefined;
  searchPath?: string[] | undefined;
  /** The style of an lhs2TeX source's pages, and directives that its command line puts first. */
  pageStyle?: Lhs2texMode["style"] | undefined;
  directives?: string[] | undefined;
  /** Only the chunks are wanted, so faults in the prose do not count. */
  isCodeOnly: boolean;
}

/** What the reading of one document shares, across the files that it includes. */
export class Reading {
  nodes: RootContent[] = [];
  readonly facts: LatexFacts;
  readonly conditions: Conditions;
  /** Our commands and environments whose names the author has given another meaning. */
  readonly redefined = new Set<string>();
  readonly verbatimEnvironments = new Set<string>();
  /** Environments that TeX may skip, though lhs2TeX reads them. */
  readonly skippedEnvironments = new Set<string>();
  /** The one of those that is open. */
  skipping: string | undefined;
  /** The real paths of the files being read, each included by the one before. */
  readonly chain: { name: string; path: string }[] = [];
  /** The built-in files that have been included. */
  libraries = new Set<string>();
  /** The text of the files that are left for TeX to read. */
  readonly leftForTex: string[] = [];
  /** Code that can only be run, if `\begin{document}` turns out to follow it. */
  readonly bareInPreamble: Chunk[] = [];
  /** How many pieces of the source were not just passed on. */
  changes = 0;
  /** Of TeX's braces, and of `%{` groups. */
  depth = 0;
  groups = 0;
  frame: { depth: number; isCommand: boolean; isFragile: boolean } | undefined;
  part: "preamble" | "body" | "end" = "preamble";
  /** After `\makeatletter`: whether the author writes the `@` of TeX's names single, or doubled as lhs2TeX needs. */
  atLetter: "single" | "doubled" | undefined;
  /** Between `\documentclass` and the end of its arguments. */
  isInClass = false;
  hasPrelude = false;
  hasFormats = false;
  includeOnly: string[] | undefined;
  /** What the latest `%options` said. */
  interpreter = "";

  constructor(
    readonly file: VFile,
    readonly options: LatexOptions,
    /** Reads all that is left of a file. */
    readonly scan: (cursor: Cursor) => void,
  ) {
    const {
      dialect: { language },
      style,
      flags = {},
    } = options;
    const lhs2tex = language === "ts" ? undefined : this.modeFor(language);
    this.facts = { language, hasByteOrderMark: false, lineEnd: "\n", packages: new Set(), lhs2tex, queries: [] };
    const variables = { lang: String(Number(language === "agda")), ...flags };
    this.conditions = new Conditions(style ?? lhs2tex?.style ?? "poly", variables, lhs2tex !== undefined);
  }

  modeFor(language: Lhs2texMode["language"]): Lhs2texMode {
    return { style: this.options.pageStyle ?? "poly", language, flags: new Set() };
  }

  /** The first reading only notes a query for GHCi. A second has the answer. */
  ask(command: Query["command"], code: string, place: Place): string | undefined {
    const count = this.facts.queries.push({ command, code, options: this.interpreter, place });
    return this.file.data.answers?.[count - 1];
  }

  get isTypeset(): boolean {
    return this.conditions.isShown && this.part !== "end";
  }
}

/** A position in one file. The text before it is passed on, but for what `replace` takes. */
export class Cursor {
  index = 0;
  private passed = 0;

  constructor(
    readonly reading: Reading,
    readonly name: string,
    readonly text: string,
    readonly dialect: Dialect,
    private readonly lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)],
  ) {}

  /** A cursor on a stretch of the same file. */
  within(from: number, to: number): Cursor {
    const inner = new Cursor(this.reading, this.name, this.text.slice(0, to), this.dialect, this.lineStarts);
    inner.index = inner.passed = from;
    return inner;
  }

  /** Matches a sticky pattern at an index, or a global one from there on. */
  match(pattern: RegExp, index = this.index): RegExpExecArray | null {
    pattern.lastIndex = index;
    return pattern.exec(this.text);
  }

  /** Like `match`, and moves past what it finds. */
  skip(pattern: RegExp): RegExpExecArray | null {
    const found = this.match(pattern);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  placeAt(index: number): Place {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= index) low = middle;
      else high = middle - 1;
    }
    return { file: this.name, line: low + 1, column: index - (this.lineStarts[low] ?? 0) + 1 };
  }

  /** The fields that make a node stand from one index to another. */
  span(from: number, to: number): Pick<Node, "position" | "data"> {
    const [{ file, ...start }, { line, column }] = [this.placeAt(from), this.placeAt(to)];
    const position = { start, end: { line, column } };
    return file === nameOf(this.reading.file) ? { position } : { position, data: { file } };
  }

  decoded(from: number, to: number): string {
    const text = this.text.slice(from, to);
    if (!/[^\n -~]/.test(text)) return text;
    return meaningOf(text, this.reading.facts.encoding, this.reading.file.data.encodings?.get(this.name));
  }

  /** Where the spaces and tabs before an index start. */
  blankBefore(index: number, blanks = " \t"): number {
    let start = index;
    while (start > this.passed && blanks.includes(this.text.charAt(start - 1))) start--;
    return start;
  }

  isLineStart(index: number): boolean {
    return index === 0 || "\r\n".includes(this.text.charAt(index - 1));
  }

  passUpTo(index: number): void {
    if (index > this.passed && this.reading.conditions.isShown) {
      const value = this.text.slice(this.passed, index);
      this.reading.nodes.push({ type: "latexText", value, ...this.span(this.passed, index) });
    }
    this.passed = Math.max(this.passed, index);
  }

  /** For text that a cursor `within` this one has dealt with. */
  skipPassed(index: number): void {
    this.passed = index;
  }

  /** Takes the text from an index to the cursor out of the output, and puts these nodes there. */
  replace(from: number, ...nodes: RootContent[]): void {
    this.passUpTo(from);
    this.passed = this.index;
    this.reading.changes++;
    this.reading.nodes.push(...nodes);
  }

  /** If it is blank. After code, the line end comes with what `%subst` says. */
  dropRestOfLine(): void {
    const from = this.index;
    if (this.skip(/[ \t]*(?:\r\n?|\n)/y)) this.replace(from);
  }

  mark(name: LatexMark["name"], index: number, value = ""): void {
    this.passUpTo(index);
    this.reading.nodes.push({ type: "latexMark", name, value, ...this.span(index, index) });
  }

  warn(reason: string, index: number): void {
    warn(this.reading.file, reason, this.placeAt(index));
  }

  fail(reason: string, index: number): never {
    return fail(this.reading.file, reason, this.placeAt(index));
  }
}
