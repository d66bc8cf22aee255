// An author's TeX may pause, or count with <+->, in macros that only TeX can follow. So a chunk's steps are not
// numbered here: they are written as offsets from beamer's own counter, which starts again with each frame.
import type { Nodes, RootContent } from "mdast";
import type { VFile } from "vfile";
import { resolveChunk } from "../../document/steps/chunk.ts";
import { StepCounter } from "../../document/steps/counter.ts";
import { showStep } from "../../document/steps/last-step.ts";
import type { Chunk } from "../../document/syntax.ts";
import { replaceNodes } from "../../document/tree.ts";
import { formatSteps, MOST_STEPS } from "../../scene/steps.ts";

/** No absolute step is as large, so the two kinds can be told apart until they are written. */
const RELATIVE = 2 * MOST_STEPS;
const STEP_ARGUMENT = /(?<=\\lit(?:step|stressed|dimmed)\{)[\d,-]+/g;

class RelativeCounter extends StepCounter {
  taken = 0;

  override take(at: Nodes): number {
    this.taken = super.take(at);
    return RELATIVE + this.taken;
  }
}

/** What a chunk leaves on the page. */
export interface Shown {
  parts: RootContent[];
  /** Puts the TeX of those parts on the frame's steps. */
  onSteps(tex: string): string;
}

export function resolveInPlace(chunk: Chunk, hasSteps: boolean, file: VFile): Shown {
  const counter = hasSteps ? new RelativeCounter(file) : new StepCounter(file);
  const reveals = (["uncover", "only"] as const).flatMap((kind) => {
    const spec = chunk.attributes.values[kind];
    return spec === undefined ? [] : { kind, steps: counter.absolute(spec, chunk) };
  });
  const root: Nodes = { type: "root", children: resolveChunk(chunk, counter) };
  if (!(counter instanceof RelativeCounter)) {
    replaceNodes(root, (node) => showStep(node, counter.count));
    return { parts: root.children, onSteps: (tex) => tex };
  }
  return {
    parts: root.children,
    onSteps: (tex) =>
      reveals.reduce((inner, { kind, steps }) => `\\${kind}<${formatSteps(steps)}>{${inner}\\par}`, asOffsets(tex)) +
      (counter.taken > 0 ? `\\littake{${counter.taken}}` : ""),
  };
}

const asOffsets = (tex: string): string =>
  tex.replace(STEP_ARGUMENT, (steps) =>
    steps.replace(/\d+/g, (step) => (Number(step) > RELATIVE ? `.(${Number(step) - RELATIVE})` : step)),
  );
