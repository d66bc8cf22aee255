// The curves that a graph's edges follow, once its nodes have their places.

import { betweenBoundaries } from "../../diagram/arrows/crossings.ts";
import { rounded } from "../../diagram/arrows/routes.ts";
import { loopAt, shaftOutside } from "../../diagram/arrows/shafts.ts";
import type { Subdiagram } from "../../diagram/names/subdiagram.ts";
import type { Curve } from "../../geometry/curve.ts";
import { unitY, type Vector } from "../../geometry/vector.ts";
import { curveAvoiding } from "./detour.ts";
import { type Edge, isElbow } from "./edge.ts";
import { Elbows } from "./elbows.ts";
import { cuts, grown, type Hull } from "./hull.ts";
import { type Layout, laneWidth, type Problem } from "./layouts/layout.ts";

/** In units: how near to a node an edge may pass, and how much further off it aims when it goes round. */
const CLEARANCE = 0.25;
const DETOUR_MARGIN = 0.6;
const CORNER_RADIUS = 0.4;

/** Nodes at their places. */
export interface Placed {
  readonly parts: readonly Subdiagram[];
  readonly hulls: readonly Hull[];
}

export function shaftsOf(problem: Problem, layout: Layout, { parts, hulls }: Placed): Map<Edge, Curve> {
  const { bundles, loops, unit } = problem;
  const obstacles = hulls.map((hull) => grown(hull, CLEARANCE * unit));
  const shafts = new Map<Edge, Curve>();
  const elbows = new Elbows(layout.places, hulls, unit, layout.flow);
  const routed = bundles.flatMap(({ edges }) => edges.filter(isElbow));
  for (const edge of inTurn(routed, layout)) {
    const whole = elbows.route(edge);
    const outside = betweenBoundaries(whole, parts[edge.from]!, parts[edge.to]!) ?? whole;
    shafts.set(edge, rounded(outside, edge.look.cornerRadius ?? CORNER_RADIUS * unit));
  }
  for (const [index, bundle] of bundles.entries()) {
    const [start, end] = [layout.places[bundle.from]!, layout.places[bundle.to]!];
    const others = obstacles.filter((_, i) => i !== bundle.from && i !== bundle.to);
    const waypoints = layout.waypoints?.[index] ?? [];
    // An edge that skips a level keeps well away from it, or else takes the way that the layout left for it.
    const isBlocked = waypoints.length > 1 && others.some((hull) => cuts(grown(hull, unit / 2), start, end));
    const left = end.sub(start).normalize().perp();
    for (const [lane, edge] of bundle.edges.entries()) {
      if (isElbow(edge)) continue;
      const aside = left.scale(((bundle.edges.length - 1) / 2 - lane) * laneWidth(bundle, left, unit));
      // A parabola goes half way to the point that draws it.
      const bulge = aside.norm() > 0 ? [start.lerp(end, 0.5).add(aside.scale(2))] : [];
      const points = [start, ...(isBlocked ? waypoints.map((point) => point.add(aside)) : bulge), end];
      const [from, to, { look }] = [parts[edge.from]!, parts[edge.to]!, edge];
      const own = (look.bend || look.route || look.shaft) && shaftOutside(from, to, look);
      const whole =
        own ?? curveAvoiding(edge.from === bundle.from ? points : points.reverse(), others, DETOUR_MARGIN * unit);
      shafts.set(edge, own ?? betweenBoundaries(whole, from, to) ?? whole);
    }
  }
  for (const edge of loops) {
    const part = parts[edge.from]!;
    const side = edge.given.loop ? edge.look.loop : freestSide(edge.from, part, shafts, layout.loopSide?.(edge.from));
    shafts.set(edge, loopAt(part, side));
  }
  return shafts;
}

/** Short edges that run with the flow choose their ways first, and the others go round them. */
function inTurn(edges: Edge[], { places, flow }: Layout): Edge[] {
  const span = ({ from, to }: Edge): Vector => places[to]!.sub(places[from]!);
  const leadsBack = (edge: Edge): number => Number(flow !== undefined && span(edge).dot(flow) < 0);
  return edges.sort((a, b) => leadsBack(a) - leadsBack(b) || span(a).norm() - span(b).norm());
}

/** The preferred side of a node, unless an edge is there; then the side that is farthest from them all. */
function freestSide(node: number, part: Subdiagram, shafts: Map<Edge, Curve>, preferred: Vector = unitY): Vector {
  const taken = [...shafts]
    .flatMap(([{ from, to }, shaft]) => [...(from === node ? [shaft.start] : []), ...(to === node ? [shaft.end] : [])])
    .map((point) => point.sub(part.location).normalize());
  const sides = [0, 4, 2, 6, 1, 7, 3, 5].map((eighths) => preferred.rotateBy(eighths / 8));
  // Any side that is 60 degrees from every edge is free enough.
  const crowding = sides.map((side) => Math.max(0.5, ...taken.map((way) => way.dot(side))));
  return sides[crowding.indexOf(Math.min(...crowding))]!;
}
