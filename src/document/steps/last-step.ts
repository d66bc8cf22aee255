import type { Root, RootContent } from "mdast";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { EVERY_STEP, includesStep, type Steps } from "../../scene/steps.ts";
import type { Listing, ListingLine } from "../resolved.ts";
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
      const shown = node.pictures.find((picture) => holds(picture.steps));
      return shown ? { ...node, pictures: [{ scene: sceneAtStep(shown.scene, step), steps: EVERY_STEP }] } : [];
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
