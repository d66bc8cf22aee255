import type { Refuse } from "./apply.ts";
import { type Format, type Formats, unescaped } from "./formats.ts";
import { added, modulesOf, type Token, tokenize } from "./tokens.ts";

const DEEPEST = 64;
/** In characters of TeX for one token. Formats that each use the next one twice would never finish. */
const LONGEST = 100_000;

/** How a space and a line end are written. */
export type Blanks = [space: string, lineEnd: string];

/** Writes tokens as TeX, by the formats without parameters and the substitutions. */
export class Speller {
  private work = 0;

  constructor(
    private readonly formats: Formats,
    /** Without these, it writes a program, in which each character stands for itself. */
    private readonly blanks: Blanks | undefined,
    private readonly comment: (text: string) => string,
    private readonly refuse: Refuse,
  ) {}

  readonly spell = (tokens: Token[]): string => {
    let tex = "";
    for (const token of tokens) {
      this.work = 0;
      tex += this.token(token, "", []);
    }
    return tex;
  };

  private token({ kind, text }: Token, modules: string, chain: Format[]): string {
    const { formats } = this;
    switch (kind) {
      case "output":
        return text;
      case "tex":
        return formats.substitute(kind, unescaped(text.slice(3, -3)));
      case "spaces":
        return formats.substitute(kind, this.characters(text));
      case "char":
      case "string":
        return formats.substitute(kind, this.characters(text.slice(1, -1), "~"));
      case "comment":
        return formats.substitute(kind, this.comment(this.blanks ? text.replace(/^-+/, "") : text.slice(2)));
      case "nested":
        return formats.substitute(kind, this.comment(text.slice(2, -2)));
      case "pragma":
        return formats.substitute(kind, this.comment(text.slice(3, -3)));
      case "special":
        return formats.substitute(kind, this.formatted(text, chain) ?? this.characters(text));
      default: {
        const formatted = this.formatted(text, chain);
        return formatted === undefined ? this.unformatted(added(kind, text), modules, chain) : modules + formatted;
      }
    }
  }

  private unformatted({ kind, text }: Token, modules: string, chain: Format[]): string {
    const { formats } = this;
    if (text === "") return formats.substitute("dummy");
    if (kind === "backquoted") {
      const name = tokenize(text.slice(1, -1), formats.language).map((token) => this.token(token, "", chain));
      return formats.substitute(kind, name.join(""));
    }
    const own = formats.language === "haskell" && kind !== "numeral" && text.includes(".") ? modulesOf(text) : "";
    // Between braces, the sign of an exponent is not spaced as an operator.
    if (kind === "numeral" && this.blanks) return formats.substitute(kind, text.replace(/[+-]/, "{$&}"));
    if (own === "") return formats.substitute(kind, modules + this.characters(text));
    const spelt = own.replace(/[^.]+/g, (name) => this.token(added("conid", name), "", chain));
    return this.token(added(kind, text.slice(own.length)), spelt, chain);
  }

  private formatted(name: string, chain: Format[]): string | undefined {
    const format = this.formats.find(name);
    if (!format || format.parameters.length > 0) return undefined;
    if (chain.includes(format))
      this.refuse(
        `this %format expands itself without end; put the name in a string, as in "\\Varid{${name}}"`,
        format.at,
      );
    if (chain.length > DEEPEST) this.refuse(`formats are nested more than ${DEEPEST} levels deep`, format.at);
    const tex = format.body.map((token) => this.token(token, "", [...chain, format])).join("");
    this.work += tex.length + 1;
    if (this.work > LONGEST * (chain.length + 1))
      this.refuse(`formats make one token grow more than ${LONGEST} characters long`, (chain[0] ?? format).at);
    return tex;
  }

  private characters(text: string, space?: string): string {
    const { blanks } = this;
    if (!blanks) return text;
    return text.replace(/[ \n#$%&"\\^_{}~]/g, (sign) => {
      if (sign === " ") return space ?? blanks[0];
      if (sign === "\n") return blanks[1];
      return "#$%&".includes(sign) ? `\\${sign}` : `\\char${sign.charCodeAt(0)} `;
    });
  }
}

/** For verbatim text, in which no sign may form a ligature. */
export function spellVerbatim(text: string, [space, lineEnd]: Blanks): string {
  return text.replace(/[\0-/:-@[-`{-~]/g, (sign) =>
    sign === " " ? space : sign === "\n" ? lineEnd : `\\char${sign.charCodeAt(0)}{}`,
  );
}
