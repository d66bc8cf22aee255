// From a function to the points that draw it, and to the heights worth showing.
import { listOf, refuse } from "../../geometry/arguments.ts";
import { p2, type Vector } from "../../geometry/vector.ts";
import { loadD3 } from "./assets/load.ts";
import { extentOf, toValue } from "./data.ts";
import type { Frame } from "./mark.ts";
import type { Scale, Warp } from "./scale.ts";
import type { Broken, Size } from "./strokes.ts";

/** A curve in the frame, for parameters from 0 to 1. It is undefined where it has no value. */
type Course = (t: number) => Vector | undefined;

const FIRST_STEPS = 211;
const DEEPEST = 7;
/** In ems. */
const TOLERANCE = 0.008;
const LEAST_JUMP = 0.05;
const FAR = 1e7;
/** Off the middle, so that a jump whose middle value is its mean does not look straight. */
const SPLIT = 0.47;

/** More points where the curve bends, and a gap at each pole and jump. */
export function sampleCourse(course: Course, { width, height }: Size): Broken {
  const points = [course(0)];
  const isBeyond = (some: Vector[]): boolean =>
    some.every((p) => p.y > height) ||
    some.every((p) => p.y < 0) ||
    some.every((p) => p.x > width) ||
    some.every((p) => p.x < 0);
  const refine = (s: number, a: Vector | undefined, t: number, b: Vector | undefined, depth: number): void => {
    const between = s + SPLIT * (t - s);
    const middle = course(between);
    const isSettled =
      a && b && middle
        ? a.lerp(b, SPLIT).distance(middle) < TOLERANCE || isBeyond([a, middle, b])
        : !a && !b && !middle;
    if (isSettled) points.push(b);
    else if (depth === DEEPEST) points.push(...acrossBreak(course, s, t), b);
    else {
      refine(s, a, between, middle, depth + 1);
      refine(between, middle, t, b, depth + 1);
    }
  };
  for (let i = 1; i <= FIRST_STEPS; i++) {
    refine((i - 1) / FIRST_STEPS, points.at(-1), i / FIRST_STEPS, course(i / FIRST_STEPS), 0);
  }
  return points;
}

/** Closes in on the largest change. A steep curve comes together, and gives nothing; a break does not. */
function acrossBreak(course: Course, from: number, to: number): Broken {
  const change = (p: Vector | undefined, q: Vector | undefined): number =>
    p && q ? p.distance(q) : p || q ? Infinity : 0;
  let [s, t, a, b] = [from, to, course(from), course(to)];
  for (let round = 0; round < 30; round++) {
    if (change(a, b) < LEAST_JUMP) return [];
    const between = (s + t) / 2;
    const middle = course(between);
    if (change(a, middle) > change(middle, b)) [t, b] = [between, middle];
    else [s, a] = [between, middle];
  }
  return [a, undefined, b];
}

/** Where a function's value lies in the frame, if it is a number. */
export function placeOf(frame: Frame, x: number, y: number): Vector | undefined {
  if (!Number.isFinite(x) || !Number.isFinite(y)) return undefined;
  const near = (length: number): number => Math.max(-FAR, Math.min(FAR, length));
  return p2(near(frame.width * frame.x.share(x)), near(frame.height * frame.y.share(y)));
}

/** What a function gave, where nothing counts as no value. */
export const numberFrom = (caller: string, value: unknown): number =>
  typeof value === "number"
    ? value
    : value === undefined || value === null
      ? Number.NaN
      : refuse(caller, "the function to return a number", value);

export function toInterval(caller: string, domain: readonly (number | Date)[] | undefined): number[] | undefined {
  const ends = domain && listOf(caller, domain, toValue).map(Number);
  return !ends || (ends.length === 2 && ends.every(Number.isFinite))
    ? ends
    : refuse(caller, "a domain of two numbers", domain);
}

/** From a parameter to x, evenly along the part of the axis that lies in `domain`. */
export function sweepOf(axis: Scale, domain: readonly number[] | undefined): (t: number) => number {
  const [from, to] = (domain?.map((end) => Math.max(0, Math.min(1, axis.share(end)))) ?? [0, 1]) as [number, number];
  // Rounding must not step outside the domain, where the function may have no value.
  const [least, greatest] = extentOf(domain ?? axis.ends);
  return (t) => Math.max(least, Math.min(greatest, axis.numberAt(from + t * (to - from))));
}

const SURVEY_STEPS = 997;
const SHARE_LEFT_TO_A_POLE = 0.04;

/** The least and greatest of a function from 0 to 1. Where it has no bound, what most of its values stay within. */
export function rangeOf(f: (t: number) => number, warp: Warp): number[] {
  const even = (t: number): number => warp.to(f(t));
  const heights = Array.from({ length: SURVEY_STEPS + 1 }, (_, i) => even(i / SURVEY_STEPS));
  const finite = heights.filter(Number.isFinite);
  if (finite.length === 0) return [];
  const usual = [SHARE_LEFT_TO_A_POLE, 1 - SHARE_LEFT_TO_A_POLE].map((share) => loadD3().quantile(finite, share)!);
  return extentOf(finite).map((extreme, side) => {
    const sign = side === 0 ? -1 : 1;
    const [near, nearer] = climb((t) => sign * even(t), heights.indexOf(extreme) / SURVEY_STEPS);
    // Rounding can turn a pole at the very end of the domain into a huge number.
    const spread = usual[1]! - usual[0]!;
    const isSpike =
      Math.abs(extreme) >
      1e9 * Math.max(...[-1, 1].map((step) => Math.abs(heights[heights.indexOf(extreme) + step] || 0)), spread);
    const isBounded = nearer - near <= 1e-3 * (spread || Math.abs(extreme)) && !(isSpike && spread > 0);
    return warp.from(isBounded ? sign * nearer : usual[side]!);
  });
}

/** The top of the peak near `start`, after some steps of closing in on it, and after many. */
function climb(f: (t: number) => number, start: number): [near: number, nearer: number] {
  let [at, best, near] = [start, f(start), 0];
  for (let round = 0, step = 0.5 / SURVEY_STEPS; round < 32; round++, step /= 2) {
    for (const t of [at - step, at + step]) {
      const height = t >= 0 && t <= 1 ? f(t) : Number.NaN;
      if (height > best) [at, best] = [t, height];
    }
    if (round === 20) near = best;
  }
  return [near, best];
}
