import type { Diagram } from "../../diagram/diagram.ts";
import type { Label } from "../../diagram/text/label.ts";
import { bezierAt } from "../../geometry/bezier.ts";
import { Vector } from "../../geometry/vector.ts";
import { type Bends, type Hop, hopsOf, middleOf } from "../curves.ts";
import type { Junction, Point, Wire } from "../layout.ts";
import { EM, type Look, type Shape } from "../options.ts";
import { roundBends } from "./bends.ts";
import { type Box, boxAround, Obstacles } from "./obstacles.ts";

export interface StringPart {
  wire: Wire;
  look: Look;
  /** The side for its label if the author names none and there is room: −1 towards column 0, or 1 away from it. */
  outerSide: number;
  label: Label | undefined;
}

export interface NodePart {
  node: Junction;
  shape: Shape;
  body: Diagram;
}

export interface Route extends StringPart {
  /** In columns and rows. */
  hops: Hop[];
  /** Where the middle of its label goes. */
  labelAt?: Vector;
}

/** The picture at one size. */
export interface Arrangement {
  /** Points to a column, and to half the distance between rows. */
  unit: Point;
  bends: Bends;
  routes: Route[];
  /** How many labels and nodes touch something that they should not. */
  clashes: number;
}

const STEPS_IN_A_HOP = 16;
/** Between a label and its own string. */
const GAP = 0.27 * EM;
/** A label nearer than this to anything else looks crowded, or as if it belonged there. */
const COMFORT = 0.6 * EM;
const TOUCHING = 0.25 * EM;
/** Costs are in points by which a label strays from the middle of its string. */
const COST = { otherSide: 14, slant: 40, crowding: 10, clash: 200, askedPosition: 10 };
/** Above the baseline. Letters of any height are lined up on it. */
const AXIS = 0.25 * EM;

export const scaled = ({ x, y }: Point, unit: Point): Vector => new Vector(x * unit.x, y * unit.y);

function pointOn([a, b, c, d]: Hop, t: number, unit: Point): Vector {
  return scaled({ x: bezierAt(a.x, b.x, c.x, d.x, t), y: bezierAt(a.y, b.y, c.y, d.y, t) }, unit);
}

/** Routes the strings, and finds each one's label the best place that is still free. */
export function arrange(strings: StringPart[], nodes: NodePart[], unit: Point, bottom: number): Arrangement {
  const berths = nodes.map(
    ({ node, shape, body }) => [node, { shape, reach: body.width / Math.abs(2 * unit.x) }] as const,
  );
  const bends = roundBends(
    strings.map(({ wire }) => wire),
    new Map(berths),
    unit.y < 0,
  );
  const routes = strings.map((part): Route => ({ ...part, hops: hopsOf(part.wire, bends) }));
  const obstacles = new Obstacles();
  for (const { wire, hops } of routes) for (const hop of hops) addHop(hop, unit, wire, obstacles);
  let clashes = 0;
  const attached = (owner: object, node: Junction): boolean =>
    [(owner as Wire).from, (owner as Wire).to].includes(node);
  for (const { node, body } of nodes) {
    const boxes = slicesOf(body, scaled(node, unit));
    const near = boxes.flatMap((box) => [...obstacles.gapsTo(box, TOUCHING).keys()]);
    if (near.some((owner) => !attached(owner, node))) clashes++;
    for (const box of boxes) obstacles.add(box, node);
  }
  const [low, high] = [Math.min(0, bottom * unit.y), Math.max(0, bottom * unit.y)];
  // Short strings have the least choice.
  for (const part of routes.toSorted((a, b) => a.hops.length - b.hops.length)) {
    if (!part.label) continue;
    const { box, isClashing } = bestOf(candidatesFor(part, part.label, unit, [low, high]), part.wire, obstacles);
    obstacles.add(box, part);
    part.labelAt = new Vector((box.left + box.right) / 2, (box.bottom + box.top) / 2);
    if (isClashing) clashes++;
  }
  return { unit, bends, routes, clashes };
}

function addHop(hop: Hop, unit: Point, owner: Wire, obstacles: Obstacles): void {
  const span = scaled(hop[3], unit).sub(scaled(hop[0], unit));
  // An upright hop is its own box; a slanted one needs many to fit closely.
  const steps = Math.min(40, 1 + Math.ceil(Math.abs(span.x) / 1.5));
  for (let step = 0, from = scaled(hop[0], unit); step < steps; step++) {
    const to = pointOn(hop, (step + 1) / steps, unit);
    const { x, y } = from.lerp(to, 0.5);
    obstacles.add(boxAround(x, y, Math.abs(to.x - from.x), Math.abs(to.y - from.y)), owner);
    from = to;
  }
}

/** Boxes that together follow a convex shape. */
function slicesOf(body: Diagram, centre: Vector): Box[] {
  const [bottom, top] = body.extent([0, 1]) ?? [0, 0];
  const count = 6;
  const height = (top - bottom) / count;
  return Array.from({ length: count }, (_, index) => {
    const y = bottom + (index + 0.5) * height;
    const half = body.maxRayTraceV([0, y], [1, 0])?.x;
    return boxAround(centre.x, centre.y + y, 2 * (half ?? 0) + height / 2, height);
  });
}

interface Candidate {
  box: Box;
  cost: number;
}

function candidatesFor(
  { hops, look, outerSide }: Route,
  label: Label,
  unit: Point,
  [low, high]: [number, number],
): Candidate[] {
  const { index, share } = middleOf(hops);
  const wanted = pointOn(hops[index] as Hop, look.position ?? share, unit);
  const straying = look.position === undefined ? 1 : COST.askedPosition;
  const usualSide = outerSide * Math.sign(unit.x);
  const { width, height, baseline } = label;
  const candidates: Candidate[] = [];
  for (const hop of hops.slice(Math.max(0, index - 2), index + 3)) {
    for (let step = 0; step <= STEPS_IN_A_HOP; step++) {
      const t = step / STEPS_IN_A_HOP;
      const point = pointOn(hop, t, unit);
      const normal = pointOn(hop, t + 1e-3, unit)
        .sub(pointOn(hop, t - 1e-3, unit))
        .perp()
        .normalize();
      const rightwards = normal.x < 0 ? normal.negate() : normal;
      const distance = GAP + (rightwards.x * width + Math.abs(rightwards.y) * height) / 2;
      for (const side of look.side ? [look.side] : [usualSide, -usualSide]) {
        const { x, y } = point.add(rightwards.scale(side * distance));
        const box = boxAround(x, y - (baseline + AXIS) * rightwards.x, width, height);
        const overhang = Math.max(0, box.top + GAP - high, low - box.bottom + GAP);
        const fit =
          COST.slant * Math.abs(normal.y) + COST.crowding * overhang + (side === usualSide ? 0 : COST.otherSide);
        candidates.push({ box, cost: straying * point.distance(wanted) + fit });
      }
    }
  }
  return candidates.sort((a, b) => a.cost - b.cost);
}

function bestOf(candidates: Candidate[], wire: Wire, obstacles: Obstacles): { box: Box; isClashing: boolean } {
  let best = { box: (candidates[0] as Candidate).box, cost: Number.POSITIVE_INFINITY, isClashing: true };
  for (const { box, cost: base } of candidates) {
    if (base >= best.cost) break;
    let [cost, isClashing] = [base, false];
    for (const [owner, gap] of obstacles.gapsTo(box, COMFORT)) {
      const isOwn = owner === wire;
      cost += COST.crowding * Math.max(0, (isOwn ? GAP / 2 : COMFORT) - gap) + (gap <= 0 ? COST.clash : 0);
      isClashing ||= gap < (isOwn ? GAP / 4 : TOUCHING);
    }
    if (cost < best.cost) best = { box, cost, isClashing };
  }
  return best;
}
