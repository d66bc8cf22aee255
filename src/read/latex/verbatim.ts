import { readComment } from "./directives.ts";
import type { Cursor } from "./reading.ts";

const ENVIRONMENTS = /^(verbatim|[BL]?Verbatim|SaveVerbatim|lstlisting|minted|filecontents|tcblisting|luacode)\*?$/;
const DELIMITED = /\*?(?:\[[^\]\n]{0,200}\])?(?:\{([^}\n]{0,2000})\}|([^\s*])(.{0,2000}?)\2)/y;
/** lhs2TeX knows only `\verb`, so its users write `\lstinline||code||`. */
const DOUBLY_DELIMITED = /\*?(?:\[[^\]\n]{0,200}\])?(?:\{\w+\})?(\|\||@@).{1,2000}?\1/y;
const COMMANDS = new Map([
  ["verb", /\*?([^\r\n*])(.{0,2000}?)\1/y],
  ["Verb", DELIMITED],
  ["lstinline", DELIMITED],
  ["mintinline", /(?:\[[^\]\n]{0,200}\])?\{\w+\}(?:\{[^}\n]{0,2000}\}|(\S).{0,2000}?\1)/y],
  ...["url", "href", "nolinkurl"].map((name) => [name, /\{[^{}\s]{0,2000}\}/y] as const),
]);

const SIGN_IN_VERBATIM = /\|\||@@|^%(?=(?:if|elif|else|endif|include)\s)/gm;

const isTypesetByUs = ({ reading, dialect }: Cursor): boolean => dialect.isLiterate && reading.isTypeset;

/** Under lhs2TeX verbatim text works anywhere. In TypeScript's documents it is rewritten only where LaTeX's own would fail. */
function needsRewriting(cursor: Cursor): boolean {
  const { depth, frame, facts } = cursor.reading;
  return isTypesetByUs(cursor) && (facts.lhs2tex !== undefined || depth > 0 || frame?.isFragile === false);
}

/** Moves past a verbatim environment, if `name` is one. */
export function readVerbatimEnvironment(cursor: Cursor, name: string, start: number): boolean {
  // Literate Haskell hides code in `comment`, and expects it to be compiled.
  const isComment = name === "comment" && !cursor.dialect.isLiterate;
  if (!ENVIRONMENTS.test(name) && !isComment && !cursor.reading.verbatimEnvironments.has(name)) return false;
  const [from, closing] = [cursor.index, `\\end{${name}}`];
  const to = cursor.text.indexOf(closing, from);
  cursor.index = to < 0 ? cursor.text.length : to + closing.length;
  if (to < 0) cursor.warn(`\\begin{${name}} has no ${closing}, so the rest of the file is left as it is`, start);
  else if (/^verbatim\*?$/.test(name) && needsRewriting(cursor)) {
    const value = cursor.decoded(from, to).replace(/^[ \t]*\n/, "");
    cursor.replace(start, {
      type: "latexVerbatim",
      value: value.slice(
        0,
        value.trimEnd().length + (/^[ \t]*/.exec(value.slice(value.trimEnd().length))?.[0].length ?? 0),
      ),
      display: true,
      showsSpaces: name.endsWith("*"),
      ...cursor.span(start, to),
    });
    if (cursor.reading.facts.lhs2tex) cursor.dropRestOfLine();
  } else if (cursor.reading.facts.lhs2tex && isTypesetByUs(cursor)) {
    // lhs2TeX does not know that these are verbatim, so signs are doubled in them, and conditions count.
    const inner = cursor.within(from, to);
    cursor.passUpTo(from);
    for (let found = inner.skip(SIGN_IN_VERBATIM); found; found = inner.skip(SIGN_IN_VERBATIM)) {
      if (found[0] === "%") readComment(inner, found.index);
      else if (inner.reading.conditions.isShown) inner.replace(found.index + 1);
    }
    inner.passUpTo(to);
    cursor.skipPassed(to);
  }
  return true;
}

/** Moves past the argument of `\verb` or its like, if `command` is one. */
export function readVerbatimCommand(cursor: Cursor, command: string, start: number): boolean {
  const [pattern, from] = [COMMANDS.get(command), cursor.index];
  if (command === "verb" && !cursor.dialect.isLiterate) cursor.skip(/ */y);
  const isDoubled = /inline|Verb/.test(command) && cursor.reading.facts.lhs2tex && isTypesetByUs(cursor);
  const found = pattern && ((isDoubled && cursor.skip(DOUBLY_DELIMITED)) || cursor.skip(pattern));
  if (!found) return false;
  const to = cursor.index;
  // LaTeX no longer takes a space as the delimiter, but lhs2TeX does.
  if (command === "verb" && (needsRewriting(cursor) || (found[1] === " " && isTypesetByUs(cursor)))) {
    const value = cursor.decoded(to - 1 - (found[2]?.length ?? 0), to - 1);
    cursor.replace(start, {
      type: "latexVerbatim",
      value,
      display: false,
      showsSpaces: found[0].startsWith("*"),
      ...cursor.span(start, to),
    });
  } else if (isDoubled || (/url|href/.test(command) && isTypesetByUs(cursor))) {
    const value = found[0].replace(/([|@])\1/g, "$1");
    if (value !== found[0]) cursor.replace(from, { type: "latexText", value, ...cursor.span(from, to) });
  }
  return true;
}
