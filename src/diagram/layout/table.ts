import { given, listOf, nonNegative, type Optional, oneOf, options, whole } from "../../geometry/arguments.ts";
import { breadth, NOWHERE } from "../../geometry/extent.ts";
import { unit_Y, unitX, type Vector } from "../../geometry/vector.ts";
import { supportOf } from "../core/envelope.ts";
import { MOST_SHAPES } from "../core/limits.ts";
import { EMPTY, group, type Node, nodeOf } from "../core/node.ts";
import { extentOf } from "../core/trace.ts";
import type { Shape } from "../diagram.ts";
import { Diagram, type Path } from "../diagram.ts";
import { toPath } from "../paths/constructors.ts";
import { hrule, vrule } from "../shapes/lines.ts";
import { rect } from "../shapes/rectangles.ts";

type Horizontal = "left" | "center" | "right" | "origin";
type Vertical = "top" | "center" | "bottom" | "origin";

/** How the cells of a table or grid are set out. */
export interface TableOptions {
  /** The gap between neighbouring cells. The default is 0, or with `rules` half the height of the lowest cell. */
  readonly sep?: number;
  /** The gap between columns, if it is not `sep`. */
  readonly hSep?: number;
  /** The gap between rows, if it is not `sep`. */
  readonly vSep?: number;
  /** For all columns, or for each in turn. The default is `"center"`; `"origin"` lines up local origins. */
  readonly align?: Horizontal | readonly Horizontal[];
  /** For all rows, or for each in turn. The default is `"center"`. */
  readonly valign?: Vertical | readonly Vertical[];
  /**
   * Lines down the middle of the gaps: `true` around every cell, `"rows"` above and below every row, or `"header"`
   * above and below the table and under its first row.
   */
  readonly rules?: boolean | "rows" | "header";
}

/**
 * Rows of cells, with each column as wide and each row as high as its cells need. A cell may be `undefined`, and
 * a row may be short. The origin is in the middle.
 */
export function table(
  rows: readonly (readonly (Diagram | undefined)[])[],
  ...optional: Optional<TableOptions>
): Diagram {
  const settings = given(optional) ?? {};
  const toCell = (caller: string, cell: Diagram | undefined): Node =>
    cell === undefined ? EMPTY : nodeOf(caller, cell);
  return layOut(
    "table",
    listOf("table", rows, (caller, row) => listOf(caller, row, toCell)),
    false,
    settings,
  );
}

/** Diagrams row by row in cells of one size: as near a square as may be, unless `columns` is given. */
export function gridCat(
  diagrams: readonly Diagram[],
  ...optional: Optional<TableOptions & { readonly columns?: number }>
): Diagram {
  const settings = given(optional) ?? {};
  const cells = listOf("gridCat", diagrams, nodeOf);
  const { columns = Math.ceil(Math.sqrt(cells.length)) || 1, ...rest } = options("gridCat", settings, [
    "columns",
    ...KNOWN,
  ]);
  const length = Math.ceil(cells.length / whole("gridCat", columns, 1, MOST_SHAPES));
  return layOut(
    "gridCat",
    Array.from({ length }, (_, i) => cells.slice(i * columns, (i + 1) * columns)),
    true,
    rest,
  );
}

const KNOWN = ["sep", "hSep", "vSep", "align", "valign", "rules"] as const;

function layOut(caller: string, rows: readonly Node[][], isEven: boolean, settings: TableOptions): Diagram {
  const {
    sep = settings?.rules ? leastHeight(rows.flat()) / 2 : 0,
    hSep = sep,
    vSep = sep,
    align = "center",
    valign = "center",
    rules,
  } = options(caller, settings, KNOWN);
  const columns: Node[][] = [];
  for (const row of rows) {
    for (const [i, cell] of row.entries()) {
      columns[i] ??= [];
      columns[i].push(cell);
    }
  }
  const across = tracks(
    columns,
    unitX,
    nonNegative(caller, hSep),
    isEven,
    shares(caller, align, ["left", "center", "right"]),
  );
  const down = tracks(
    rows,
    unit_Y,
    nonNegative(caller, vSep),
    isEven,
    shares(caller, valign, ["top", "center", "bottom"]),
  );
  if (columns.length === 0) return new Diagram(EMPTY);
  const offsets = rows.flatMap((row, r) => row.flatMap((cell, c) => [across.place(cell, c), -down.place(cell, r)]));
  const cells = new Diagram(group(rows.flat(), offsets));
  const [width, height] = [-2 * across.borders[0]!, -2 * down.borders[0]!];
  if (!rules) return cells.withEnvelope(rect(width - hSep, height - vSep));
  const lines = ruleLines(
    rules === true ? rules : oneOf(caller, rules, ["rows", "header"] as const),
    across.borders,
    down.borders,
  );
  return cells.atop(lines.stroke().fc("none").clearValue());
}

/** Of the cells that have a height. */
function leastHeight(cells: readonly Node[]): number {
  const heights = cells.map((cell) => breadth(extentOf(cell), unit_Y)).filter((height) => height > 0);
  return heights.reduce((a, b) => Math.min(a, b), heights[0] ?? 0);
}

function ruleLines(rules: true | "rows" | "header", columns: readonly number[], rows: readonly number[]): Path {
  const [left, top] = [columns[0]!, -rows[0]!];
  const horizontal = (y: number): Shape => hrule(-2 * left).translateY(-y);
  if (rules !== true) return toPath([...(rules === "rows" ? rows : rows.slice(0, 2)), top].map(horizontal));
  const verticals = columns.slice(1).map((x) => vrule(2 * top).translateX(x));
  return toPath([rect(-2 * left, 2 * top), ...verticals, ...rows.slice(1).map(horizontal)]);
}

/** For each track, the share of its spare room that goes before a cell; undefined to line up origins. */
function shares(
  caller: string,
  asked: string | readonly string[],
  names: readonly string[],
): (track: number) => number | undefined {
  const chosen = [asked].flat().map((name) => names.indexOf(oneOf(caller, name, [...names, "origin"])));
  return (track) => {
    const index = chosen[Array.isArray(asked) ? track : 0] ?? 1;
    return index < 0 ? undefined : index / 2;
  };
}

interface Tracks {
  /** The middle of the gap before each column or row, measured from the table's middle. */
  readonly borders: readonly number[];
  /** Where a cell's origin goes. */
  place(cell: Node, track: number): number;
}

function tracks(
  cells: readonly Node[][],
  { x, y }: Vector,
  gap: number,
  isEven: boolean,
  shareOf: (track: number) => number | undefined,
): Tracks {
  const before = (cell: Node): number => supportOf(cell, -x, -y);
  const after = (cell: Node): number => supportOf(cell, x, y);
  const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), NOWHERE);
  const leads = cells.map((track) => greatest(track.map(before)));
  const needed = cells.map((track, i) => {
    const size =
      shareOf(i) === undefined
        ? leads[i]! + greatest(track.map(after))
        : greatest(track.map((cell) => before(cell) + after(cell)));
    return Math.max(0, size);
  });
  const sizes = isEven ? needed.fill(greatest(needed)) : needed;
  let border = -sizes.reduce((sum, size) => sum + size + gap, 0) / 2;
  const borders = sizes.map((size) => {
    border += size + gap;
    return border - size - gap;
  });
  const place = (cell: Node, i: number): number => {
    const [start, share] = [borders[i]! + gap / 2, shareOf(i)];
    if (before(cell) === NOWHERE) return start + sizes[i]! * (share ?? 1 / 2);
    return start + (share === undefined ? leads[i]! : before(cell) + share * (sizes[i]! - before(cell) - after(cell)));
  };
  return { borders, place };
}
