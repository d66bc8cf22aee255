// From text to lines of cells.
import Papa from "papaparse";
import { isNumeric } from "./numbers.ts";

export interface Line {
  /** Where it starts in the file, counting from 1. */
  readonly number: number;
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: string[];
  /** Whether it has the delimiter, if only before empty cells. */
  readonly isSplit: boolean;
  readonly followsGap: boolean;
}

/** The rarer a character is in text, the likelier that it is the delimiter where it would do as well. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_SIZE = 1 << 16;
const MOST_ROWS = 1_000_000;
const MOST_CELLS = 10_000_000;
/** A character that no table holds, for one that has a single column. */
const NO_DELIMITER = "\0";

export function limitSize(rows: number, cells: number): void {
  if (rows > MOST_ROWS || cells > MOST_CELLS)
    throw new Error("it passes the limit of 1,000,000 rows or 10,000,000 cells");
}

/** The lines that are not empty. */
export function splitCells(source: string, given: string | undefined): { lines: Line[]; delimiter: string } {
  // Excel's own hint, and the fence round a table that was copied from Markdown.
  const hint = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(source);
  const text = source.slice(hint?.[0].length).replace(/^```.*$/gm, "");
  const delimiter = given ?? hint?.[1] ?? guessDelimiter(text.slice(0, SAMPLE_SIZE));
  return { lines: linesOf(text, delimiter, true), delimiter };
}

function linesOf(text: string, delimiter: string, isStrict: boolean): Line[] {
  // The parser sees a quote only right after a delimiter.
  const spaces = delimiter === " " ? /("[^"]*")|^[ \t]+|([ \t])[ \t]*/gm : /("[^"]*")|(?<=[,;|]) +(?=")/g;
  const isSpaced = delimiter === " " || text.slice(0, SAMPLE_SIZE).includes(`${delimiter} "`);
  const tight = isSpaced
    ? text.replace(spaces, (_, quoted, gap) => quoted ?? (gap && delimiter === " " ? " " : ""))
    : text;
  const lines: Line[] = [];
  let [number, count, followsGap] = [1, 0, false];
  const step = ({ data, errors }: Papa.ParseStepResult<string[]>): void => {
    if (isStrict && errors.length > 0) {
      throw new Error(`line ${number} has a quote that is not closed; inside a quoted cell, write each " twice`);
    }
    const cells = data.map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) lines.push({ number, cells, isSplit: data.length > 1, followsGap });
    followsGap = cells.length === 0;
    count += cells.length;
    limitSize(lines.length - 1, count);
    number += data.reduce((sum, cell) => sum + (cell.includes("\n") ? cell.split("\n").length - 1 : 0), 1);
  };
  Papa.parse<string[]>(tight, { delimiter, newline: "\n", step });
  return lines;
}

/** The most common number of cells, leaning to more. */
export function usualWidth(lines: readonly Line[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of lines) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width = 1] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return width;
}

/**
 * The library's own guess is misled by titles and by decimal commas. The true delimiter is in the header as well as
 * in the rows, so it is in the longest unbroken run of lines.
 */
function guessDelimiter(sample: string): string {
  const runs = DELIMITERS.map((delimiter) => {
    const lines = linesOf(sample, delimiter, false);
    if (delimiter === "," && isOneColumnOfDecimals(lines)) return 0;
    let [run, longest] = [0, 0];
    for (const { isSplit } of lines) {
      run = isSplit ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    // A few names with commas do not make a second column.
    return longest > 2 || 3 * longest > lines.length ? longest : 0;
  });
  const longest = Math.max(...runs);
  return (longest > 0 && DELIMITERS[runs.indexOf(longest)]) || NO_DELIMITER;
}

/** The sample may end within its last line, so that proves nothing. */
function isOneColumnOfDecimals([header, ...rest]: Line[]): boolean {
  const rows = rest.length > 1 ? rest.slice(0, -1) : rest;
  return !header?.isSplit && !rest[0]?.followsGap && rows.every(({ cells }) => isNumeric(cells.join(",")));
}
