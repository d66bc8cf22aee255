import type { Junction, Point, Wire } from "./layout.ts";

/** A cubic Bézier curve: a string's way from one row to the next, or between a row and a node. */
export type Hop = readonly [start: Point, first: Point, second: Point, end: Point];

/** How strings bend. */
export interface Bends {
  /** The hop from a string's port at `index` to its next. */
  across(ports: Point[], index: number): Hop;
  /** The hop from a node to one of its ports, where it is upright. */
  leg(node: Junction, port: Point): Hop;
}

export const reversed = ([start, first, second, end]: Hop): Hop => [end, second, first, start];

/** As tikzsd draws them: straight out of a node, then round a tight corner. */
export const ANGULAR: Bends = {
  across(ports, index) {
    const [start, end] = ports.slice(index, index + 2) as [Point, Point];
    return [start, { x: start.x, y: start.y - 0.5 }, { x: end.x, y: end.y + 0.5 }, end];
  },
  leg(node, port) {
    const control = { x: port.x, y: (node.y + port.y) / 2 };
    return [node, control, control, port];
  },
};

/** From the top down. */
export function hopsOf({ from, ports, to }: Wire, { across, leg }: Bends): Hop[] {
  return [
    ...(from ? [leg(from, ports[0] as Point)] : []),
    ...ports.slice(1).map((_, index) => across(ports, index)),
    ...(to ? [reversed(leg(to, ports.at(-1) as Point))] : []),
  ];
}

/** Where a string is labelled: the hop halfway down it, and the share of that hop that lies above the middle. */
export function middleOf(hops: Hop[]): { index: number; share: number } {
  const y = ((hops[0]?.[0].y ?? 0) + (hops.at(-1)?.[3].y ?? 0)) / 2;
  const index = hops.findIndex((hop) => hop[3].y < y);
  const [start, , , end] = hops[index] as Hop;
  return { index, share: (start.y - y) / (start.y - end.y) };
}

/** The first and last columns in use. */
export function columnsOf(wires: Wire[]): [left: number, right: number] {
  const columns = [...new Set(wires.flatMap(({ ports }) => ports.map(({ x }) => x)))].sort((a, b) => a - b);
  return [columns[0] ?? 0, columns.at(-1) ?? 0];
}
