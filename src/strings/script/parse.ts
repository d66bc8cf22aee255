import { didYouMean } from "../../scene/nearest.ts";
import { fault, type Spot } from "./fault.ts";
import { findOutsideBraces, type Origins, Scanner, type Word } from "./scanner.ts";

/** What stands between two `&`. An empty cell has no id. */
export interface Cell {
  id: string | undefined;
  options: Word[];
  /** Counting from 1. */
  number: number;
  at: Spot;
}

export interface Line {
  cells: Cell[];
  at: Spot;
}

export interface DrawLine extends Line {
  kind: "f" | "n";
}

export interface Named {
  id: Word;
  /** TeX, in text mode. */
  label: Word;
  options: Word[];
}

export interface Draw {
  kind: "draw";
  target: Word | undefined;
  options: Word[];
  lines: DrawLine[];
  at: Spot;
}

export type Definition =
  | (Named & { kind: "category" })
  | (Named & { kind: "functor"; source: Word; target: Word })
  | (Named & { kind: "natural transformation"; source: Line; target: Line; shape: Word | undefined });

/** TeX cannot measure a picture much wider or longer than this. */
const MOST_CELLS = 500;
const MOST_LINES = 500;

const ID = /[^\s&\\[\]"]+/y;
const KEYWORD = /[a-z]+/iy;
const LINE_START = /[fn]\s*:/y;
const STATEMENT_START = /(?:define|draw)\s/y;
const FIELD_START = /(?:source|target|shape)\s*:/y;

/** Yields each statement as it is read, so that faults are met in the order of the script. */
export function* parseScript(text: string, origins: Origins): Generator<Definition | Draw> {
  const scanner = new Scanner(text, origins);
  while (!scanner.isDone) {
    const { at } = scanner;
    yield keyword(scanner, ["define", "draw"]) === "draw" ? draw(scanner, at) : definition(scanner);
  }
}

function keyword<Name extends string>(scanner: Scanner, names: Name[]): Name {
  const word = scanner.peek(KEYWORD) ?? "";
  if (names.includes(word as Name)) return scanner.take(KEYWORD)?.text as Name;
  return scanner.refuse(names.map((name) => `"${name}"`).join(" or "), didYouMean(word, names));
}

function field(scanner: Scanner, name: string): Spot {
  const { at } = scanner;
  keyword(scanner, [name]);
  if (!scanner.take(/:/y)) scanner.refuse(`":" after "${name}"`);
  return at;
}

function definition(scanner: Scanner): Definition {
  const kind = keyword(scanner, ["category", "functor", "natural"]);
  if (kind === "natural") keyword(scanner, ["transformation"]);
  const named = { id: id(scanner, "an id"), label: label(scanner) };
  if (kind === "category") return { kind, ...named, options: options(scanner) };
  if (kind === "functor") {
    const side = (name: string): Word => {
      field(scanner, name);
      return id(scanner, "the id of a category");
    };
    return { kind, ...named, source: side("source"), target: side("target"), options: options(scanner) };
  }
  const source = line(scanner, field(scanner, "source"));
  const target = line(scanner, field(scanner, "target"));
  const before = options(scanner);
  const shape = shapeName(scanner);
  return { kind: "natural transformation", ...named, source, target, shape, options: before.concat(options(scanner)) };
}

/** Whether the author has plainly gone on to something else. */
const startsOther = (scanner: Scanner): boolean =>
  Boolean(
    scanner.peek(FIELD_START) ?? scanner.peek(LINE_START) ?? (scanner.startsLine && scanner.peek(STATEMENT_START)),
  );

function id(scanner: Scanner, expected: string, pattern = ID): Word {
  return (!startsOther(scanner) && scanner.take(pattern)) || scanner.refuse(expected);
}

function shapeName(scanner: Scanner): Word | undefined {
  if (!scanner.peek(/shape\b/y)) return undefined;
  field(scanner, "shape");
  return id(scanner, "the name of a shape", /[\p{L}\p{N}]+/uy);
}

function label(scanner: Scanner): Word {
  const { at } = scanner;
  if (!scanner.peek(/"/y)) return { text: "", at };
  // A quotation mark after a backslash is TeX's umlaut.
  const quoted = scanner.take(/".*?(?<![^\\]\\)"/sy)?.text;
  if (!quoted || /\n[ \t]*(define\s|draw\s|source\s*:)/.test(quoted))
    fault('this label is never closed; end it with "', at);
  const text = quoted.slice(1, -1);
  const unescaped = text.replace(/\\./gs, "");
  if (findOutsideBraces(`${text}}`, "}", 0) !== text.length) fault("the braces in this label do not match", at);
  if (unescaped.split("$").length % 2 === 0) fault("a $ in this label has no partner", at);
  if (unescaped.includes("%")) fault("% would hide the rest of this label from TeX; write \\%", at);
  return { text, at };
}

function options(scanner: Scanner): Word[] {
  const opening = scanner.take(/\[/y);
  if (!opening) return [];
  const found: Word[] = [];
  do {
    const option = scanner.takeUntil(",[]%");
    if (!option || scanner.peek(/\[/y))
      fault("these options are never closed; match their braces, and end with ]", opening.at);
    const text = option.text.trim().replace(/\s+/g, " ");
    if (text) found.push({ text, at: option.at });
    scanner.take(/,/y);
  } while (!scanner.take(/\]/y));
  return found;
}

function line(scanner: Scanner, start: Spot): Line {
  const cells: Cell[] = [];
  do {
    if (cells.length === MOST_CELLS) fault(`a line can have at most ${MOST_CELLS} cells`, scanner.at);
    if (startsOther(scanner)) break;
    const { at } = scanner;
    const cell = { id: scanner.take(ID)?.text, options: options(scanner), number: cells.length + 1, at };
    cells.push(cell);
  } while (scanner.take(/&/y));
  if (scanner.take(/\\\\/y)) return { cells, at: start };
  if (scanner.isDone || scanner.startsLine || startsOther(scanner)) fault("this line must end with \\\\", scanner.end);
  return scanner.refuse("& or \\\\");
}

function draw(scanner: Scanner, at: Spot): Draw {
  const target = startsOther(scanner) ? undefined : scanner.take(/[^\s[]+/y);
  const statement: Draw = { kind: "draw", target, options: options(scanner), lines: [], at };
  for (let start = scanner.take(LINE_START); start; start = scanner.take(LINE_START)) {
    if (statement.lines.length === MOST_LINES) fault(`a drawing can have at most ${MOST_LINES} lines`, start.at);
    statement.lines.push({ kind: start.text.startsWith("f") ? "f" : "n", ...line(scanner, start.at) });
  }
  if (!scanner.isDone && !scanner.peek(/d[a-z]+/iy)) scanner.refuse('"f:", "n:", "define" or "draw"');
  return statement;
}
