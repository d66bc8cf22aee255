import type { Element, ElementContent } from "hast";
import type { LiteElement, LiteNode } from "mathjax-full/js/adaptors/lite/Element.js";
import type { Nodes } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../document/messages.ts";
import type { Formula } from "../../document/syntax.ts";
import { NUMBERING, stackRows } from "../../document/tex-macros/rows.ts";
import { isRawTex } from "../../document/tree.ts";
import { runsCode } from "../html/content/attributes.ts";
import { definitionsForMathJax, LATEX_MACROS } from "./macros.ts";
import { drawWithSteps } from "./steps.ts";

/** The parts of MathJax, with the TeX packages below registered. */
export interface MathJax {
  liteAdaptor: typeof import("mathjax-full/js/adaptors/liteAdaptor.js").liteAdaptor;
  HTMLDocument: typeof import("mathjax-full/js/handlers/html/HTMLDocument.js").HTMLDocument;
  TeX: typeof import("mathjax-full/js/input/tex.js").TeX;
  SVG: typeof import("mathjax-full/js/output/svg.js").SVG;
}

const PACKAGES = [
  "base",
  "ams",
  "boldsymbol",
  "textmacros",
  "newcommand",
  "configmacros",
  "mathtools",
  "color",
  "cancel",
];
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
  const { typeset, release } = createTypesetter(load());
  const define = (tex: string): void => {
    for (const definition of definitionsForMathJax(tex)) {
      try {
        typeset(definition, false);
      } catch {
        // It may be meant for TeX alone. A formula that needs it gets the warning.
      }
    }
  };
  const draw = (node: Formula): void => {
    try {
      set.set(
        node,
        drawWithSteps(node.value, (tex, isRepeat) => typeset(tex, node.display, isRepeat)),
      );
    } catch (error) {
      warn(file, `bad TeX in this formula, so its source is shown: ${(error as Error).message}`, node);
    }
  };

  // A reference may come before its equation, so those wait until the end.
  const references: Formula[] = [];
  define(preamble);
  for (const node of nodes) {
    if (isRawTex(node)) define(node.value);
    else if (node.type === "formula" && !node.display && REFERENCE.test(node.value)) references.push(node);
    else if (node.type === "formula") draw(node);
  }
  references.forEach(draw);
  release();
  return set;
}

interface Typesetter {
  /** Throws on bad TeX. A repeat gets the same numbers as the formula before it. */
  typeset(tex: string, display: boolean, isRepeat?: boolean): Element;
  release(): void;
}

function createTypesetter({ liteAdaptor, HTMLDocument, TeX, SVG }: MathJax): Typesetter {
  const adaptor = liteAdaptor();
  const input = new TeX({
    packages: PACKAGES,
    tags: "ams",
    macros: LATEX_MACROS,
    formatError(_: unknown, error: { message: string }): never {
      throw new Error(error.message);
    },
  });
  const output = new SVG({ fontCache: "local" });
  const document = new HTMLDocument(adaptor.parse(""), adaptor, { InputJax: input, OutputJax: output });
  let numbered = 0;
  const typeset: Typesetter["typeset"] = (tex, display, isRepeat) => {
    const tags = input.parseOptions.tags as unknown as { allCounter: number };
    if (isRepeat) tags.allCounter = numbered;
    numbered = tags.allCounter;
    // As for TeX output, a `%` on the last line is a per cent sign.
    const source = tex.replace(/\\.|%(?!.*\n)/g, (match) => (match === "%" ? "\\%" : match));
    const container = document.convert(display ? withRows(source) : source, { display }) as LiteElement;
    return toHast(container.children[0] as LiteElement) as Element;
  };
  // Mathtools leaves a reference to every `input` in a global table, which would hold 400 KB for each document.
  // Later it reads only its own options from there.
  const release = (): void => {
    const { mathtools } = input.parseOptions.options;
    for (const key of Object.keys(input)) Reflect.deleteProperty(input, key);
    Object.defineProperty(input, "parseOptions", { value: { options: { mathtools } } });
  };
  return { typeset, release };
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
