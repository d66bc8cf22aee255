import { loopAt, shaftOutside } from "../../diagram/arrows/shafts.ts";
import { nodeOf } from "../../diagram/core/node.ts";
import type { Diagram } from "../../diagram/diagram.ts";
import { mconcat } from "../../diagram/layout/combine.ts";
import { roundedRect } from "../../diagram/shapes/rectangles.ts";
import { local } from "../../diagram/style/measure.ts";
import { math } from "../../diagram/text/math/math.ts";
import { listOf, options, positive } from "../../geometry/arguments.ts";
import { Vector } from "../../geometry/vector.ts";
import { drawEdge, type Edge, type EdgeDefaults, type EdgeOptions, toEdge, toEdgeOptions } from "./edge.ts";
import { hullOf } from "./hull.ts";
import { limitCount, refuseUnknown, toTriples } from "./keys.ts";
import { placeLabels } from "./labels.ts";
import { partAt } from "./ports.ts";

/** An object, by its TeX or by its row and column, which count from 0. */
type Reference = string | readonly number[];

/** Two objects, and then perhaps a label in TeX or the arrow's options. */
export type CommutativeArrow =
  readonly [from: Reference, to: Reference, options?: EdgeOptions | EdgeOptions["label"]] | readonly string[];

/** How a commutative diagram is spaced. */
export interface CommutativeOptions {
  /** The gap between columns. The default is 3, or more where a label needs it. */
  readonly hSep?: number;
  /** The gap between rows. The default is 3. */
  readonly vSep?: number;
}

interface Cell {
  readonly row: number;
  readonly column: number;
  readonly tex: string | undefined;
  /** With its origin where arrows aim. */
  readonly picture: Diagram;
  /** What arrows stop at. */
  readonly outline: Diagram;
}

const CALLER = "commutativeDiagram";
const MOST_OBJECTS = 500;
const MOST_ARROWS = 1000;
/** In ems: the height of a fraction's bar, on which TeX centres its arrows. */
const AXIS = 0.25;
/** In ems, between an object and its arrows. */
const MARGIN = 0.3;
/** In ems, between two straight arrows that join the same objects. */
const LANE = 0.45;

/**
 * Objects on a grid, joined by arrows. An object is TeX or a diagram, and `""` or `null` leaves a cell empty. Each is
 * named by its `[row, column]`, and by its TeX. The result is centred.
 */
export function commutativeDiagram(
  rows: readonly (readonly (string | Diagram | null | undefined)[])[],
  arrows: readonly CommutativeArrow[] = [],
  spacing: CommutativeOptions = {},
): Diagram {
  options(CALLER, spacing, ["hSep", "vSep"]);
  const cells = cellsOf(rows);
  limitCount(CALLER, "arrows", toTriples(CALLER, arrows).length, MOST_ARROWS);
  const setLabel: EdgeDefaults["setLabel"] = (tex) => math(tex).fontSize(0.75);
  const defaults: EdgeDefaults = { arrow: { kind: "to", lengths: local(0.42), labelGap: 0.25 }, setLabel };
  const edges = arrows.map(([from, to, given]) => {
    const own = toEdgeOptions(CALLER, given);
    const isDouble = own.kind === "double" || own.kind === "equal";
    const larger = isDouble && { arrow: { lengths: local(0.55), labelGap: 0.35 } };
    return toEdge(CALLER, indexIn(cells, from), indexIn(cells, to), own, { ...defaults, ...larger });
  });
  const places = placesOf(cells, edges, spacing);
  const parts = cells.map(({ outline }, i) => partAt(outline, places[i]!));
  const shafts = new Map(
    edges.map((edge) => {
      const [from, to] = [parts[edge.from]!, parts[edge.to]!];
      const shaft = from === to ? loopAt(from, edge.look.loop) : shaftOutside(from, to, edge.look);
      if (!shaft) throw new RangeError(`${CALLER}: an arrow's shaft lies wholly inside its objects`);
      const aside = places[Math.max(edge.from, edge.to)]!.sub(places[Math.min(edge.from, edge.to)]!).normalize().perp();
      const { x, y } = aside.scale(LANE * laneOf(edge, edges));
      return [edge, shaft.mapped([1, 0, 0, 1, x, y])];
    }),
  );
  const hulls = cells.map(({ picture }, i) => hullOf(picture, places[i]));
  const { labels } = placeLabels(shafts, hulls, 0.1);
  const drawn = [...shafts].map(([edge, shaft]) => {
    const ends = [cells[edge.from]!.picture, cells[edge.to]!.picture];
    return drawEdge({ ...edge, look: { ...edge.look, label: labels.get(edge) } }, shaft, ends, 1);
  });
  const objects = cells.map(({ picture, row, column, tex }, i) =>
    (tex === undefined ? picture : picture.named(tex)).named([row, column]).moveTo(places[i]!),
  );
  return mconcat([...objects, ...drawn]).center();
}

function cellsOf(rows: Parameters<typeof commutativeDiagram>[0]): Cell[] {
  const filled = listOf(CALLER, rows, (_, row) => listOf(CALLER, row, (_, value) => value)).flatMap((values, row) =>
    values.flatMap((value, column) =>
      value === "" || value === null || value === undefined ? [] : { row, column, value },
    ),
  );
  limitCount(CALLER, "objects", filled.length, MOST_OBJECTS);
  return filled.map(({ row, column, value }) => {
    if (typeof value !== "string") nodeOf(CALLER, value);
    const tex = typeof value === "string" ? value : undefined;
    const picture = typeof value === "string" ? math(value).alignBaseline().translateY(-AXIS) : value.center();
    // The same above as below, and at least a capital's, so that a row's arrows are of one length.
    const reach = Math.max(0.5, ...(picture.extentY() ?? []).map(Math.abs));
    return { row, column, tex, picture, outline: roundedRect(picture.width + 2 * MARGIN, 2 * (reach + MARGIN), 0.4) };
  });
}

function indexIn(cells: readonly Cell[], reference: Reference | undefined): number {
  const isMeant = ({ tex, row, column }: Cell): boolean =>
    typeof reference === "string" ? tex === reference : `${reference}` === `${row},${column}`;
  const [cell, twin] = cells.filter(isMeant);
  if (!cell)
    refuseUnknown(
      CALLER,
      `${reference}`,
      cells.flatMap(({ tex }) => tex ?? []),
    );
  if (!twin) return cells.indexOf(cell);
  const choices = [cell, twin].map(({ row, column }) => `[${row}, ${column}]`).join(" or ");
  throw new RangeError(`${CALLER}: "${reference}" stands in more than one cell; write its row and column: ${choices}`);
}

function placesOf(cells: readonly Cell[], edges: readonly Edge[], { hSep, vSep = 3 }: CommutativeOptions): Vector[] {
  const gapBefore = (column: number): number => {
    const spanning = edges.filter(({ from, to }) => {
      const [a, b] = [cells[from]!, cells[to]!];
      return a.row === b.row && Math.max(a.column, b.column) === column && Math.abs(a.column - b.column) === 1;
    });
    return positive(CALLER, hSep ?? Math.max(3, ...spanning.map(({ label }) => (label?.width ?? 0) + 1.8)));
  };
  const centres = (line: "row" | "column", side: "height" | "width", gap: (index: number) => number): number[] => {
    const size = (index: number): number =>
      Math.max(0, ...cells.filter((cell) => cell[line] === index).map(({ picture }) => picture[side]));
    const found = [0];
    const last = Math.max(0, ...cells.map((cell) => cell[line]));
    for (let i = 1; i <= last; i++) found.push(found[i - 1]! + (size(i - 1) + size(i)) / 2 + gap(i));
    return found;
  };
  const [xs, ys] = [centres("column", "width", gapBefore), centres("row", "height", () => positive(CALLER, vSep))];
  return cells.map(({ row, column }) => new Vector(xs[column]!, -ys[row]!));
}

/** How many lanes aside an arrow lies, among the straight ones between its two objects. The first is uppermost. */
function laneOf(edge: Edge, edges: readonly Edge[]): number {
  const alongside = edges.filter(
    ({ from, to, look }) =>
      !(look.bend || look.route || look.shaft) &&
      ((from === edge.from && to === edge.to) || (from === edge.to && to === edge.from)),
  );
  return alongside.includes(edge) ? (alongside.length - 1) / 2 - alongside.indexOf(edge) : 0;
}
