import type { Chunk, SourceCode } from "../../document/syntax.ts";
import { codeBetween } from "./chunks.ts";
import { Cursor } from "./reading.ts";

/** Inline code ends with its paragraph at the latest, so that a stray sign is found where it stands. */
const closingOf = (sign: string): RegExp =>
  new RegExp(String.raw`${sign}${sign}?|[\r\n]\\begin\{code\}|(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]`, "g");
const CLOSINGS = { "|": closingOf("\\|"), "@": closingOf("@") };
const BRACE_OR_STRING = /[{}]|\\.|"(?:\\.|[^"\\\n]){0,2000}"|'(?:\\.|[^'\\\n]){0,2000}'|`(?:\\.|[^`\\]){0,2000}`/g;
const BRACE_OR_HASKELL_STRING = /[{}]|"(?:\\.|[^"\\\n]){0,2000}"/g;
const STATEMENTS =
  /^\s*(for|if|while|do|switch|try|const|let|var|throw)\b|;\s*\S|[\w)]\s*\n\s*(?!(?:in|instanceof|as|satisfies)\b)\w/;

/** `|code|` and `@verbatim@`. A doubled sign stands for itself, inside them and outside. */
export function readDelimited(cursor: Cursor, sign: "|" | "@", start: number): void {
  const { reading, text, dialect } = cursor;
  if (!reading.conditions.isShown) return;
  if (text[cursor.index] === sign) {
    if (sign === "@" && reading.atLetter && reading.facts.lhs2tex) reading.atLetter = "doubled";
    cursor.replace(cursor.index++);
    return;
  }
  if (!reading.isTypeset || (sign === "@" && isAtOfTex(cursor, start))) return;
  let closing = cursor.skip(CLOSINGS[sign]);
  while (closing?.[0] === sign + sign) closing = cursor.skip(CLOSINGS[sign]);
  if (closing?.[0] !== sign) {
    cursor.index = start + 1;
    if (reading.options.isCodeOnly || reading.skipping) return;
    const what = sign === "|" ? "inline code" : "verbatim text";
    cursor.fail(`this ${sign} starts ${what} that is never closed; write ${sign}${sign} for the sign itself`, start);
  }
  const value = cursor
    .decoded(start + 1, closing.index)
    .replaceAll(sign + sign, sign)
    .replaceAll("\n", " ");
  const rest = { value, ...cursor.span(start, cursor.index) };
  cursor.replace(
    start,
    sign === "|"
      ? { type: "latexCode", language: dialect.language, ...rest }
      : { type: "latexVerbatim", display: false, ...rest },
  );
}

/** An author who doubles the sign after `\makeatletter` means verbatim text by a single one, outside TeX's names and `@{}`. */
function isAtOfTex({ reading: { atLetter }, text }: Cursor, index: number): boolean {
  if (atLetter !== "doubled") return atLetter === "single";
  return /\\[a-zA-Z@]*$/.test(text.slice(Math.max(0, index - 80), index)) || text.startsWith("@{}", index);
}

/** `\hs{code}`, in which a bar needs no doubling. */
export function readHs(cursor: Cursor, start: number): void {
  const { reading, dialect } = cursor;
  if (!dialect.isLiterate || dialect.language === "ts" || reading.redefined.has("hs") || !cursor.match(/\{/y)) return;
  const from = skipArgument(cursor, /[{}]/g, "hs", start);
  const value = cursor.decoded(from, cursor.index - 1).replaceAll("\n", " ");
  cursor.replace(start, { type: "latexCode", language: dialect.language, value, ...cursor.span(start, cursor.index) });
}

/** `\eval{…}` and `\perform{…}`. */
export function readEvaluation(cursor: Cursor, command: "eval" | "perform", start: number): void {
  const { reading, dialect } = cursor;
  if (reading.redefined.has(command) || !cursor.match(/[ \t]*\{/y)) return;
  if (dialect.language !== "ts") {
    if (dialect.language !== "haskell" || !dialect.isLiterate) return;
    const from = skipArgument(cursor, BRACE_OR_HASKELL_STRING, command, start);
    readQuery(cursor, command, cursor.decoded(from, cursor.index - 1), start);
    return;
  }
  const from = skipArgument(cursor, BRACE_OR_STRING, command, start);
  const code = { ...codeBetween(cursor, from, cursor.index - 1), ...cursor.span(start, cursor.index) };
  if (code.value.trim() === "") cursor.fail(`\\${command} needs an expression between its braces`, start);
  if (code.value.includes("#") && reading.depth > 0 && /(?<![\w"'`#&])#[1-9](?!\w)/.test(code.value)) {
    cursor.warn(`\\${command} runs once, before TeX does, so it cannot see the arguments of a macro`, start);
  }
  if (command === "eval") cursor.replace(start, { type: "expression", ...code });
  else if (!reading.options.isCodeOnly) cursor.replace(start, performing(code));
}

/** Moves past the braces of a command, within which `notable` finds braces and strings. Gives where the code starts. */
function skipArgument(cursor: Cursor, notable: RegExp, command: string, start: number): number {
  const from = cursor.text.indexOf("{", cursor.index) + 1;
  for (let depth = 0; depth > 0 || cursor.index < from; ) {
    const found = cursor.skip(notable)?.[0] ?? cursor.fail(`the { of this \\${command} is never closed`, start);
    depth += Number(found === "{") - Number(found === "}");
  }
  return from;
}

/** In Haskell, GHCi's answer takes the place of the command. */
function readQuery(cursor: Cursor, command: "eval" | "perform", code: string, start: number): void {
  const { reading, dialect } = cursor;
  const place = cursor.placeAt(start);
  const answer = reading.ask(command, code, place);
  const span = cursor.span(start, cursor.index);
  if (answer === undefined || command === "eval") {
    cursor.replace(start, {
      type: "latexCode",
      language: dialect.language,
      value: (answer ?? code).replaceAll("\n", " "),
      ...span,
    });
    return;
  }
  cursor.replace(start);
  // What a program prints is source in its turn, but cannot ask for more.
  const barred = ["eval", "perform", "evaluate"].filter((name) => !reading.redefined.has(name));
  for (const name of barred) reading.redefined.add(name);
  reading.scan(new Cursor(reading, `${place.file}:${place.line} (\\perform)`, answer, dialect));
  for (const name of barred) reading.redefined.delete(name);
}

/** A chunk that runs the code in a scope of its own and, as an interpreter's prompt does, prints any value. */
function performing(code: Omit<SourceCode, "type">): Chunk {
  const [before, after] = STATEMENTS.test(outermostOf(code.value))
    ? ["{", "}"]
    : ["((value: unknown) => value === undefined || console.log(value))(await (", "));"];
  return {
    ...code,
    type: "chunk",
    language: "ts",
    attributes: { classes: [], values: {} },
    options: { hide: true, output: true },
    isPerformed: true,
    value: `${before}\n${code.value.trimEnd().replace(/;$/, "")}\n${after}`,
    origins: [...code.origins.slice(0, 1), ...code.origins, ...code.origins.slice(-1)],
  };
}

/** Code without its strings, its comments and what stands in brackets of any kind. */
function outermostOf(code: string): string {
  const bare = code.replace(BRACE_OR_STRING, (found) => (found.length > 1 ? "_" : found)).replace(/\/\/.*/g, "");
  let depth = 0;
  return bare.replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (piece) => {
    if (")]}".includes(piece)) depth--;
    const kept = depth === 0 ? piece : "";
    if ("([{".includes(piece)) depth++;
    return kept;
  });
}
