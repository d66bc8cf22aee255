import formats from "./formats/haskell.fmt?raw";
import { endsTerm, isAtom, isOpening, type Kind, type Language, type Lexer, type Token, textAt } from "./token.ts";

const KEYWORDS = new Set(
  `case class data default deriving do else if import in infix infixl infixr instance let module newtype of then
  type where`.split(/\s+/),
);
const SYMBOL = String.raw`(?:[!#$%&*+./<=>?@\\^|~:-]|(?![\0-\x7f])[\p{S}\p{P}])`;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_']*`;
const QUALIFIER = String.raw`(?:\p{Lu}[\p{L}\p{N}_']*\.){0,20}`;

const RULES: [Kind, string][] = [
  ["comment", `--+(?!${SYMBOL}).*`],
  ["string", String.raw`"(?:\\\s{1,200}\\|\\.|[^"\\\n])*"?`],
  ["char", String.raw`'(?:\\[^\n][^'\n]{0,8}|[^'\\\n])'`],
  ["numeral", String.raw`0[xX][\da-fA-F_]+|0[oObB][\d_]+|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?`],
  ["backquoted", `\`${QUALIFIER}${NAME}\``],
  ["varsym", `${QUALIFIER}${SYMBOL}+`],
  ["varid", QUALIFIER + NAME],
];

function lexer(code: string): Lexer {
  const rules = RULES.map(([kind, source]) => [kind, new RegExp(source, "uy")] as const);
  return (index) => {
    if (code.startsWith("{-", index)) return bracketed(code, index);
    for (const [kind, pattern] of rules) {
      const text = textAt(pattern, code, index);
      if (text !== undefined) return refine(kind, text);
    }
    return ["special", String.fromCodePoint(code.codePointAt(index) ?? 0)];
  };
}

function refine(kind: Kind, text: string): [Kind, string] {
  const name = text.slice(qualifierOf(text).length);
  if (kind === "varsym") return [name.startsWith(":") ? "consym" : kind, text];
  if (kind !== "varid") return [kind, text];
  return [KEYWORDS.has(text) ? "keyword" : /^\p{Lu}/u.test(name) ? "conid" : kind, text];
}

/** The `Data.Map.` of `Data.Map.insert`. */
export const qualifierOf = (name: string): string => /^(?:\p{Lu}[\p{L}\p{N}_']*\.(?=.))*/u.exec(name)?.[0] ?? "";

function bracketed(code: string, start: number): [Kind, string] {
  const tex = textAt(/\{-"[\s\S]{0,2000}?"-\}/y, code, start);
  if (tex) return ["tex", tex];
  const marks = /\{-|-\}/g;
  marks.lastIndex = start + 2;
  let depth = 1;
  while (depth > 0) {
    const mark = marks.exec(code)?.[0];
    if (!mark) return ["remark", code.slice(start)];
    depth += mark === "{-" ? 1 : -1;
  }
  const text = code.slice(start, marks.lastIndex);
  return [text.startsWith("{-#") ? "pragma" : "nested", text];
}

function isSpaced(before: Token, after: Token): boolean {
  if (before.kind === "keyword") return after.kind !== "special" || isOpening(after);
  // A lambda, a lazy or strict pattern, or a type argument is an argument like any other.
  const isPrefix = after.kind === "varsym" && /^[\\~@]$/.test(after.text) && after.spaces > 0;
  return (
    endsTerm(before) &&
    (isAtom(after) || isOpening(after) || after.kind === "keyword" || isPrefix || after.text === "'")
  );
}

export const haskell: Language = { name: "haskell", formats, lexer, isSpaced };
