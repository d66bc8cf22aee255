import type { Scene } from "../../scene/scene.ts";
import { lastStepOf } from "../../scene/scene-steps.ts";
import { EVERY_STEP } from "../../scene/steps.ts";
import type { Figure } from "../resolved.ts";
import type { Captioned, Chunk, Flow } from "../syntax.ts";
import { standingAt } from "../tree.ts";
import { showsSource } from "../visibility.ts";
import { type StepCounter, takeTurn } from "./counter.ts";
import { codeListing, outputListing } from "./listing.ts";

/** What a chunk leaves on the page: its source, what it printed, and its figure. */
export function resolveChunk(chunk: Chunk, counter: StepCounter): Flow[] {
  if (chunk.isOffPage) return [];
  const { printed, scenes } = chunk.results ?? {};
  const code = showsSource(chunk) ? codeListing(chunk, counter) : undefined;
  const output = printed?.trim() ? outputListing(chunk, printed) : undefined;
  const lastLineSteps = code?.lines.findLast((line) => line.text !== "")?.steps;
  if (output && lastLineSteps && chunk.options.incremental) {
    output.data = { ...output.data, reveals: [{ kind: "uncover", steps: lastLineSteps }] };
  }
  const figure = scenes && figureOf(chunk, scenes, counter);
  const parts: Flow[] = [code, output, figure].filter((part) => part !== undefined);
  const { caption } = chunk;
  const subject = parts.at(-1);
  if (!caption || !subject) return parts;
  const id = "id" in subject ? subject.id : undefined;
  Object.assign(subject, { id: undefined });
  const captioned: Captioned = {
    type: "captioned",
    id,
    children: [subject, { type: "caption", children: caption }],
    ...standingAt(chunk),
  };
  // A caption waits for its figure's first picture.
  const from = figure?.pictures[0]?.steps[0]?.from ?? 1;
  if (from > 1) captioned.data = { ...captioned.data, reveals: [{ kind: "uncover", steps: [{ from }] }] };
  return [...parts.slice(0, -1), captioned];
}

function figureOf(chunk: Chunk, scenes: Scene[], counter: StepCounter): Figure {
  const pictures = scenes.map((scene, index) => {
    counter.reach(lastStepOf(scene));
    const isLast = index === scenes.length - 1;
    return { scene, steps: chunk.results?.isSequence ? takeTurn(counter, isLast, chunk) : EVERY_STEP };
  });
  const { width, height, alt, id, morph } = chunk.options;
  return { type: "figure", pictures, width, height, alt, id, morph, ...standingAt(chunk) };
}
