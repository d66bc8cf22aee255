import type { Diagram } from "../../diagram/diagram.ts";
import type { Curve } from "../../geometry/curve.ts";
import type { Vector } from "../../geometry/vector.ts";
import { sampled } from "./detour.ts";
import { drawEdge, type Edge } from "./edge.ts";
import { cutsLine, hullOf, hullOfPoints, overlaps } from "./hull.ts";
import { type Labelling, placeLabels } from "./labels.ts";
import type { Layout, Problem } from "./layouts/layout.ts";
import { partAt } from "./ports.ts";
import { shaftsOf } from "./shafts.ts";

/** The factors by which a layout is spread, in turn, until its labels have room. */
const SPREADS = [1, 1.15, 1.3, 1.5, 1.8, 2.2];
/** A graph with more edges than this is spread in fewer, larger steps. */
const MANY_EDGES = 100;

interface Arrangement extends Labelling {
  readonly places: readonly Vector[];
  readonly shafts: Map<Edge, Curve>;
  /** The edges that found no way round some node. */
  readonly stuck: Edge[];
}

/** Routes the edges of a layout and places their labels, with the nodes as little spread as that allows. */
export function arrange(problem: Problem, layout: Layout): Arrangement {
  const spreads = SPREADS.filter((_, i) => problem.bundles.length <= MANY_EDGES || i % 3 === 0);
  let best: Arrangement | undefined;
  for (const factor of spreads) {
    const spread = (points: readonly Vector[]): Vector[] => points.map((point) => point.scale(factor));
    const next = arrangeAt(problem, {
      ...layout,
      places: spread(layout.places),
      waypoints: layout.waypoints?.map(spread),
    });
    if (!best || next.badness < best.badness) best = next;
    if (best.badness === 0) break;
  }
  return best!;
}

function arrangeAt(problem: Problem, layout: Layout): Arrangement {
  const { places } = layout;
  const parts = problem.nodes.map((node, i) => partAt(node, places[i]!));
  const hulls = problem.nodes.map((node, i) => hullOf(node, places[i]));
  const shafts = shaftsOf(problem, layout, { parts, hulls });
  const stuck = [...shafts].flatMap(([edge, shaft]) => {
    const { from, to } = edge;
    const line = sampled(shaft);
    const reach = hullOfPoints(line);
    return hulls.some((hull, i) => i !== from && i !== to && overlaps(hull, reach) && cutsLine(hull, line)) ? edge : [];
  });
  const labelling = placeLabels(shafts, hulls, problem.unit / 8);
  return { ...labelling, places, shafts, stuck, badness: labelling.badness + 10 * stuck.length };
}

/** The arrows of an arrangement. Those that found no room warn when they are drawn. */
export function drawEdges(arrangement: Arrangement, pictures: readonly Diagram[], unit: number): Diagram[] {
  const { shafts, labels, crowded, stuck } = arrangement;
  return [...shafts].map(([edge, shaft]) => {
    const fault = stuck.includes(edge) ? "an edge crosses a node" : crowded.includes(edge) && "a label has no room";
    const warning = fault ? `graph: ${fault}; raise nodeSep and levelSep, or try another layout` : undefined;
    const look = { ...edge.look, label: labels.get(edge), warning };
    return drawEdge({ ...edge, look }, shaft, [pictures[edge.from]!, pictures[edge.to]!], unit);
  });
}
