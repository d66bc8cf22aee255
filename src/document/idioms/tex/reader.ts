import type { Node, PhrasingContent } from "mdast";
import { fail } from "../../messages.ts";
import type { Columns } from "../../resolved.ts";
import { standingAt } from "../../tree.ts";
import { asInlines, type Item, inManner, type Manner, placeholder, type Surroundings, withAdvice } from "../build.ts";
import type { Token } from "./tokens.ts";

const DEEPEST = 64;
/** An optional argument or an overlay that is longer than this many tokens is taken for text. */
const LONGEST_OPTION = 400;
const SETTING = /^(-?[\d.]+\s*(pt|em|ex|cm|mm|in)|-?[\d.]*\\[a-z]+(width|height|skip)|[\w -]+=[\s\S]*)$/;
const LIGATURES: Record<string, string> = {
  "---": "—",
  "--": "–",
  "``": "“",
  "''": "”",
  "`": "‘",
  "'": "’",
  "~": "\u00a0",
};

/** A command's effect: what it shows, or how it changes all that follows in its group. */
export type Effect = Item | Item[] | { switches: Manner };

export interface TexSurroundings extends Surroundings {
  /** Gives the effect of a command, whose arguments it reads. */
  perform(name: string, reader: TexReader): Effect;
}

/** Reads tokens as TeX would, as far as commands' arguments and groups go. */
export class TexReader {
  /** The latest command, and where it stands. */
  command = "";
  at: Node = { type: "root" };
  /** The manner in which the latest stretch ended, for the next item of a list to start with. */
  manner: Manner = {};
  /** The names of the environments that are open. */
  readonly open: string[] = [];
  /** Those that were met in the float, or the frame, that is open. */
  titles: { isFrame: boolean; label?: string; caption?: PhrasingContent[]; frametitle?: PhrasingContent[] } | undefined;
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: Token[],
    readonly surroundings: TexSurroundings,
  ) {}

  get next(): Token | undefined {
    return this.tokens[this.index];
  }

  /** Reads up to the end of the group or environment that is open, or up to a command or sign named in `stops`. */
  stretch(stops: string[] = [], initial: Manner = {}, isInGroup = false): Item[] {
    if (++this.depth > DEEPEST)
      fail(this.surroundings.file, `this TeX is nested too deeply: the limit is ${DEEPEST} levels`, this.at);
    const items: Item[] = [];
    let [manner, run, from]: [Manner, Item[], Node] = [initial, [], this.at];
    const endRun = (): void => {
      for (const item of inManner(manner, joinMinipages(run), from)) items.push(item);
      run = [];
    };
    for (let token = this.next; token && !this.ends(token, stops, isInGroup); token = this.next) {
      this.index++;
      const effect = this.effectOf(token);
      if ("switches" in effect) {
        endRun();
        [manner, from] = [{ ...manner, ...effect.switches }, token.at];
        // TeX drops the space after a command, also where the words that follow are Markdown.
        const { next } = this;
        if (next?.kind === "item" && next.item.type === "text")
          next.item.value = next.item.value.replace(/^[ \n]+/, "");
      } else for (const item of [effect].flat()) run.push(item);
    }
    endRun();
    this.depth--;
    this.manner = manner;
    return items;
  }

  private ends(token: Token, stops: string[], isInGroup: boolean): boolean {
    if (token.kind === "sign") return token.source === "}" ? isInGroup : stops.includes(token.source);
    if (token.kind !== "command") return false;
    return token.name === "end"
      ? this.open.includes(this.tokens[this.index + 2]?.source ?? "")
      : stops.includes(token.name);
  }

  private effectOf(token: Token): Effect {
    const text = (value: string): Item => ({ type: "text", value, ...standingAt(token.at) });
    switch (token.kind) {
      case "item":
        return token.item;
      case "space":
        return text(" ");
      case "drawing":
        return this.undrawn(token.name, token.at);
      case "command":
        [this.command, this.at] = [token.name, token.at];
        if (/^[a-zA-Z]/.test(token.name)) this.skipSpace();
        return this.surroundings.perform(token.name, this);
      default:
        if (token.source === "{") return this.restOfGroup();
        return token.source === "}"
          ? []
          : text(token.source.replace(/---?|``?|''?|~/g, (sign) => LIGATURES[sign] ?? sign));
    }
  }

  undrawn(name: string, at: Node = this.at): Item {
    const label = /^(tikz|pgf|axis|circuitikz)/.test(name) ? "TikZ picture" : `TeX: ${name}`;
    const reason = withAdvice(`only TeX can set ${name}, so a placeholder stands for it`, this.surroundings);
    return placeholder(label, reason, at, this.surroundings.file);
  }

  private restOfGroup(): Item[] {
    const items = this.stretch([], {}, true);
    this.take("}");
    return items;
  }

  skipSpace(): void {
    while (this.next?.kind === "space") this.index++;
  }

  /** Goes past the next token if it is this sign or command. */
  take(name: string): boolean {
    const token = this.next;
    const isNext = token?.kind === "command" ? token.name === name : token?.kind === "sign" && token.source === name;
    if (isNext) this.index++;
    return isNext;
  }

  /** Whether a sign comes next, after any space. The space stays if it does not. */
  comesNext(sign: string): boolean {
    const token = this.next?.kind === "space" ? this.tokens[this.index + 1] : this.next;
    if (token?.kind !== "sign" || token.source !== sign) return false;
    this.skipSpace();
    return true;
  }

  /** The next argument, read. */
  content(): Item[] {
    if (this.comesNext("{") && this.take("{")) return this.restOfGroup();
    const { at } = this;
    const token = this.next;
    if (token?.kind === "item" && ++this.index) return [token.item];
    return [{ type: "text", value: this.argument(), ...standingAt(at) }];
  }

  words(): PhrasingContent[] {
    return asInlines(this.content());
  }

  /** The next argument as it is written. Without braces it is one letter or command. */
  argument(): string {
    if (this.comesNext("{")) return sourceOf(this.delimited("{", "}", Number.POSITIVE_INFINITY) ?? []);
    this.skipSpace();
    const token = this.next;
    if (!token || token.kind === "item" || token.kind === "sign") return "";
    const [first = ""] = token.source;
    if (token.kind === "text" && token.source !== first) {
      this.tokens[this.index] = { ...token, source: token.source.slice(first.length) };
      return first;
    }
    this.index++;
    return token.source;
  }

  /** Skips a group if it is written as `pattern` is. */
  skipArgument(pattern: RegExp): boolean {
    const start = this.index;
    const tokens = this.next?.source === "{" ? this.delimited("{", "}", LONGEST_OPTION) : undefined;
    if (!tokens || !pattern.test(sourceOf(tokens))) this.index = start;
    return this.index > start;
  }

  skipOptions(): [] {
    while ((this.overlay() ?? this.optional()) !== undefined);
    return [];
  }

  /** Skips arguments, each with any options before it. It gives what they show, which is nothing. */
  skipArguments(count: number): [] {
    for (let skipped = 0; skipped < count; skipped++) {
      this.skipOptions();
      this.argument();
    }
    return [];
  }

  /** Skips the arguments of something unknown, for as long as they look like lengths or options and not like words. */
  skipSettings(): void {
    do this.skipOptions();
    while (this.skipArgument(SETTING));
  }

  takeEnd(name: string): void {
    if (this.tokens[this.index + 2]?.source === name && this.take("end")) this.argument();
  }

  /** Skips text that is written as `pattern` is, such as the length after `\vskip`. */
  skipText(pattern: RegExp): boolean {
    const start = this.index;
    this.skipSpace();
    this.index = this.next?.kind !== "item" && pattern.test(this.next?.source ?? "") ? this.index + 1 : start;
    return this.index > start;
  }

  optional(): string | undefined {
    const tokens = this.comesNext("[") ? this.delimited("[", "]", LONGEST_OPTION) : undefined;
    return tokens && sourceOf(tokens);
  }

  optionalWords(): PhrasingContent[] | undefined {
    const tokens = this.comesNext("[") ? this.delimited("[", "]", LONGEST_OPTION) : undefined;
    if (!tokens) return undefined;
    const inner = new TexReader(tokens, this.surroundings);
    [inner.depth, inner.at] = [this.depth, this.at];
    return asInlines(inner.stretch());
  }

  /** What stands between `<` and `>`. */
  overlay(): string | undefined {
    const start = this.index;
    const spec = sourceOf((this.comesNext("<") && this.delimited("<", ">", LONGEST_OPTION)) || []);
    if (/^[-+.,\w|@:() ]+$/.test(spec)) return spec;
    this.index = start;
    return undefined;
  }

  /** Gives nothing, and stays where it is, if the closer does not come within `most` tokens. */
  private delimited(opener: string, closer: string, most: number): Token[] | undefined {
    let depth = 0;
    for (let end = this.index + 1; end < this.tokens.length && end - this.index < most; end++) {
      const { kind, source } = this.tokens[end] as Token;
      if (kind !== "sign") continue;
      if (source === closer && depth === 0) {
        const inside = this.tokens.slice(this.index + 1, end);
        this.index = end + 1;
        return inside;
      }
      depth += source === "{" ? 1 : source === "}" ? -1 : 0;
    }
    // A brace that nothing closes would be searched from again and again.
    if (opener === "{" && most === Number.POSITIVE_INFINITY)
      fail(this.surroundings.file, "a brace in this TeX is never closed", this.at);
    return undefined;
  }
}

const sourceOf = (tokens: Token[]): string => tokens.map(({ source }) => source).join("");

/** Minipages with only space between them make a row of columns while they fit. Only `columns` gives a row an alignment. */
function joinMinipages(items: Item[]): Item[] {
  let row: Columns | undefined;
  return items.filter((item) => {
    if (item.type === "paragraphEnd" || (item.type === "text" && item.value.trim() === "")) return true;
    const before = row && item.type === "columns" && sharesOf(row) + sharesOf(item) <= 1.01 ? row : undefined;
    const next = item.type === "columns" && !item.attributes.values.align ? item : undefined;
    row = next && (before ?? next);
    if (before && next) before.children.push(...next.children);
    return !(before && next);
  });
}

const sharesOf = ({ children }: Columns): number =>
  children.reduce((sum, { width }) => sum + (width.unit === "share" ? width.value : 0.3), 0);
