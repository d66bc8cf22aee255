import { includesStep, type StepRange, type Steps, unionOfSteps } from "../../scene/steps.ts";

/** Divides all steps into sets within which none of `sets` changes, in the order in which they first come. */
export function stretchesOf(sets: readonly Steps[]): Steps[] {
  const changes = new Set([1, ...sets.flat().flatMap(({ from, to }) => (to === undefined ? from : [from, to + 1]))]);
  const starts = [...changes].sort((a, b) => a - b);
  const states = new Map<string, StepRange[]>();
  for (const [index, from] of starts.entries()) {
    const state = sets.map((steps) => Number(includesStep(steps, from))).join("");
    const next = starts[index + 1];
    states.set(state, [...(states.get(state) ?? []), next ? { from, to: next - 1 } : { from }]);
  }
  return [...states.values()].map(unionOfSteps);
}
