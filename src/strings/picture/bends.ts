import type { Bends, Hop } from "../curves.ts";
import type { Junction, Point, Wire } from "../layout.ts";
import type { Shape } from "../options.ts";

/** What strings need to know of a node to meet it well. */
export interface Berth {
  shape: Shape;
  /** Half its width, in columns. */
  reach: number;
}

/** The handle of a quarter circle of radius 1. */
const QUARTER = 0.5523;
/** In columns to a unit of height. Any more, and a string could touch an upright neighbour. */
const LEAN = 0.55;
/** In columns. */
const CLEARANCE = 0.45;
/** The upper and lower handles of a hop between rows, by when it moves sideways. */
const HANDLES = { early: [0.55, 1.45], evenly: [0.85, 0.85], late: [1.45, 0.55] } as const;
type Timing = keyof typeof HANDLES;

/** Smooth strings, whose cups and caps are half ellipses. `isFlipped` says that rows run up the page. */
export function roundBends(wires: Wire[], berths: ReadonlyMap<Junction, Berth>, isFlipped: boolean): Bends {
  const timings = timingsOf(wires, berths);
  return {
    across(ports, index) {
      const [start, end] = ports.slice(index, index + 2) as [Point, Point];
      const [upper, lower] = HANDLES[timings.get(start.y - 1) ?? "evenly"];
      const first = { x: start.x + upper * leanAt(ports, index), y: start.y - upper };
      return [start, first, { x: end.x - lower * leanAt(ports, index + 1), y: end.y + lower }, end];
    },
    leg: (node, port) => leg(node, port, berths.get(node), isFlipped),
  };
}

/** A string that drifts one way for several rows leans as it crosses them, and so does not wobble. */
function leanAt(ports: Point[], index: number): number {
  const { x } = ports[index] as Point;
  const [before, after] = [x - (ports[index - 1]?.x ?? x), (ports[index + 1]?.x ?? x) - x];
  return before * after > 0 ? Math.sign(after) * LEAN : 0;
}

/**
 * By the y of its nodes, how strings pass a layer in which one would graze a node: they move away from it early, or
 * towards it late. All of a layer's strings keep the same time, so that they cannot cross.
 */
function timingsOf(wires: Wire[], berths: ReadonlyMap<Junction, Berth>): Map<number, Timing> {
  const layers = new Map<number, [Junction, Berth][]>();
  for (const entry of berths) layers.set(entry[0].y, [...(layers.get(entry[0].y) ?? []), entry]);
  const votes = new Map<number, number>();
  for (const { ports } of wires) {
    for (const [index, end] of ports.slice(1).entries()) {
      const start = ports[index] as Point;
      for (const [{ x, y, inputs, outputs }, { reach }] of layers.get(start.y - 1) ?? []) {
        const side = Math.sign(inputs[0] ? start.x - inputs[0].x : end.x - (outputs[0] as Point).x);
        const grazes = side * ((start.x + end.x) / 2 - x) < reach + CLEARANCE;
        if (grazes) votes.set(y, (votes.get(y) ?? 0) + Math.sign(side * (end.x - start.x)));
      }
    }
  }
  return new Map([...votes].map(([y, vote]) => [y, vote > 0 ? "early" : vote < 0 ? "late" : "evenly"]));
}

function leg(node: Junction, port: Point, berth: Berth | undefined, isFlipped: boolean): Hop {
  const [dx, dy] = [port.x - node.x, port.y - node.y];
  const curve = (across: number, rise: number, upright: number): Hop => [
    node,
    { x: node.x + dx * across, y: node.y + dy * rise },
    { x: port.x, y: port.y - dy * upright },
    port,
  ];
  const { shape, reach = 0 } = berth ?? {};
  const facesBase = shape === (dy > 0 === isFlipped ? "utriangle" : "btriangle");
  // A string that lies over a flat side drops straight onto it: the bend is hidden under the node.
  if ((shape === "rectangle" || facesBase) && Math.abs(dx) < 0.85 * reach) return curve(1.1, 0, 1);
  if (facesBase && Math.abs(dx) < 2 * reach) return curve(0.5, 0.45, 0.35);
  const [own, opposite] = dy > 0 ? [node.inputs, node.outputs] : [node.outputs, node.inputs];
  const hasSideToItself = port === own.at(dx > 0 ? -1 : 0) && !opposite.some(({ x }) => (x - node.x) * dx > 0);
  return hasSideToItself ? curve(QUARTER, 0, QUARTER) : curve(0.47, 0.3, 0.45);
}
