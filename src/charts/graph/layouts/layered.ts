import type { EdgeLabel, GraphLabel, NodeLabel, Point } from "@dagrejs/dagre";
import { origin, type Vector } from "../../../geometry/vector.ts";
import { loadDagre } from "../assets/load.ts";
import { isElbow } from "../edge.ts";
import { backwardIn } from "./cycles.ts";
import { type Bundle, type Layout, labelRoom, laneWidth, type Problem } from "./layout.ts";
import { clearestOf, crossingsAmong, randomFrom } from "./tangles.ts";

/** The layout's time grows with the square of how often edges pass through a level. */
const MOST_PASSINGS = 5000;
/** A small graph starts again from other orders, since dagre often leaves crossings that it need not. */
const MOST_STARTS = 12;
const EDGES_IN_ALL_STARTS = 150;

/** Levels, so that most edges run in the graph's direction and few cross. */
export function layered(problem: Problem): Layout {
  const { bundles, seed } = problem;
  const random = randomFrom(seed);
  const starts = Math.min(MOST_STARTS, Math.floor(EDGES_IN_ALL_STARTS / bundles.length));
  const shuffled = (): Bundle[] =>
    bundles
      .map((bundle) => ({ bundle, turn: random() }))
      .sort((a, b) => a.turn - b.turn)
      .map(({ bundle }) => bundle);
  // The author's own order comes first, and stays unless another has fewer crossings.
  const triesAsWritten = starts > 1 || isForest(bundles);
  return clearestOf(
    triesAsWritten ? Math.max(2, starts) : 1,
    (index) => inLevels(problem, index < 2 ? bundles : shuffled(), index > 0 || !triesAsWritten),
    ({ places, waypoints }) =>
      crossingsAmong(
        bundles.map(({ from, to }, i) =>
          waypoints![i]!.length > 0 ? [places[from]!, ...waypoints![i]!, places[to]!] : [],
        ),
      ),
  );
}

const isOfElbows = ({ edges }: Bundle): boolean => edges.every(isElbow);
const isForest = (bundles: readonly Bundle[]): boolean => new Set(bundles.map(({ to }) => to)).size === bundles.length;

/** The order of `sequence` settles ties. Without `reorders`, each level is in the order of a walk along it. */
function inLevels(problem: Problem, sequence: readonly Bundle[], reorders: boolean): Layout {
  const { nodes, bundles, loops, unit, direction: down, nodeSep, levelSep } = problem;
  const { Graph, layout } = loadDagre();
  // Reading order: left to right, or top to bottom.
  const across = down.perp().dot([1, -1]) >= 0 ? down.perp() : down.perp().negate();
  const loopSide = across.dot([1, 1]) >= 0 ? across : across.negate();
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  // In a flow chart, a node in line with one of its neighbours looks better than one half way between two.
  const isPlainTree = isForest(bundles) && bundles.every((bundle) => labelRoom(bundle, down) === 0);
  const align = !isPlainTree && bundles.some(isOfElbows) ? "UL" : undefined;
  graph.setGraph({ nodesep: nodeSep / unit, ranksep: levelSep / unit, edgesep: 1, align });
  // dagre would turn these round itself, but then always put them last.
  const backward = backwardIn(bundles, nodes.length);
  const endsOf = (bundle: Bundle): [string, string] =>
    backward.has(bundle) ? [`n${bundle.to}`, `n${bundle.from}`] : [`n${bundle.from}`, `n${bundle.to}`];
  for (const [i, node] of nodes.entries()) {
    const loopRooms = loops
      .filter(({ from }) => from === i)
      .map(({ label }) => 0.6 * Math.min(node.width, node.height) + (label?.diameter(across) ?? 0));
    const breadth = node.diameter(across) + 2 * Math.max(0, ...loopRooms);
    // dagre cannot aim an edge at a node of no size.
    graph.setNode(`n${i}`, { width: breadth / unit || 0.1, height: node.diameter(down) / unit || 0.1 });
  }
  for (const bundle of sequence) {
    // An elbow that leads back goes round the outside, and needs no room.
    if (backward.has(bundle) && isOfElbows(bundle)) continue;
    const count = bundle.edges.length;
    const labels = Math.min(count, 2) * labelRoom(bundle, across);
    const width = (labels + (count - 1) * laneWidth(bundle, across, unit)) / unit;
    const height = labelRoom(bundle, down) / unit;
    const labelpos = count > 1 || isOfElbows(bundle) ? "c" : "r";
    graph.setEdge(...endsOf(bundle), { width, height, labelpos, labeloffset: labels ? 0.4 : 0 });
  }
  const customOrder = (withPassings: typeof graph, order: (...given: unknown[]) => void): void => {
    if (withPassings.nodeCount() - nodes.length > MOST_PASSINGS) {
      throw new RangeError(
        `graph: the edges pass through levels more than the limit of ${MOST_PASSINGS} times; use layout: "force"`,
      );
    }
    order(withPassings, { disableOptimalOrderHeuristic: !reorders });
  };
  layout(graph, { useDynamic: false, customOrder });
  const centres = nodes.map((_, i) => graph.node(`n${i}`) as Point);
  const sideways = reorders && isBackwards(centres) ? across.negate() : across;
  const toPlace = ({ x, y }: Point): Vector => origin.add(sideways.scale(x * unit)).add(down.scale(y * unit));
  return {
    places: centres.map(toPlace),
    waypoints: bundles.map((bundle) => {
      const points = (graph.edge(...endsOf(bundle))?.points ?? []).slice(1, -1).map(toPlace);
      return backward.has(bundle) ? points.reverse() : points;
    }),
    loopSide: () => loopSide,
    flow: down,
  };
}

/** Whether the mirror image would have more of each level in the order that the author wrote. */
function isBackwards(centres: readonly Point[]): boolean {
  const agreements = centres.flatMap((a, i) =>
    centres.slice(i + 1).map((b) => (a.y === b.y ? Math.sign(b.x - a.x) : 0)),
  );
  return agreements.reduce((sum, sign) => sum + sign, 0) < 0;
}
