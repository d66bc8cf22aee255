import type { Root, RootContent } from "mdast";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { EVERY_STEP, includesStep, type Steps } from "../../scene/steps.ts";
import type { Listing, ListingLine } from "../resolved.ts";
import { replaceNodes } from "../tree.ts";
import { statesOf } from "./figure-states.ts";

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
      const states = statesOf(node, step).map((state) => state.scene);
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
