import { callable, finite, given, listOf, type Optional, oneOf, options, toPair } from "../../geometry/arguments.ts";
import { NOWHERE } from "../../geometry/extent.ts";
import {
  type Direction,
  toDirection,
  toVector,
  unit_Y,
  unitX,
  Vector,
  type VectorLike,
} from "../../geometry/vector.ts";
import { supportOf } from "../core/envelope.ts";
import { group, type Node, nodeOf } from "../core/node.ts";
import { Diagram } from "../diagram.ts";
import { type PathLike, pointsOf } from "../paths/path-like.ts";

/** How a row of diagrams is spaced. */
export interface CatOptions {
  /** The distance between neighbours. The default is 0. */
  readonly sep?: number;
  /** Whether `sep` is measured between envelopes (`"cat"`, the default) or between local origins. */
  readonly catMethod?: "cat" | "distrib";
}

/** The diagrams piled up with their local origins together, the first on top. */
export function mconcat(diagrams: readonly Diagram[]): Diagram {
  return new Diagram(group(listOf("mconcat", diagrams, nodeOf)));
}

/** Each diagram with its local origin at its point, the first on top. */
export function position(placed: readonly (readonly [VectorLike, Diagram])[]): Diagram {
  const nodes = listOf("position", placed, (caller, pair) => nodeOf(caller, toPair(caller, pair)[1]));
  return placedAt(nodes, (i) => toVector("position", placed[i]![0]));
}

/**
 * As `position`, from two lists, as far as the shorter goes. A shape or path stands for its vertices, and one diagram
 * in place of a list is put at every point.
 */
export function atPoints(points: readonly VectorLike[] | PathLike, diagrams: readonly Diagram[] | Diagram): Diagram {
  const places = pointsOf("atPoints", points);
  const nodes = diagrams instanceof Diagram ? places.map(() => diagrams.node) : listOf("atPoints", diagrams, nodeOf);
  return placedAt(nodes.slice(0, places.length), (i) => places[i]!);
}

/** The diagrams in a row along a direction, with their origins on one line. The origin is that of the first. */
export function cat(direction: Direction, diagrams: readonly Diagram[], spacing?: CatOptions): Diagram {
  return row("cat", toDirection("cat", direction), diagrams, spacing);
}

/** The diagrams from left to right. */
export function hcat(diagrams: readonly Diagram[], ...spacing: Optional<CatOptions>): Diagram {
  return row("hcat", unitX, diagrams, given(spacing));
}

/** The diagrams from top to bottom. */
export function vcat(diagrams: readonly Diagram[], ...spacing: Optional<CatOptions>): Diagram {
  return row("vcat", unit_Y, diagrams, given(spacing));
}

/** The diagrams from left to right, with a gap between neighbours. */
export function hsep(gap: number, diagrams: readonly Diagram[]): Diagram {
  return row("hsep", unitX, diagrams, { sep: finite("hsep", gap) });
}

/** The diagrams from top to bottom, with a gap between neighbours. */
export function vsep(gap: number, diagrams: readonly Diagram[]): Diagram {
  return row("vsep", unit_Y, diagrams, { sep: finite("vsep", gap) });
}

/** Combines diagrams after aligning each, and then puts the origin back where the first one had it. */
export function composeAligned(
  align: (diagram: Diagram) => Diagram,
  combine: (diagrams: Diagram[]) => Diagram,
  diagrams: readonly Diagram[],
): Diagram {
  const caller = "composeAligned";
  const plain = listOf(caller, diagrams, nodeOf).map((node) => new Diagram(node));
  const aligned = (diagram: Diagram): Diagram => new Diagram(nodeOf(caller, callable(caller, align)(diagram)));
  const whole = new Diagram(nodeOf(caller, callable(caller, combine)(plain.map(aligned))));
  const formerOrigin = plain[0] && aligned(plain[0].localize().named(caller)).lookupName(caller)?.location;
  return formerOrigin ? whole.moveOriginTo(formerOrigin) : whole;
}

function placedAt(nodes: readonly Node[], placeOf: (index: number) => Vector): Diagram {
  const offsets = new Array<number>(2 * nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const { x, y } = placeOf(i);
    offsets[2 * i] = x;
    offsets[2 * i + 1] = y;
  }
  return new Diagram(group(nodes, offsets));
}

function row(caller: string, direction: Vector, diagrams: readonly Diagram[], spacing: CatOptions = {}): Diagram {
  const nodes = listOf(caller, diagrams, nodeOf);
  const { sep = 0, catMethod = "cat" } = options(caller, spacing, ["sep", "catMethod"]);
  const gap = finite(caller, sep);
  const isEven = oneOf(caller, catMethod, ["cat", "distrib"]) === "distrib";
  const distances = isEven ? Float64Array.from(nodes, (_, i) => i * gap) : abuttingDistances(nodes, direction, gap);
  return placedAt(nodes, (i) => new Vector(direction.x * distances[i]!, direction.y * distances[i]!));
}

/** Joins neighbours in pairs, then pairs of pairs, as Haskell does. The order shows where an envelope is empty. */
function abuttingDistances(nodes: readonly Node[], { x, y }: Vector, gap: number): Float64Array {
  const distances = new Float64Array(nodes.length);
  // A run's reach is kept at the index of its first member, measured from that member's origin.
  const ahead = distances.map((_, i) => supportOf(nodes[i]!, x, y));
  const behind = distances.map((_, i) => supportOf(nodes[i]!, -x, -y));
  for (let run = 1; run < nodes.length; run *= 2) {
    for (let first = 0, second = run; second < nodes.length; first += 2 * run, second += 2 * run) {
      const touching = ahead[first]! + behind[second]!;
      const move = gap + (touching === NOWHERE ? 0 : touching);
      for (let i = second; i < Math.min(second + run, nodes.length); i++) distances[i]! += move;
      ahead[first] = Math.max(ahead[first]!, ahead[second]! + move);
      behind[first] = Math.max(behind[first]!, behind[second]! - move);
    }
  }
  return distances;
}
