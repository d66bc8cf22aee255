import { itemsOf } from "../../scene/items.ts";
import type { Group, Scene } from "../../scene/scene.ts";
import { lastStepOf, sceneAtStep } from "../../scene/scene-steps.ts";
import { includesStep, intersectionOfSteps, type StepRange, unionOfSteps } from "../../scene/steps.ts";
import type { Figure, Picture } from "../resolved.ts";

/** One picture with no steps inside for each different thing that the figure shows, with all the steps at which it does. */
export function splitBySteps({ pictures }: Figure): Picture[] {
  return pictures.flatMap(splitPicture).filter(({ steps }) => steps.length > 0);
}

function splitPicture({ scene, steps }: Picture): Picture[] {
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

/** The same in the order of showing, up to the step `last`, each with the step from which it shows. */
export function statesOf(figure: Figure, last: number): { from: number; scene: Scene }[] {
  const states = splitBySteps(figure).flatMap(({ scene, steps }) => steps.map(({ from }) => ({ from, scene })));
  return states.filter(({ from }) => from <= last).sort((a, b) => a.from - b.from);
}
