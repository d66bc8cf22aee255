import type { PhrasingContent } from "mdast";
import { CHUNK_OPTIONS, type OptionFaults, parseChunkOptions } from "../../document/settings/chunk-options.ts";
import type { Attributes, Chunk, SourceCode } from "../../document/syntax.ts";
import { readCodeFile } from "../code-file.ts";
import { type Option, readOptions } from "./options.ts";
import type { Cursor } from "./reading.ts";

type Code = Pick<SourceCode, "value" | "origins">;

/** The options that each environment implies. */
const ENVIRONMENTS = new Map([
  ["code", []],
  ["spec", ["ignore"]],
  ["diagram", ["diagram"]],
  ["tikzsd", []],
]);
const REST_OF_LINE = /[ \t]*(?:%.*)?(?:\r\n?|\n)/y;
const isOptionName = (name: string): boolean =>
  /^(language|uncover|only)$/.test(name) || Object.hasOwn(CHUNK_OPTIONS, name.replace(/:.*/, ""));
const INLINE_TEX = /\{-"|\/\*"/;

/** The code between two indexes, with the place of each line. */
export function codeBetween(cursor: Cursor, from: number, to: number): Code {
  const value = cursor.decoded(from, to);
  const first = cursor.placeAt(from);
  const origins = value.split("\n").map((_, line) => (line ? { ...first, line: first.line + line, column: 1 } : first));
  return { value, origins };
}

/** Reads the rest of an environment that holds code, if `name` is one. */
export function readCodeEnvironment(cursor: Cursor, name: string, start: number): boolean {
  const { reading, dialect, text } = cursor;
  if (reading.facts.lhs2tex && /^(ignore|hide)$/.test(name) && !reading.redefined.has(name))
    return skipEnvironment(cursor, name, start);
  if (name === "evaluate" && !reading.redefined.has(name)) return readEvaluated(cursor, start);
  const implied = isHaskellEnvironment(cursor, name) ? [] : ENVIRONMENTS.get(name);
  // Beside Haskell, `diagram` can only be some package's.
  const isOthers =
    name !== "code" && (reading.redefined.has(name) || (name === "diagram" && dialect.language !== "ts"));
  if (!implied || isOthers) return false;
  const afterName = cursor.index;
  let options = readOptions(cursor);
  // In Haskell, `[a, b] = …` is code.
  const isCode =
    dialect.language !== "ts" &&
    name !== "tikzsd" &&
    !(options?.some(({ name }) => isOptionName(name)) && cursor.match(REST_OF_LINE));
  if (isCode) [options, cursor.index] = [undefined, afterName];
  const to = endOf(cursor, name);
  if (to < 0) {
    if (reading.part !== "end") cursor.fail(`\\begin{${name}} has no \\end{${name}}`, start);
    cursor.index = text.length;
    return true;
  }
  const isEmpty = text.slice(cursor.index, to).trim() === "";
  // As in \begin{diagram}[a, b]\end{diagram}, where the brackets are the code.
  if (options && isEmpty && options.every(({ value }) => !value)) [options, cursor.index] = [undefined, afterName];
  if (!options && !isCode && cursor.match(/\[[a-z]+=/y))
    cursor.fail("these options cannot be read; put a value with a comma or a bracket in braces", afterName);
  if (!cursor.skip(REST_OF_LINE) && !isCode) cursor.skip(/[ \t]*/y);
  const from = Math.min(cursor.index, to);
  const last = Math.max(from, cursor.blankBefore(to, " \t\r\n"));
  // Spaces at the end of a line show in some of lhs2TeX's styles.
  const code = codeBetween(
    cursor,
    from,
    last + (isCode && last > from ? (cursor.match(/[ \t]*/y, last)?.[0].length ?? 0) : 0),
  );
  cursor.index = to + `\\end{${name}}`.length;
  const language = name === "tikzsd" ? name : dialect.language;
  addChunk(cursor, { start, language, implied, options: options ?? [], code });
  if (reading.facts.lhs2tex && isCode) cursor.dropRestOfLine();
  return true;
}

/** lhs2TeX's other name for `code`, unless it is a listing of the document's own. */
const isHaskellEnvironment = ({ reading, dialect }: Cursor, name: string): boolean =>
  name === "haskell" &&
  dialect.isLiterate &&
  reading.facts.lhs2tex !== undefined &&
  reading.hasPrelude &&
  !reading.verbatimEnvironments.has(name);

/** Moves past the end of an environment, and gives what it holds. */
function contentOf(cursor: Cursor, name: string, start: number): string {
  const [from, to] = [cursor.index, endOf(cursor, name)];
  if (to < 0) cursor.fail(`\\begin{${name}} has no \\end{${name}}`, start);
  cursor.index = to + `\\end{${name}}`.length;
  return cursor.decoded(from, to);
}

/** `evaluate` is `\eval` with its value displayed. */
function readEvaluated(cursor: Cursor, start: number): boolean {
  const { language, isLiterate } = cursor.dialect;
  if (language !== "haskell" || !isLiterate || !cursor.reading.isTypeset) return false;
  const expression = contentOf(cursor, "evaluate", start).trim();
  const place = cursor.placeAt(start);
  const value = cursor.reading.ask("eval", expression, place) ?? expression;
  const code = { value, origins: value.split("\n").map(() => place) };
  addChunk(cursor, { start, language, implied: ["ignore"], options: [], code });
  cursor.dropRestOfLine();
  return true;
}

function skipEnvironment(cursor: Cursor, name: string, start: number): true {
  contentOf(cursor, name, start);
  cursor.replace(start);
  cursor.dropRestOfLine();
  return true;
}

/** An `\end` that starts a line is preferred, since the code may have another in a string. */
function endOf(cursor: Cursor, name: string): number {
  const closing = `\\end{${name}}`;
  const first = cursor.text.indexOf(closing, cursor.index);
  const body = cursor.text.slice(cursor.index, Math.max(0, first));
  if (!body.includes("\n") || !/["'`]|\/\/|--/.test(body.slice(body.lastIndexOf("\n")))) return first;
  const next = cursor.match(new RegExp(String.raw`^[ \t]*\\end\{${name}\}|\\begin\{${name}\}`, "gm"), first);
  return next?.[0].endsWith(closing) ? next.index + next[0].length - closing.length : first;
}

/** Lines that start with `>`, or with `<` if they are only shown. The blank lines around them are theirs too. */
export function readBirdTracks(cursor: Cursor, start: number): void {
  const sign = cursor.text.charAt(start);
  while (cursor.skip(/.*(?:\r\n?|\n)?/y) && cursor.text[cursor.index] === sign && cursor.isLineStart(cursor.index));
  const { value, origins } = codeBetween(cursor, start, cursor.index);
  const lines = value.replace(/\n$/, "").split("\n");
  const code = { value: lines.map((line) => ` ${line.slice(1)}`).join("\n"), origins: origins.slice(0, lines.length) };
  const { language } = cursor.dialect;
  const implied = sign === "<" ? ["ignore"] : [];
  if (cursor.reading.facts.lhs2tex) {
    // lhs2TeX takes one line end before the lines and one after, and leaves any further ones to end a paragraph.
    const before =
      /\r?\n$/.exec(cursor.text.slice(Math.max(cursor.blankBefore(start, "\r\n"), start - 2), start))?.[0] ?? "";
    const isAfterComment = /(?<!\\)%.*\r?\n$/.test(
      cursor.text.slice(cursor.text.lastIndexOf("\n", start - 2) + 1, start),
    );
    addChunk(cursor, {
      start,
      from: isAfterComment ? start : start - before.length,
      language,
      implied,
      options: [],
      code,
    });
    cursor.dropRestOfLine();
    return;
  }
  const blank = cursor.blankBefore(start, " \t\r\n");
  const from = cursor.isLineStart(blank) ? blank : blank + (cursor.match(REST_OF_LINE, blank)?.[0].length ?? 0);
  addChunk(cursor, { start, from, language, implied, options: [], code });
  const end = cursor.index;
  while (cursor.skip(/[ \t]*(?:\r\n?|\n)/y));
  if (cursor.reading.conditions.isShown)
    cursor.replace(end, { type: "latexText", value: cursor.reading.facts.lineEnd, ...cursor.span(start, end) });
}

interface Written {
  start: number;
  /** Where the text that the chunk replaces starts, if that is before `start`. */
  from?: number;
  language: string;
  implied: string[];
  options: Option[];
  code: Code;
}

function addChunk(cursor: Cursor, written: Written): void {
  const { isTypeset, conditions, options, part, depth, bareInPreamble } = cursor.reading;
  // Code that follows \end{document} is still part of the program.
  const isWanted = isTypeset || (options.style ? conditions.isShown : conditions.isRun);
  const chunk = isWanted ? chunkOf(cursor, written) : undefined;
  if (chunk && isTypeset && !conditions.isRun && !chunk.options.diagram && chunk.language !== "tikzsd") {
    chunk.options.ignore = true;
  }
  if (chunk && !isTypeset) takeOffPage(chunk);
  if (chunk && part === "preamble" && depth === 0 && !chunk.options.diagram) bareInPreamble.push(chunk);
  cursor.replace(written.from ?? written.start, ...(chunk && (isTypeset || !chunk.options.diagram) ? [chunk] : []));
}

export function takeOffPage(chunk: Chunk): void {
  chunk.isOffPage = true;
  chunk.options.output = false;
}

function chunkOf(cursor: Cursor, { start, implied, options: written, ...given }: Written): Chunk {
  const { reading, dialect } = cursor;
  const named = (name: string): Option | undefined =>
    written.findLast((option) => option.name.replace(/:.*/, "") === name.replace(/:.*/, ""));
  const faults: OptionFaults = {
    warn: (reason, option) => cursor.warn(reason, named(option)?.index ?? start),
    fail: (reason, option) => cursor.fail(reason, named(option)?.index ?? start),
  };
  const { classes, values } = attributesOf(cursor, written);
  const { language = given.language, ...others } = values;
  const attributes = { classes: [...implied, ...classes], values: others };
  const options = parseChunkOptions(language.toLowerCase(), attributes, faults);
  if (language === "haskell" && (options.output || options.diagram)) {
    faults.fail("a chunk of Haskell has no results; use \\eval or \\perform", options.output ? "output" : "diagram");
  }
  const placeOfFile = cursor.placeAt(named("file")?.index ?? start);
  const fromFile = readCodeFile(options, given.code.value, placeOfFile, reading.file, faults);
  // Haskell's layout reaches from one chunk into the next, so its margin has to stay.
  const code = fromFile ?? (/^(haskell|agda)$/.test(language) ? given.code : withoutMargin(given.code));
  // In a .tex file too, these would mean nothing without poly.
  const asksForPoly = reading.hasPrelude || reading.hasFormats || INLINE_TEX.test(code.value);
  if (language === dialect.language && (dialect.isLiterate || asksForPoly)) options.poly ??= true;
  const caption = named("caption")?.value;
  return {
    type: "chunk",
    language: language.toLowerCase(),
    attributes,
    options,
    ...code,
    ...(caption && { caption: readProse(cursor.within(caption.from, caption.to)) }),
    ...cursor.span(start, cursor.index),
  };
}

function attributesOf(cursor: Cursor, options: Option[]): Attributes {
  const values = options.flatMap(({ name, value }) =>
    value ? [[name, cursor.decoded(value.from, value.to).replaceAll("\\%", "%")]] : [],
  );
  return { classes: options.flatMap(({ name, value }) => (value ? [] : name)), values: Object.fromEntries(values) };
}

function readProse(cursor: Cursor): PhrasingContent[] {
  const { reading } = cursor;
  const count = reading.nodes.length;
  reading.depth++;
  reading.scan(cursor);
  reading.depth--;
  return reading.nodes.splice(count) as PhrasingContent[];
}

function withoutMargin({ value, origins }: Code): Code {
  const lines = value.split("\n");
  // A first line that follows the \begin has no margin to compare.
  const isWhole = (index: number): boolean => origins[index]?.column === 1;
  const margin = lines.reduce(
    (least, line, index) => (isWhole(index) && line.trim() ? Math.min(least, line.search(/\S/)) : least),
    value.length,
  );
  return {
    value: lines.map((line, index) => (isWhole(index) ? line.slice(margin) : line)).join("\n"),
    origins: origins.map((origin, index) =>
      isWhole(index) ? { ...origin, column: Math.min(margin, lines[index]?.length ?? 0) + 1 } : origin,
    ),
  };
}
