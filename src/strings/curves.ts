import type { Junction, Point, Wire } from "./layout.ts";

/** A cubic Bézier curve: a string's way from one row to the next, or between a row and a node. */
export type Hop = readonly [start: Point, first: Point, second: Point, end: Point];

/** How strings bend. Every string is upright where it crosses a row, so its hops join smoothly. */
export interface Bends {
  /** How far from a row the control point of a hop to the next row lies. */
  handle: number;
  /** The hop from a node to one of its ports. */
  leg(node: Junction, port: Point): Hop;
}

export const reversed = ([start, first, second, end]: Hop): Hop => [end, second, first, start];

/** As tikzsd draws them: straight out of a node, then round a tight corner. */
export const ANGULAR: Bends = {
  handle: 0.5,
  leg(node, port) {
    const control = { x: port.x, y: (node.y + port.y) / 2 };
    return [node, control, control, port];
  },
};

/** The handle of a quarter circle of radius 1. */
const QUARTER = 0.5523;

/** A string with one side of a node to itself leaves sideways, so that cups and caps are half ellipses. */
export const ROUND: Bends = {
  handle: 0.9,
  leg(node, port) {
    const [dx, dy] = [port.x - node.x, port.y - node.y];
    const onThisSide = ({ x }: Point): boolean => (x - node.x) * dx > 0;
    const [own, opposite] = dy > 0 ? [node.inputs, node.outputs] : [node.outputs, node.inputs];
    const isOutermost = port === own.at(dx > 0 ? -1 : 0);
    const rise = isOutermost && !opposite.some(onThisSide) ? 0 : 0.3;
    const first = { x: node.x + dx * QUARTER * (1 - rise / 2), y: node.y + dy * rise };
    return [node, first, { x: port.x, y: port.y - dy * (QUARTER - rise / 3) }, port];
  },
};

/** From the top down. */
export function hopsOf({ from, ports, to }: Wire, { handle, leg }: Bends): Hop[] {
  return ports.flatMap((port, index): Hop[] => {
    const next = ports[index + 1];
    const hops = index === 0 && from ? [leg(from, port)] : [];
    if (next) hops.push([port, { x: port.x, y: port.y - handle }, { x: next.x, y: next.y + handle }, next]);
    else if (to) hops.push(reversed(leg(to, port)));
    return hops;
  });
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
