import type { ArrowLabel } from "../../diagram/arrows/arrow-options.ts";
import { labelOffset } from "../../diagram/arrows/labels.ts";
import type { Curve } from "../../geometry/curve.ts";
import { centroid } from "../../geometry/vector.ts";
import { sampled } from "./detour.ts";
import type { Edge } from "./edge.ts";
import { cutsLine, grown, type Hull, hullOf, hullOfPoints, overlaps } from "./hull.ts";

/** Where along its shaft a label may go, best first. */
const PLACES = [0.5, 0.4, 0.6, 0.3, 0.7];
/** A label that lies on a node or another label is as bad as one that this many edges cross. */
const OVERLAP = 10;

export interface Labelling {
  readonly labels: Map<Edge, ArrowLabel>;
  /** The edges whose labels lie on a node or another label. */
  readonly crowded: Edge[];
  /** 0 if nothing touches any label. */
  readonly badness: number;
}

/** On a route, the middles of its legs come first, in order. */
function placesOn({ segments, length }: Curve, { look }: Edge): number[] {
  if (!look.route) return PLACES;
  let gone = 0;
  const middles = segments.flatMap(({ offset, controls }) => {
    gone += offset.norm();
    return controls ? [] : (gone - offset.norm() / 2) / length;
  });
  return [...middles, ...PLACES];
}

/** Gives each label in turn the freest place beside its shaft. A place or a side that the author chose stays. */
export function placeLabels(shafts: ReadonlyMap<Edge, Curve>, nodes: readonly Hull[], margin: number): Labelling {
  const lines = [...shafts].map(([edge, shaft]) => {
    const points = sampled(shaft);
    return { edge, points, hull: grown(hullOfPoints(points), margin) };
  });
  const middle = centroid(lines.flatMap(({ points }) => [points[0]!, points.at(-1)!]));
  const taken = [...nodes];
  const [labels, crowded] = [new Map<Edge, ArrowLabel>(), [] as Edge[]];
  let badness = 0;
  for (const [edge, shaft] of shafts) {
    const { label: picture, look, given } = edge;
    if (!picture || !look.label) continue;
    const chord = shaft.end.sub(shaft.start);
    const bulge = chord.cross(shaft.pointAt(shaft.paramAtLength(shaft.length / 2)).sub(shaft.start));
    const offCentre = chord.cross(shaft.start.sub(middle));
    // Outside a bend, or else away from the middle of the figure.
    const leaning = [bulge, offCentre].find((area) => Math.abs(area) > 1e-3 * shaft.length ** 2) ?? 1;
    const sides = leaning > 0 ? (["left", "right"] as const) : (["right", "left"] as const);
    const candidates = (given.labelAt === undefined ? placesOn(shaft, edge) : [given.labelAt]).flatMap((at) =>
      (given.labelSide ? [given.labelSide] : sides).map((side): ArrowLabel => ({ ...look.label!, at, side })),
    );
    let best: { label: ArrowLabel; hull: Hull; cost: number; isCrowded: boolean } | undefined;
    for (const label of candidates) {
      const hull = hullOf(picture, labelOffset(shaft, label));
      const room = grown(hull, margin);
      const isCrowded = taken.some((other) => overlaps(other, hull));
      const crossing = lines.filter(
        (line) =>
          overlaps(line.hull, hull) &&
          (line.edge === edge ? label.side !== "over" && cutsLine(hull, line.points) : cutsLine(room, line.points)),
      );
      const cost = crossing.length + (isCrowded ? OVERLAP : Number(taken.some((other) => overlaps(other, room))));
      if (!best || cost < best.cost) best = { label, hull, cost, isCrowded };
      if (cost === 0) break;
    }
    labels.set(edge, best!.label);
    taken.push(best!.hull);
    if (best!.isCrowded) crowded.push(edge);
    badness += best!.cost;
  }
  return { labels, crowded, badness };
}
