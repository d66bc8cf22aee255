import { ARC_ERROR } from "../arc.ts";
import { boxOf, indexOf } from "../box-tree.ts";
import type { Curve } from "../curve.ts";
import { groupBy } from "../group-by.ts";
import type { FillRule } from "../outline.ts";
import { plainlyCrossMore } from "./count-crossings.ts";
import { type Edge, endOf, monotoneParts, reversed, segmentsOf, startOf } from "./edge.ts";
import { loopsOf } from "./loops.ts";
import { type Allowance, untangle } from "./untangle.ts";
import { type Windings, windingsBeside } from "./windings.ts";

/** What filling some curves would cover. A line counts as the loop that closing it would make. */
export interface Region {
  readonly curves: readonly Curve[];
  readonly rule: FillRule;
}

/** Each says whether a point is in the result, given the indexes of the operands that hold it, and how many there are. */
const OPERATIONS = {
  union: (holders) => holders.length > 0,
  intersection: (holders, count) => holders.length === count,
  difference: (holders) => holders.length === 1 && holders[0] === 0,
  exclusion: (holders) => holders.length % 2 === 1,
} satisfies Record<string, (holders: readonly number[], count: number) => boolean>;

export type Operation = keyof typeof OPERATIONS;

export const MOST_SEGMENTS = 200_000;
export const MOST_CROSSINGS = 20_000;
const MOST_AT_ONCE = 8;

export interface Effort {
  /** Details of this size or more are kept, whatever the size of the operands. */
  readonly finest?: number;
  readonly mostCrossings?: number;
}

/**
 * The loops round the result: anticlockwise, and clockwise round holes. They do not cross, so both fill rules agree on
 * them. Undefined if the operands have too many segments or crossings.
 */
export function combine(operation: Operation, regions: readonly Region[], effort: Effort = {}): Curve[] | undefined {
  const { finest = Infinity, mostCrossings = MOST_CROSSINGS } = effort;
  const loops = regions.flatMap(({ curves }) => curves);
  if (loops.reduce((sum, curve) => sum + curve.segments.length, 0) > MOST_SEGMENTS) {
    return undefined;
  }
  const tolerance = toleranceFor(regions.map(edgesOf), finest);
  // An exclusion hides no crossing, so all of them count.
  if (operation === "exclusion" && plainlyCrossMore(loops, tolerance, mostCrossings)) return undefined;
  const allowance = { cuts: 2 * mostCrossings };
  // Many operands are combined in halves, so that most of their crossings are hidden before they are ever found.
  const inHalves = (name: Operation, all: readonly Region[]): Curve[] | undefined => {
    if (all.length <= MOST_AT_ONCE) return atOnce(name, all, tolerance, allowance);
    const isDifference = name === "difference";
    const middle = isDifference ? 1 : all.length >> 1;
    const halves: Region[] = [];
    for (const half of [all.slice(0, middle), all.slice(middle)]) {
      const curves = inHalves(isDifference ? "union" : name, half);
      if (!curves) return undefined;
      halves.push({ curves, rule: "nonzero" });
    }
    return atOnce(name, halves, tolerance, allowance);
  };
  // From left to right, so that each half holds neighbours.
  const [first, ...others] = regions;
  const leftOf = ({ curves }: Region): number => curves[0]?.start.x ?? 0;
  return inHalves(operation, [first!, ...others.sort((p, q) => leftOf(p) - leftOf(q))]);
}

const edgesOf = ({ curves }: Region, index: number): Edge[] =>
  curves.flatMap((curve) => segmentsOf(curve.closed(), index));

function atOnce(
  operation: Operation,
  regions: readonly Region[],
  tolerance: number,
  allowance: Allowance,
): Curve[] | undefined {
  const edges = untangle(regions.flatMap(edgesOf).flatMap(monotoneParts), tolerance, allowance);
  if (!edges) return undefined;
  const index = indexOf(edges, (edge) => boxOf(edge.hull))!;
  const meeting = groupBy(
    edges.flatMap((edge) => [startOf(edge), endOf(edge)]),
    (vertex) => vertex,
  );
  const isInside = (windings: Windings): boolean => {
    const holders = [...windings.keys()].filter((i) => regions[i]!.rule === "nonzero" || windings.get(i)! % 2 !== 0);
    return OPERATIONS[operation](holders, regions.length);
  };
  let [left, right]: boolean[] = [];
  const boundary = edges.flatMap((edge, i) => {
    // Where no other edge joins, the same things lie on either side as before.
    const goesOn = i > 0 && endOf(edges[i - 1]!) === startOf(edge) && meeting.get(startOf(edge))!.length === 2;
    if (!goesOn) [left, right] = windingsBeside(edge, index, tolerance).map(isInside);
    return left === right ? [] : left ? edge : reversed(edge);
  });
  return loopsOf(boundary);
}

/**
 * How near counts as the same place. Between straight lines that is only rounding. Arcs of one circle differ by more,
 * and would leave hairs between them; but a huge arc must not blur a small or thin operand.
 */
function toleranceFor(operands: readonly (readonly Edge[])[], finest: number): number {
  let [reach, arcError, most] = [Number.MIN_VALUE, 0, finest];
  for (const edges of operands) {
    const [left, bottom, right, top] = boxOf(edges.flatMap((edge) => edge.hull));
    const sides = [right - left, top - bottom];
    reach = Math.max(reach, -left, -bottom, right, top);
    if (Math.min(...sides) > 1e-9 * reach) most = Math.min(most, Math.max(...sides) / 1000, Math.min(...sides) / 20);
    for (const edge of edges) {
      if (edge.hull[2]) arcError = Math.max(arcError, ARC_ERROR * startOf(edge).distance(endOf(edge)));
    }
  }
  return Math.max(1e-10 * reach, Math.min(arcError, most)) || 1;
}
