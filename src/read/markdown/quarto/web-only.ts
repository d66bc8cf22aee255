import type { Root } from "mdast";
import type { VFile } from "vfile";
import { parseLength } from "../../../document/length.ts";
import { warn } from "../../../document/messages.ts";
import { DECKS } from "../../../document/settings/formats.ts";
import { attributesOf, eachNode, hasClass } from "../../../document/tree.ts";

const PLAYED = /^(data-)?background-(video|iframe|gradient)$/;

/** Warns of what was written with only a browser in mind. */
export function warnOfWebOnly(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const format = tree.data?.metadata?.format ?? "revealjs";
    // A slide whose ground is a film or a page may have nothing else, and a PDF would leave it blank.
    for (const node of format !== "revealjs" && DECKS.includes(format) ? tree.children : []) {
      const name = Object.keys(attributesOf(node).values).find((each) => PLAYED.test(each));
      if (name) warn(file, `${name} shows only in reveal.js; give a background-image for the PDF`, node);
    }
    if (!tree.data?.isQuarto) return;
    for (const node of tree.children) if (node.type === "heading") spellOutBackground(attributesOf(node).values);
    // A bare `#` starts a slide, and names no section.
    const hasUsualLevel = DECKS.includes(format) && (tree.data.metadata?.settings["slide-level"] ?? 2) === 2;
    for (const node of hasUsualLevel ? tree.children : [])
      if (node.type === "heading" && node.depth === 1 && node.children.length === 0) node.depth = 2;
    // Quarto hands a width to CSS, which overlooks a bad one.
    eachNode(tree, (node) => {
      const { values } = attributesOf(node);
      if (!hasClass(node, "column") || values.width === undefined || parseLength(values.width)) return;
      warn(file, `"${values.width}" is no size such as 40% or 5cm, so this column takes what the others leave`, node);
      delete values.width;
    });
  };
}

/** To reveal.js, a bare `background` is a colour or a picture. */
function spellOutBackground(values: Record<string, string>): void {
  const { background } = values;
  if (background === undefined) return;
  values[/\.\w{3,4}$/.test(background) ? "background-image" : "background-color"] ??= background;
  delete values.background;
}
