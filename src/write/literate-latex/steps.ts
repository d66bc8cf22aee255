// An author's TeX may pause, or count with <+->, in macros that only TeX can follow. So a chunk's steps are not
// numbered here: they are written as offsets from beamer's own counter, which starts again with each frame.
import type { Nodes, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { resolveChunk } from "../../document/steps/chunk.ts";
import { StepCounter } from "../../document/steps/counter.ts";
import { showStep } from "../../document/steps/last-step.ts";
import type { Chunk } from "../../document/syntax.ts";
import { replaceNodes } from "../../document/tree.ts";
import { formatSteps, includesStep, MOST_STEPS, type Steps } from "../../scene/steps.ts";
import { withHaskellTabs } from "./tabs.ts";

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

export function resolveChunks(tree: Root, hasSteps: boolean, file: VFile): Map<Chunk, Shown> {
  const shown = new Map<Chunk, Shown>();
  for (const { chunks, options } of byFrame(tree)) {
    const spaced = chunks.map(withHaskellTabs);
    const isStepped = hasSteps && !/allowframebreaks|containsverbatim/.test(options);
    const results = isStepped ? spaced.map((chunk) => withSteps(chunk, file)) : atLastStep(spaced, file);
    for (const [index, chunk] of chunks.entries()) shown.set(chunk, results[index] as Shown);
  }
  return shown;
}

/** The chunks that show, with their frame's options. One that is in no frame that we can see stands alone. */
function byFrame(tree: Root): { chunks: Chunk[]; options: string }[] {
  const groups: ReturnType<typeof byFrame> = [];
  let isInFrame = false;
  for (const node of tree.children) {
    if (node.type === "latexMark" && node.name.startsWith("frame")) {
      isInFrame = node.name === "frameStart";
      if (isInFrame) groups.push({ chunks: [], options: node.value });
    } else if (node.type === "chunk" && !node.isOffPage && !node.isPerformed) {
      if (isInFrame) groups.at(-1)?.chunks.push(node);
      else groups.push({ chunks: [node], options: "" });
    }
  }
  return groups;
}

function revealsOf(chunk: Chunk, counter: StepCounter): { kind: string; steps: Steps }[] {
  return ["uncover", "only"].flatMap((kind) => {
    const spec = chunk.attributes.values[kind];
    return spec === undefined ? [] : { kind, steps: counter.absolute(spec, chunk) };
  });
}

function withSteps(chunk: Chunk, file: VFile): Shown {
  const counter = new RelativeCounter(file);
  const reveals = revealsOf(chunk, counter);
  return {
    parts: resolveChunk(chunk, counter),
    onSteps: (tex) =>
      reveals.reduce((inner, { kind, steps }) => `\\${kind}<${formatSteps(steps)}>{${inner}\\par}`, asOffsets(tex)) +
      (counter.taken > 0 ? `\\littake{${counter.taken}}` : ""),
  };
}

/** The chunks of one frame, as they are at the last step that any of them has. */
function atLastStep(chunks: Chunk[], file: VFile): Shown[] {
  const counter = new StepCounter(file);
  const resolved = chunks.map((chunk) => ({ reveals: revealsOf(chunk, counter), parts: resolveChunk(chunk, counter) }));
  return resolved.map(({ reveals, parts }) => {
    const isShown = reveals.every(({ steps }) => includesStep(steps, counter.count));
    const root: Nodes = { type: "root", children: isShown ? parts : [] };
    replaceNodes(root, (node) => showStep(node, counter.count));
    return { parts: root.children, onSteps: (tex) => tex };
  });
}

const asOffsets = (tex: string): string =>
  tex.replace(STEP_ARGUMENT, (steps) =>
    steps.replace(/\d+/g, (step) => (Number(step) > RELATIVE ? `.(${Number(step) - RELATIVE})` : step)),
  );
