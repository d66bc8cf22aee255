// A column has one type and one notation, which its cells show between them.
import { shown } from "../../geometry/arguments.ts";
import { fromSerial, isDate, orderOf, toDate } from "./dates.ts";
import { isCode, isNumeric, markOf, toNumber } from "./numbers.ts";
import type { ColumnType, LoadTableOptions } from "./options.ts";

export type Cell = number | Date | boolean | string | null;

export interface Column {
  readonly name: string;
  readonly cells: readonly string[];
  /** The line of each cell. */
  readonly lines: readonly number[];
}

/** What stands for no value among numbers and dates, with a spreadsheet's errors. Among words, it is a word. */
export const isBlank = (cell: string): boolean =>
  /^(|n\/?a|n\.a\.|nan|null|none|nil|[-–—?:]|\.{1,3}|#[A-Z/0]+[!?]|#N\/[AV]|#NV)$/i.test(cell);

/** A type that none of this many cells has is not tried on the others. */
const SAMPLE = 500;

const isBoolean = (cell: string): boolean => /^(true|false)$/i.test(cell);
const TESTS = { number: isNumeric, date: isDate, boolean: isBoolean };

const place = ({ name, cells, lines }: Column, row: number): string =>
  `line ${lines[row]} has ${shown(cells[row])} in the column ${shown(name)}`;

function typeOf(column: Column): ColumnType {
  const filled = column.cells.filter((cell) => !isBlank(cell));
  if (filled.length === 0 || filled.some(isCode)) return "text";
  const stride = Math.ceil(filled.length / SAMPLE);
  const sample = filled.filter((_, row) => row % stride === 0);
  for (const type of ["number", "date", "boolean"] as const) {
    if (!sample.some(TESTS[type])) continue;
    const count = filled.reduce((sum, cell) => sum + Number(TESTS[type](cell)), 0);
    if (count === filled.length) return type === "number" && holdsSerialDates(column.name, filled) ? "date" : type;
    if (2 * count <= filled.length) continue;
    const odd = column.cells.findIndex((cell) => !isBlank(cell) && !TESTS[type](cell));
    throw new Error(
      `${place(column, odd)}, which otherwise holds ${type}s; mend it, or give { types: { ${shown(column.name)}: "${type}" } } to take it as empty, or "text"`,
    );
  }
  return "text";
}

/** A date that has lost its format in the spreadsheet is a count of days: from 1954 to 2064, for these. */
const holdsSerialDates = (name: string, cells: string[]): boolean =>
  /^(date|datum|fecha)$/i.test(name) && cells.every((cell) => /^[2-5]\d{4}([.,]\d+)?$/.test(cell));

/** The first row that shows each notation. */
function evidenceIn<Notation>(
  { cells }: Column,
  notationOf: (cell: string) => Notation | "either" | undefined,
): Map<Notation | "either", number> {
  const found = new Map<Notation | "either", number>();
  cells.forEach((cell, row) => {
    const notation = notationOf(cell);
    if (notation !== undefined && !found.has(notation)) found.set(notation, row);
  });
  return found;
}

interface Question<Notation> {
  readonly option: string;
  readonly choices: readonly [Notation, Notation];
  readonly given: Notation | undefined;
  notationOf(cell: string): Notation | "either" | undefined;
  /** What a cell that could be either means, where nothing else in the file tells. */
  usual?(cell: string): Notation | undefined;
}

/** Each column's notation: the one given, or that of its own cells, or that of the rest of the file. */
function settle<Notation>(
  columns: Column[],
  { option, choices, given, notationOf, usual }: Question<Notation>,
): Map<Column, Notation> {
  const evidence = columns.map((column) => evidenceIn(column, notationOf));
  const inFile = choices.filter((choice) => evidence.some((found) => found.has(choice)));
  const notations = columns.map((column, i): [Column, Notation] => {
    const found = evidence[i] ?? new Map();
    const [own, other] = choices.filter((choice) => found.has(choice));
    if (given !== undefined) return [column, given];
    if (other !== undefined) {
      throw new Error(
        `${place(column, found.get(own))}, but ${place(column, found.get(other))}; write them the same way`,
      );
    }
    const row = found.get("either");
    const notation =
      own ?? (row === undefined ? choices[0] : inFile.length === 1 ? inFile[0] : usual?.(column.cells[row] ?? ""));
    if (notation !== undefined) return [column, notation];
    const advice = choices.map((choice) => `{ ${option}: "${choice}" }`).join(" or ");
    throw new Error(`${place(column, row)}, which can be read in two ways; give ${advice}`);
  });
  return new Map(notations);
}

/** The values of each column. */
export function valuesOf(
  columns: Column[],
  delimiter: string,
  { types = {}, decimal, dates }: LoadTableOptions,
): Cell[][] {
  const isGiven = ({ name }: Column): boolean => Object.hasOwn(types, name);
  const typed = columns.map((column) => ({ column, type: (isGiven(column) && types[column.name]) || typeOf(column) }));
  const ofType = (wanted: ColumnType): Column[] =>
    typed.filter(({ type }) => type === wanted).map(({ column }) => column);
  const marks = settle(ofType("number"), {
    option: "decimal",
    choices: [".", ","] as const,
    given: decimal,
    notationOf: markOf,
    // Where the decimal mark is a comma, spreadsheets put semicolons or tabs between cells.
    usual: (cell) => (delimiter !== ";" && delimiter !== "\t" && cell.includes(".") ? "." : undefined),
  });
  const orders = settle(ofType("date"), {
    option: "dates",
    choices: ["dmy", "mdy"] as const,
    given: dates,
    notationOf: orderOf,
  });
  return typed.map(({ column, type }) => {
    const [mark = ".", order = "dmy"] = [marks.get(column), orders.get(column)];
    const read = {
      text: (cell: string) => cell || null,
      boolean: (cell: string) => (isBoolean(cell) ? cell.toLowerCase() === "true" : undefined),
      number: (cell: string) => toNumber(cell, mark),
      date: (cell: string) =>
        /^\d{5}([.,]\d+)?$/.test(cell) ? fromSerial(+cell.replace(",", ".")) : toDate(cell, order),
    }[type];
    return column.cells.map((cell, row) => {
      const value = read(cell);
      if (value !== undefined || isBlank(cell) || (isGiven(column) && type !== "text" && !TESTS[type](cell)))
        return value ?? null;
      throw new Error(
        `${place(column, row)}, which does not fit { ${type === "date" ? `dates: "${order}"` : `decimal: "${mark}"`} }`,
      );
    });
  });
}
