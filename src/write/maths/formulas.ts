import type { Element, ElementContent } from "hast";
import type { LiteNode } from "mathjax-full/js/adaptors/lite/Element.js";
import type { Nodes } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../document/messages.ts";
import type { Formula } from "../../document/syntax.ts";
import { mathsSetUpIn } from "../../document/tex-macros/for-mathjax.ts";
import { NUMBERING, stackRows } from "../../document/tex-macros/rows.ts";
import { isRawTex } from "../../document/tree.ts";
import { runsCode } from "../html/content/attributes.ts";
import { drawWithSteps } from "./steps.ts";

export type MathJax = typeof import("../../maths/engine.ts");

const REFERENCE = /\\(?:eq)?ref\{(.*?)\}/;

/** The last document's maths, in order, and what came of each. Most saves in a preview leave all of it alone. */
let latest: { source: string; drawn: (Element | undefined)[] } | undefined;

/** The SVG of each formula among the nodes, unless its TeX is bad. */
export function setFormulas(nodes: Nodes[], preamble: string, load: () => MathJax, file: VFile): Map<Nodes, Element> {
  const maths = nodes.filter((node) => node.type === "formula" || isRawTex(node));
  const source = JSON.stringify([
    preamble,
    maths.map((node) => [node.type, node.value, "display" in node && node.display]),
  ]);
  if (latest?.source === source) {
    const { drawn } = latest;
    return new Map(maths.flatMap((node, index) => (drawn[index] ? [[node, drawn[index]]] : [])));
  }
  const messageCount = file.messages.length;
  const set = drawFormulas(maths, preamble, load, file);
  // Warnings have to be given again, at their new lines.
  if (file.messages.length === messageCount) latest = { source, drawn: maths.map((node) => set.get(node)) };
  return set;
}

/**
 * Draws every formula as SVG, which unlike MathML needs no maths font on the reader's machine. They are set in
 * document order, since macros and equation numbers carry over from one to the next.
 */
function drawFormulas(nodes: Nodes[], preamble: string, load: () => MathJax, file: VFile): Map<Nodes, Element> {
  const set = new Map<Nodes, Element>();
  if (!nodes.some((node) => node.type === "formula")) return set;
  const { createEngine, SVG } = load();
  const engine = createEngine(mathsSetUpIn(preamble), "ams", new SVG({ fontCache: "local" }));
  const draw = (node: Formula): void => {
    try {
      const drawOnce = (tex: string, isRepeat: boolean): Element =>
        toHast(engine.draw(sourceOf(tex, node.display), node.display, isRepeat)) as Element;
      set.set(node, drawWithSteps(node.value, drawOnce));
    } catch (error) {
      warn(file, `bad TeX in this formula, so its source is shown: ${(error as Error).message}`, node);
    }
  };

  // A reference may come before its equation, so those wait until the end.
  const references: Formula[] = [];
  for (const node of nodes) {
    if (isRawTex(node)) engine.define(mathsSetUpIn(node.value).definitions);
    else if (node.type === "formula" && !node.display && REFERENCE.test(node.value)) references.push(node);
    else if (node.type === "formula") draw(node);
  }
  references.forEach(draw);
  engine.release();
  return set;
}

function sourceOf(value: string, display: boolean): string {
  // As for TeX output, a `%` on the last line is a per cent sign.
  const source = value.replace(/\\.|%(?!.*\n)/g, (match) => (match === "%" ? "\\%" : match));
  return display ? withRows(source) : source;
}

/** A formula's number cannot stand inside the rows that are made for it. */
function withRows(tex: string): string {
  const bare = tex.replace(NUMBERING, "");
  const stacked = stackRows(bare);
  return stacked === bare ? tex : stacked + (tex.match(NUMBERING) ?? []).join("");
}

function toHast(node: LiteNode): ElementContent {
  if ("value" in node) return { type: "text", value: node.value };
  const isKept = ([name, value]: [string, unknown]): boolean =>
    !/^(xmlns|focusable|data-(c|mjx-texclass)$)/.test(name) &&
    !(name === "data-mml-node" && value !== "mtable") &&
    !(name.endsWith("href") && runsCode(String(value)));
  const properties = Object.fromEntries(Object.entries<string>(node.attributes).filter(isKept));
  return { type: "element", tagName: node.kind, properties, children: node.children.map(toHast) };
}
