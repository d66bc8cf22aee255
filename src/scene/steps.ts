/** Steps `from` to `to`, both included. Without `to` it runs to the end of the frame. */
export interface StepRange {
  readonly from: number;
  readonly to?: number;
}

/** A set of a frame's steps, which count from 1. The ranges rise, and neither touch nor overlap. */
export type Steps = readonly StepRange[];

export const MOST_STEPS = 1000;
export const EVERY_STEP: Steps = [{ from: 1 }];

const endOf = (range: StepRange): number => range.to ?? Infinity;
const between = (from: number, to: number): StepRange => (Number.isFinite(to) ? { from, to } : { from });

/** Reads beamer's notation, with or without its angle brackets: `2`, `2-`, `-3`, `1,4-6`. */
export function parseSteps(spec: string | number): Steps {
  const text = String(spec).trim();
  const ranges = text.replace(/^<(.*)>$/s, "$1").split(",");
  return unionOfSteps(ranges.map((range) => parseRange(range.trim(), text)));
}

function parseRange(range: string, spec: string): StepRange {
  const [first = "", last = first, ...rest] = range.split("-").map((bound) => bound.trim());
  if (range === "" || rest.length > 0 || !/^\d*$/.test(first + last)) {
    throw new RangeError(`"${spec}" does not name steps; write them as 2, 2-, -3, 2-4 or 1,3`);
  }
  const from = Number(first || 1);
  const to = last === "" ? Infinity : Number(last);
  if (from < 1 || to < 1) throw new RangeError(`"${spec}" names step 0, but steps count from 1`);
  if (to < from) throw new RangeError(`the steps "${range}" end before they start`);
  if (Math.max(from, Number(last)) > MOST_STEPS) {
    throw new RangeError(`"${spec}" goes past the limit of ${MOST_STEPS} steps in a frame`);
  }
  return between(from, to);
}

/** Beamer's notation, without the angle brackets. The empty set is step 0, which never comes. */
export function formatSteps(steps: Steps): string {
  return steps.map(({ from, to }) => (to === from ? `${from}` : `${from}-${to ?? ""}`)).join(",") || "0";
}

export function includesStep(steps: Steps, step: number): boolean {
  return steps.some((range) => range.from <= step && step <= endOf(range));
}

/** How many steps a frame needs to play out `steps`: the highest number that it names. */
export function lastNamedStep(steps: Steps): number {
  const last = steps.at(-1);
  return last ? (last.to ?? last.from) : 1;
}

export function unionOfSteps(ranges: readonly StepRange[]): Steps {
  const union: StepRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = union.at(-1);
    if (last && range.from <= endOf(last) + 1) {
      union[union.length - 1] = between(last.from, Math.max(endOf(last), endOf(range)));
    } else union.push(range);
  }
  return union;
}

export function intersectionOfSteps(a: Steps, b: Steps): Steps {
  const overlaps = a.flatMap((p) => b.map((q) => between(Math.max(p.from, q.from), Math.min(endOf(p), endOf(q)))));
  return overlaps.filter((range) => range.from <= endOf(range));
}

export function complementOfSteps(steps: Steps): Steps {
  const starts = [1, ...steps.map((range) => endOf(range) + 1)];
  const gaps = starts.map((from, index) => between(from, (steps[index]?.from ?? Infinity) - 1));
  return gaps.filter((gap) => Number.isFinite(gap.from) && gap.from <= endOf(gap));
}
