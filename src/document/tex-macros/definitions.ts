import { argumentAt, groupEnd } from "./groups.ts";

export interface Macro {
  name: string;
  /** The command that defines it, such as `newcommand`. */
  definer: string;
  parameterCount: number;
  /** The default of the first parameter, which makes it optional. */
  optional?: string | undefined;
  body: string;
}

export interface Definition {
  /** Absent for what we do not expand: an environment, a colour, most of `\let`, or a macro with delimited parameters. */
  macro?: Macro;
  start: number;
  end: number;
}

const DEFINER =
  /\\((?:re)?new(?:command|environment)|providecommand|Declare(?:RobustCommand|MathOperator|PairedDelimiter)|definecolor|g?def|let)(?![a-zA-Z])(\*?)/g;
const MACRO_HEAD =
  /\s*(?:\{\s*\\([a-zA-Z]+)\s*\}|\\([a-zA-Z]+)(?![a-zA-Z]))\s*(?:\[(\d)\]\s*(?:\[([^\]]{0,500})\]\s*)?|((?:#\d)+))?(?=[{\\])/y;
const LET = /\s*\\([a-zA-Z]+)\s*=?\s*(\\[a-zA-Z]+)/y;
const REDEFINES_ENDS = /(def|command\*?\s*\{?)\\(begin|end)(?![a-zA-Z@])/;
const UP_TO_GROUP = /[^{}]{0,200}(?=\{)/y;
const NEXT_GROUP = /\s*(?=[{[])/y;
/** Each costs a search to the end of the text. */
const MOST_UNCLOSED = 64;

function endOf(pattern: RegExp, tex: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(tex) ? pattern.lastIndex : undefined;
}

/** The definitions in some TeX without comments. Those inside the body of another do not count. */
export function* definitionsIn(tex: string): Generator<Definition> {
  let [end, unclosed] = [0, 0];
  for (const { 0: written, 1: definer = "", 2: star = "", index: start } of tex.matchAll(DEFINER)) {
    if (start < end) continue;
    const after = start + written.length;
    const found =
      definer === "let"
        ? letAt(tex, after)
        : (macroAt(tex, after, definer, star) ?? { end: endOfGroups(tex, after, definer) });
    if (found.end === undefined) {
      if (definer !== "let" && tex.includes("{", after) && ++unclosed > MOST_UNCLOSED) return;
      continue;
    }
    end = found.end;
    yield { ...found, start, end };
  }
}

/** `\let\Begin\begin` is how authors get Markdown read inside an environment, so we have to see through it. */
function letAt(tex: string, start: number): { macro?: Macro; end: number | undefined } {
  LET.lastIndex = start;
  const [written, name = "", body = ""] = LET.exec(tex) ?? [];
  const end = written === undefined ? undefined : start + written.length;
  const isAlias = /^\\(begin|end)$/.test(body) && !REDEFINES_ENDS.test(tex);
  return isAlias ? { macro: { name, definer: "let", parameterCount: 0, body }, end } : { end };
}

function macroAt(tex: string, start: number, definer: string, star: string): { macro: Macro; end: number } | undefined {
  MACRO_HEAD.lastIndex = start;
  const [head, braced, bare, count, optional, parameters = ""] =
    (/ommand|Operator|def$/.test(definer) && MACRO_HEAD.exec(tex)) || [];
  const argument = head === undefined ? undefined : argumentAt(tex, start + head.length);
  if (!argument) return undefined;
  const body = definer === "DeclareMathOperator" ? `\\operatorname${star}{${argument.value}}` : argument.value;
  const parameterCount = Number(count ?? parameters.length / 2);
  return { macro: { name: String(braced ?? bare), definer, parameterCount, optional, body }, end: argument.end };
}

/** Just past the groups that follow one another; for `\def`, past the first. */
function endOfGroups(tex: string, start: number, definer: string): number | undefined {
  let end: number | undefined;
  for (let opening = endOf(UP_TO_GROUP, tex, start); opening !== undefined; opening = endOf(NEXT_GROUP, tex, end)) {
    end = groupEnd(tex, opening);
    if (end === undefined || definer.endsWith("def")) break;
  }
  return end;
}
