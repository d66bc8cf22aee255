// Gives each thing that has a label, such as `#fig-x` or `#eq:y`, the shape in which it is numbered.
import type { Image, Node, Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { isFloatKind, isTheoremKind, kindOf } from "../../../document/references/kinds.ts";
import type { Captioned, Div, Flow } from "../../../document/syntax.ts";
import { joinText, standingAt, trimInlines } from "../../../document/tree.ts";
import { rewriteSiblings, textAt } from "../../tree.ts";
import { noAttributes, readAttributes } from "../attributes.ts";

export function shapeLabelled(): (tree: Root) => undefined {
  return (tree) => {
    rewriteSiblings(tree, (siblings) => {
      if (siblings.some((node) => node.type === "formula" && node.display)) return labelDisplays(siblings);
      return siblings.map((node) => {
        if (node.type === "paragraph") return labelledImages(node) ?? node;
        const kind = node.type === "div" ? kindOf(node.attributes.id) : undefined;
        if (isTheoremKind(kind)) nameTheorem(node as Div);
        return isFloatKind(kind) ? labelledDiv(node as Div) : node;
      });
    });
  };
}

export function captioned(id: string | undefined, subject: Flow, words: PhrasingContent[], at: Node): Captioned {
  const caption = { type: "caption", children: words, ...standingAt(words[0] ?? at) } as const;
  return { type: "captioned", id, children: [subject, caption], ...standingAt(at) };
}

/** `$$…$$ {#eq-x}` */
function labelDisplays(siblings: RootContent[]): RootContent[] {
  const joined = joinText(siblings);
  for (const [index, node] of joined.entries()) {
    const next = joined[index + 1];
    if (node.type !== "formula" || !node.display || next?.type !== "text") continue;
    const read = readAttributes(next.value, next.value.search(/\S/));
    if (read?.attributes.id === undefined) continue;
    node.label = read.attributes.id;
    next.value = next.value.slice(read.end);
  }
  return joinText(joined);
}

/** An image with a label is a figure even without a caption, and several in a paragraph stand side by side. */
function labelledImages(paragraph: Paragraph): Flow | undefined {
  const isLabelled = (node: PhrasingContent): boolean =>
    node.type === "image" && isFloatKind(kindOf(node.attributes?.id));
  if (!paragraph.children.some(isLabelled)) return undefined;
  const shown = paragraph.children.filter((node) => node.type !== "text" || node.value.trim() !== "");
  if (!shown.every((node): node is Image => node.type === "image")) return undefined;
  const figures = shown.map((image) => {
    const { id, ...attributes } = image.attributes ?? noAttributes();
    const subject: Flow = { type: "paragraph", children: [{ ...image, attributes }], ...standingAt(image) };
    return captioned(id, subject, image.data?.description ?? [], image);
  });
  const attributes = { classes: [], values: { "layout-ncol": String(figures.length) } };
  return figures.length === 1 ? figures[0] : { type: "div", attributes, children: figures, ...standingAt(paragraph) };
}

/** The last paragraph of a labelled div is its caption. */
function labelledDiv(div: Div): Flow {
  const { id, ...attributes } = div.attributes;
  const last = div.children.at(-1);
  const isCaption = last?.type === "paragraph" && div.children.length > 1 && last.children[0]?.type !== "image";
  const body = isCaption ? div.children.slice(0, -1) : div.children;
  const [only, other] = body;
  const isPlain = attributes.classes.length + Object.keys(attributes.values).length === 0;
  // The one thing inside may bring the caption.
  if (!isCaption && !other && only?.type === "captioned" && only.id === undefined && isPlain) return { ...only, id };
  const subject = only && !other && isPlain && only.type !== "chunk" ? only : { ...div, attributes, children: body };
  return captioned(id, subject, isCaption ? last.children : [], div);
}

/** A heading that opens a theorem is its name, and starts no section or slide. */
function nameTheorem(div: Div): void {
  const [first] = div.children;
  const { name } = div.attributes.values;
  const words = first?.type === "heading" ? trimInlines(first.children) : name && [textAt(name, div)];
  if (!words) return;
  if (first?.type === "heading") div.children.shift();
  if (div.children[0]?.type !== "paragraph")
    div.children.unshift({ type: "paragraph", children: [], ...standingAt(div) });
  (div.children[0] as Paragraph).children.unshift(textAt("(", div), ...words, textAt(") ", div));
}
