import type { Nodes, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { lastStepOf } from "../../scene/scene-steps.ts";
import { proseOf } from "../metadata.ts";
import type { Reveal } from "../resolved.ts";
import { attributesOf, hasClass, replaceChildren, replaceNodes } from "../tree.ts";
import { resolveAlternatives, stackLayers } from "./alternatives.ts";
import { resolveChunk } from "./chunk.ts";
import { StepCounter } from "./counter.ts";
import { resolveFormula } from "./formula.ts";
import { Fragments } from "./fragments.ts";
import { showStep } from "./last-step.ts";

/** These are parts of a layout that no format can hide by themselves, so their content is hidden instead. */
const NEVER_HIDDEN = ["tableCell", "caption"];
const PDF_DECKS = ["beamer", "typst-slides"];

/** What the nodes of one frame share. */
interface Scope {
  counter: StepCounter;
  fragments: Fragments;
}

/** Numbers every step of every frame, and replaces chunks by the listings and figures that carry those steps. */
export function resolveSteps(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const isPdfDeck = PDF_DECKS.includes(tree.data?.metadata?.format ?? "");
    for (const node of tree.children) {
      if (node.type === "frame") node.stepCount = resolveScope(node, file, isPdfDeck);
      else resolveWithoutSteps(node, file);
    }
    for (const prose of proseOf(tree.data?.metadata)) {
      const scope: Root = { type: "root", children: prose };
      resolveWithoutSteps(scope, file);
      prose.splice(0, prose.length, ...scope.children);
    }
  };
}

/** Gives the number of steps. */
function resolveScope(node: Nodes, file: VFile, isPdfDeck: boolean): number {
  const counter = new StepCounter(file);
  resolveChildren(node, { counter, fragments: new Fragments(node, counter, isPdfDeck) }, 1);
  return counter.count;
}

/** Notes, footers and section titles are read all at once, and leave the frame's counter alone. */
function resolveWithoutSteps(node: Nodes, file: VFile): void {
  const count = resolveScope(node, file, false);
  replaceNodes(node, (child) => showStep(child, count));
}

/** `parent` shows from step `shownFrom` on, so its children need to say only what is later than that. */
function resolveChildren(parent: Nodes, scope: Scope, shownFrom: number): void {
  const { counter } = scope;
  let itemStep = 1;
  replaceChildren(parent, (node) => {
    if (node.type === "pause") {
      counter.pause(node);
      return [];
    }
    if (node.type === "notes" || (node.type === "div" && hasClass(node, "footer"))) {
      resolveWithoutSteps(node, counter.file);
      return node;
    }
    if (isItemInTurn(node, parent)) itemStep = counter.take(node);
    const fragment = scope.fragments.take(stepBearerOf(node));
    const latest = Math.max(shownFrom, itemStep, fragment?.from ?? 1, counter.pausedUntil);
    const from = NEVER_HIDDEN.includes(node.type) ? shownFrom : latest;
    const reveals = [...absoluteReveals(node, parent, counter), ...overlayReveals(node, counter)];
    if (fragment) reveals.push(...fragment.reveals);
    if (from > shownFrom) reveals.unshift({ kind: "uncover", steps: [{ from }] });
    resolveInside(node, scope, from);
    const parts: RootContent[] = node.type === "chunk" ? resolveChunk(node, counter) : [node];
    for (const part of parts) {
      if (reveals.length > 0) part.data = { ...part.data, reveals: [...reveals, ...(part.data?.reveals ?? [])] };
      if (fragment?.effect) part.data = { ...part.data, effect: fragment.effect };
    }
    return parts;
  });
}

function resolveInside(node: RootContent, scope: Scope, from: number): void {
  const { counter } = scope;
  if (node.type === "inlineFigure") counter.reach(lastStepOf(node.scene));
  else if (node.type === "formula") resolveFormula(node, counter);
  else if (node.type === "div" && hasClass(node, "alternatives"))
    resolveAlternatives(node, counter, (turn, start) => resolveChildren(turn, scope, Math.max(from, start)));
  else resolveChildren(node, scope, from);
  if (node.type === "div" && hasClass(node, "r-stack")) stackLayers(node);
}

/** A description comes with its term, and the head of a table is there from the start. */
function isItemInTurn(node: RootContent, parent: Nodes): boolean {
  if (!parent.data?.incremental) return false;
  return parent.type === "table" ? node !== parent.children[0] : node.type !== "definitionDescription";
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
