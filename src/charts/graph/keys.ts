import { listOf, refuse } from "../../geometry/arguments.ts";
import { nearestNames } from "../../scene/nearest.ts";

/** Checks that every edge is a list of two ends, and perhaps options. */
export function toTriples<T extends readonly unknown[]>(caller: string, edges: readonly T[]): T[] {
  return listOf(caller, edges, (_, edge) =>
    Array.isArray(edge) && (edge.length === 2 || edge.length === 3)
      ? edge
      : refuse(caller, "[from, to] or [from, to, options]", edge),
  );
}

export function refuseUnknown(caller: string, key: string, known: Iterable<string>): never {
  const [nearest] = nearestNames(key, new Set(known));
  const advice = nearest === undefined ? "" : `; did you mean ${JSON.stringify(nearest)}?`;
  throw new RangeError(`${caller}: there is no node ${JSON.stringify(key)}${advice}`);
}

export function limitCount(caller: string, things: string, count: number, most: number): void {
  if (count > most) throw new RangeError(`${caller}: there are ${count} ${things}, but the limit is ${most}`);
}
