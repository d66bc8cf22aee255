import { hullOf, pointOn, segmentOf } from "../control-points.ts";
import { Curve } from "../curve.ts";
import { distanceToChord } from "../fit-curve.ts";
import { groupBy } from "../group-by.ts";
import { type Edge, endOf, startOf, withEnds } from "./edge.ts";

/** Joins edges that have the inside on their left. Regions that only touch get a loop each. */
export function loopsOf(edges: readonly Edge[]): Curve[] {
  const leaving = groupBy(edges, startOf);
  const unused = new Set(edges);
  const loops: Curve[] = [];
  for (const first of unused) {
    const loop: Edge[] = [];
    for (let edge: Edge | undefined = first; edge && (edge !== first || loop.length === 0); ) {
      unused.delete(edge);
      loop.push(edge);
      const ways = leaving.get(endOf(edge))?.filter((next) => next === first || unused.has(next));
      edge = leftmost(edge, ways ?? []);
    }
    const parts = rejoined(loop);
    const line = new Curve(
      startOf(parts[0]!),
      parts.map(({ hull }) => segmentOf(hull)),
    );
    loops.push(endOf(parts.at(-1)!) === line.start ? line.glued() : line.closed());
  }
  return loops;
}

function leftmost(edge: Edge, ways: readonly Edge[]): Edge | undefined {
  if (ways.length < 2) return ways[0];
  // Short chords tell apart curves that leave along one tangent.
  const heading = endOf(edge).sub(pointOn(edge.hull, 0.99));
  const turns = ways.map((way) => {
    const onward = pointOn(way.hull, 0.01).sub(startOf(way));
    return Math.atan2(heading.cross(onward), heading.dot(onward));
  });
  return ways[turns.indexOf(Math.max(...turns))];
}

/** Undoes the cuts at which the boundary turned out to go straight on. */
function rejoined(loop: readonly Edge[]): Edge[] {
  const parts: Edge[] = [];
  for (const edge of loop) {
    const both = parts.length > 0 && joined(parts.at(-1)!, edge);
    if (both) parts.pop();
    parts.push(both || edge);
  }
  const overSeam = parts.length > 2 && joined(parts.at(-1)!, parts[0]!);
  return overSeam ? [overSeam, ...parts.slice(1, -1)] : parts;
}

function joined(before: Edge, after: Edge): Edge | undefined {
  const [start, end] = [startOf(before), endOf(after)];
  if (endOf(before) !== startOf(after) || start === end) return undefined;
  const { source } = before;
  const range = [before.range[0], after.range[1]] as const;
  if (source === after.source && Math.abs(before.range[1] - after.range[0]) < 1e-9) {
    const hull = hullOf(pointOn(source, range[0]), segmentOf(source).section(...range));
    return { ...before, hull: withEnds(hull, start, end), range };
  }
  const chord = end.sub(start);
  const isStraight =
    !before.hull[2] && !after.hull[2] && distanceToChord(startOf(after).sub(start), chord) <= chord.norm() * 1e-12;
  const line = [start, end];
  return isStraight ? { ...before, hull: line, source: line, range: [0, 1] } : undefined;
}
