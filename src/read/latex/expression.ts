// The expressions of %if and %let.
import { LIMITS } from "../limits.ts";

/** A variable that was never set is false, 0 or empty, as the operator needs. */
export type Value = boolean | number | string | undefined;

export const isTrue = (value: Value): boolean => Boolean(value);
const number = (value: Value): number => Number(value) || 0;
const text = (value: Value): string => (typeof value === "boolean" ? (value ? "True" : "False") : String(value ?? ""));

function compare(a: Value, b: Value): number {
  if (typeof a !== "string" && typeof b !== "string") return number(a) - number(b);
  return text(a) < text(b) ? -1 : Number(text(a) > text(b));
}

const COMPARISON = /^([=/]=|[<>]=?)$/;

/** lhs2TeX compares only values of one type. A variable that is not set has the other side's, if that has any. */
const areComparable = (a: Value, b: Value): boolean =>
  a === undefined ? b !== undefined : b === undefined || typeof a === typeof b;

const LONGEST_STRING = 10_000;

/** From the loosest to the tightest. */
const OPERATORS: Record<string, (a: Value, b: Value) => Value>[] = [
  { "||": (a, b) => isTrue(a) || isTrue(b) },
  { "&&": (a, b) => isTrue(a) && isTrue(b) },
  {
    "==": (a, b) => compare(a, b) === 0,
    "/=": (a, b) => compare(a, b) !== 0,
    "<": (a, b) => compare(a, b) < 0,
    "<=": (a, b) => compare(a, b) <= 0,
    ">": (a, b) => compare(a, b) > 0,
    ">=": (a, b) => compare(a, b) >= 0,
  },
  { "++": (a, b) => text(a) + text(b) },
  { "+": (a, b) => number(a) + number(b), "-": (a, b) => number(a) - number(b) },
  { "*": (a, b) => number(a) * number(b), "/": (a, b) => Math.floor(number(a) / number(b)) },
];

const TOKEN = /"[^"]*"|\d+(?:\.\d+)?|[\p{L}_][\p{L}\p{N}_']*|\|\||&&|\+\+|[=/<>]=|\S/gu;

/** The value of a word such as `True` or `12`, if it is one of those. */
export function literal(word: string): Value {
  if (word === "True" || word === "False") return word === "True";
  if (/^\d+(\.\d+)?$/.test(word)) return Number(word);
  return /^".*"$/.test(word) ? word.slice(1, -1) : undefined;
}

/** Throws a SyntaxError that says what is wrong. With `isTyped`, values are compared as lhs2TeX compares them. */
export function evaluate(source: string, variables: ReadonlyMap<string, Value>, isTyped = false): Value {
  const tokens = source.match(TOKEN) ?? [];
  let next = 0;
  const refuse = (expected: string): never => {
    throw new SyntaxError(`expected ${expected} ${next < tokens.length ? `before "${tokens[next]}"` : "at the end"}`);
  };

  function operation(level: number, depth: number): Value {
    const operators = OPERATORS[level];
    if (!operators) return operand(depth);
    let value = operation(level + 1, depth);
    while (Object.hasOwn(operators, tokens[next] ?? "")) {
      const sign = tokens[next++] ?? "";
      const right = operation(level + 1, depth);
      value =
        isTyped && COMPARISON.test(sign) && !areComparable(value, right) ? false : operators[sign]?.(value, right);
      if (text(value).length > LONGEST_STRING) throw new SyntaxError(`a string is over ${LONGEST_STRING} characters`);
    }
    return value;
  }

  function operand(depth: number): Value {
    if (depth > LIMITS.nesting) throw new SyntaxError(`it is nested more than ${LIMITS.nesting} levels deep`);
    const token = tokens[next] ?? "";
    if (!/^[\p{L}\d_(]|^".*"$/u.test(token)) refuse("a name, a number or a string");
    next++;
    if (token === "not") return !isTrue(operand(depth + 1));
    if (token !== "(") return literal(token) ?? variables.get(token);
    const value = operation(0, depth + 1);
    if (tokens[next] !== ")") refuse('")"');
    next++;
    return value;
  }

  const value = operation(0, 0);
  return next < tokens.length ? refuse("an operator") : value;
}

const isOperator = (token: string): boolean => OPERATORS.some((level) => Object.hasOwn(level, token));
const withoutComment = (line: string): string => line.replace(/("[^"]*")|(?:%|--).*/g, "$1").trim();

/** A run of signs between two operands that is no operator. */
export function unknownOperatorIn(line: string): string | undefined {
  const signs = withoutComment(line)
    .replace(/"[^"]*"/g, "0")
    .match(/(?<=[\w)]\s{0,80})[!&|=<>/~^]+(?=\s*[\w(])/g);
  return signs?.find((sign) => !isOperator(sign));
}

/** The longest start of a line that is an expression, since lhs2TeX ignores whatever follows one. */
export function leadingExpression(line: string): string {
  const text = withoutComment(line);
  const tokens = [...text.matchAll(TOKEN)];
  const end = tokens.find(({ 0: token }, index) => {
    const before = tokens[index - 1]?.[0] ?? "(";
    return !isOperator(token) && token !== ")" && !isOperator(before) && before !== "(" && before !== "not";
  });
  return text.slice(0, end?.index).trim();
}
