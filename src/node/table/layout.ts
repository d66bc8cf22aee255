// Finds the table among what a sheet holds round it: titles, comments, units, totals and footnotes.
import { type Line, usualWidth } from "./cells.ts";
import { isBlank } from "./columns.ts";
import { isDate } from "./dates.ts";
import { isNumeric, toNumber } from "./numbers.ts";
import type { LoadTableOptions } from "./options.ts";

const SAMPLE = 200;
const TOTAL = /^((grand )?totals?|sum|summe|gesamt|insgesamt|totale?|totaal|suma|somme|итого|всего|合计|合計):?$/i;

const filledIn = ({ cells }: Line): number => cells.filter((cell) => cell !== "").length;
const isValue = (cell: string): boolean => isNumeric(cell) || isDate(cell);

/** The names of the columns, with `""` for none, and the lines of data. */
export function findTable(all: Line[], header: LoadTableOptions["header"]): { names: string[]; body: Line[] } {
  const width = usualWidth(all.filter((line) => !isComment(line)).slice(0, SAMPLE));
  const start =
    typeof header === "object"
      ? -1
      : header === undefined
        ? headerAmong(all, width)
        : all.findIndex((line) => line.number === header);
  if (start < 0 && typeof header === "number") throw new Error(`line ${header}, which should be the header, is empty`);
  const names = typeof header === "object" ? header.map(String) : (all[start]?.cells ?? []);
  let body = all
    .slice(start + 1)
    .filter((line) => !(line.cells[0]?.startsWith("# ") && line.cells.length < names.length));
  if (names.length > 1) body = withoutFootnotes(body);
  if (body[0] && holdsUnits(body[0], body.slice(1, SAMPLE))) body = body.slice(1);
  if (endsInTotal(body)) body = body.slice(0, -1);
  const long = body.find((line) => line.cells.length > names.length);
  if (long) {
    const heading = start < 0 ? "the header" : `the header on line ${all[start]?.number}`;
    throw new Error(
      `line ${long.number} has ${long.cells.length} cells, but ${heading} has ${names.length}; ` +
        "name every column, put quotes round a cell that holds the delimiter, or give { header: LINE } or { delimiter }",
    );
  }
  return { names, body };
}

const isComment = ({ cells: [first = ""] }: Line): boolean => first.startsWith("#") && first.length > 1;

function headerAmong(lines: Line[], width: number): number {
  const isWide = (line: Line): boolean =>
    line.cells.length >= width && 2 * filledIn(line) >= Math.min(width, 2 * width - 2);
  // What stands above an empty row is about the table, if a fresh row of names follows.
  const isPreamble = (line: Line, i: number): boolean => {
    const gap = lines.slice(i + 1, i + 10).findIndex((later) => later.followsGap) + i + 1;
    const [names, first] = [lines[gap], lines[gap + 1]];
    const isFresh =
      gap > i &&
      names &&
      first &&
      isWide(names) &&
      !names.cells.some((cell) => isValue(cell) || isBlank(cell)) &&
      first.cells.some(isValue);
    const isRemark =
      isComment(line) &&
      lines.slice(i + 1, i + 50).some((later) => !isComment(later) && isWide(later) && !later.cells.some(isValue));
    return Boolean(isFresh) || isRemark;
  };
  let index = lines.findIndex((line, i) => isWide(line) && (i >= SAMPLE || !isPreamble(line, i)));
  if (index < 0) index = 0;
  const [line, next] = [lines[index], lines[index + 1]];
  if (!line) throw new Error("it is empty");
  // A name over each group of columns leaves gaps, which the row of their own names fills.
  if (next && line.cells.slice(1).includes("") && filledIn(next) > filledIn(line) && !next.cells.some(isValue))
    return index + 1;
  const isYear = (cell: string): boolean => /^[12]\d{3}$/.test(cell);
  if (line.cells.every(isValue) && !line.cells.every(isYear)) {
    throw new Error(
      `line ${line.number} holds values, not the names of the columns; give them, as in { header: ["x", "y"] }, or confirm { header: ${line.number} }`,
    );
  }
  return index;
}

/** Footnotes stand alone in their rows, after an empty one. */
function withoutFootnotes(body: Line[]): Line[] {
  const last = body.findLastIndex((line) => line.cells.length > 1);
  const gap = body.findIndex((line, i) => i > last && line.followsGap);
  return last < 0 || gap < 0 || body.slice(gap).some((line) => isValue(line.cells[0] ?? ""))
    ? body
    : body.slice(0, gap);
}

/** Such a row has words over the numbers, and nothing but brackets over the words. */
function holdsUnits({ cells }: Line, rest: Line[]): boolean {
  const isOverValues = (i: number): boolean => rest.some((line) => isValue(line.cells[i] ?? ""));
  const isUnit = (cell: string, i: number): boolean =>
    !isValue(cell) && (cell === "" || /^[[(].*[\])]$/.test(cell) || isOverValues(i));
  return cells.length > 1 && cells.every(isUnit) && cells.some((cell) => cell === "-" || !isBlank(cell));
}

/** A row that is only called a total is kept, unless one of its numbers is the sum of those above. */
function endsInTotal(body: Line[]): boolean {
  const cells = body.at(-1)?.cells ?? [];
  if (body.length < 3 || !cells.some((cell) => TOTAL.test(cell))) return false;
  return ([".", ","] as const).some((mark) =>
    cells.some((cell, i) => {
      const total = toNumber(cell, mark);
      const sum = body.slice(0, -1).reduce((sum, line) => sum + (toNumber(line.cells[i] ?? "", mark) ?? 0), 0);
      return total !== undefined && Math.abs(sum - total) <= 0.005 * Math.abs(total);
    }),
  );
}
