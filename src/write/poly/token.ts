/** The kinds that lhs2TeX has too, under the names of its `%subst`. */
export type SubstitutedKind =
  | "varid"
  | "conid"
  | "varsym"
  | "consym"
  | "keyword"
  | "backquoted"
  | "numeral"
  | "char"
  | "string"
  | "special"
  /** To the end of the line, and between brackets. The text includes the marks. */
  | "comment"
  | "nested"
  | "pragma"
  /** The author's `{-"…"-}`. */
  | "tex";

export type Kind =
  | SubstitutedKind
  /** A bracket around type arguments. */
  | "angle"
  /** An operator that clings to what it follows, as in `x?: T`. */
  | "suffix"
  /** One line of a comment that has several. */
  | "remark";

export interface Token {
  kind: Kind;
  text: string;
  /** Counted in characters, from 1. */
  column: number;
  /** How many spaces come before it. */
  spaces: number;
}

/** Tells a lexer of names that a `%format` has made one token, such as `Math.PI`. */
export type IsFormatted = (name: string) => boolean;

/** Gives the kind and the text of the token at an index, where there is no white space. */
export type Lexer = (index: number, previous: Token | undefined) => [Kind, string];

export interface Language {
  name: "haskell" | "ts";
  /** Its standard `%format` and `%subst` directives. */
  formats: string;
  lexer(code: string, isFormatted: IsFormatted): Lexer;
  /** Whether a space stands between two tokens. TeX itself spaces operators. */
  isSpaced(before: Token, after: Token): boolean;
}

export const isOpening = ({ kind, text }: Token): boolean => kind === "special" && "([{".includes(text);
export const isClosing = ({ kind, text }: Token): boolean => kind === "special" && ")]}".includes(text);
export const isOperator = ({ kind }: Token): boolean => /^(varsym|consym|backquoted)$/.test(kind);
export const isAtom = ({ kind }: Token): boolean => /^(varid|conid|numeral|char|string)$/.test(kind);
export const endsTerm = (token: Token): boolean => isAtom(token) || isClosing(token);
export const isComment = ({ kind }: Token): boolean => /^(comment|nested|pragma|remark)$/.test(kind);

export function textAt(pattern: RegExp, code: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(code)?.[0];
}

/** The tokens of each line. One that runs over several lines is cut into them, unless it is inline TeX. */
export function tokenize(code: string, language: Language, isFormatted: IsFormatted): Token[][] {
  const lex = language.lexer(code, isFormatted);
  const lines: Token[][] = [[]];
  let [column, spaces] = [1, 0];
  let previous: Token | undefined;
  for (let index = 0; index < code.length; ) {
    const blank = textAt(/\s+/y, code, index);
    const [kind, text] = blank === undefined ? lex(index, previous) : [undefined, blank];
    index += text.length;
    const parts = kind === "tex" ? [text] : text.split("\n");
    for (const [number, part] of parts.entries()) {
      if (number > 0) {
        lines.push([]);
        [column, spaces] = [1, 0];
      }
      const shown = part.trimStart();
      column += part.length - shown.length;
      spaces += part.length - shown.length;
      if (!kind || shown === "") continue;
      const token: Token = { kind, text: shown, column, spaces };
      if (parts.length > 1 && isComment(token)) token.kind = "remark";
      if (kind !== "tex" && !isComment(token)) previous = token;
      lines.at(-1)?.push(token);
      [column, spaces] = [column + [...shown].length, 0];
    }
    if (kind === "tex") for (const _ of text.matchAll(/\n/g)) lines.push([]);
  }
  return lines;
}
