import type { Image, Link, PhrasingContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Footnote, RawBlock, RawInline, Span } from "../../document/syntax.ts";
import { hasClass } from "../../document/tree.ts";
import { didYouMean } from "../../scene/nearest.ts";
import { plainText } from "../plain-text.ts";
import { labelOf, targetOf } from "./anchors.ts";
import { hasOwnLook } from "./beamer-theme.ts";
import { writeBlocks } from "./blocks.ts";
import { escapePdfString } from "./characters.ts";
import { type Context, inFace, narrowed } from "./context.ts";
import { writeImage, writeInlineFigure } from "./figures.ts";
import { isComment, isHtml } from "./html.ts";
import { writeFormula } from "./maths.ts";
import { writeRaw } from "./raw.ts";
import { revealInline, within } from "./reveals.ts";
import { decorate, writeCode, writeWords } from "./words.ts";

const SPAN_COMMANDS = { alert: "\\litalert", smallcaps: "\\textsc" };
const SPAN_DECORATIONS = { underline: "\\litunderline", ul: "\\litunderline", mark: "\\litmark" };
/** A name up to this long is not broken across lines. */
const LONGEST_NAME = 30;

export function writeInlines(nodes: readonly PhrasingContent[], context: Context): string {
  const written = nodes.map((node) => {
    const tex = writeInline(node, within(node, context));
    return context.isCopy ? tex : revealInline(node, tex);
  });
  return written.join("");
}

/** A title in text `scale` times the size of the body's. */
export function writeTitle(nodes: readonly PhrasingContent[], context: Context, scale = 1): string {
  return writeInlines(nodes, { ...narrowed(context, context.width / scale), isOneLine: true, canBreak: false });
}

/** The title of a frame, a section or a block, which are bold unless a theme decides. */
export function writeHeading(nodes: readonly PhrasingContent[], context: Context, scale = 1.5): string {
  return writeTitle(nodes, inFace(context, { bold: !context.job.isDeck || hasOwnLook(context.job) }), scale);
}

export function writeAuthor(nodes: readonly PhrasingContent[], context: Context, align: "l" | "c"): string {
  // Only a break outside all braces can end a table's row.
  const written = nodes.map((node) => (node.type === "break" ? "\\tabularnewline{}" : writeTitle([node], context)));
  const isOneRow = context.job.isDeck && !nodes.some((node) => node.type === "break");
  const isShort = plainText(nodes).length <= LONGEST_NAME && nodes.every((node) => node.type === "text");
  if (isOneRow && isShort) return `\\mbox{${written.join("")}}`;
  return isOneRow ? written.join("") : `\\litauthor{${align}}{${written.join("")}}`;
}

/** A title for running heads and the contents, with its plain text for bookmarks. */
export function writeTitleCopy(nodes: readonly PhrasingContent[], context: Context): string {
  return withPdfString(writeTitle(nodes, { ...context, isCopy: true }), plainText(nodes));
}

export const withPdfString = (tex: string, text: string): string =>
  /[\\~{]/.test(tex) ? `\\texorpdfstring{${tex}}{${escapePdfString(text)}}` : tex;

function writeInline(node: PhrasingContent, context: Context): string {
  const { isCopy } = context;
  const wrap = (command: string, children: PhrasingContent[], face = {}): string =>
    `${command}{${writeInlines(children, inFace(context, face))}}`;
  switch (node.type) {
    case "text":
      return writeWords(node.value, node, context);
    case "inlineCode":
      return writeCode(node.value, node, context);
    case "emphasis":
      return wrap("\\emph", node.children, { italic: true });
    case "strong":
      return wrap("\\textbf", node.children, { bold: true });
    case "superscript":
      return wrap("\\textsuperscript", node.children);
    case "subscript":
      return wrap("\\textsubscript", node.children);
    case "delete":
      return writeInlines(node.children, decorated(context, "\\litstrike"));
    case "span":
      return writeSpan(node, context);
    case "break":
      return isCopy ? " " : "\\litnewline ";
    case "link":
      return isCopy ? writeInlines(node.children, context) : writeLink(node, context);
    case "image":
      return isCopy ? "" : (writeImage(node, context, false) ?? writeImageInWords(node, context));
    case "inlineFigure":
      return isCopy ? "" : writeInlineFigure(node, context);
    case "footnote":
      return isCopy ? "" : writeFootnote(node, context);
    case "formula": {
      const tex = writeFormula(node, context);
      return node.display ? tex : decorate(tex, context);
    }
    case "rawInline":
      return isHtml(node) ? writeHtml(node, context, "\\litnewline ") : writeRaw(node, context);
    default:
      return writeWords(textOf(node), node, context);
  }
}

function decorated(context: Context, command: string): Context {
  const others = context.decorations?.filter((other) => other !== command) ?? [];
  return { ...context, decorations: [...others, command] };
}

function writeSpan(span: Span, context: Context): string {
  const commands = (table: Record<string, string>): string[] =>
    Object.entries(table).flatMap(([name, command]) => (hasClass(span, name) ? command : []));
  const content = writeInlines(span.children, commands(SPAN_DECORATIONS).reduce(decorated, context));
  const anchor = context.isCopy ? "" : context.job.anchors.place(span.attributes.id);
  return anchor + commands(SPAN_COMMANDS).reduce((inner, command) => `${command}{${inner}}`, content);
}

function escapeUrl(url: string): string {
  const bytes = (text: string): string => Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");
  // Hyperref would read a second `#` as the end of the address.
  return url.replace(/[^!-~]+|[\\{}^`"<>|]|#(?<=#.*?#)/g, bytes).replace(/[%#&]/g, "\\$&");
}

function writeLink(link: Link, context: Context): string {
  const { job } = context;
  const text = writeInlines(link.children, context);
  if (link.url === "" || link.url === "#") return text;
  if (!link.url.startsWith("#")) {
    const linked = `\\href{${escapeUrl(link.url)}}{\\litlink{${text}}}`;
    if (!job.variables.flag("links-as-notes") || link.url.endsWith(textOf(link))) return linked;
    const address: PhrasingContent = { type: "text", value: link.url, position: link.position };
    return (
      linked + writeFootnote({ type: "footnote", children: [{ type: "paragraph", children: [address] }] }, context)
    );
  }
  const id = targetOf(link.url);
  if (job.anchors.known.has(id)) return `\\hyperlink{${labelOf(id)}}{\\litlink{${text}}}`;
  job.warn(`this link leads nowhere: nothing has the id "${id}"${didYouMean(id, job.anchors.known)}`, link);
  return text;
}

/** Stands for an image that TeX cannot show. */
function writeImageInWords({ url, alt, position, data }: Image, context: Context): string {
  const isData = url.startsWith("data:");
  const text: PhrasingContent = { type: "text", value: alt || (isData ? "image" : url), position, data };
  return writeLink({ type: "link", url: isData ? "" : url.replace(/^#/, ""), children: [text] }, context);
}

function writeFootnote(node: Footnote, context: Context): string {
  if (context.footnotes) return `\\litnotemark{${context.footnotes.push({ node, steps: context.steps })}}`;
  return `\\footnote{${writeBlocks(node.children, { ...context, canBreak: false, decorations: undefined })}}`;
}

/** Keeps the text of raw HTML, with `separator` between its lines. */
export function writeHtml(node: RawBlock | RawInline, context: Context, separator: string): string {
  if (isComment(node.value)) return "";
  if (!/^(<\/[^>]*>|<w?br\s*\/?>)$/i.test(node.value.trim())) {
    context.job.warn("TeX cannot show raw HTML, so only its text is kept", node);
  }
  const parts = context.job.readHtml(node.value).split("\n");
  return parts.map((part) => writeWords(part, node, context)).join(context.isCopy ? " " : separator);
}
