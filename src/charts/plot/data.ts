// From what an author calls data to columns of values.
import { refuse, shown } from "../../geometry/arguments.ts";
import { didYouMean } from "../../scene/nearest.ts";

/** What stands on an axis. A string is a category. */
export type PlotValue = number | string | Date;

/** Rows, `[x, y]` pairs, plain numbers, or a record or `Map` from x to y. */
export type PlotData<Row> = Iterable<Row> | Readonly<Record<string, number>>;

/** Where a mark finds a value in each row: the name of a column, or a function of the row. */
export type Channel<Row> = string | ((row: Row, index: number) => PlotValue | boolean | null | undefined);

/** A missing value is undefined. */
export type Column = (PlotValue | undefined)[];

const MOST_ROWS = 1_000_000;

/** The rows of a mark, and the means to read columns from them. */
export class Rows<Row> {
  readonly caller: string;
  readonly source: unknown;
  readonly #rows: Row[] = [];

  constructor(caller: string, data: PlotData<Row>) {
    this.caller = caller;
    this.source = data;
    if (typeof data !== "object" || data === null || data instanceof Promise) {
      refuse(caller, "an array of data", data, typeof data === "string" ? "read a file with loadTable(…)" : "");
    }
    for (const row of (Symbol.iterator in data ? data : Object.entries(data)) as Iterable<Row>) {
      if (this.#rows.push(row) > MOST_ROWS) throw new RangeError(`${caller}: the limit is 1,000,000 rows`);
    }
  }

  get isEmpty(): boolean {
    return this.#rows.length === 0;
  }

  has(name: string): boolean {
    return this.#rows.some((row) => typeof row === "object" && row !== null && name in row);
  }

  /** The column that holds x or y if the author names none. */
  usual(axis: "x" | "y"): Channel<Row> {
    const place = axis === "x" ? 0 : 1;
    const first = this.#rows.find((row) => row !== null && row !== undefined);
    if (Array.isArray(first)) return (row) => (row as PlotValue[] | undefined)?.[place];
    if (typeof first !== "object" || first instanceof Date) return (row, i) => (place ? (row as PlotValue) : i);
    if (this.has(axis)) return (row) => (row as Record<string, PlotValue> | undefined)?.[axis];
    const names = this.#names();
    if (names.length === 2) return names[place]!;
    throw this.#unsaid(axis, names[place]);
  }

  /** The column of a mark that shows only one, if the author names none. */
  single(name: string): Channel<Row> {
    const names = this.#names();
    if (names.length === 0) return (row) => row as PlotValue;
    if (names.length === 1 || this.has(name)) return this.has(name) ? name : names[0]!;
    throw this.#unsaid(name, names[0]);
  }

  read(channel: Channel<Row>): Column {
    if (typeof channel === "function") return this.#rows.map((row, i) => this.#checked(channel(row, i), i));
    if (typeof channel !== "string") refuse(this.caller, "the name of a column, or a function of a row", channel);
    if (!this.isEmpty && !this.has(channel)) {
      throw new TypeError(`${this.caller}: the data has no column ${shown(channel)}${this.hint(channel)}`);
    }
    return this.#rows.map((row, i) => this.#checked((row as Record<string, unknown> | undefined)?.[channel], i));
  }

  numbers(channel: Channel<Row>): (number | undefined)[] {
    return numbersIn(this.caller, this.read(channel));
  }

  /** The end of a message about a column that is not there. */
  hint(name: string): string {
    const names = this.#names();
    const listed = names.slice(0, 12).map((known) => shown(known));
    return didYouMean(name, names) || (names.length > 0 ? `; it has ${listed.join(", ")}` : "");
  }

  #unsaid(option: string, example = "name"): TypeError {
    return new TypeError(`${this.caller}: say which column is ${option}, as in { ${option}: ${shown(example)} }`);
  }

  #names(): string[] {
    return Object.keys(this.#rows.find((row) => typeof row === "object" && row !== null) ?? {});
  }

  #checked(value: unknown, index: number): PlotValue | undefined {
    if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
    if (value === null || value === undefined || value === "") return undefined;
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value;
    if (typeof value === "string" || typeof value === "boolean") return String(value);
    if (typeof value === "bigint") return Number(value);
    return refuse(this.caller, `a number, a string or a date in row ${index + 1}`, value);
  }
}

export function numbersIn(caller: string, column: Column): (number | undefined)[] {
  const odd = column.find((value) => value !== undefined && typeof value !== "number");
  return odd === undefined ? (column as (number | undefined)[]) : refuse(caller, "a column of numbers", odd);
}

export function toValue(caller: string, value: PlotValue): PlotValue {
  const isValid = typeof value === "string" || Number.isFinite(value instanceof Date ? value.getTime() : value);
  return isValid ? value : refuse(caller, "a finite number, a string or a date", value);
}

/** Equal for equal values, which two dates are not. */
export const keyOf = (value: PlotValue): string | number => (value instanceof Date ? value.getTime() : value);

/** The values that are there, each once: numbers and dates in order, and strings as they come. */
export function distinct(column: Column): PlotValue[] {
  const found = new Map<string | number, PlotValue>();
  for (const value of column) if (value !== undefined) found.set(keyOf(value), value);
  const values = [...found.values()];
  return values.some((value) => typeof value === "string") ? values : values.sort((a, b) => +a - +b);
}

/** The least and greatest of the finite numbers, which are the wrong way round if there are none. */
export function extentOf(values: Iterable<number | undefined>): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (value === undefined || !Number.isFinite(value)) continue;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

export const nameOf = (channel: unknown): string | undefined => (typeof channel === "string" ? channel : undefined);
