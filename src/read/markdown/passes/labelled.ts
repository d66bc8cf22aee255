// Gives each thing that has a label, such as `#fig-x` or `#eq:y`, the shape in which it is numbered.
import type { Image, Node, Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { isGrid, MOST_COLUMNS } from "../../../document/frames/grid.ts";
import { parseLength } from "../../../document/length.ts";
import { isFloatKind, isTheoremKind, kindOf } from "../../../document/references/kinds.ts";
import type { Captioned, Div, Flow } from "../../../document/syntax.ts";
import { joinText, standingAt, trimInlines } from "../../../document/tree.ts";
import { rewriteSiblings, textAt } from "../../tree.ts";
import { noAttributes, readAttributes } from "../attributes.ts";

/** As a share of the line. The gaps between columns take up less. */
const LEAST_MARGIN = 0.05;

export function shapeLabelled(): (tree: Root) => undefined {
  return (tree) => {
    rewriteSiblings(tree, (siblings) => {
      if (siblings.some((node) => node.type === "formula" && node.display)) return labelDisplays(siblings);
      return siblings.map((node) => {
        if (node.type === "paragraph") return figuresIn(node, isLabelled) ?? node;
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

const isLabelled = (image: Image): boolean => isFloatKind(kindOf(image.attributes?.id));
const isDescribed = (image: Image): boolean => Boolean(image.data?.description?.length);

/** If one of a paragraph's images is a figure, all are, with or without a caption, and they stand side by side. */
function figuresIn(paragraph: Paragraph, isFigure: (image: Image) => boolean): Flow | undefined {
  if (!paragraph.children.some((node) => node.type === "image" && isFigure(node))) return undefined;
  const shown = paragraph.children.filter((node) => node.type !== "text" || node.value.trim() !== "");
  if (!shown.every((node): node is Image => node.type === "image")) return undefined;
  const layout = shown.length > 1 ? rowOfShares(shown) : undefined;
  const figures = shown.map((image) => {
    const { id, classes, values } = image.attributes ?? noAttributes();
    const attributes = { classes, values: layout ? { ...values, width: "100%" } : values };
    const subject: Flow = { type: "paragraph", children: [{ ...image, attributes }], ...standingAt(image) };
    return captioned(id, subject, image.data?.description ?? [], image);
  });
  if (figures.length === 1) return figures[0];
  const values: Record<string, string> = layout
    ? { layout }
    : { "layout-ncol": String(Math.min(figures.length, MOST_COLUMNS)) };
  return { type: "div", attributes: { classes: [], values }, children: figures, ...standingAt(paragraph) };
}

/** Widths in percent are shares of the line, so they become those of the columns, centred in what is left. */
function rowOfShares(images: Image[]): string | undefined {
  const lengths = images.map((image) => parseLength(image.attributes?.values.width ?? ""));
  const shares = lengths.flatMap((length) => (length?.unit === "share" ? length.value : []));
  if (shares.length < images.length || shares.length + 2 > MOST_COLUMNS) return undefined;
  const margin = (1 - shares.reduce((sum, share) => sum + share)) / 2;
  return JSON.stringify(margin > LEAST_MARGIN ? [-margin, ...shares, -margin] : shares);
}

/** The last paragraph of a labelled div is its caption. A listing's may come first instead. */
function labelledDiv(div: Div): Flow {
  const { id, ...attributes } = div.attributes;
  const isProse = (node: Flow | undefined): node is Paragraph =>
    node?.type === "paragraph" && div.children.length > 1 && node.children[0]?.type !== "image";
  const caption = [div.children.at(-1), kindOf(id) === "lst" ? div.children[0] : undefined].find(isProse);
  const body = div.children
    .filter((node) => node !== caption)
    .map((node) => (node.type === "paragraph" && !isGrid(div) && figuresIn(node, isDescribed)) || node);
  const [only, other] = body;
  const isPlain = attributes.classes.length + Object.keys(attributes.values).length === 0;
  // The one thing inside may bring the caption.
  if (!caption && !other && only?.type === "captioned" && only.id === undefined && isPlain) return { ...only, id };
  const subject = only && !other && isPlain && only.type !== "chunk" ? only : { ...div, attributes, children: body };
  return captioned(id, subject, caption?.children ?? [], div);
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
