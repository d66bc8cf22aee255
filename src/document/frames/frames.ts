import type { Heading, Node, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import type { Frame } from "../resolved.ts";
import { frameOptionsOf, noFrameOptions } from "../settings/frame-options.ts";
import type { Flow } from "../syntax.ts";
import { attributesOf, eachNode, hasClass, isTexFormat, standingAt } from "../tree.ts";
import { isInvisible } from "../visibility.ts";
import { groupBlocks } from "./blocks.ts";
import { mayHoldFrames, slideLevelOf } from "./slide-level.ts";

const BETWEEN_FRAMES = /^\s*\\(begin\s*\{frame\}|(frame|againframe|appendix|part|(sub)*section)(?![a-zA-Z]))/;
const SETS_NOTHING =
  /^\s*\\((re|provide)?new|provide|[egx]?def(?![a-z])|let(?![a-z])|set|use(?!beamer)|define|colorlet|Declare|AtBegin|addto|tikzset)/;

const isTexBlock = (node: RootContent, start: RegExp): boolean =>
  node.type === "rawBlock" && isTexFormat(node.format) && start.test(node.value);

export function emptyFrame(at: Node): Frame {
  const attributes = { classes: [], values: {} };
  return { type: "frame", attributes, options: noFrameOptions(), stepCount: 1, children: [], ...standingAt(at) };
}

/** Cuts a deck into sections and frames, by pandoc's rules. */
export function splitIntoFrames(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const level = slideLevelOf(tree);
    const nodes = withoutWrappers(tree.children, level).filter((node) => !isInvisible(node));
    const sectionDepths = nodes.flatMap((node) => (node.type === "heading" && node.depth < level ? [node.depth] : []));
    const topDepth = sectionDepths.reduce((least, depth) => Math.min(least, depth), level);
    const runs = runsOf(nodes, level);
    tree.children = runs.flatMap(({ opener, body }, index): RootContent[] => {
      if (opener?.type === "thematicBreak") {
        const next = runs[index + 1]?.opener;
        const onlyEndsAFrame = body.length === 0 && next?.type === "heading" && next.depth === level;
        return onlyEndsAFrame ? [] : [frameOf(opener, undefined, body, level)];
      }
      if (opener?.type !== "heading") return [...(opener?.type === "rawBlock" ? [opener] : []), ...loose(body, level)];
      // Pandoc's users put a raw `\section` under an empty heading, since it would otherwise fall in the frame before.
      const onlyHoldsRawTex =
        opener.children.length + body.length === 0 && runs[index + 1]?.opener?.type === "rawBlock";
      if (opener.depth === level) return onlyHoldsRawTex ? [] : [frameOf(opener, opener, body, level)];
      const section = { ...opener, depth: (opener.depth - topDepth + 1) as Heading["depth"] };
      const title = { ...opener, attributes: { ...attributesOf(opener), id: undefined } };
      return [section, ...loose(body, level, title)];
    });
    for (const node of tree.children) if (node.type === "frame") settleOptions(node, file);
  };
}

/** A div around whole frames has no place in a deck. */
function withoutWrappers(nodes: RootContent[], level: number): RootContent[] {
  return nodes.flatMap((node) => {
    if (!mayHoldFrames(node)) return [node];
    const inner = withoutWrappers(node.children, level);
    return inner.some((child) => child.type === "heading" && child.depth <= level) ? inner : [node];
  });
}

interface Run {
  opener?: RootContent;
  body: Flow[];
}

function runsOf(nodes: RootContent[], level: number): Run[] {
  let run: Run = { body: [] };
  const runs = [run];
  for (const node of nodes) {
    if (endsFrame(node, level) || isTexBlock(node, BETWEEN_FRAMES)) {
      run = { opener: node, body: [] };
      runs.push(run);
    } else run.body.push(node as Flow);
  }
  return runs;
}

export function endsFrame(node: RootContent, level: number): boolean {
  if (node.type === "heading") return node.depth <= level;
  return node.type === "thematicBreak" || node.type === "framePlacement";
}

/** What no frame's heading claims gets a frame of its own, unless that would be blank. */
function loose(body: Flow[], level: number, title?: Heading): Flow[] {
  const shown = body.find((node) => node.type !== "notes" && !isTexBlock(node, SETS_NOTHING));
  return shown ? [frameOf(title ?? shown, title, body, level)] : body;
}

function frameOf(at: RootContent, title: Heading | undefined, body: Flow[], level: number): Frame {
  // With no slide level, a heading that comes first is still the title.
  const [first, ...others] = body;
  if (level === 0 && first?.type === "heading" && !hasClass(first, "alert") && !hasClass(first, "example")) {
    return frameOf(at, first, others, first.depth);
  }
  const frame = { ...emptyFrame(at), children: groupBlocks(body) };
  return title ? { ...frame, attributes: attributesOf(title), children: [title, ...frame.children] } : frame;
}

function settleOptions(frame: Frame, file: VFile): void {
  const [title] = frame.children;
  if (title?.type === "heading") frame.options = frameOptionsOf(title, file);
  eachNode(frame, (node) => {
    if (node.type === "div" && node.attributes.id === "refs") frame.options.holdsReferences = true;
  });
}
