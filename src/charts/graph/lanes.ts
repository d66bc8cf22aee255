// The level and upright lines that elbows are made of. Lengths are in the graph's units.

import type { Hull } from "./hull.ts";

/** 0 for x, 1 for y. */
export type Axis = 0 | 1;
export type Point = readonly [x: number, y: number];

export interface Leg {
  readonly axis: Axis;
  /** Its place on the other axis. */
  readonly line: number;
  readonly from: number;
  readonly to: number;
}

/** A line that legs may follow. One in the middle of a gap looks best. */
export interface Lane {
  readonly at: number;
  readonly isCentral: boolean;
}

/** From a node to the lanes beside it. */
const STAND_OFF = 1;
/** Between two legs that run side by side. */
export const LANE_WIDTH = 0.5;
export const NEGLIGIBLE = 1e-6;

/** The coordinate of a hull's side. */
export const sideOf = (hull: Hull, axis: number, sign: number): number => sign * hull[2 * axis + (sign > 0 ? 0 : 4)]!;

export const pointOn = (axis: Axis, along: number, across: number): Point => (axis ? [across, along] : [along, across]);

export const passes = ({ from, to }: Leg, value: number): boolean => (value - from) * (value - to) < -NEGLIGIBLE;

/** How much of a leg lies between two coordinates; negative if it stops short of them. */
export const lengthWithin = ({ from, to }: Leg, a: number, b: number): number =>
  Math.min(Math.max(from, to), Math.max(a, b)) - Math.max(Math.min(from, to), Math.min(a, b));

/** In order along an axis: through the gaps that no node reaches into, beside each node, and round them all. */
export function lanesAmong(hulls: readonly Hull[], axis: Axis): Lane[] {
  const spans = hulls.map((hull) => [sideOf(hull, axis, -1), sideOf(hull, axis, 1)] as const);
  spans.sort((a, b) => a[0] - b[0]);
  const lanes = new Map<number, Lane>();
  const add = (at: number, isCentral = false): void => {
    const key = Math.round(at * 20);
    if (isCentral || !lanes.has(key)) lanes.set(key, { at, isCentral });
  };
  let reached = spans[0]![1];
  for (const [low, high] of spans) {
    if (low - reached > STAND_OFF) add((low + reached) / 2, true);
    reached = Math.max(reached, high);
    add(low - STAND_OFF);
    add(high + STAND_OFF);
  }
  for (const beyond of [1.75 * STAND_OFF, 2.5 * STAND_OFF]) {
    add(spans[0]![0] - beyond);
    add(reached + beyond);
  }
  return [...lanes.values()].sort((a, b) => a.at - b.at);
}

/** The legs from point to point, with those that run on joined; undefined if one doubles back. */
export function legsOf(points: readonly Point[]): Leg[] | undefined {
  const legs: Leg[] = [];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1]!, points[i]!];
    const axis = Math.abs(b[0] - a[0]) > NEGLIGIBLE ? 0 : 1;
    const step = b[axis] - a[axis];
    if (Math.abs(step) <= NEGLIGIBLE) continue;
    const last = legs.at(-1)?.axis === axis ? legs.pop() : undefined;
    if (last && step * (last.to - last.from) < 0) return undefined;
    legs.push({ axis, line: a[1 - axis]!, from: last?.from ?? a[axis], to: b[axis] });
  }
  return legs;
}
