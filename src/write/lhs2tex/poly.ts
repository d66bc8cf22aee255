// The poly style: lines become rows of the polytable package, whose columns are named after those of the source.
import type { Formats } from "./formats.ts";
import { isSpace, isSymbol, type Token } from "./tokens.ts";

interface Cell {
  /** 0 for the margin. */
  column: number;
  tokens: Token[];
}

/** A cell, as the TeX of its text. */
export interface Span {
  from: string;
  to: string;
  tex: string;
}

const nameOf = (column: number): string => (column === 0 ? "B" : String(column));
const isWritten = ({ row }: Token): boolean => row > 0;
const widthOf = ({ text }: Token): number => text.length;

/** The declarations of the columns, and a row for each line; an empty one has no spans. */
export function layOutPoly(
  lines: Token[][],
  formats: Formats,
  spell: (tokens: Token[]) => string,
): { columns: string; rows: Span[][] } {
  const stops = [...new Set(lines.flatMap((line) => stopsIn(line, formats.separation)))].sort((a, b) => a - b);
  const split = lines.map((line) =>
    line.some((token) => isWritten(token) && !isSpace(token)) ? cellsOf(line, stops, formats.latency) : [],
  );
  const byColumn = new Map([0, ...stops].map((column): [number, Cell[]] => [column, []]));
  for (const cell of split.flat()) byColumn.get(cell.column)?.push(cell);
  const isCentred = new Set([...byColumn].flatMap(([column, cells]) => (holdsLoneSymbols(cells) ? column : [])));
  const declare = (name: string, kind: string): string => formats.substitute("column", name, formats.substitute(kind));
  const columns = [0, ...stops].map((column) =>
    isCentred.has(column)
      ? declare(nameOf(column), "centered") + declare(`${nameOf(column)}E`, "dummycol")
      : declare(nameOf(column), "left"),
  );
  /** The lines that later ones may be indented from, innermost last. */
  const indentation: { start: number; columns: number[] }[] = [];
  const rows = split.map((all): Span[] => {
    const cells = all.slice(all.findIndex(({ tokens }) => !tokens.every(isSpace)));
    const start = cells[0]?.column;
    if (start === undefined) return [];
    while ((indentation.at(-1)?.start ?? -1) >= start) indentation.pop();
    const outer = indentation.at(-1)?.columns.findLast((column) => column <= start) ?? start;
    indentation.push({ start, columns: cells.map(({ column }) => column) });
    const spans = cells.map(({ column, tokens }, index) => {
      const next = cells[index + 1]?.column;
      const to = isCentred.has(column) ? `${nameOf(column)}E` : next === undefined ? "E" : nameOf(next);
      return { from: nameOf(column), to, tex: spell(tokens) };
    });
    const indent = { from: nameOf(outer), to: nameOf(start), tex: formats.substitute("indent", String(start - outer)) };
    return outer === start ? spans : [indent, ...spans];
  });
  return { columns: columns.join("") + declare("E", "left"), rows };
}

/** The columns of the tokens that follow enough spaces. */
function stopsIn(line: Token[], separation: number): number[] {
  const written = line.filter(isWritten);
  return written.flatMap((token, index) =>
    isSpace(token) && widthOf(token) >= separation ? (written[index + 1]?.column ?? []) : [],
  );
}

function cellsOf(line: Token[], stops: number[], latency: number): Cell[] {
  const cells: Cell[] = [];
  let [column, start] = [0, 0];
  for (const stop of stops) {
    let end = start;
    while (end < line.length && (line[end] as Token).column < stop) end++;
    if (end === line.length) break;
    const last = line.slice(start, end).findLast(isWritten);
    const isAfterSpace = last && (latency === 0 || isSpace(last)) && widthOf(last) >= latency;
    if (!isAfterSpace || line[end]?.column !== stop) continue;
    cells.push({ column, tokens: line.slice(start, end) });
    [column, start] = [stop, end];
  }
  return [...cells, { column, tokens: line.slice(start) }];
}

/** Each cell is one token and the spaces after it, and some are symbols. */
const holdsLoneSymbols = (cells: Cell[]): boolean =>
  cells.every(({ tokens }) => tokens.length <= 2) && cells.some(({ tokens }) => tokens.some(isSymbol));
