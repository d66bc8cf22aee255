import type { Bends, Hop } from "../curves.ts";
import type { Junction, Point } from "../layout.ts";
import type { Shape } from "../options.ts";

/** What strings need to know of a node to meet it well. */
export interface Berth {
  shape: Shape;
  /** Half its width, in columns. */
  reach: number;
}

/** The handle of a quarter circle of radius 1. */
const QUARTER = 0.5523;
/** In columns. Any more, and a string could touch an upright neighbour. */
const MOST_LEAN = 0.45;

/** Smooth strings, whose cups and caps are half ellipses. `isFlipped` says that rows run up the page. */
export function roundBends(berths: ReadonlyMap<Junction, Berth>, isFlipped: boolean): Bends {
  return { handle, leg: (node, port) => leg(node, port, berths.get(node), isFlipped) };
}

/** A string that drifts one way for several rows leans as it crosses them, and so does not wobble. */
function handle(ports: Point[], index: number): Point {
  const { x } = ports[index] as Point;
  const [before, after] = [x - (ports[index - 1]?.x ?? x), (ports[index + 1]?.x ?? x) - x];
  return before * after > 0 ? { x: Math.sign(after) * MOST_LEAN, y: -0.65 } : { x: 0, y: -0.85 };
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
