import { itemsOf } from "./items.ts";
import type { Item, Scene } from "./scene.ts";
import { includesStep, lastNamedStep } from "./steps.ts";

/** The highest step that anything in the scene names. */
export function lastStepOf(scene: Scene): number {
  let last = 1;
  for (const item of itemsOf(scene)) {
    if (item.kind === "group" && item.steps) last = Math.max(last, lastNamedStep(item.steps));
  }
  return last;
}

/** What the scene shows at one step, by default its last, on the same canvas. The result has no steps left. */
export function sceneAtStep(scene: Scene, step: number = lastStepOf(scene)): Scene {
  const shown: Item[] = [];
  const open = [{ remaining: scene.items.values(), into: shown }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const item: Item | undefined = top.remaining.next().value;
    if (!item) open.pop();
    else if (item.kind !== "group") top.into.push(item);
    else if (!item.steps || includesStep(item.steps, step)) {
      const { steps: _, ...group } = item;
      const hasEffect = group.clip !== undefined || group.opacity !== undefined || group.link !== undefined;
      const into = hasEffect ? [] : top.into;
      if (hasEffect) top.into.push({ ...group, items: into });
      open.push({ remaining: group.items.values(), into });
    }
  }
  return { ...scene, items: shown };
}
