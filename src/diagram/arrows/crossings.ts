import type { Curve } from "../../geometry/curve.ts";
import type { Extent } from "../../geometry/extent.ts";
import type { Vector } from "../../geometry/vector.ts";

/** A trace knows only straight lines, so a curved segment is followed by this many chords, and then by finer ones. */
const CHORDS = 16;
const REFINEMENTS = 3;
/** Lets a crossing at the joint of two chords be found by either. */
const SLACK = 1e-9;

/** The piece of a shaft from where it last leaves one part to where it first meets another, if there is one. */
export function betweenBoundaries(shaft: Curve, from: Extent, to: Extent): Curve | undefined {
  const start = 1 - (firstCrossing(shaft.reversed(), from) ?? 1);
  const end = firstCrossing(shaft, to) ?? 1;
  return start < end ? shaft.section(start, end) : undefined;
}

function firstCrossing({ segments, points }: Curve, part: Extent): number | undefined {
  for (const [index, segment] of segments.entries()) {
    const pointAt = (t: number): Vector => segment.atParam(t).add(points[index]!);
    const chords = segment.controls ? CHORDS : 1;
    const search = (low: number, high: number, depth: number): number | undefined => {
      const step = (high - low) / chords;
      for (let i = 0; i < chords; i++) {
        const t = low + i * step;
        const along = pointAt(t + step).sub(pointAt(t));
        const hits = along.norm() > 0 ? part.hits(pointAt(t), along) : [];
        const first = hits.reduce((least, hit) => (hit >= -SLACK ? Math.min(least, hit) : least), Infinity);
        if (first <= 1 + SLACK) return (depth > 0 ? search(t, t + step, depth - 1) : undefined) ?? t + first * step;
      }
      return undefined;
    };
    const found = search(0, 1, segment.controls ? REFINEMENTS : 0);
    if (found !== undefined) return (index + Math.min(1, Math.max(0, found))) / segments.length;
  }
  return undefined;
}
