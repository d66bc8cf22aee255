import type { Vector3 } from "../vector3.ts";
import { depthInside, type Facet, heightAbove, indexByBox, tolerance } from "./facet.ts";

/** A line through points. */
export interface Wire<Pen> {
  readonly points: readonly Vector3[];
  readonly pen: Pen;
}

/** A stretch of a wire with the same facets in front of it throughout. */
export interface Stretch<Pen> extends Wire<Pen> {
  /** How much of it shows through them: 1 if there are none, 0 if one is opaque or if it is to be dashed. */
  readonly visibility: number;
}

type Cover = Facet<{ readonly opacity: number; readonly sag: number }>;

interface Span {
  readonly start: number;
  readonly end: number;
  readonly opacity: number;
}

/** Cuts wires where they pass behind facets. Lines can then be drawn last, at their full width. */
export function cutBehindFacets<Pen extends { readonly dashesHidden: boolean; readonly isPath: boolean }>(
  wires: readonly Wire<Pen>[],
  facets: readonly Cover[],
): Stretch<Pen>[] {
  const near = indexByBox(facets.map((facet) => facet.corners));
  return wires.flatMap(({ points, pen }) => {
    const stretches: (Stretch<Pen> & { points: Vector3[] })[] = [];
    for (const [i, to] of points.slice(1).entries()) {
      const from = points[i]!;
      const spans = near([from, to]).flatMap((index) => spanBehind(facets[index]!, from, to, pen.isPath) ?? []);
      // Neighbouring facets leave slivers between their spans, which are rounding errors.
      const shortest = Math.min(0.5, (100 * tolerance) / from.distance(to));
      const cuts = [...spans.flatMap(({ start, end }) => [start, end]), 1].sort((a, b) => a - b);
      let start = 0;
      for (const cut of cuts) {
        const end = cut > 1 - shortest ? 1 : cut;
        if (end - start < shortest) continue;
        const shown = visibilityAt((start + end) / 2, spans);
        const visibility = pen.dashesHidden ? Math.floor(shown) : shown;
        if (stretches.at(-1)?.visibility !== visibility) {
          stretches.push({ points: [from.lerp(to, start)], pen, visibility });
        } else if (start > 0) stretches.at(-1)!.points.pop();
        stretches.at(-1)!.points.push(from.lerp(to, end));
        start = end;
      }
    }
    return stretches;
  });
}

function visibilityAt(t: number, spans: readonly Span[]): number {
  return spans.reduce((shown, { start, end, opacity }) => (start < t && t < end ? shown * (1 - opacity) : shown), 1);
}

/**
 * Which part of the way from `from` to `to` a facet covers. A line that lies on it is not covered, nor is a path that
 * lies on the curved surface that it stands for.
 */
function spanBehind(facet: Cover, from: Vector3, to: Vector3, isPath: boolean): Span | undefined {
  let [start, end] = [0, 1];
  const keepWhere = (atFrom: number, atTo: number): void => {
    if (atFrom < 0 && atTo < 0) end = 0;
    else if (atFrom < 0) start = Math.max(start, atFrom / (atFrom - atTo));
    else if (atTo < 0) end = Math.min(end, atFrom / (atFrom - atTo));
  };
  const thickness = tolerance + (isPath ? facet.paint.sag : 0);
  keepWhere(-heightAbove(facet, from) - thickness, -heightAbove(facet, to) - thickness);
  for (let edge = 0; edge < facet.corners.length && start < end; edge++) {
    keepWhere(depthInside(facet, edge, from) + tolerance / 100, depthInside(facet, edge, to) + tolerance / 100);
  }
  return start < end ? { start, end, opacity: facet.paint.opacity } : undefined;
}
