import { rad } from "../../../geometry/angle.ts";
import { centroid, unitX, Vector } from "../../../geometry/vector.ts";
import { loadD3Force } from "../assets/load.ts";
import { cuts, grown, hullOf } from "../hull.ts";
import { type Layout, labelRoom, type Problem, radiusOf } from "./layout.ts";
import { spreadToClear } from "./spread.ts";
import { clearestOf, crossingsAmong, randomFrom } from "./tangles.ts";

/** d3's forces are tuned for links about this long. */
const LINK_LENGTH = 30;
const TICKS = 200;
/** A small graph starts again several times, since one start can settle in a tangle. */
const MOST_STARTS = 12;
const NODES_IN_ALL_STARTS = 200;

/** Edges pull and nodes push. The graph's longest axis lies along its direction. */
export function byForce(problem: Problem): Layout {
  const { nodes, direction, nodeSep, seed } = problem;
  const random = randomFrom(seed);
  const starts = Math.min(MOST_STARTS, Math.ceil(NODES_IN_ALL_STARTS / nodes.length));
  const clearest = clearestOf(
    starts,
    () => settle(problem, random),
    (result) => tanglesIn(result, problem),
  );
  const places = turnedAlong(clearest, direction);
  const factor = Math.max(1, spreadToClear(nodes, places, nodeSep));
  return { places: places.map((place) => place.scale(factor)) };
}

function settle({ nodes, bundles, nodeSep, levelSep, unit }: Problem, random: () => number): Vector[] {
  const d3 = loadD3Force();
  const radii = nodes.map(radiusOf);
  const usualLength = (2 * radii.reduce((sum, radius) => sum + radius, 0)) / nodes.length + levelSep || unit;
  const scale = LINK_LENGTH / usualLength;
  const scatter = (): number => (random() - 0.5) * LINK_LENGTH * Math.sqrt(nodes.length);
  const bodies = radii.map((radius) => ({ x: scatter(), y: scatter(), radius: scale * (radius + nodeSep / 2) }));
  const links = bundles.map((bundle) => {
    const { from: source, to: target } = bundle;
    return { source, target, length: scale * (radii[source]! + radii[target]! + levelSep + labelRoom(bundle, unitX)) };
  });
  type Body = (typeof bodies)[number];
  const simulation = d3
    .forceSimulation(bodies)
    .stop()
    .randomSource(random)
    .alphaDecay(1 - 0.001 ** (1 / TICKS))
    .force(
      "pull",
      d3
        .forceLink<Body, (typeof links)[number]>(links)
        .distance(({ length }) => 0.9 * length)
        .iterations(3),
    )
    .force("push", d3.forceManyBody().strength(-90))
    .force("x", d3.forceX().strength(0.04))
    .force("y", d3.forceY().strength(0.04));
  // Nodes may pass through one another at first, which lets tangles come undone.
  simulation.tick(TICKS / 2);
  simulation.force("collide", d3.forceCollide<Body>(({ radius }) => radius).iterations(2)).tick(TICKS / 2);
  return bodies.map(({ x, y }) => new Vector(x / scale, y / scale));
}

/** An edge that has to go round a node is as bad as a crossing. */
function tanglesIn(places: readonly Vector[], { nodes, bundles, unit }: Problem): number {
  const hulls = nodes.map((node, i) => grown(hullOf(node, places[i]), unit / 2));
  const detours = bundles.filter(({ from, to }) =>
    hulls.some((hull, i) => i !== from && i !== to && cuts(hull, places[from]!, places[to]!)),
  );
  return detours.length + crossingsAmong(bundles.map(({ from, to }) => [places[from]!, places[to]!]));
}

/** Turns the points so that their principal axis lies along a direction, with the first point towards its start. */
function turnedAlong(places: readonly Vector[], direction: Vector): Vector[] {
  const centre = centroid(places);
  const centred = places.map((place) => place.sub(centre));
  const doubled = centroid(centred.map(({ x, y }) => [x * x - y * y, 2 * x * y]));
  const angle = direction.angle().sub(rad(doubled.angle().rad / 2));
  const turned = centred.map((place) => place.rotate(angle));
  return turned[0]!.dot(direction) > 0 ? turned.map((place) => place.negate()) : turned;
}
