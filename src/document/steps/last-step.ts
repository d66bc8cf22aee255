import type { Root, RootContent } from "mdast";
import { itemsOf } from "../../scene/items.ts";
import type { Scene } from "../../scene/scene.ts";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { EVERY_STEP, includesStep, intersectionOfSteps, type Steps } from "../../scene/steps.ts";
import type { Figure, Listing, ListingLine } from "../resolved.ts";
import { replaceNodes } from "../tree.ts";

/** Leaves each frame as it looks at its last step, for handouts and formats without steps. */
export function keepLastSteps(): (tree: Root) => void {
  return (tree) => {
    for (const frame of tree.children) {
      if (frame.type !== "frame") continue;
      replaceNodes(frame, (node) => showStep(node, frame.stepCount));
      frame.stepCount = 1;
    }
  };
}

/** One node as it is at a step, or nothing if it is hidden then. Its children are the caller's to handle. */
export function showStep(node: RootContent, step: number): RootContent | [] {
  const holds = (steps: Steps): boolean => includesStep(steps, step);
  const { reveals = [], ...data } = node.data ?? {};
  if (!reveals.every((reveal) => holds(reveal.steps))) return [];
  if (reveals.length > 0) node.data = data;
  switch (node.type) {
    case "listing":
      return { ...node, lines: linesAt(node, holds) };
    case "inlineFigure":
      return { ...node, scene: sceneAtStep(node.scene, step) };
    case "figure": {
      const states = changesOf(node, step).flatMap((change) => sceneAt(node, change) ?? []);
      const scene = node.pictures.some((picture) => holds(picture.steps)) ? states.at(-1) : undefined;
      if (!scene) return [];
      return { ...node, pictures: [{ scene, steps: EVERY_STEP }], history: states.length > 1 ? states : undefined };
    }
    default:
      return node;
  }
}

function linesAt({ lines, firstNumber }: Listing, holds: (steps: Steps) => boolean): ListingLine[] {
  return lines.flatMap(({ steps = EVERY_STEP, stressed = [], dimmed = [], ...line }) => {
    // A numbered line stays, blank, so that the others keep their numbers.
    if (!holds(steps)) return firstNumber === undefined ? [] : [{ text: "" }];
    if (holds(stressed)) return [{ ...line, stressed: EVERY_STEP }];
    return [holds(dimmed) ? { ...line, dimmed: EVERY_STEP } : line];
  });
}

function sceneAt({ pictures }: Figure, step: number): Scene | undefined {
  const shown = pictures.find((picture) => includesStep(picture.steps, step));
  return shown && sceneAtStep(shown.scene, step);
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
