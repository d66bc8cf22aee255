import formats from "./formats/typescript.fmt?raw";
import {
  type IsFormatted,
  isAtom,
  isClosing,
  isOpening,
  type Kind,
  type Language,
  type Lexer,
  type Token,
  textAt,
} from "./token.ts";

const words = (list: string): Set<string> => new Set(list.split(/\s+/));
const RESERVED = words(`await break case catch class const continue debugger default delete do else enum export extends
  finally for function if import in instanceof let new return switch throw try typeof var while with yield`);
/** Keywords that stand where a value or a type does, and so are followed by operators. */
const VALUES = words("false null super this true undefined void");
/** These are keywords only before another word, a string or a bracket that starts something. */
const CONTEXTUAL = words(`abstract as async declare from get implements infer interface is keyof namespace of override
  private protected public readonly satisfies set static type`);

const NAME = /[\p{L}_$#][\p{L}\p{N}\p{M}_$]*/uy;
const PATH = /(?:\.[\p{L}_$][\p{L}\p{N}_$]*){0,8}/uy;
const OPERATOR = /\.\.\.|\?\.(?!\d)|[=!]==?|=>|\+\+|--|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[=!~?:@]/y;
const SYMBOLS = /[!#%&*+./<=>?@\\^|~:-]{1,8}/y;
const REGULAR_EXPRESSION = /\/(?:\\.|\[(?:\\.|[^\]\\\n]){0,200}\]|[^/\\[\n]){1,300}\/[a-z]*/y;
const RULES: [Kind, RegExp][] = [
  ["tex", /\/\*"[\s\S]{0,2000}?"\*\//y],
  ["comment", /\/\/.*/y],
  ["nested", /\/\*[\s\S]*?\*\//y],
  ["remark", /\/\*[\s\S]*/y],
  ["string", /"(?:\\[\s\S]|[^"\\\n])*"?|'(?:\\[\s\S]|[^'\\\n])*'?/y],
  ["numeral", /0[xob][\da-f_]+n?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?n?/iy],
];

const endsValue = (token: Token | undefined): boolean =>
  token !== undefined && (isAtom(token) || isClosing(token) || VALUES.has(token.text) || token.kind === "suffix");

function lexer(code: string, isFormatted: IsFormatted): Lexer {
  const closingAngles = new Set<number>();
  return (index, previous) => {
    for (const [kind, pattern] of RULES) {
      const text = textAt(pattern, code, index);
      if (text !== undefined) return [kind, text];
    }
    if (code[index] === "`") return ["string", template(code, index)];
    const name = textAt(NAME, code, index);
    if (name) return word(name, code, index, previous, isFormatted);
    const pattern = endsValue(previous) ? undefined : textAt(REGULAR_EXPRESSION, code, index);
    if (pattern) return ["string", pattern];
    if (closingAngles.has(index)) return ["angle", ">"];
    const closing = code[index] === "<" ? endOfTypeArguments(code, index) : undefined;
    if (closing !== undefined) {
      closingAngles.add(closing);
      return ["angle", "<"];
    }
    const symbols = textAt(SYMBOLS, code, index) ?? "";
    const operator = symbols.length > 1 && isFormatted(symbols) ? symbols : textAt(OPERATOR, code, index);
    if (!operator) return ["special", String.fromCodePoint(code.codePointAt(index) ?? 0)];
    // As in `function*` and `import * as`.
    if (operator === "*" && previous && !endsValue(previous)) return ["suffix", operator];
    const clings = /\S/.test(code[index - 1] ?? "") && /^([:?]|\?\.|(!|\+\+|--))$/.test(operator);
    return [
      clings && (endsValue(previous) || previous?.kind === "angle" || operator === ":") ? "suffix" : "varsym",
      operator,
    ];
  };
}

function word(
  name: string,
  code: string,
  index: number,
  previous: Token | undefined,
  has: IsFormatted,
): [Kind, string] {
  const end = index + name.length;
  const isMember = previous?.text === "." || previous?.text === "?.";
  const path = (name + textAt(PATH, code, end)).split(".");
  while (path.length > 1 && !has(path.join("."))) path.pop();
  if (path.length > 1) return ["varid", path.join(".")];
  const isKey = code[end] === ":" && name !== "default" && !VALUES.has(name);
  const startsMore = CONTEXTUAL.has(name) && textAt(/ +[\p{L}_$#"'{[(*]/uy, code, end) !== undefined;
  if (!isMember && !isKey && (RESERVED.has(name) || VALUES.has(name) || startsMore)) return ["keyword", name];
  return [/^\p{Lu}/u.test(name) ? "conid" : "varid", name];
}

/** A template with all that it interpolates, which may hold templates of its own. */
function template(code: string, start: number): string {
  const marks = /\\[\s\S]|\$\{|[`{}]/g;
  marks.lastIndex = start + 1;
  for (const open = ["`"]; open.length > 0; ) {
    const mark = marks.exec(code)?.[0];
    if (!mark) return code.slice(start);
    const isText = open.at(-1) === "`";
    if (mark === (isText ? "`" : "}")) open.pop();
    else if (isText ? mark === "${" : /[`{]$/.test(mark)) open.push(mark);
  }
  return code.slice(start, marks.lastIndex);
}

/** Where the `>` is, if the `<` at `start` opens type arguments rather than compares. */
function endOfTypeArguments(code: string, start: number): number | undefined {
  const rest = textAt(/<[^\s=<](?:(?!&&|\|\|)[\p{L}\d_$ ,.:?"'|&=<>()[\]{}]){0,200}/uy, code, start) ?? "";
  let depth = 0;
  for (const { 0: sign, index } of rest.matchAll(/=>| ?>|</g)) {
    if (sign === " >") break;
    depth += Number(sign === "<") - Number(sign === ">");
    if (depth === 0) return start + index;
  }
  return undefined;
}

function isSpaced(before: Token, after: Token): boolean {
  if (after.spaces === 0 || isClosing(after)) return false;
  if (before.kind === "keyword" && !VALUES.has(before.text)) return true;
  const endsTerm = endsValue(before) || before.kind === "angle" || before.text === ";";
  const startsTerm = isAtom(after) || isOpening(after) || after.kind === "keyword";
  return endsTerm && startsTerm && before.text !== ":";
}

export const typescript: Language = { name: "ts", formats, lexer, isSpaced };
