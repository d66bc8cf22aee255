// Finds where pieces of TeX end. Each function gives nothing if the piece is not closed.
import { groupEnd } from "../../../document/tex-macros/groups.ts";
import { matchAt } from "../attributes.ts";

const CONTROL_WORD = /\\([a-zA-Z]+)/y;
const CONTROL_SEQUENCE = /\s*(?:=\s*)?\\(?:[a-zA-Z@]+|.)/y;
const OVERLAY = /<(?:[\d\s,+.()|:@-]|handout|beamer|article|trans|second|presentation|all|alert|only|uncover)+>/y;
const DIMENSION = / *(?:= *)?-?(?:\d+(?:\.\d*)?|\.\d+) *(?:pt|em|ex|cm|mm|in|bp|\\[a-z]+)/y;
const PARAMETERS = /(?:#\d)*/y;
const ENVIRONMENT_START = /\\begin *\{([^{}\s]+)\}/y;
/** The `%` of an encoded URL, or one after a number, starts no comment. */
const COMMENTED = /(?<![\\\w/])%[^\n]*$/;
const LINE_SEARCHED = 200;
/** Their first argument is a command, which needs no braces. */
const TAKES_COMMAND =
  /^((re)?newcommand|providecommand|Declare(MathOperator|RobustCommand)|[egx]?def|let|(set|addto|new)length)$/;
const TAKES_DIMENSION = /^([hv]skip|kern|parskip|parindent|itemsep|baselineskip|tabcolsep|fboxsep)$/;

export interface Command {
  name: string;
  end: number;
  /** Whether it is followed by a brace that the text does not close. */
  isOpen: boolean;
}

/** The control word at `start` with its arguments, or the whole environment that it begins. */
export function readCommand(text: string, start: number): Command | undefined {
  const name = matchAt(CONTROL_WORD, text, start)?.[1];
  if (name === undefined) return undefined;
  let end = start + name.length + 1;
  const skip = (pattern: RegExp): boolean => {
    const length = matchAt(pattern, text, end)?.[0].length ?? 0;
    end += length;
    return length > 0;
  };
  if (name === "begin") {
    const close = environmentEnd(text, start);
    return { name, end: close ?? end, isOpen: close === undefined };
  }
  if (name === "verb") {
    const close = /[^\s\w]/.test(text.charAt(end)) ? text.indexOf(text.charAt(end), end + 1) : -1;
    return { name, end: close < 0 ? end : close + 1, isOpen: false };
  }
  if (TAKES_DIMENSION.test(name) && skip(DIMENSION)) return { name, end, isOpen: false };
  // A star before anything but an argument is more likely to close emphasis.
  skip(/\*(?=[{[\\])/y);
  if (TAKES_COMMAND.test(name) && skip(CONTROL_SEQUENCE)) skip(name === "let" ? CONTROL_SEQUENCE : PARAMETERS);
  if (name.length > 1) skip(/ (?=\{)/y);
  while (skip(OVERLAY) || text[end] === "{" || text[end] === "[") {
    if (text[end] !== "{" && text[end] !== "[") continue;
    const close = groupEnd(text, end);
    if (close === undefined) return { name, end, isOpen: text[end] === "{" };
    // `[…](…)` is a link.
    if (text[end] === "[" && text[close] === "(") break;
    end = close;
    if (TAKES_COMMAND.test(name) || /environment$/.test(name)) skip(/\s+(?=\{)/y);
  }
  return { name, end, isOpen: false };
}

function environmentEnd(text: string, start: number): number | undefined {
  const name = matchAt(ENVIRONMENT_START, text, start)?.[1];
  if (name === undefined) return undefined;
  const braced = `{${name}}`;
  let depth = 0;
  for (let index = text.indexOf(braced, start); index >= 0; index = text.indexOf(braced, index + 1)) {
    const before = text.slice(Math.max(start, index - 8), index).trimEnd();
    if (COMMENTED.test(text.slice(Math.max(start, index - LINE_SEARCHED), index))) continue;
    if (before.endsWith("\\begin")) depth++;
    else if (before.endsWith("\\end") && --depth === 0) return index + braced.length;
  }
  return undefined;
}
