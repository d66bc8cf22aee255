import { Segment } from "./segment.ts";
import type { Vector } from "./vector.ts";

/** Uneven, so that a wave cannot pass through zero at them all. */
const PROBES = [0.13, 0.31, 0.5, 0.72, 0.89];

/** Segments that follow `pointAt` from 0 to 1 to within `tolerance`. What is straight gives a straight segment. */
export function fitSegments(pointAt: (t: number) => Vector, tolerance: number, mostHalvings = 12): Segment[] {
  const follow = (from: number, to: number, halvings: number): Segment[] => {
    const at = (t: number): Vector => pointAt(from + (to - from) * t);
    const [start, end] = [at(0), at(1)];
    const offset = end.sub(start);
    const probes = PROBES.map((t) => at(t).sub(start));
    if (probes.every((probe) => distanceToChord(probe, offset) <= tolerance / 10)) return [new Segment(offset)];
    const step = 1e-5;
    const handle = (near: Vector, tip: Vector): Vector => near.sub(tip).scale(1 / (3 * step));
    const cubic = new Segment(offset, [handle(at(step), start), offset.add(handle(at(1 - step), end))]);
    if (probes.every((probe, i) => probe.distance(cubic.atParam(PROBES[i]!)) <= tolerance)) return [cubic];
    if (halvings === mostHalvings) return [new Segment(offset)];
    const middle = (from + to) / 2;
    return [...follow(from, middle, halvings + 1), ...follow(middle, to, halvings + 1)];
  };
  return follow(0, 1, 0);
}

/** From a point to the straight segment that runs from the origin to `chord`. */
export function distanceToChord(point: Vector, chord: Vector): number {
  const t = Math.max(0, Math.min(1, point.dot(chord) / chord.dot(chord) || 0));
  return point.distance(chord.scale(t));
}
