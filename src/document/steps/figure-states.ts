import { itemsOf } from "../../scene/items.ts";
import type { Scene } from "../../scene/scene.ts";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { intersectionOfSteps, type Steps } from "../../scene/steps.ts";
import type { Figure, Picture } from "../resolved.ts";
import { stretchesOf } from "./stretches.ts";

/** One picture with no steps inside for each different thing that the figure shows, with all the steps at which it does. */
export function splitBySteps({ pictures }: Figure): Picture[] {
  return pictures.flatMap(splitPicture).filter(({ steps }) => steps.length > 0);
}

function splitPicture({ scene, steps }: Picture): Picture[] {
  const stepped: Steps[] = [];
  for (const item of itemsOf(scene)) if (item.kind === "group" && item.steps) stepped.push(item.steps);
  if (stepped.length === 0) return [{ scene, steps }];
  return stretchesOf(stepped).map((stretch) => ({
    scene: sceneAtStep(scene, stretch[0]?.from),
    steps: intersectionOfSteps(steps, stretch),
  }));
}

/** The same in the order of showing, up to the step `last`, each with the step from which it shows. */
export function statesOf(figure: Figure, last: number): { from: number; scene: Scene }[] {
  const states = splitBySteps(figure).flatMap(({ scene, steps }) => steps.map(({ from }) => ({ from, scene })));
  return states.filter(({ from }) => from <= last).sort((a, b) => a.from - b.from);
}
