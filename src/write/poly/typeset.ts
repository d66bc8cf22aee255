import { fail } from "../../document/messages.ts";
import type { Place } from "../../document/place.ts";
import type { TexJob } from "../tex/job.ts";
import { checkInlineCode, PolyAllowance } from "./allowance.ts";
import type { Definition } from "./directive.ts";
import { expandLine, join, type Piece, type Style } from "./expand.ts";
import type { Formats } from "./formats.ts";
import { qualifierOf } from "./haskell.ts";
import { commentAsTex, type Escape, spellInMaths, spellTyped } from "./spelling.ts";
import { isComment, isOperator, type Language, type Token, tokenize } from "./token.ts";

/** What poly needs of the writer that it works for. */
export type PolyHost = Pick<TexJob, "file" | "warn"> & { characters: Pick<TexJob["characters"], "escape"> };

/** `|code|` and `@text@`, which neither start nor end with a space: Haddock's `-- |` is none. Or a doubled sign. */
const CODE_IN_COMMENT = /([|@])(?:\1|((?!\s)(?:(?!\1).|\1\1){1,300}?)(?<!\s)\1(?!\1))/g;
/** Stands for inline code while the text around it is escaped. No font has it. */
const HELD = "\0";

const allowances = new WeakMap<PolyHost, PolyAllowance>();

/** Turns code into TeX for maths mode, by the formats now in force. */
export class Typesetter implements Style {
  constructor(
    readonly language: Language,
    private readonly formats: Formats,
    private readonly job: PolyHost,
    private readonly at: Place,
    /** Whether comments hold `|code|` and, in Haskell, TeX. In Markdown they are plain text. */
    private readonly isLatex: boolean,
  ) {}

  lines(code: string): Piece[][] {
    const isFormatted = (name: string): boolean => this.formats.find("format", name) !== undefined;
    this.count("code", code.length);
    return tokenize(code, this.language, isFormatted).map((tokens) => {
      const pieces = expandLine(tokens, this);
      for (const { text } of pieces) this.count("tex", text.length + 1);
      return pieces;
    });
  }

  private count(kind: "code" | "tex", size: number): void {
    const allowance = allowances.get(this.job) ?? new PolyAllowance();
    allowances.set(this.job, allowance);
    allowance.spend(kind, size, (reason) => this.refuse(reason, undefined));
  }

  inline(code: string): string {
    checkInlineCode(code, (reason) => this.refuse(reason, undefined));
    const pieces = this.lines(code).flat();
    return this.substitute("inline", join(pieces.map(({ text }) => text)));
  }

  verbatim(text: string): string {
    return this.substitute("verb", spellTyped(text, this.escape));
  }

  /** Applies a `%subst`. */
  substitute(category: string, argument = ""): string {
    const { body = [], parameters = [] } = this.formats.find("subst", category, this.language) ?? {};
    return join(
      body.map((part) => (typeof part === "string" ? part : part.text === parameters[0]?.name ? argument : "")),
    );
  }

  formatOf(token: Token): Definition | undefined {
    const canHaveOne = !/^(angle|suffix|tex|string|char)$/.test(token.kind) && !isComment(token);
    return canHaveOne ? this.formats.find("format", token.text, this.language) : undefined;
  }

  between(before: Token | undefined, after: Token): string {
    if (!before || after.kind === "tex") return "";
    // Haskell's comments bring their own space, in macros that the author may change.
    if (isComment(before) || isComment(after)) return this.language.name === "ts" ? "\\quad" : "";
    return this.language.isSpaced(before, after) ? this.substitute("space") : "";
  }

  dummy(): string {
    return this.substitute("dummy");
  }

  refuse(reason: string, at: Place | undefined): never {
    return fail(this.job.file, reason, at ?? this.at);
  }

  show(token: Token): string {
    const { kind, text } = token;
    const isHaskell = this.language.name === "haskell";
    switch (kind) {
      case "tex":
        return this.substitute(kind, text.slice(3, -3).replace(/\\$/, "\\ "));
      case "angle":
        return text === "<" ? "\\langle" : "\\rangle";
      case "suffix":
        return text === ":" ? "\\mathpunct{:}\\mkern1mu" : `{${spellInMaths(text, this.escape)}}`;
      case "string":
      case "char":
        return this.literal(token);
      case "numeral":
        return this.substitute(kind, spellInMaths(text, this.escape).replace(/[a-z]+/gi, "\\mathrm{$&}"));
      case "comment":
        return this.substitute(kind, this.comment(text.slice(2)));
      case "nested":
        return this.substitute(kind, this.comment(text.slice(2, -2)));
      case "pragma":
        return this.substitute(kind, this.plainText(text.slice(3, -3)));
      case "remark": {
        const [, opening = "", middle = "", closing = ""] = /^(\{-#?)?(.*?)(#?-\})?$/s.exec(text) ?? [];
        return `\\mbox{${this.plainText(opening)}${this.comment(middle)}${this.plainText(closing)}}`;
      }
      case "backquoted":
        return this.substitute(
          kind,
          join(
            this.lines(text.slice(1, -1))
              .flat()
              .map((piece) => piece.text),
          ),
        );
      case "special":
        return this.substitute(
          kind,
          /[(),;.[\]]/.test(text) ? text : text === "'" ? "{}'" : spellInMaths(text, this.escape),
        );
      default:
        return isHaskell && qualifierOf(text)
          ? this.qualified(token)
          : this.substitute(kind, spellInMaths(text, this.escape));
    }
  }

  private readonly escape: Escape = (text, family) =>
    this.job.characters.escape(text, this.at, { family, bold: false, italic: false });

  /** Haskell's quotation marks are left to `%subst`. TypeScript's are of several kinds, so they are part of the text. */
  private literal({ kind, text }: Token): string {
    if (this.language.name === "ts") return this.substitute("string", spellTyped(text, this.escape));
    const isWhole = /^(["']).*\1$/s.test(text);
    return isWhole ? this.substitute(kind, spellTyped(text.slice(1, -1), this.escape)) : this.verbatim(text);
  }

  /** The name keeps its format, if it has one. */
  private qualified(token: Token): string {
    const qualifier = qualifierOf(token.text);
    const modules = qualifier.replace(/[^.]+/g, (name) => this.substitute("conid", spellInMaths(name, this.escape)));
    const name = { ...token, text: token.text.slice(qualifier.length) };
    const hasArguments = this.formatOf(name)?.parameters.length;
    const shown = hasArguments ? this.show(name) : join(expandLine([name], this).map(({ text }) => text));
    return isOperator(token) ? `\\mathbin{${modules}{${shown}}}` : `${modules}${shown}`;
  }

  private plainText(text: string): string {
    const escaped = this.escape(text, "serif");
    return escaped === text ? text : `\\littext{${escaped}}`;
  }

  private comment(source: string): string {
    if (!this.isLatex) return this.plainText(source);
    const held: string[] = [];
    const text = source.replaceAll(HELD, "").replace(CODE_IN_COMMENT, (match, sign: string, code?: string) => {
      // TypeScript's comments are rarely written for lhs2TeX, and have `||` and `@param` of their own.
      if (this.language.name === "ts" && (code === undefined || sign === "@")) return match;
      if (code === undefined) return sign;
      const single = code.replaceAll(sign + sign, sign);
      held.push(sign === "|" ? this.inline(single) : this.verbatim(single));
      return HELD;
    });
    const asTex = this.language.name === "haskell" ? commentAsTex(text, this.escape) : undefined;
    const tex =
      asTex ??
      text
        .split(HELD)
        .map((part) => this.plainText(part))
        .join(HELD);
    return tex.replaceAll(HELD, () => held.shift() ?? "");
  }
}
