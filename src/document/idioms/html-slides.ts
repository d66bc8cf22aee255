// Raw HTML that means something to reveal.js, and so is understood even where other HTML passes through.
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { backgroundAttribute } from "../frames/bare-backgrounds.ts";
import type { Frame } from "../resolved.ts";
import { frameOptionsOf } from "../settings/frame-options.ts";
import type { Flow } from "../syntax.ts";
import { standingAt } from "../tree.ts";

const NOTES = /^\s*<aside\s+class\s*=\s*["']?notes["']?\s*>/i;
const END_OF_NOTES = /<\/aside\s*>\s*$/i;
const SECTION = /^\s*<section\s[^<>]*/i;
const BACKGROUND = /\sdata-(background[\w-]*)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/gi;

const htmlOf = (node: Flow): string => (node.type === "rawBlock" && node.format === "html" ? node.value : "");

export function readSlideHtml(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    for (const frame of tree.children) {
      if (frame.type !== "frame") continue;
      takeBackground(frame, file);
      // The other formats read all HTML, notes included.
      if (tree.data?.metadata?.format === "revealjs") takeNotes(frame);
    }
  };
}

/** The background of a `<section>` in a frame is the frame's, unless its heading names one. */
function takeBackground(frame: Frame, file: VFile): void {
  const section = frame.children.find((node) => SECTION.test(htmlOf(node)));
  if (!section || frame.options.backgroundImage || frame.options.backgroundColour) return;
  const pairs = Array.from(
    SECTION.exec(htmlOf(section))?.[0].matchAll(BACKGROUND) ?? [],
    ([, name = "", double, single, bare]) => backgroundAttribute(name, double ?? single ?? bare ?? ""),
  );
  const attributes = { ...frame.attributes, values: { ...Object.fromEntries(pairs), ...frame.attributes.values } };
  const own = frameOptionsOf({ type: "heading", depth: 1, attributes, children: [], ...standingAt(section) }, file);
  frame.attributes = attributes;
  frame.options = { ...frame.options, backgroundImage: own.backgroundImage, backgroundColour: own.backgroundColour };
}

/** As a node, `<aside class="notes">` takes no room and no steps of its slide. */
function takeNotes(parent: { children: Flow[] }): void {
  const kept: Flow[] = [];
  let start: number | undefined;
  for (const node of parent.children) {
    if (node.type === "block" || node.type === "div") takeNotes(node);
    if (NOTES.test(htmlOf(node))) start = kept.length;
    kept.push(node);
    if (start === undefined || !END_OF_NOTES.test(htmlOf(node))) continue;
    const parts = kept.splice(start);
    const children = parts.flatMap((part, index): Flow | Flow[] => {
      if (part.type !== "rawBlock") return part;
      const opened = index === 0 ? part.value.replace(NOTES, "") : part.value;
      const value = part === node ? opened.replace(END_OF_NOTES, "") : opened;
      return value.trim() === "" ? [] : { ...part, value };
    });
    kept.push({ type: "notes", children, ...standingAt(parts[0] ?? node, node) });
    start = undefined;
  }
  parent.children = kept;
}
