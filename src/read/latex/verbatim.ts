import type { Cursor } from "./reading.ts";

const ENVIRONMENTS = /^(verbatim|[BL]?Verbatim|SaveVerbatim|lstlisting|minted|filecontents|tcblisting|luacode)\*?$/;
const DELIMITED = /\*?(?:\[[^\]\n]{0,200}\])?(?:\{([^}\n]{0,2000})\}|([^\s*])(.{0,2000}?)\2)/y;
const COMMANDS = new Map([
  ["verb", /\*?([^\r\n*])(.{0,2000}?)\1/y],
  ["Verb", DELIMITED],
  ["lstinline", DELIMITED],
  ["mintinline", /(?:\[[^\]\n]{0,200}\])?\{\w+\}(?:\{[^}\n]{0,2000}\}|(\S).{0,2000}?\1)/y],
  ...["url", "href", "nolinkurl"].map((name) => [name, /\{[^{}\s]{0,2000}\}/y] as const),
]);

const isTypesetByUs = ({ reading, dialect }: Cursor): boolean => dialect.isLiterate && reading.isTypeset;

/** Under lhs2TeX verbatim text works anywhere. So it is rewritten where LaTeX's own would fail. */
function needsRewriting(cursor: Cursor): boolean {
  const { depth, frame } = cursor.reading;
  return isTypesetByUs(cursor) && (depth > 0 || frame?.isFragile === false);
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
  else if (name === "verbatim" && needsRewriting(cursor)) {
    const value = cursor.decoded(from, to).replace(/^[ \t]*\n/, "");
    cursor.replace(start, { type: "latexVerbatim", value: value.trimEnd(), display: true, ...cursor.span(start, to) });
  }
  return true;
}

/** Moves past the argument of `\verb` or its like, if `command` is one. */
export function readVerbatimCommand(cursor: Cursor, command: string, start: number): boolean {
  const [pattern, from] = [COMMANDS.get(command), cursor.index];
  if (command === "verb" && !cursor.dialect.isLiterate) cursor.skip(/ */y);
  const found = pattern && cursor.skip(pattern);
  if (!found) return false;
  const to = cursor.index;
  // LaTeX no longer takes a space as the delimiter, but lhs2TeX does.
  if (command === "verb" && (needsRewriting(cursor) || (found[1] === " " && isTypesetByUs(cursor)))) {
    const value = cursor.decoded(to - 1 - (found[2]?.length ?? 0), to - 1);
    cursor.replace(start, { type: "latexVerbatim", value, display: false, ...cursor.span(start, to) });
  } else if (/url|href/.test(command) && isTypesetByUs(cursor)) {
    const value = found[0].replace(/([|@])\1/g, "$1");
    if (value !== found[0]) cursor.replace(from, { type: "latexText", value, ...cursor.span(from, to) });
  }
  return true;
}
