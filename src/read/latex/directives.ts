import type { LatexDirective } from "../../document/latex-syntax.ts";
import { LIMITS } from "../limits.ts";
import { evaluate, leadingExpression, unknownOperatorIn } from "./expression.ts";
import { include } from "./includes.ts";
import type { Cursor } from "./reading.ts";

const COMMENT = /([a-z]+(?!\S)|[{}](?!\S))?([^\r\n]*)(?:\r\n?|\n)?/y;
const ASSIGNMENT = /^([\p{L}_][\p{L}\p{N}_']*)\s*=(.*)$/su;
/** Those that mean something only in Haskell and Agda. */
const OF_LHS2TEX = ["align", "options", "file"];

const isExpression = (text: string): boolean => faultIn(() => evaluate(text, new Map())) === undefined;

/**
 * In a plain .tex file, `%if only it worked` is just a comment. A line is a directive there only if what follows the
 * name has the right form.
 */
const FORMS = new Map<string, (argument: string) => boolean>([
  ["include", (argument) => /^\S+$/.test(argument)],
  ["format", (argument) => /=|^\S+$/.test(argument)],
  ["subst", (argument) => argument.includes("=")],
  ["separation", (argument) => /^\d+$/.test(argument)],
  ["latency", (argument) => /^\d+$/.test(argument)],
  ["let", (argument) => ASSIGNMENT.test(argument)],
  ["if", isExpression],
  ["elif", isExpression],
  ...["else", "endif", "{", "}", ...OF_LHS2TEX].map((name) => [name, () => true] as const),
]);

/** Reads what follows a `%`: a directive, or a comment, which passes through. */
export function readComment(cursor: Cursor, start: number): void {
  const [, name = "", rest = ""] = cursor.skip(COMMENT) ?? [];
  const hasForm = FORMS.get(name);
  if (!hasForm) return;
  const { conditions } = cursor.reading;
  const argument = cursor.decoded(start + 1 + name.length, start + 1 + name.length + rest.length).trim();
  const isPlain = !cursor.dialect.isLiterate;
  if (isPlain && !cursor.isLineStart(cursor.blankBefore(start))) return;
  const isStray = /^(elif|else|endif)$/.test(name) && conditions.open.length === 0;
  if (isPlain && (isStray || !hasForm(argument))) {
    if (conditions.isRead)
      cursor.warn(`this is taken for a comment, not for %${name}; write "% ${name}" to say so`, start);
    return;
  }
  if (isStray) cursor.fail(`this %${name} has no %if`, start);
  // A brace that is commented out looks the same as a group's, so it stays.
  if (isPlain && /[{}]/.test(name)) cursor.passUpTo(cursor.index);
  else if (!isPlain || !OF_LHS2TEX.includes(name)) cursor.replace(cursor.blankBefore(start, isPlain ? " \t" : ""));
  const isCondition = !isPlain && /^(el)?if$/.test(name);
  const fault = faultIn(() => obey(cursor, name, isCondition ? conditionIn(cursor, argument, start) : argument, start));
  if (fault) cursor.fail(`cannot read this %${name}: ${fault}`, start);
}

/** To lhs2TeX, an operator that it lacks, such as `!=`, makes a condition false. */
function conditionIn(cursor: Cursor, line: string, start: number): string {
  const { facts, conditions } = cursor.reading;
  const unknown = facts.lhs2tex && unknownOperatorIn(line);
  if (!unknown) return leadingExpression(line);
  if (conditions.isRead)
    cursor.warn(`this condition is false, as ${unknown} is no operator; compare with == or /=`, start);
  return "False";
}

function faultIn(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return error.message;
    throw error;
  }
}

function obey(cursor: Cursor, name: string, argument: string, start: number): void {
  const { conditions } = cursor.reading;
  const innermost = conditions.open.at(-1);
  if (name === "if") {
    if (conditions.open.length >= LIMITS.nesting) throw new SyntaxError(`the limit is ${LIMITS.nesting} levels`);
    conditions.begin(argument, cursor.placeAt(start));
  } else if (name === "endif") conditions.end();
  else if (innermost && (name === "else" || name === "elif")) {
    if (innermost.hasElse) throw new SyntaxError(`the %if at line ${innermost.at.line} has had its %else`);
    innermost.hasElse = name === "else";
    conditions.branch(name === "else" ? "True" : argument);
  } else if (!conditions.isRead) return;
  else if (name === "let") {
    const [, variable, expression = ""] = ASSIGNMENT.exec(argument) ?? [];
    if (!variable) throw new SyntaxError("write it as in %let draft = True");
    conditions.assign(variable, cursor.dialect.isLiterate ? leadingExpression(expression) : expression);
  } else if (name === "include") include(cursor, argument, start);
  else if (OF_LHS2TEX.includes(name) && !cursor.reading.facts.lhs2tex)
    cursor.warn(`%${name} is ignored: it is for Haskell and Agda`, start);
  else if (name === "options") cursor.reading.interpreter = conditions.isShown ? argument : cursor.reading.interpreter;
  else if (name === "file") return;
  else if (conditions.isShown) keepForWriter(cursor, name as LatexDirective["name"], argument, start);
}

function keepForWriter(cursor: Cursor, name: LatexDirective["name"], value: string, start: number): void {
  const { reading, dialect } = cursor;
  if (name === "}" && reading.groups === 0) {
    if (dialect.isLiterate) cursor.warn("this %} is ignored, as it has no %{", start);
    return;
  }
  reading.hasFormats ||= name === "format";
  reading.groups += Number(name === "{") - Number(name === "}");
  reading.nodes.push({ type: "latexDirective", name, value, language: dialect.language, ...cursor.span(start, start) });
}
