import { itemsOf } from "../../scene/items.ts";
import type { Scene } from "../../scene/scene.ts";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { includesStep, intersectionOfSteps, type Steps } from "../../scene/steps.ts";
import type { Figure } from "../resolved.ts";

/** What a figure shows in turn up to the step `last`, and from which step on. The scenes have no steps left. */
export function statesOf(figure: Figure, last: number): { from: number; scene: Scene }[] {
  return changesOf(figure, last).flatMap((from) => {
    const shown = figure.pictures.find((picture) => includesStep(picture.steps, from));
    return shown ? [{ from, scene: sceneAtStep(shown.scene, from) }] : [];
  });
}

/** The steps, up to `last`, at which anything in the figure comes or goes. */
function changesOf({ pictures }: Figure, last: number): number[] {
  const changes = new Set<number>();
  const note = (steps: Steps): void => {
    for (const { from, to = last } of steps) changes.add(from).add(to + 1);
  };
  for (const { scene, steps } of pictures) {
    note(steps);
    for (const item of itemsOf(scene)) {
      if (item.kind === "group" && item.steps) note(intersectionOfSteps(item.steps, steps));
    }
  }
  return [...changes].filter((step) => step <= last).sort((a, b) => a - b);
}
