// lhs2TeX's rules of alignment, which work on the columns of the source and know nothing of widths.
import { join, type Piece } from "./expand.ts";
import { isOperator, type Token } from "./token.ts";

export type Alignment = "l" | "c" | "r";

/** Text that starts at one column, and has to end before another. Columns are numbered from 0, without gaps. */
export interface Cell {
  from: number;
  to: number;
  alignment: Alignment;
  /** Cut wherever inline TeX or a format starts. */
  texts: string[];
}

export interface Row {
  /** The line is indented from one column to that of its first cell, by so many characters in the source. */
  indent?: { from: number; by: number };
  cells: Cell[];
}

export interface Rules {
  separation: number;
  latency: number;
  /** By the source's columns, where the author has chosen. */
  alignments: ReadonlyMap<number, Alignment>;
}

interface Run {
  column: number;
  pieces: Piece[];
}

/** Inline TeX that takes no room, as it only opens a group or changes what shows. */
const TAKES_NO_ROOM = /(\{|\\pause|\\onslide\S*)\s*$/;

/** Gives a row for each line, and the number of the column at which all of them end. */
export function layOut(lines: Piece[][], rules: Rules): { rows: Row[]; end: number } {
  const anchors = lines.map((line) => line.flatMap(({ anchor }) => anchor ?? []));
  const starts = new Set(anchors.flatMap(([first]) => first?.column ?? []));
  const stops = new Set(starts);
  for (const { column, spaces } of anchors.flat()) if (spaces >= rules.separation) stops.add(column);
  const runs = lines.map((line) => splitLine(line, starts, stops, rules.latency));

  const alignments = new Map([...centredColumns(runs), ...rules.alignments]);
  const isFlush = (column: number): boolean => (alignments.get(column) ?? "l") === "l";
  // Cells that are not flush left end at a column of their own, so that only they decide where their middle is.
  const used = runs.flat().flatMap(({ column }) => (isFlush(column) ? column : [column, column + 0.5]));
  const numbers = new Map([...new Set(used)].sort((a, b) => a - b).map((column, number) => [column, number]));
  const numberOf = (column = Number.NaN): number => numbers.get(column) ?? numbers.size;

  let open: number[] = [];
  const rows = runs.map((line): Row => {
    const start = line[0]?.column;
    if (start === undefined) return { cells: [] };
    const outer = open.includes(start) ? undefined : open.findLast((column) => column < start);
    open = [...open.filter((column) => column < start), ...line.map(({ column }) => column)];
    const cells = line.map(({ column, pieces }, index) => ({
      from: numberOf(column),
      to: numberOf(isFlush(column) ? line[index + 1]?.column : column + 0.5),
      alignment: alignments.get(column) ?? "l",
      texts: textsOf(pieces),
    }));
    return outer === undefined ? { cells } : { indent: { from: numberOf(outer), by: start - outer }, cells };
  });
  return { rows, end: numbers.size };
}

function textsOf(pieces: Piece[]): string[] {
  const texts: string[][] = [[]];
  for (const { text, anchor } of pieces) {
    if (anchor && (anchor.kind === "tex" || text === "")) texts.push([]);
    texts.at(-1)?.push(text);
  }
  return texts.map(join);
}

function splitLine(line: Piece[], starts: Set<number>, stops: Set<number>, latency: number): Run[] {
  const runs: Run[] = [];
  let isLeading = true;
  for (const piece of line) {
    const { anchor } = piece;
    const run = runs.at(-1);
    const isAligned = anchor && anchor.spaces >= latency && stops.has(anchor.column);
    if (!anchor) run?.pieces.push(piece);
    else if (run && isLeading && (isAligned || starts.has(anchor.column))) {
      // What comes before is no more than a margin.
      run.column = anchor.column;
      run.pieces.push(piece);
    } else if (!run || (isAligned && anchor.column > run.column)) runs.push({ column: anchor.column, pieces: [piece] });
    else run.pieces.push(piece);
    if (anchor) isLeading &&= anchor.kind === "tex" && TAKES_NO_ROOM.test(piece.text);
  }
  return runs;
}

/** A column is centred if each of its cells is a single token, and one of those is a symbol. */
function centredColumns(lines: Run[][]): [number, Alignment][] {
  const columns = new Map<number, { isSingle: boolean; hasSymbol: boolean }>();
  for (const { column, pieces } of lines.flat()) {
    const tokens = pieces.flatMap(({ anchor }): Token[] => (anchor && anchor.kind !== "tex" ? [anchor] : []));
    const { isSingle = true, hasSymbol = false } = columns.get(column) ?? {};
    columns.set(column, {
      isSingle: isSingle && tokens.length <= 1,
      hasSymbol: hasSymbol || tokens.some((token) => isOperator(token) || token.kind === "special"),
    });
  }
  return [...columns].flatMap(([column, { isSingle, hasSymbol }]) => (isSingle && hasSymbol ? [[column, "c"]] : []));
}
