import type { Picture } from "../document/resolved.ts";
import { itemsOf } from "../scene/items.ts";
import type { Group } from "../scene/scene.ts";
import { lastStepOf, sceneAtStep } from "../scene/scene-steps.ts";
import { includesStep, intersectionOfSteps, type StepRange, unionOfSteps } from "../scene/steps.ts";

/** One picture with no steps inside for each different thing that `picture` shows. */
export function splitBySteps({ scene, steps }: Picture): Picture[] {
  const stepped: Group[] = [];
  for (const item of itemsOf(scene)) if (item.kind === "group" && item.steps) stepped.push(item);
  if (stepped.length === 0) return [{ scene, steps }];
  const states = new Map<string, StepRange[]>();
  const settled = lastStepOf(scene) + 1;
  for (let step = 1; step <= settled; step++) {
    const state = stepped.map((group) => Number(includesStep(group.steps ?? [], step))).join("");
    states.set(state, [...(states.get(state) ?? []), step < settled ? { from: step, to: step } : { from: step }]);
  }
  return [...states.values()].map((ranges) => ({
    scene: sceneAtStep(scene, ranges[0]?.from),
    steps: intersectionOfSteps(steps, unionOfSteps(ranges)),
  }));
}
