// A series is what has one colour, and one entry in the legend.
import { refuse, shown } from "../../geometry/arguments.ts";
import { toColour } from "../../scene/colour.ts";
import { type Channel, type Column, distinct, keyOf, nameOf, type PlotValue, type Rows } from "./data.ts";
import type { Words } from "./lettering.ts";
import type { MarkOptions } from "./mark.ts";
import type { Claim } from "./scale.ts";

export interface Series {
  readonly label?: Words;
  /** Absent if the palette is to give it one. */
  readonly colour?: string;
  /** What it shows. Marks that show the same thing share a colour. */
  readonly subject?: readonly unknown[];
}

/** Which columns a mark shows. */
export interface ColumnOptions<Row> extends Omit<MarkOptions, "color"> {
  /** The default is the first of a pair, the column `x`, the first of two columns, or a number's index. */
  readonly x?: Channel<Row>;
  /** As `x`. A list of columns makes a series of each. */
  readonly y?: Channel<Row> | readonly string[];
  /** A colour, or a column that splits the rows into series. */
  readonly color?: Channel<Row>;
}

export const COLUMN_OPTIONS = ["x", "y", "color", "label"] as const;

export interface Track {
  readonly series: Series;
  readonly x: Column;
  readonly y: Column;
  /** This series' part of a column of all the rows. */
  part<T>(column: readonly T[]): T[];
}

const MOST_SERIES = 50;

export function oneSeries(
  caller: string,
  { color, label }: Omit<ColumnOptions<never>, "x" | "y">,
  ...subject: unknown[]
): Series {
  if (color !== undefined) toColour(caller, color as string);
  return { label, colour: color as string | undefined, subject };
}

/** The series of some rows, and what they ask of the axes. */
export function tracksOf<Row>(rows: Rows<Row>, settings: ColumnOptions<Row>): { tracks: Track[]; x: Claim; y: Claim } {
  const { x: across = rows.usual("x"), y: up = rows.usual("y") } = settings;
  const x = rows.read(across);
  const tracks = Array.isArray(up)
    ? sideBySide(rows, settings, x, up)
    : split(rows, settings, x, rows.read(up as Channel<Row>));
  const values = tracks.length === 1 ? tracks[0]!.y : tracks.flatMap((track) => track.y);
  return { tracks, x: { values: x, label: nameOf(across) }, y: { values, label: nameOf(up) } };
}

function sideBySide<Row>(rows: Rows<Row>, { color }: ColumnOptions<Row>, x: Column, names: string[]): Track[] {
  if (color !== undefined) refuse(rows.caller, "no color with several y columns", color, "give the plot a palette");
  return names.map((label) => ({ series: { label }, x, y: rows.read(label), part: (column) => [...column] }));
}

function split<Row>(rows: Rows<Row>, settings: ColumnOptions<Row>, x: Column, y: Column): Track[] {
  const { caller } = rows;
  const groups = colourColumn(rows, settings.color);
  if (!groups)
    return [
      {
        series: oneSeries(caller, settings, rows.source, nameOf(settings.y) ?? String(settings.y)),
        x,
        y,
        part: (column) => [...column],
      },
    ];
  if (settings.label !== undefined) {
    refuse(caller, "no label with a color column", settings.label, "write color: { label } in the plot's options");
  }
  const names: (PlotValue | undefined)[] = distinct(groups);
  if (groups.includes(undefined)) names.push(undefined);
  if (names.length > MOST_SERIES) {
    throw new RangeError(`${caller}: color makes ${names.length} series, but the limit is ${MOST_SERIES}`);
  }
  const areColours = typeof settings.color === "function" && names.every(isColour);
  const keys = groups.map((group) => (group === undefined ? group : keyOf(group)));
  return names.map((name) => {
    const key = name === undefined ? name : keyOf(name);
    const part = <T>(column: readonly T[]): T[] => column.filter((_, i) => keys[i] === key);
    const label =
      name instanceof Date ? name.toISOString().replace(/T00:00:00.000Z|\.000Z/, "") : String(name ?? "(none)");
    return { series: areColours ? { colour: label } : { label }, x: part(x), y: part(y), part };
  });
}

/** Undefined if `color` is absent or one colour for all. */
export function colourColumn<Row>(rows: Rows<Row>, color: Channel<Row> | undefined): Column | undefined {
  if (color === undefined) return undefined;
  if (typeof color !== "string" || rows.has(color)) return rows.read(color);
  if (isColour(color)) return undefined;
  if (rows.isEmpty) return [];
  throw new TypeError(`${rows.caller}: color ${shown(color)} is neither a colour nor a column${rows.hint(color)}`);
}

function isColour(value: unknown): boolean {
  try {
    // Without its #, a year would pass as a colour.
    return typeof value === "string" && !/^[\da-f]+$/i.test(value) && Boolean(toColour("plot", value));
  } catch {
    return false;
  }
}
