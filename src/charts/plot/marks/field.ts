// A number for each point of the plane, as heat maps and contours show it.
import { listOf, refuse } from "../../../geometry/arguments.ts";
import { p2, unit_X, unit_Y, unitX, unitY, type Vector } from "../../../geometry/vector.ts";
import { loadD3 } from "../assets/load.ts";
import {
  type Channel,
  distinct,
  extentOf,
  keyOf,
  nameOf,
  numbersIn,
  type PlotData,
  type PlotValue,
  Rows,
  toValue,
} from "../data.ts";
import type { Frame } from "../mark.ts";
import { numberFrom } from "../sample.ts";
import type { Claim, Scale } from "../scale.ts";
import { clamped } from "../strokes.ts";

/** A function of x and y, a matrix with its first row on top, or rows that each hold one value. */
export type Field<Row> = ((x: number, y: number) => number) | readonly (readonly number[])[] | PlotData<Row>;

export interface FieldOptions<Row> {
  /** The column, or for a matrix the values at which its columns stand. */
  readonly x?: Channel<Row> | readonly PlotValue[];
  /** The column, or for a matrix the values at which its rows stand. */
  readonly y?: Channel<Row> | readonly PlotValue[];
  /** The column that holds the numbers. The default is `value`. */
  readonly value?: Channel<Row>;
}

export interface Grid {
  readonly xs: readonly PlotValue[];
  readonly ys: readonly PlotValue[];
  /** Row after row, with NaN where there is none. */
  readonly values: number[];
}

export interface Surveyed {
  readonly x: Claim;
  readonly y: Claim;
  readonly label?: string;
  grid(x: Scale, y: Scale): Grid;
}

const MOST_CELLS = 1_000_000;
const SAMPLES = 81;
/** A peak this many times higher than most values differ counts as a pole. */
const POLE = 1e5;

export function survey<Row>(caller: string, field: Field<Row>, settings: FieldOptions<Row>): Surveyed {
  if (typeof field === "function") {
    const stray = settings.x ?? settings.y ?? settings.value;
    if (stray !== undefined) refuse(caller, "no columns with a function", stray, "give the plot's axes a domain");
    const open: Claim = { values: [], isOpen: true, isDense: true };
    let latest: { x: Scale; y: Scale; grid: Grid } | undefined;
    const grid = (x: Scale, y: Scale): Grid => {
      if (latest?.x !== x || latest.y !== y) latest = { x, y, grid: sampled(caller, field, x, y) };
      return latest.grid;
    };
    return { x: open, y: open, grid };
  }
  const isMatrix =
    Array.isArray(field) &&
    field.length > 0 &&
    settings.value === undefined &&
    field.every((row) => Array.isArray(row) || ArrayBuffer.isView(row));
  const grid = isMatrix
    ? ofMatrix(caller, field as number[][], settings)
    : ofRows(new Rows(caller, field as PlotData<Row>), settings);
  return {
    x: { values: [...grid.xs], label: nameOf(settings.x) },
    y: { values: [...grid.ys], label: nameOf(settings.y), isDownward: isMatrix && settings.y === undefined },
    label: nameOf(settings.value),
    grid: () => grid,
  };
}

function sampled(caller: string, f: (x: number, y: number) => number, x: Scale, y: Scale): Grid {
  const [xs, ys] = [x, y].map((axis) =>
    Array.from({ length: SAMPLES }, (_, i) => axis.numberAt(i / (SAMPLES - 1))),
  ) as [number[], number[]];
  const values = ys.flatMap((up) => xs.map((across) => numberFrom(caller, f(across, up))));
  // Next to a pole, a few huge values would leave all the others one colour.
  const finite = values.filter(Number.isFinite);
  const usual = [0.03, 0.97].map((share) => loadD3().quantile(finite, share) ?? 0);
  const [floor, ceiling] = extentOf(finite).map((extreme, side) => {
    const cell = values.indexOf(extreme);
    const start = p2(cell % SAMPLES, Math.floor(cell / SAMPLES)).scale(1 / (SAMPLES - 1));
    const peak = climb((at) => (side === 0 ? -1 : 1) * f(x.numberAt(at.x), y.numberAt(at.y)), start);
    const spread = usual[1]! - usual[0]!;
    return spread > 0 && peak - Math.abs(usual[side]!) > POLE * spread ? usual[side]! : extreme;
  }) as [number, number];
  return { xs, ys, values: values.map((value) => Math.max(floor, Math.min(ceiling, value))) };
}

/** The greatest value near a point of the unit square. */
function climb(f: (at: Vector) => number, start: Vector): number {
  let [at, best] = [start, f(start)];
  for (let step = 1 / SAMPLES; step > 1e-10; step *= 0.7) {
    for (const way of [unitX, unitY, unit_X, unit_Y]) {
      const next = clamped(at.add(way.scale(step)), { width: 1, height: 1 });
      const height = f(next);
      if (height > best) [at, best] = [next, height];
    }
  }
  return best;
}

function limitCells(caller: string, count: number): void {
  if (count > MOST_CELLS) throw new RangeError(`${caller}: this makes ${count} cells, but the limit is ${MOST_CELLS}`);
}

function ofMatrix<Row>(caller: string, matrix: readonly (readonly number[])[], { x, y }: FieldOptions<Row>): Grid {
  const columns = matrix[0]!.length;
  limitCells(caller, columns * matrix.length);
  const ragged = matrix.find((row) => row.length !== columns);
  if (ragged) refuse(caller, `${columns} numbers in every row of the matrix`, ragged.length);
  const places = (given: unknown, length: number): PlotValue[] => {
    const values = listOf(caller, (given ?? Array.from({ length }, (_, i) => i)) as PlotValue[], toValue);
    return distinct(values).length === length && values.length === length
      ? values
      : refuse(caller, `${length} different values along that side of the matrix`, given);
  };
  const values = numbersIn(
    caller,
    new Rows(
      caller,
      matrix.flatMap((row) => Array.from(row)),
    ).read((value) => value),
  );
  return { xs: places(x, columns), ys: places(y, matrix.length), values: values.map((value) => value ?? Number.NaN) };
}

function ofRows<Row>(
  rows: Rows<Row>,
  { x = rows.usual("x"), y = rows.usual("y"), value = "value" }: FieldOptions<Row>,
): Grid {
  const [across, up, amounts] = [rows.read(x as string), rows.read(y as string), rows.numbers(value)];
  const [xs, ys] = [distinct(across), distinct(up)];
  limitCells(rows.caller, xs.length * ys.length);
  const [columnOf, rowOf] = [xs, ys].map((places) => new Map(places.map((place, i) => [keyOf(place), i])));
  const values = new Array<number>(xs.length * ys.length).fill(Number.NaN);
  amounts.forEach((amount, i) => {
    if (amount === undefined || across[i] === undefined || up[i] === undefined) return;
    const cell = rowOf!.get(keyOf(up[i]))! * xs.length + columnOf!.get(keyOf(across[i]))!;
    values[cell] = (values[cell] || 0) + amount;
  });
  return { xs, ys, values };
}

/** The loops round where the field is at least `level`. Those that meet the grid's edge close just outside it. */
export function ringsAt({ xs, ys, values }: Grid, level: number, frame: Frame): Vector[][] {
  const [across, up] = [xs.map((x) => frame.width * frame.x.share(x)), ys.map((y) => frame.height * frame.y.share(y))];
  // d3 has the first value at 0.5.
  const along = (places: number[], index: number): number => {
    const before = Math.max(0, Math.min(places.length - 2, Math.floor(index - 0.5)));
    return places[before]! + (index - 0.5 - before) * (places[before + 1]! - places[before]!);
  };
  const { coordinates } = loadD3().contours().size([xs.length, ys.length]).contour(values, level);
  return coordinates.flat().map((ring) => ring.map(([i, j]) => p2(along(across, i!), along(up, j!))));
}
