import type { Element, ElementContent } from "hast";
import type { Link, Nodes, Paragraph, PhrasingContent } from "mdast";
import { decimal } from "../../../backends/shared/output.ts";
import { warn } from "../../../document/messages.ts";
import { placeOf } from "../../../document/place.ts";
import { isNumber } from "../../../document/references/numbers.ts";
import type { Columns } from "../../../document/resolved.ts";
import type { Captioned, Footnote, RawBlock, RawInline } from "../../../document/syntax.ts";
import { childrenOf, hasClass, isHtmlFormat } from "../../../document/tree.ts";
import { hasCaptionAbove } from "../../nodes.ts";
import { plainText } from "../../plain-text.ts";
import type { Context } from "../context.ts";
import { addProperties, type Content, h, lines, nodesOf, raw } from "../hast.ts";
import { convertAlternatives } from "./alternatives.ts";
import { propertiesOf, revealProperties, runsCode } from "./attributes.ts";
import { convertBlock } from "./blocks.ts";
import { convertFigure, convertInlineFigure } from "./figures.ts";
import { convertImage } from "./images.ts";
import { convertListing } from "./listings.ts";
import { convertList } from "./lists.ts";
import { convertFormula, keepPunctuation } from "./maths.ts";
import { within } from "./nested.ts";
import { embedInHtml, revealHtml, withoutSections } from "./raw-html.ts";
import { convertTable } from "./tables.ts";

/** Nodes that are one element around their children. */
const INLINE_TAGS: Record<string, string> = {
  emphasis: "em",
  strong: "strong",
  delete: "del",
  superscript: "sup",
  subscript: "sub",
  span: "span",
  caption: "figcaption",
  definitionTerm: "dt",
};
const BLOCK_TAGS: Record<string, string> = {
  blockquote: "blockquote",
  div: "div",
  definitionList: "dl",
  definitionDescription: "dd",
  notes: "aside.notes",
};
const LEFT_OUT_OF_COPIES = ["footnote", "image", "inlineFigure"];
/** The width of beamer's text, in big points, against which a column of absolute width is measured. */
const LINE_WIDTH = 345;

/** Says with hast what resolved nodes mean. It knows nothing of the page around them. */
export function convert(nodes: readonly Nodes[], context: Context): ElementContent[] {
  const parts = nodes.flatMap((node) => {
    if (context.isCopy && LEFT_OUT_OF_COPIES.includes(node.type)) return [];
    const converted = nodesOf(convertNode(node, within(node, context)));
    const steps = context.isCopy ? undefined : stepProperties(node);
    return steps ? converted.map((part) => reveal(part, node, steps)) : converted;
  });
  return keepPunctuation(parts);
}

function stepProperties({ data }: Nodes): Element["properties"] | undefined {
  const { reveals, effect } = data ?? {};
  // reveal.js counts fragments from 0, which is a slide's second step.
  const own = effect && { className: ["fragment"], dataFragmentIndex: effect.step - 2 };
  return (reveals || own) && { ...revealProperties(reveals ?? []), ...own };
}

function reveal(part: ElementContent, node: Nodes, steps: Element["properties"]): ElementContent {
  if (part.type === "element") return addProperties(part, steps);
  if (part.type === "text") return h("span", steps, part);
  return revealHtml(part.value, node.type === "rawBlock" ? "div" : "span", steps);
}

function convertNode(node: Nodes, context: Context): Content {
  const inner = (): ElementContent[] => convert(childrenOf(node), context);
  const own = (): Element["properties"] => (context.isCopy ? {} : propertiesOf(node));
  switch (node.type) {
    case "text":
      return node.value;
    case "inlineCode":
      return h("code", own(), node.value);
    case "break":
      return context.isCopy ? " " : h("br");
    case "thematicBreak":
      return h("hr");
    case "heading":
      return h(`h${node.depth}`, own(), inner());
    case "paragraph":
      return h(isPicture(node) ? "p.lit-figure" : "p", {}, inner());
    case "link":
      return context.isCopy ? inner() : convertLink(node, context);
    case "image":
      return convertImage(node, context);
    case "formula":
      return convertFormula(node, context.formulas.get(node));
    case "footnote":
      return footnoteMark(node, context);
    case "list":
      return convertList(node, context);
    case "table":
      return convertTable(node, context);
    case "listing":
      return convertListing(node, context);
    case "figure":
      return convertFigure(node, context);
    case "inlineFigure":
      return convertInlineFigure(node, context);
    case "captioned":
      return convertCaptioned(node, context);
    case "block":
      return convertBlock(node, context);
    case "alternatives":
      return convertAlternatives(node, context);
    case "columns":
      return convertColumns(node, context);
    case "rawBlock":
    case "rawInline":
      return convertRaw(node, context);
    case "placeholder":
      return h("span.lit-placeholder", {}, node.label);
    default: {
      if (isNumber(node)) return inner();
      const tag = node.type === "span" && hasClass(node, "mark") ? "mark" : INLINE_TAGS[node.type];
      if (tag) return h(tag, own(), inner());
      const block = BLOCK_TAGS[node.type];
      return block ? h(block, own(), lines(inner())) : inner();
    }
  }
}

function isPicture({ children }: Paragraph): boolean {
  const isImage = (node: PhrasingContent): boolean =>
    (node.type === "rawInline" && /^<img\s[^<>]*>$/i.test(node.value)) ||
    node.type === "image" ||
    node.type === "placeholder" ||
    (node.type === "link" && node.children.every(isImage));
  const shown = children.filter((node) => node.type !== "text" || node.value.trim() !== "");
  return shown.length > 0 && shown.every(isImage);
}

function convertLink(link: Link, context: Context): Content {
  const { file } = context;
  const words = convert(link.children, context);
  if (runsCode(link.url)) {
    warn(file, "this link would run code, so only its text is kept", link);
    return words;
  }
  const href = file.data.site?.relink(link.url, link) ?? link.url;
  return addProperties(h("a", { href, title: link.title ?? undefined }, words), propertiesOf(link));
}

function footnoteMark(node: Footnote, { footnotes, reveals, isDeck }: Context): Element {
  const number = String(footnotes.push({ node, reveals }));
  const link = { href: `#fn${number}`, id: `fnref${number}`, role: "doc-noteref" };
  return h("sup.lit-note-mark", {}, isDeck ? number : h("a", link, number));
}

/** The footnotes whose marks came after the first `since`, as a list. */
export function convertFootnotes(context: Context, since = 0): Element | undefined {
  const items: Element[] = [];
  // The list grows meanwhile if a footnote has footnotes.
  for (let index = since; index < context.footnotes.length; index++) {
    const { node, reveals } = context.footnotes[index] as Context["footnotes"][number];
    const body = convert(node.children, { ...context, reveals });
    const last = body.at(-1);
    const link = { href: `#fnref${index + 1}`, role: "doc-backlink", ariaLabel: "Back to the text" };
    const line = last?.type === "element" && last.tagName === "p" ? last.children : body;
    if (!context.isDeck) line.push(...nodesOf([" ", h("a", link, "↩\ufe0e")]));
    items.push(h("li", { id: `fn${index + 1}`, value: String(index + 1), ...revealProperties(reveals) }, body));
  }
  return items.length > 0 ? h("div.lit-footnotes", { role: "doc-endnotes" }, h("ol", {}, lines(items))) : undefined;
}

function convertCaptioned(node: Captioned, context: Context): Element {
  const { id } = node;
  const [subject, caption] = node.children;
  if (hasCaptionAbove(node)) return h("figure", { id }, lines(convert([caption, subject], context)));
  const described =
    subject.type === "figure" ? { ...subject, alt: subject.alt ?? plainText(caption.children) } : subject;
  return h("figure", { id }, lines(convert([described, caption], context)));
}

function convertColumns(columns: Columns, context: Context): Element {
  const parts = columns.children.map((column) => {
    const { unit, value } = column.width;
    const align = column.attributes.values.align ?? columns.attributes.values.align;
    const layout = {
      className: align === "center" || align === "bottom" ? [`lit-${align}`] : [],
      style: `--lit-share:${decimal(unit === "share" ? value : value / LINE_WIDTH)}`,
    };
    const element = h("div.lit-column", layout, lines(convert(column.children, within(column, context))));
    return addProperties(element, propertiesOf(column), revealProperties(column.data?.reveals ?? []));
  });
  return h("div.lit-columns", propertiesOf(columns), lines(parts));
}

function convertRaw(node: RawBlock | RawInline, context: Context): Content {
  const { file, isDeck } = context;
  if (!isHtmlFormat(node.format, isDeck)) return undefined;
  return raw(embedInHtml(isDeck ? withoutSections(node.value) : node.value, placeOf(node, file), context));
}
