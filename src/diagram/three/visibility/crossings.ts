import type { Vector3 } from "../vector3.ts";
import { indexByBox, tolerance } from "./facet.ts";
import type { Wire } from "./hidden-lines.ts";

interface Crossing {
  /** The number of a segment, plus how far along it. */
  readonly along: number;
  readonly z: number;
}

/**
 * Orders wires so that the nearer is on top wherever two with different pens cross.
 * A wire that crosses several times is cut midway between the crossings.
 */
export function crossingOrder<W extends Wire<unknown>>(wires: readonly W[]): W[] {
  const crossings = findCrossings(wires);
  const pieces = wires.flatMap((wire, i) => {
    const stops = crossings[i]!.sort((a, b) => a.along - b.along);
    if (stops.length === 0) return [{ wire, z: -Number.MAX_VALUE }];
    const cuts = [0, ...stops.slice(1).map(({ along }, k) => (stops[k]!.along + along) / 2), wire.points.length - 1];
    return stops.map(({ z }, k) => ({ wire: { ...wire, points: section(wire.points, cuts[k]!, cuts[k + 1]!) }, z }));
  });
  return pieces.sort((a, b) => a.z - b.z).map(({ wire }) => wire);
}

function findCrossings(wires: readonly Wire<unknown>[]): Crossing[][] {
  const crossings: Crossing[][] = wires.map(() => []);
  const segments = wires.flatMap(({ points, pen }, wire) =>
    points.slice(1).map((to, index) => ({ ends: [points[index]!, to] as const, pen, wire, index })),
  );
  const near = indexByBox(segments.map(({ ends }) => ends));
  for (const { ends, pen, wire, index } of segments) {
    for (const other of near(ends).map((i) => segments[i]!)) {
      if (other.pen === pen) continue;
      const [mine, theirs, between] = [
        ends[1].sub(ends[0]),
        other.ends[1].sub(other.ends[0]),
        other.ends[0].sub(ends[0]),
      ];
      const t = between.cross(theirs).z / mine.cross(theirs).z;
      const u = between.cross(mine).z / mine.cross(theirs).z;
      if (!(t >= 0 && t < 1 && u >= 0 && u < 1)) continue;
      const z = ends[0].z + t * mine.z;
      if (Math.abs(other.ends[0].z + u * theirs.z - z) > tolerance) crossings[wire]!.push({ along: index + t, z });
    }
  }
  return crossings;
}

function section(points: readonly Vector3[], start: number, end: number): Vector3[] {
  const at = (along: number): Vector3 => points[Math.floor(along)]!.lerp(points[Math.ceil(along)]!, along % 1);
  return [at(start), ...points.slice(Math.floor(start) + 1, Math.ceil(end)), at(end)];
}
