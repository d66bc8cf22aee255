// The little that we need to know of the author's own TeX: the class, the packages, and where frames stand.
import { readDependency } from "../source.ts";
import { takeOffPage } from "./chunks.ts";
import { noteDefinition } from "./definitions.ts";
import type { Cursor } from "./reading.ts";
import { findInput } from "./search.ts";

const OPTIONS_AND_NAMES = /\s*(?:\[([^\]]{0,2000})\]\s*)?\{([^{}]{0,2000})\}(?:\[[\d/-]+\])?/y;
const FRAME_OPTIONS = /\s{0,80}(?:<[^<>\n]{0,80}>)?(?:\s{0,80}\[[^\]]{0,500}\]){0,2}/y;
const CLOSES_CONDITION = /(?:\s|%.*\n){0,80}\\(fi|else)(?![a-zA-Z])/y;
/** Packages that have a command or an environment of the same name as one of ours. */
const RIVALS = new Map([
  ["physics", "eval"],
  ["commath", "eval"],
  ["diagrams", "diagram"],
  ["diagrams-latex", "diagram"],
  ["pb-diagram", "diagram"],
]);

/** `command` is a name, or as in `begin{frame}`. The cursor stands after it. */
export function noteStructure(cursor: Cursor, command: string, start: number): void {
  const { reading } = cursor;
  noteSkipping(cursor, command);
  if (command === "documentclass") noteClass(cursor);
  else if (command === "usepackage" || command === "RequirePackage") notePackages(cursor);
  else if (command.endsWith("{document}")) noteBody(cursor, command.startsWith("begin"), start);
  else if (command === "begin{frame}" || command === "frame") openFrame(cursor, command === "frame", start);
  else if (command === "end{frame}") closeFrame(cursor);
  else if (command.startsWith("makeat")) reading.atLetter = command === "makeatletter" ? "single" : undefined;
  // Like a macro's argument, a box keeps code for later.
  else if (command === "begin{lrbox}" && reading.part === "preamble") reading.depth++;
  else if (command === "end{lrbox}" && reading.part === "preamble") closeBrace(cursor);
  else if (command === "includeonly") reading.includeOnly = listed(cursor.match(OPTIONS_AND_NAMES)?.[2]);
  else noteDefinition(cursor, command, start);
}

function noteSkipping({ reading }: Cursor, command: string): void {
  const name = /^begin\{(.*)\}$/.exec(command)?.[1] ?? "";
  if (command === `end{${reading.skipping}}`) reading.skipping = undefined;
  // Inside braces it may be part of a definition, which leaves the end to another.
  else if (reading.depth === 0 && (name === "comment" || reading.skippedEnvironments.has(name)))
    reading.skipping ??= name;
}

const listed = (list = ""): string[] =>
  list
    .replace(/%.*/g, "")
    .split(",")
    .map((item) => item.trim());

function noteClass(cursor: Cursor): void {
  const { facts, depth } = cursor.reading;
  const [whole, options, name] = (!facts.documentClass && cursor.match(OPTIONS_AND_NAMES)) || [];
  if (whole === undefined || name === undefined) return;
  facts.documentClass = { name: name.trim(), options: listed(options) };
  // The options may hold directives, which have to be read first.
  if (whole.includes("%") && depth === 0) cursor.reading.isInClass = true;
  if (whole.includes("%")) return;
  cursor.index += whole.length;
  if (depth === 0) cursor.mark("afterClass", cursor.index);
}

function notePackages(cursor: Cursor): void {
  const { facts, redefined } = cursor.reading;
  const [, options, names] = cursor.match(OPTIONS_AND_NAMES) ?? [];
  for (const name of listed(names)) {
    if (facts.lhs2tex && !facts.packages.has(name)) noteOwnPackage(cursor, name);
    facts.packages.add(name);
    // Its environment holds Haskell, which it writes to a file.
    if (name === "diagrams-latex") cursor.reading.verbatimEnvironments.add("diagram");
    redefined.add(RIVALS.get(name) ?? "");
    const encoding = listed(options).at(-1);
    if (name === "inputenc" && encoding && !encoding.startsWith("utf8")) facts.encoding = encoding;
  }
}

/** The macros of a package that lies beside the document may be used in its formats. */
function noteOwnPackage(cursor: Cursor, name: string): void {
  const located = findInput(cursor, `${name}.sty`);
  if (!located) return;
  const { leftForTex, file } = cursor.reading;
  const count = file.messages.length;
  leftForTex.push(readDependency(located, cursor.placeAt(cursor.index), file));
  // Its encoding is TeX's business, since none of its text is shown.
  file.messages.splice(count);
}

function noteBody(cursor: Cursor, isStart: boolean, start: number): void {
  const { reading } = cursor;
  if (reading.depth > 0 || reading.skipping || (isStart && reading.part !== "preamble")) return;
  if (isStart) {
    reading.bareInPreamble.forEach(takeOffPage);
    cursor.mark("beforeDocument", start);
    // The preamble is added here, so a file that holds this line cannot be left for TeX to read.
    reading.changes++;
  }
  cursor.mark(isStart ? "bodyStart" : "bodyEnd", isStart ? cursor.index : start);
  reading.atLetter = undefined;
  // A chapter that can also stand alone has its end under one of TeX's own conditions.
  if (isStart || !cursor.match(CLOSES_CONDITION)) reading.part = isStart ? "body" : "end";
}

function openFrame(cursor: Cursor, isCommand: boolean, start: number): void {
  const { reading } = cursor;
  const options = cursor.match(FRAME_OPTIONS)?.[0] ?? "";
  // Inside a frame, \frame is LaTeX's own command, which draws a box.
  if (isCommand && (reading.frame || !cursor.match(/\s{0,80}\{/y, cursor.index + options.length))) return;
  closeFrame(cursor, start);
  reading.frame = { depth: reading.depth, isCommand, isFragile: /fragile|containsverbatim/.test(options) };
  cursor.mark("frameStart", start, options);
}

function closeFrame(cursor: Cursor, index = cursor.index): void {
  if (cursor.reading.frame) cursor.mark("frameEnd", index);
  cursor.reading.frame = undefined;
}

export function closeBrace(cursor: Cursor): void {
  const { reading } = cursor;
  if (!reading.isTypeset) return;
  reading.depth = Math.max(0, reading.depth - 1);
  if (
    reading.isInClass &&
    cursor.text
      .slice(0, cursor.index - 1)
      .trimEnd()
      .endsWith(reading.facts.documentClass?.name ?? "")
  ) {
    reading.isInClass = false;
    cursor.skip(/\[[\d/-]+\]/y);
    cursor.mark("afterClass", cursor.index);
  }
  // A macro's definition may begin a frame and leave the end to another.
  if (reading.frame && reading.depth < reading.frame.depth + Number(reading.frame.isCommand)) closeFrame(cursor);
}
