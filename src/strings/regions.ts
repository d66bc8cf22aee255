import { type Bends, type Hop, hopsOf, reversed } from "./curves.ts";
import type { Drawing, Point, Wire } from "./layout.ts";
import type { Category } from "./script/definitions.ts";

/** The categories in a picture whose definitions ask for a colour. */
export function colouredCategories({ leftmost, wires }: Drawing): Category[] {
  const all = new Set([leftmost, ...wires.flatMap(({ functor }) => [functor.source, functor.target])]);
  return [...all].filter(({ options }) => options.length > 0);
}

const straight = (start: Point, end: Point): Hop => [start, start, end, end];
const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

/** The outlines of a category's regions between two columns, as loops to fill together by the nonzero rule. */
export function regionsOf(
  category: Category,
  drawing: Drawing,
  bends: Bends,
  [left, right]: [number, number],
): Hop[][] {
  const { wires, leftmost, bottom } = drawing;
  // Every edge runs anticlockwise round the region.
  const edges = wires.flatMap((wire) => {
    const { source, target } = wire.functor;
    if (source === target) return [];
    return target === category ? hopsOf(wire, bends) : source === category ? hopsOf(wire, bends).map(reversed) : [];
  });
  const along = (y: number): { edges: Hop[]; last: Category } => {
    const portOf = (wire: Wire): Point => wire.ports.at(y === 0 ? 0 : -1) as Point;
    const crossing = wires.filter((wire) => !(y === 0 ? wire.from : wire.to)).sort((a, b) => portOf(a).x - portOf(b).x);
    const stops = [{ x: left, y }, ...crossing.map(portOf), { x: right, y }];
    const regions = [leftmost, ...crossing.map(({ functor }) => functor.target)];
    const pieces = regions.map((_, index) => straight(stops[index] as Point, stops[index + 1] as Point));
    return { edges: pieces.filter((_, index) => regions[index] === category), last: regions.at(-1) ?? leftmost };
  };
  const top = along(0);
  if (leftmost === category) edges.push(straight({ x: left, y: 0 }, { x: left, y: bottom }));
  if (top.last === category) edges.push(straight({ x: right, y: bottom }, { x: right, y: 0 }));
  return loopsOf(edges.concat(top.edges.map(reversed), along(bottom).edges));
}

/** As many edges leave each corner as reach it, so a walk can only get stuck where it began. */
function loopsOf(edges: Hop[]): Hop[][] {
  const leaving = new Map<string, Hop[]>(edges.map(([start]) => [keyOf(start), []]));
  for (const edge of edges) leaving.get(keyOf(edge[0]))?.push(edge);
  const loops = [...leaving.values()].map((first) => {
    const loop: Hop[] = [];
    for (let edge = first.pop(); edge; edge = leaving.get(keyOf(edge[3]))?.pop()) loop.push(edge);
    return loop;
  });
  return loops.filter((loop) => loop.length > 0);
}
