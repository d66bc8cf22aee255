import type { Nodes, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { lastStepOf } from "../../scene/scene-steps.ts";
import { proseOf } from "../metadata.ts";
import type { Reveal } from "../resolved.ts";
import { attributesOf, hasClass, replaceChildren, replaceNodes } from "../tree.ts";
import { resolveChunk } from "./chunk.ts";
import { StepCounter } from "./counter.ts";
import { showStep } from "./last-step.ts";

/** These are parts of a layout that no format can hide by themselves, so their content is hidden instead. */
const NEVER_HIDDEN = ["tableRow", "tableCell", "caption"];
const REVEAL_EFFECT = /^(highlight-.*|.*-out|current-visible|grow|shrink|strike|custom)$/;

/** Numbers every step of every frame, and replaces chunks by the listings and figures that carry those steps. */
export function resolveSteps(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const resolveScope = (node: Nodes): number => {
      const counter = new StepCounter(file);
      resolveChildren(node, counter, 1);
      return counter.count;
    };
    for (const node of tree.children) {
      if (node.type === "frame") node.stepCount = resolveScope(node);
      else resolveWithoutSteps(node, file);
    }
    for (const prose of proseOf(tree.data?.metadata)) {
      const scope: Root = { type: "root", children: prose };
      resolveWithoutSteps(scope, file);
      prose.splice(0, prose.length, ...scope.children);
    }
  };
}

/** Notes and section titles are read all at once, and leave the frame's counter alone. */
function resolveWithoutSteps(node: Nodes, file: VFile): void {
  const counter = new StepCounter(file);
  resolveChildren(node, counter, 1);
  replaceNodes(node, (child) => showStep(child, counter.count));
}

/** `parent` shows from step `shownFrom` on, so its children need to say only what is later than that. */
function resolveChildren(parent: Nodes, counter: StepCounter, shownFrom: number): void {
  let itemStep = 1;
  replaceChildren(parent, (node) => {
    if (node.type === "pause") {
      counter.pause(node);
      return [];
    }
    if (node.type === "notes") {
      resolveWithoutSteps(node, counter.file);
      return node;
    }
    if (parent.data?.incremental && node.type !== "definitionDescription") itemStep = counter.take(node);
    const ownStep = takesFragmentStep(node) ? counter.takeNext(node) : 1;
    const latest = Math.max(shownFrom, itemStep, ownStep, counter.pausedUntil);
    const from = NEVER_HIDDEN.includes(node.type) ? shownFrom : latest;
    const reveals = [...absoluteReveals(node, parent, counter), ...overlayReveals(node, counter)];
    if (from > shownFrom) reveals.unshift({ kind: "uncover", steps: [{ from }] });
    if (node.type === "inlineFigure") counter.reach(lastStepOf(node.scene));
    resolveChildren(node, counter, from);
    const parts: RootContent[] = node.type === "chunk" ? resolveChunk(node, counter) : [node];
    if (reveals.length > 0) {
      for (const part of parts) part.data = { ...part.data, reveals: [...reveals, ...(part.data?.reveals ?? [])] };
    }
    return parts;
  });
}

/** The class goes, so that reveal.js does not count it again. A fragment that does more than appear is left to it. */
function takesFragmentStep(node: RootContent): boolean {
  const bearer = stepBearerOf(node);
  const attributes = attributesOf(bearer);
  if (!hasClass(bearer, "fragment") || attributes.classes.some((name) => REVEAL_EFFECT.test(name))) return false;
  // A frame that is placed twice shares its attributes with its copy.
  Object.assign(bearer, {
    attributes: { ...attributes, classes: attributes.classes.filter((name) => name !== "fragment") },
  });
  return true;
}

function overlayReveals(node: RootContent, counter: StepCounter): Reveal[] {
  const overlay = "overlay" in node ? node.overlay : undefined;
  const steps = overlay && counter.overlay(overlay, node);
  return steps ? [{ kind: overlay.kind, steps }] : [];
}

function absoluteReveals(node: RootContent, parent: Nodes, counter: StepCounter): Reveal[] {
  const bearer = stepBearerOf(node);
  if (bearer === node && stepBearerOf(parent) === node) return [];
  const { values } = attributesOf(bearer);
  return (["uncover", "only"] as const).flatMap((kind) => {
    const spec = values[kind];
    return spec === undefined ? [] : [{ kind, steps: counter.absolute(spec, bearer) }];
  });
}

/** Steps on a block's heading are the whole block's, and those on a captioned image cover its caption too. */
function stepBearerOf(node: Nodes): Nodes {
  if (node.type === "block") return node.children[0];
  const subject = node.type === "captioned" ? node.children[0] : undefined;
  return (subject?.type === "paragraph" && subject.children[0]) || node;
}
