// Haskell and Agda, cut into tokens where lhs2TeX cuts them.

import type { SubstitutedKind } from "../poly/token.ts";

export type Language = "haskell" | "agda";

/** `output` is TeX that is final. */
export type Kind = SubstitutedKind | "spaces" | "output";

export interface Token {
  kind: Kind;
  /** As it is written, with its quotes or its module. */
  text: string;
  /** From 1. A token that a format has added has 0 for both. */
  row: number;
  column: number;
}

export const added = (kind: Kind, text: string): Token => ({ kind, text, row: 0, column: 0 });
export const isSpace = ({ kind }: Token): boolean => kind === "spaces";
export const isSymbol = ({ kind }: Token): boolean => kind === "varsym" || kind === "consym" || kind === "special";

const wordsOf = (text: string): Set<string> => new Set(text.split(" "));
const KEYWORDS = {
  haskell: wordsOf(
    "case class data default deriving do else if import in infix infixl infixr instance let module newtype of then type where",
  ),
  agda: wordsOf(
    "abstract codata data field forall hiding import in infix infixl infixr let module mutual open postulate primitive " +
      "private public record renaming using where with",
  ),
};

const SYMBOL = String.raw`(?:[!#$%&*+./<=>?@\\^|~:-]|(?![\0-\x7f])[\p{S}\p{P}])`;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_']*`;
const MODULES = String.raw`(?:[\p{Lu}\p{Lt}][\p{L}\p{N}_']*\.){0,20}`;
const IN_AGDA_NAME = String.raw`[^\s;(){}]`;
const SPACE: [Kind, string] = ["spaces", String.raw`[^\S\n]+\n?|\n`];
const STRING: [Kind, string] = ["string", String.raw`"(?:\\\s{1,200}\\|\\.|[^"\\\n])*"`];
const CHAR: [Kind, string] = ["char", String.raw`'(?:\\.[^'\n]{0,8}|[^'\\\n]|\w*|[^'\\\n[(A-Z][^'\n]{0,30})'`];

const RULES: Record<Language, [Kind, string][]> = {
  haskell: [
    SPACE,
    ["comment", `--+(?!${SYMBOL}).*`],
    STRING,
    CHAR,
    ["numeral", String.raw`0[xX][\da-fA-F]+|0[oO][0-7]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`],
    ["backquoted", `\`${MODULES}${NAME}\``],
    ["varsym", `${MODULES}${SYMBOL}(?:${SYMBOL}|_)*`],
    ["varid", MODULES + NAME],
  ],
  agda: [
    SPACE,
    ["comment", `--+(?!${IN_AGDA_NAME}).*`],
    STRING,
    CHAR,
    ["numeral", String.raw`0[xX][\da-fA-F]+`],
    ["varid", String.raw`\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|${IN_AGDA_NAME}+`],
  ],
};
const patterns = new Map<Language, RegExp>();

/** The `Data.Map.` of `Data.Map.insert`. */
export const modulesOf = (name: string): string => /^(?:[\p{Lu}\p{Lt}][\p{L}\p{N}_']*\.(?=.))*/u.exec(name)?.[0] ?? "";

function refined(kind: Kind, text: string, language: Language): Kind {
  if (kind !== "varid" && kind !== "varsym") return kind;
  if (KEYWORDS[language].has(text)) return "keyword";
  if (language === "agda") return /^[\p{Lu}\p{Lt}:]/u.test(text) ? "conid" : "varid";
  const name = text.includes(".") ? text.slice(modulesOf(text).length) : text;
  if (kind === "varsym") return name.startsWith(":") ? "consym" : kind;
  return /^[\p{Lu}\p{Lt}]/u.test(name) ? "conid" : kind;
}

function bracketed(code: string, start: number): [Kind, string] {
  const texEnd = code[start + 2] === '"' ? code.slice(start, start + 20_000).indexOf('"-}', 3) : -1;
  if (texEnd > 0) return ["tex", code.slice(start, start + texEnd + 3)];
  const marks = /\{-|-\}/g;
  marks.lastIndex = start + 2;
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(code)?.[0];
    if (!mark) return ["nested", `${code.slice(start)}-}`];
    depth += mark === "{-" ? 1 : -1;
  }
  const text = code.slice(start, marks.lastIndex);
  return [/^\{-#.*#-\}$/s.test(text) ? "pragma" : "nested", text];
}

export function tokenize(code: string, language: Language): Token[] {
  const rules = RULES[language];
  const pattern = patterns.get(language) ?? new RegExp(`${rules.map(([, rule]) => `(${rule})`).join("|")}|[^]`, "uy");
  patterns.set(language, pattern);
  const tokens: Token[] = [];
  let [row, column] = [1, 1];
  for (let index = 0; index < code.length; ) {
    let kind: Kind;
    let text: string;
    if (code.startsWith("{-", index)) [kind, text] = bracketed(code, index);
    else {
      pattern.lastIndex = index;
      const found = pattern.exec(code) as RegExpExecArray;
      text = found[0];
      kind = refined(rules[found.indexOf(text, 1) - 1]?.[0] ?? "special", text, language);
    }
    tokens.push({ kind, text, row, column });
    index += text.length;
    for (const character of text) {
      if (character === "\n") row++;
      column = character === "\n" ? 1 : column + 1;
    }
  }
  return tokens;
}
