// The syntax of %format and %subst.
import type { Place } from "../../document/place.ts";
import { type Language, type Token, tokenize } from "./token.ts";

export interface Parameter {
  name: string;
  dropsParentheses: boolean;
}

export interface Definition {
  name: string;
  parameters: Parameter[];
  /** Whether parentheses around the whole application go. */
  dropsParentheses: boolean;
  /** Strings are copied, and tokens are formatted in their turn. */
  body: (string | Token)[];
  at?: Place | undefined;
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_'$]*`;
const WORD = new RegExp(
  String.raw`\x60[^\x60\s]+\x60|(?:${NAME}\.)*(?:(?!\$(?![\p{L}_]))${NAME}|[^\s\p{L}\p{N}_()[\]{},;"\x60]+)|\d+(?:\.\d+)?|\S`,
  "gu",
);
const IS_NAME = /^[\p{L}_$]/u;
const STRING = /"((?:\\.|[^"\\])*)"|([^"]+)|"/gsu;
const ESCAPES: Record<string, string> = { "''": "'", "'n": "\n", "'d": '"' };

/** Reads what follows the directive's name. Throws a SyntaxError that says what is wrong. */
export function parseDefinition(text: string, language: Language): Definition {
  const words: string[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const isEquals = words.length > 0 && word.startsWith("=") && (word === "=" || words.join("") !== "(");
    if (isEquals) return { ...parseHead(words), body: parseBody(text.slice(index + 1), language) };
    if (words.push(word) > 200) break;
  }
  const [name] = words;
  if (name === undefined || words.length > 1) throw new SyntaxError('write it as in alpha = "\\alpha"');
  return { name, parameters: [], dropsParentheses: false, body: implicitBody(name, language) };
}

function parseHead(all: string[]): Omit<Definition, "body"> {
  const dropsParentheses = all.length > 2 && all[0] === "(" && all.at(-1) === ")";
  const [name = "", ...rest] = dropsParentheses ? all.slice(1, -1) : all;
  const shape = rest.map((word) => (IS_NAME.test(word) ? "x" : word)).join("");
  if (!/^(x|\(x(,x)*\))*$/.test(shape) || (rest.length > 0 && !IS_NAME.test(name))) {
    throw new SyntaxError("before the = it takes one token, or a name and its parameters, as in abs (x)");
  }
  const parameters = rest.flatMap((word, index) =>
    IS_NAME.test(word) ? { name: word, dropsParentheses: /^[(,]$/.test(rest[index - 1] ?? "") } : [],
  );
  return { name, parameters, dropsParentheses };
}

function parseBody(text: string, language: Language): Definition["body"] {
  return [...text.matchAll(STRING)].flatMap(([, quoted, code]): Definition["body"] => {
    if (quoted !== undefined) return [quoted.replace(/'['nd]/g, (sign) => ESCAPES[sign] ?? sign)];
    if (code === undefined) throw new SyntaxError("a quotation mark is never closed");
    return tokensOf(code, language).filter(({ kind }) => kind !== "comment");
  });
}

const tokensOf = (code: string, language: Language): Token[] => tokenize(code, language, () => false).flat();

/** `x1` and `x_i` have subscripts, and `x'` is `x` with a prime. */
function implicitBody(name: string, language: Language): Definition["body"] {
  if (!IS_NAME.test(name)) return [];
  const [, stem = "", digits = "", primes = ""] = /^(.*?)(\d{0,20})('{0,20})$/s.exec(name) ?? [];
  const [first = "", ...subscripts] = name.split("_");
  if (primes === "" && subscripts.length > 0 && (digits === "" || stem.endsWith("_"))) {
    const opened = subscripts.flatMap((part) => ["_{{", ...tokensOf(part, language), "}"]);
    return ["{", ...tokensOf(first, language), "}", ...opened, "}".repeat(subscripts.length)];
  }
  if (stem === name) throw new SyntaxError(`without = it takes a name such as ${name}1, ${name}_i or ${name}'`);
  return ["{", ...tokensOf(stem, language), "}", ...(digits ? ["_{", ...tokensOf(digits, language), "}"] : []), primes];
}
