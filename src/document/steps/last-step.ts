import type { Nodes, Root, RootContent } from "mdast";
import { sceneAtStep } from "../../scene/scene-steps.ts";
import { EVERY_STEP, includesStep, intersectionOfSteps, type Steps } from "../../scene/steps.ts";
import type { Alternatives, Listing, ListingLine } from "../resolved.ts";
import { replaceChildren, replaceNodes } from "../tree.ts";
import { statesOf } from "./figure-states.ts";
import { formulaAtStep } from "./formula.ts";

/** Leaves each frame as it looks at its last step, for handouts and formats without steps. */
export function keepLastSteps(): (tree: Root) => void {
  return (tree) => {
    const canStepBack = tree.data?.metadata?.format === "html";
    for (const frame of tree.children) {
      if (frame.type !== "frame") continue;
      if (canStepBack) showWithEarlierTurns(frame, frame.stepCount);
      else replaceNodes(frame, (node) => showStep(node, frame.stepCount));
      frame.stepCount = 1;
    }
  };
}

/** A page keeps all alternatives, each as it is at its own last step. */
function showWithEarlierTurns(parent: Nodes, step: number): void {
  replaceChildren(parent, (node) => {
    if (node.type === "alternatives") return turnsUpTo(node, step);
    showWithEarlierTurns(node, step);
    return showStep(node, step);
  });
}

function turnsUpTo(alternatives: Alternatives, last: number): RootContent | RootContent[] {
  const turns = alternatives.children.flatMap((turn) => {
    const { reveals = [], ...data } = turn.data ?? {};
    const steps = reveals.map((reveal) => reveal.steps).reduce(intersectionOfSteps, [{ from: 1, to: last }]);
    const step = steps.at(-1)?.to;
    if (step !== undefined) showWithEarlierTurns(turn, step);
    return step === undefined ? [] : { step, turn: { ...turn, data } };
  });
  const children = turns.sort((a, b) => a.step - b.step).map(({ turn }) => turn);
  return children.length > 1 ? { ...alternatives, children } : children;
}

/** One node as it is at a step, or nothing if it is hidden then. Its children are the caller's to handle. */
export function showStep(node: RootContent, step: number): RootContent | RootContent[] {
  const holds = (steps: Steps): boolean => includesStep(steps, step);
  const { reveals = [], effect, ...data } = node.data ?? {};
  if (!reveals.every((reveal) => holds(reveal.steps))) return [];
  if (reveals.length > 0 || effect) node.data = data;
  switch (node.type) {
    case "div":
    case "span":
      if (effect?.tint && holds(effect.tint.steps)) node.look = { ...node.look, colour: effect.tint.colour };
      return node;
    case "alternatives":
      return node.children;
    case "formula":
      node.value = formulaAtStep(node.value, step);
      return node;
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
