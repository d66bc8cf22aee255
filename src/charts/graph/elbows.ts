import { Curve } from "../../geometry/curve.ts";
import { Vector } from "../../geometry/vector.ts";
import type { Edge } from "./edge.ts";
import type { Hull } from "./hull.ts";
import {
  LANE_WIDTH,
  type Lane,
  type Leg,
  lanesAmong,
  legsOf,
  lengthWithin,
  NEGLIGIBLE,
  type Point,
  passes,
  pointOn,
  sideOf,
} from "./lanes.ts";

/** In units: how near to a node a leg may pass, and the shortest leg that holds an arrowhead or two corners. */
const CLEARANCE = 0.4;
const SHORTEST_LEG = 0.85;
/** Each is as bad as a way that is this many units longer. */
const COSTS = { offCentre: 0.3, turn: 3, sideways: 6, crossing: 8, jog: 10, overlap: 60, node: 1000 };
const LANES_TRIED = 8;

interface Way {
  readonly legs: readonly Leg[];
  readonly cost: number;
}

const costOf = ({ isCentral }: Lane): number => (isCentral ? 0 : COSTS.offCentre);

/** Routes edges one after another by level and upright lines, each clear of the nodes and the earlier edges. */
export class Elbows {
  readonly #places: readonly Point[];
  readonly #hulls: readonly Hull[];
  readonly #unit: number;
  readonly #flow: Vector | undefined;
  readonly #lanes: readonly Lane[][];
  readonly #taken: { edge: Edge; leg: Leg }[] = [];

  /** Edges that run with the `flow` leave and arrive along it, if they can. */
  constructor(places: readonly Vector[], hulls: readonly Hull[], unit: number, flow: Vector | undefined) {
    this.#places = places.map(({ x, y }) => [x / unit, y / unit]);
    this.#hulls = hulls.map((hull) => hull.map((distance) => distance / unit));
    this.#lanes = [lanesAmong(this.#hulls, 0), lanesAmong(this.#hulls, 1)];
    this.#unit = unit;
    this.#flow = flow;
  }

  /** From one node's centre to the other's, with sharp corners. */
  route(edge: Edge): Curve {
    let best: Way = { legs: [], cost: Infinity };
    for (const { legs, cost: least } of this.#ways(edge).sort((a, b) => a.cost - b.cost)) {
      if (least >= best.cost) break;
      let cost = least + this.#costOfNodes(edge, legs);
      if (cost < best.cost) cost += this.#costOfEdges(edge, legs, best.cost - cost);
      if (cost < best.cost) best = { legs, cost };
    }
    this.#taken.push(...best.legs.map((leg) => ({ edge, leg })));
    const corners = best.legs.flatMap(({ axis, line, from, to }, i) =>
      (i === 0 ? [from, to] : [to]).map((along) => new Vector(...pointOn(axis, along, line)).scale(this.#unit)),
    );
    return Curve.through(corners);
  }

  /** Out of one side to a lane, along up to three legs, and in from a lane. */
  #ways({ from, to, label }: Edge): Way[] {
    const [start, end] = [this.#places[from]!, this.#places[to]!];
    const flow = this.#flow && this.#flow.dot([end[0] - start[0], end[1] - start[1]]) > 0 ? this.#flow : undefined;
    const middles = ([0, 1] as const).flatMap((axis) => {
      const lanes = this.#lanes[axis]!;
      const distance = ({ at }: Lane): number => Math.abs(at - (start[axis] + end[axis]) / 2);
      const nearest = [...lanes].sort((a, b) => distance(a) - distance(b)).slice(0, LANES_TRIED);
      return [...new Set([...nearest, ...lanes.slice(0, 3), ...lanes.slice(-3)])].map((lane) => ({ axis, lane }));
    });
    const ways: Way[] = [];
    const add = (points: Point[], extra: number): void => {
      const legs = legsOf(points);
      if (legs) ways.push({ legs, cost: legs.reduce((sum, leg) => sum + costOfLeg(leg), extra) });
    };
    const arrivals = this.#stubs(to, flow?.negate());
    // The labelled ways out of a decision may take any side.
    for (const out of this.#stubs(from, label ? undefined : flow)) {
      for (const back of arrivals) {
        const [a, b, cost] = [out.point, back.point, out.cost + back.cost];
        for (const axis of [0, 1] as const) add([start, a, pointOn(axis, b[axis], a[1 - axis]!), b, end], cost);
        for (const { axis, lane } of middles) {
          const corners = [pointOn(axis, lane.at, a[1 - axis]!), pointOn(axis, lane.at, b[1 - axis]!)];
          add([start, a, ...corners, b, end], cost + costOf(lane));
        }
      }
    }
    // Nodes that are nearly in line are joined straight, a little off their centres.
    for (const axis of [0, 1] as const) {
      const [a, b] = [start[1 - axis]!, end[1 - axis]!];
      const ends = [start, end].map((point) => pointOn(axis, point[axis], (a + b) / 2));
      if (Math.abs(a - b) < SHORTEST_LEG) add(ends, 0);
    }
    return ways;
  }

  /** Where the first leg from each side of a node may end. */
  #stubs(node: number, wanted: Vector | undefined): { point: Point; cost: number }[] {
    return ([0, 1] as const).flatMap((axis) =>
      [1, -1].flatMap((sign) => {
        const side = sideOf(this.#hulls[node]!, axis, sign);
        const beyond = this.#lanes[axis]!.filter(({ at }) => sign * (at - side) > SHORTEST_LEG);
        const aside = wanted && wanted.dot(pointOn(axis, sign, 0)) < 0.7 ? COSTS.sideways : 0;
        return (sign > 0 ? beyond.slice(0, 2) : beyond.slice(-2)).map((lane) => ({
          point: pointOn(axis, lane.at, this.#places[node]![1 - axis]!),
          cost: aside + costOf(lane),
        }));
      }),
    );
  }

  #costOfNodes({ from, to }: Edge, legs: readonly Leg[]): number {
    const meets = (leg: Leg, hull: Hull): boolean =>
      leg.line > sideOf(hull, 1 - leg.axis, -1) - CLEARANCE &&
      leg.line < sideOf(hull, 1 - leg.axis, 1) + CLEARANCE &&
      lengthWithin(leg, sideOf(hull, leg.axis, -1), sideOf(hull, leg.axis, 1)) > -CLEARANCE;
    const isBlocked = legs.some((leg, i) =>
      this.#hulls.some(
        (hull, node) => !(node === from && i === 0) && !(node === to && i === legs.length - 1) && meets(leg, hull),
      ),
    );
    return isBlocked ? COSTS.node : 0;
  }

  /** The count stops once it is `enough`. */
  #costOfEdges(edge: Edge, legs: readonly Leg[], enough: number): number {
    let cost = 0;
    for (const { edge: rival, leg: other } of this.#taken) {
      // Edges with one end in common may run together, as in a tree.
      const isKin = rival.from === edge.from ? rival.to !== edge.to && !edge.label : rival.to === edge.to;
      for (const leg of legs) {
        const apart = Math.abs(leg.line - other.line);
        if (leg.axis !== other.axis) {
          if (passes(leg, other.line) && passes(other, leg.line)) cost += COSTS.crossing;
        } else if (apart < 0.9 * LANE_WIDTH && lengthWithin(leg, other.from, other.to) > NEGLIGIBLE) {
          const runsWith = apart < NEGLIGIBLE && (leg.to - leg.from) * (other.to - other.from) > 0;
          if (!isKin || !runsWith) cost += COSTS.overlap;
        }
      }
      if (cost >= enough) break;
    }
    return cost;
  }
}

function costOfLeg({ from, to }: Leg): number {
  const length = Math.abs(to - from);
  return length + COSTS.turn + (length < SHORTEST_LEG ? COSTS.jog : 0);
}
