import type { Diagram } from "../../../diagram/diagram.ts";
import type { Vector } from "../../../geometry/vector.ts";
import { AXES, hullOf } from "../hull.ts";

/** The least factor by which to scale the places of some centred nodes, for a gap between every two. */
export function spreadToClear(nodes: readonly Diagram[], places: readonly Vector[], gap: number): number {
  const hulls = nodes.map((node) => hullOf(node));
  let factor = 0;
  for (const [i, a] of hulls.entries()) {
    for (const [j, b] of hulls.slice(0, i).entries()) {
      const way = places[j]!.sub(places[i]!);
      const needs = AXES.map((axis, k) => (way.dot(axis) > 0 ? (a[k]! + b[k ^ 4]! + gap) / way.dot(axis) : Infinity));
      factor = Math.max(factor, Math.min(...needs));
    }
  }
  return factor;
}
