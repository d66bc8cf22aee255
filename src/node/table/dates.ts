// Dates as spreadsheets show them. One without a zone is in UTC, so that a figure is the same on every machine.
import type { DateOrder } from "./options.ts";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const TIME = /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|([-+]\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(?<year>\d{4})(?:-(?<month>\d\d)|([-/.])(?<month2>\d\d?)\3(?<day>\d\d?))$/;
const YEAR_LAST =
  /^(?<first>\d\d?)(?:([-/])(?<second>\d\d?)\2(?<year>\d\d|\d{4})|\. ?(?<dotted>\d\d?)\. ?(?<year2>\d{4}))$/;
const DOTTED_SHORT = /^(\d\d)\.(\d\d)\.(\d\d)$/;
const DAY_AND_NAME = /^(?:(\d\d?)\.?[- ])?([a-z]{3,9})\.?[- ](\d{4}|(?<=\d[- ][a-z]+[- ])\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i;

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function partsOf(day: string, order: DateOrder): (string | number | undefined)[] {
  const iso = YEAR_FIRST.exec(day)?.groups;
  if (iso) return [iso.year, iso.month ?? iso.month2, iso.day ?? 1];
  const { first, second, year, dotted, year2 } = YEAR_LAST.exec(day)?.groups ?? {};
  // No country writes the month first with dots.
  if (first) return dotted ? [year2, dotted, first] : order === "dmy" ? [year, second, first] : [year, first, second];
  const short = DOTTED_SHORT.exec(day);
  if (short) return short.slice(1).reverse();
  const british = DAY_AND_NAME.exec(day);
  if (british) return [british[3], monthNamed(british[2] ?? ""), british[1] ?? 1];
  const american = NAME_AND_DAY.exec(day);
  return american ? [american[3], monthNamed(american[1] ?? ""), american[2]] : [];
}

/** Undefined if the cell is no date in this order. */
export function toDate(cell: string, order: DateOrder): Date | undefined {
  if (cell.length < 6 || cell.length > 60) return undefined;
  const [time = "", hours = "0", minutes = "0", seconds = "0", half, zone = "0", zoneMinutes = "0"] =
    TIME.exec(cell) ?? [];
  const [written, month = 0, day = 0] = partsOf(cell.slice(0, cell.length - time.length), order).map(Number);
  if (written === undefined || +hours > (half ? 12 : 24) || +minutes > 59) return undefined;
  // Spreadsheets take two digits to mean 1930 to 2029.
  const year = written < 30 ? 2000 + written : written < 100 ? 1900 + written : written;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const offset = 60 * +zone + (zone.startsWith("-") ? -1 : 1) * +zoneMinutes;
  return new Date(+midnight + 60_000 * (60 * hour + +minutes - offset) + Math.round(1000 * +seconds.replace(",", ".")));
}

export const isDate = (cell: string): boolean => (toDate(cell, "dmy") ?? toDate(cell, "mdy")) !== undefined;

/** The only order in which the cell is a date, or `"either"` if the two give different dates. */
export function orderOf(cell: string): DateOrder | "either" | undefined {
  if (!/^\d\d?[-/]\d/.test(cell)) return undefined;
  const [dmy, mdy] = [toDate(cell, "dmy")?.getTime(), toDate(cell, "mdy")?.getTime()];
  return dmy === mdy ? undefined : mdy === undefined ? "dmy" : dmy === undefined ? "mdy" : "either";
}

/** A spreadsheet counts days from the end of 1899. */
export const fromSerial = (days: number): Date => new Date(Date.UTC(1899, 11, 30) + 1000 * Math.round(days * 86_400));
