import { NOWHERE } from "../../geometry/extent.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { supportOf } from "../core/envelope.ts";
import { OVERFLOW } from "../core/limits.ts";
import type { Node } from "../core/node.ts";
import type { Units } from "../style/measure.ts";
import { SIDES } from "./ink.ts";
import { marginMeter } from "./margins.ts";

/**
 * In output units. With one side given, the other follows. With both, the picture is centred on exactly that canvas,
 * or with `fit` gets the largest tight canvas that lies within it. With neither, it fits a square of `DEFAULT_SIDE`.
 */
export interface Size {
  readonly width?: number;
  readonly height?: number;
  readonly fit?: boolean;
}

export interface Canvas {
  readonly width: number;
  readonly height: number;
  /** From the diagram's coordinates. */
  readonly matrix: Matrix;
  readonly units: Units;
}

const DEFAULT_SIDE = 400;
/** Not every format allows an empty page. */
const LEAST_SIDE = 1;
const MOST_ROUNDS = 40;
const CLOSE_ENOUGH = 1e-6;

/** Margins depend on line widths, and those on the scale and the canvas, so the three are settled by iteration. */
export function fitCanvas(root: Node, size: Size): Canvas {
  const isFree = size.width === undefined && size.height === undefined;
  const room = isFree ? [DEFAULT_SIDE, DEFAULT_SIDE] : [size.width, size.height];
  const fixed = isFree || (size.fit && !room.includes(undefined)) ? [] : room;
  const edges = edgesOf(root);
  const spans = spansOf(edges);
  // A picture with no extent on the one side that is given takes that length on its other side.
  const limits = room.map((length, axis) => length ?? (spans[1 - axis] === 0 ? room[1 - axis] : undefined));
  const growth = (taken: number[]): number => {
    const factors = limits.flatMap((limit, axis) => (limit && spans[axis]! > 0 ? [limit / taken[axis]!] : []));
    return factors.length > 0 ? Math.min(...factors) : 1;
  };
  const sidesFor = (taken: number[]): number[] => taken.map((length, axis) => fixed[axis] ?? length);
  const unitsFor = (scale: number, taken: number[]): Units => {
    // A side that is only as long as a line is wide says nothing about how wide lines should be.
    const sides = sidesFor(taken).filter((_, axis) => fixed[axis] !== undefined || spans[axis]! > 0);
    const [first = DEFAULT_SIDE, second = first] = sides;
    return { global: scale, normalized: Math.sqrt(first * second), output: 1 };
  };

  const guess = growth(spans);
  let units = unitsFor(
    guess,
    spans.map((span) => span * guess),
  );
  const measure = marginMeter(root, edges);
  for (let round = 1; ; round++) {
    const scale = units.global;
    const margins = measure(units);
    const taken = spans.map((span, axis) => span * scale + margins[axis]! + margins[axis + 2]!);
    const factor = growth(taken);
    const next = unitsFor(
      scale * factor,
      taken.map((length) => length * factor),
    );
    const change = Math.abs(factor - 1) + Math.abs(next.normalized / units.normalized - 1);
    // Lines too wide for the canvas would otherwise shrink the picture to nothing.
    if (change < CLOSE_ENOUGH || round === MOST_ROUNDS || next.global < guess / 100) {
      const [width, height] = sidesFor(taken).map((length, axis) => settled(length, limits[axis])) as [number, number];
      const [x, y] = [width, height].map(
        (side, axis) => (side - taken[axis]!) / 2 + margins[axis]! + edges[axis]! * scale,
      );
      return { width, height, matrix: [scale, 0, 0, scale, x!, y!], units };
    }
    units = next;
  }
}

/** The envelope's reach on each of `SIDES`. An empty one counts as the origin. */
function edgesOf(root: Node): number[] {
  const edges = SIDES.map(({ x, y }) => supportOf(root, x, y));
  if (edges.every((edge) => edge === NOWHERE)) return [0, 0, 0, 0];
  if (edges.every(Number.isFinite)) return edges;
  throw new RangeError(OVERFLOW);
}

/** The width and height, where what is only rounding error is 0. */
function spansOf(edges: readonly number[]): number[] {
  const rounding = 1e-12 * Math.max(...edges.map(Math.abs));
  return [edges[0]! + edges[2]!, edges[1]! + edges[3]!].map((span) => (span > rounding ? span : 0));
}

function settled(length: number, limit = Infinity): number {
  return length > limit * (1 - 10 * CLOSE_ENOUGH) ? limit : Math.min(limit, Math.max(LEAST_SIDE, length));
}
