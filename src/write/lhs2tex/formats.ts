// What %format and %subst have said so far.
import type { VFile } from "vfile";
import type { LatexDirective } from "../../document/latex-syntax.ts";
import { warn } from "../../document/messages.ts";
import { type Place, placeOf } from "../../document/place.ts";
import { added, isSpace, type Language, type Token, tokenize } from "./tokens.ts";

export interface Format {
  parameters: { name: string; dropsParentheses: boolean }[];
  /** Whether parentheses around the whole application go. */
  dropsParentheses: boolean;
  body: Token[];
  at: Place;
}

/** Text, or the number of an argument. */
type Substitution = (string | number)[];

const ESCAPES: Record<string, string> = { n: "\n", d: '"' };
/** In TeX that a source quotes, `'n` is a line end, `'d` a quotation mark, and `''` a prime. */
export const unescaped = (tex: string): string => tex.replace(/'(.)/g, (_, sign) => ESCAPES[sign] ?? sign);
const unquoted = (text: string): string => unescaped(text.slice(1, -1));

export class Formats {
  separation = 2;
  latency = 2;
  /** The column at which the math style aligns. */
  align: number | undefined;
  private formats = new Map<string, Format>();
  private substitutions = new Map<string, Substitution>();
  /** What undoes the formats of each open group. As in lhs2TeX, the other directives outlast it. */
  private readonly groups: (() => void)[][] = [];

  constructor(readonly language: Language) {}

  obey(directive: LatexDirective, file: VFile): void {
    try {
      this.follow(directive, placeOf(directive, file));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      warn(file, `this %${directive.name} is ignored: ${error.message}`, directive);
    }
  }

  /** Throws a SyntaxError that says what is wrong. */
  private follow({ name, value }: LatexDirective, at: Place): void {
    if (name === "{") this.groups.push([]);
    else if (name === "}") for (const undo of this.groups.pop()?.reverse() ?? []) undo();
    else if (name === "format") this.define(...this.parseFormat(value, at));
    else if (name === "subst") this.substitutions.set(...parseSubstitution(value));
    else if (name === "align" && value === "") this.align = undefined;
    else if (/^\d+/.test(value)) this[name] = Number.parseInt(value, 10);
    else throw new SyntaxError("it takes a number");
  }

  find(name: string): Format | undefined {
    return this.formats.get(name);
  }

  substitute(name: string, ...args: string[]): string {
    let text = "";
    for (const part of this.substitutions.get(name) ?? []) text += typeof part === "string" ? part : (args[part] ?? "");
    return text;
  }

  private define(name: string, format: Format): void {
    const before = this.formats.get(name);
    this.groups.at(-1)?.push(() => (before ? this.formats.set(name, before) : this.formats.delete(name)));
    this.formats.set(name, format);
  }

  private parseFormat(text: string, at: Place): [string, Format] {
    const tokens = significant(text, this.language);
    const equals = tokens.findIndex((token, index) => index > 0 && token.text === "=" && !isHeadOpen(tokens, index));
    const head = equals < 0 ? tokens : tokens.slice(0, equals);
    const dropsParentheses = head.length > 2 && head[0]?.text === "(" && head.at(-1)?.text === ")";
    const [first, ...rest] = dropsParentheses ? head.slice(1, -1) : head;
    if (!first || (equals < 0 && rest.length > 0)) throw new SyntaxError('write it as in alpha = "\\alpha"');
    const shape = rest.map(({ kind, text }) => (kind === "varid" ? "x" : text)).join("");
    if (!/^(x|\(x\))*$/.test(shape) || (rest.length > 0 && !/^(var|con)id$/.test(first.kind)))
      throw new SyntaxError("before the = it takes one token, or a name and its parameters, as in abs (x)");
    const parameters = rest.flatMap(({ kind, text }, index) =>
      kind === "varid" ? { name: text, dropsParentheses: rest[index - 1]?.text === "(" } : [],
    );
    const body = equals < 0 ? this.implicitBody(first) : tokens.slice(equals + 1).map(asOutput);
    return [first.text, { parameters, dropsParentheses, body, at }];
  }

  /** `x1` and `x_i` have subscripts, and `x'` is `x` with a prime. */
  private implicitBody({ kind, text: name }: Token): Token[] {
    const [, stem = "", digits = "", primes = ""] = /^(.*?)(\d{0,20})('{0,20})$/s.exec(name) ?? [];
    const cut = name.indexOf("_");
    // In Agda, these mark where an operator's arguments go.
    if (this.language === "agda" && cut >= 0 && name !== "_")
      return name.split(/(_)/).flatMap((part) => significant(part, "agda").map(asOutput));
    if (cut >= 0 && primes === "" && (digits === "" || stem.endsWith("_"))) {
      const subscript = significant(name.slice(cut + 1), this.language).map(asOutput);
      return [added(kind, name.slice(0, cut)), added("output", "_{"), ...subscript, added("output", "}")];
    }
    if (stem === name || !/^(var|con)id$/.test(kind))
      throw new SyntaxError(`without = it takes a name such as ${name}1, ${name}_i or ${name}'`);
    return [added(kind, stem), added("output", (digits && `_{${digits}}`) + primes)];
  }
}

/** As in `(=) = …`. */
const isHeadOpen = (tokens: Token[], index: number): boolean =>
  index === 1 && tokens[0]?.text === "(" && tokens[2]?.text === ")";

const asOutput = ({ kind, text }: Token): Token =>
  kind === "string" ? added("output", unquoted(text)) : added(kind, text);

/** In a directive, quotation marks pair up first: one ends a name of Agda's, and a backslash does not hide it. */
function withStrings(text: string, language: Language): Token[] {
  if (text.split('"').length % 2 === 0 || text.includes('{-"')) return tokenize(text, language);
  return tokenize(text.replace(/"[^"]*"/g, "{-$&-}"), language).map((token) =>
    token.kind === "tex" ? added("string", token.text.slice(2, -2)) : token,
  );
}

function significant(text: string, language: Language): Token[] {
  const tokens = withStrings(text, language).filter(
    (token) => !isSpace(token) && token.kind !== "comment" && token.kind !== "nested",
  );
  if (tokens.some((token) => token.text === '"')) throw new SyntaxError("a quotation mark is never closed");
  return tokens;
}

function parseSubstitution(text: string): [string, Substitution] {
  const tokens = significant(text, "haskell");
  const equals = tokens.findIndex((token) => token.text === "=");
  const [name, ...parameters] = tokens.slice(0, Math.max(equals, 0)).map((token) => token.text);
  if (name === undefined) throw new SyntaxError('write it as in keyword a = "\\textbf{" a "}"');
  const body = tokens
    .slice(equals + 1)
    .map((token) => (token.kind === "string" ? unquoted(token.text) : parameters.indexOf(token.text)));
  return [name, body];
}
