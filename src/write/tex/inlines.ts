import type { Link, PhrasingContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { startOfFile } from "../../document/place.ts";
import { withoutNumber } from "../../document/references/numbers.ts";
import { isEndOfProof } from "../../document/references/proofs.ts";
import type { ClassName } from "../../document/settings/attributes.ts";
import type { Key, Settings } from "../../document/settings/keys.ts";
import type { CellBlocks, Footnote, Span } from "../../document/syntax.ts";
import { hasClass } from "../../document/tree.ts";
import { deadLink, footnoteOf, imageInWords, targetOf } from "../nodes.ts";
import { plainText } from "../plain-text.ts";
import { textWidth } from "../sizing/text-width.ts";
import { labelOf } from "./anchors.ts";
import { escapePdfString } from "./characters.ts";
import { type Context, environment, inFace, narrowed } from "./context.ts";
import { writeImage, writeInlineFigure } from "./figures.ts";
import { switchesOf } from "./look.ts";
import { writeFormula } from "./maths.ts";
import { writeBoxed, writeNested } from "./nested.ts";
import { hasOwnLook } from "./preamble/theme.ts";
import { writeRaw } from "./raw.ts";
import { revealInline, within } from "./reveals.ts";
import { decorate, writeCode, writeWords } from "./words.ts";

const SPAN_COMMANDS = { alert: "\\litalert", smallcaps: "\\textsc" };
const SPAN_DECORATIONS = { underline: "\\litunderline", mark: "\\litmark" };
/** A name up to this long is not broken across lines. */
const LONGEST_NAME = 30;
/** Images with no space between them can part, but not over the rounding of two halves of a line. */
const BETWEEN_IMAGES = "\\allowbreak\\hskip0pt minus1pt\\relax";

export function writeInlines(nodes: readonly PhrasingContent[], context: Context): string {
  const written = nodes.map((node, index) => {
    const tex = writeInline(node, within(node, context));
    const joint = node.type === "image" && nodes[index - 1]?.type === "image" ? BETWEEN_IMAGES : "";
    return context.isCopy ? tex : joint + revealInline(node, tex);
  });
  return written.join("");
}

/** A title in text `scale` times the size of the body's. */
export function writeTitle(nodes: readonly PhrasingContent[], context: Context, scale = 1): string {
  return writeInlines(nodes, { ...narrowed(context, context.width / scale), isOneLine: true, canBreak: false });
}

/** The title of a frame, a section or a block, which are bold unless a theme decides. */
export function writeHeading(nodes: readonly PhrasingContent[], context: Context, scale = 1.5): string {
  return writeTitle(
    nodes,
    inFace({ ...context, isTitle: true }, { bold: !context.job.isDeck || hasOwnLook(context.job) }),
    scale,
  );
}

export function writeAuthor(nodes: readonly PhrasingContent[], context: Context, align: "l" | "c"): string {
  // Only a break outside all braces can end a table's row.
  const written = nodes.map((node) =>
    node.type === "break" ? "\\tabularnewline\\relax\\ignorespaces " : writeTitle([node], context),
  );
  const isOneRow = context.job.isDeck && !nodes.some((node) => node.type === "break");
  const isShort = plainText(nodes).length <= LONGEST_NAME && nodes.every((node) => node.type === "text");
  if (isOneRow && isShort) return `\\mbox{${written.join("")}}`;
  // A table's cell does not wrap, and a long row may well be several names.
  if (!isOneRow && textWidth(plainText(nodes)) > context.width && !nodes.some((node) => node.type === "break"))
    return `\\parbox[t]{.9\\textwidth}{\\centering ${written.join("")}}`;
  return isOneRow ? written.join("") : `\\litauthor{${align}}{${written.join("")}}`;
}

/** A title for running heads and the contents, with its plain text for bookmarks. */
export function writeTitleCopy(nodes: readonly PhrasingContent[], context: Context): string {
  const words = withoutNumber(nodes);
  return withPdfString(writeTitle(words, { ...context, isCopy: true }), plainText(words));
}

type TextKey = { [Name in Key]: Settings[Name] extends string | undefined ? Name : never }[Key];

/** The text of a key, if it is given. */
export function writeText(key: TextKey, { job, face }: Context): string | undefined {
  const text = job.settings[key];
  return text && job.characters.escape(text, job.metadata.places[key] ?? startOfFile(job.file), face);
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
      return isEndOfProof(node) ? "\\litqed{}" : writeSpan(node, context);
    case "break":
      return isCopy ? " " : "\\litnewline ";
    case "link":
      return isCopy ? writeInlines(node.children, context) : writeLink(node, context);
    case "image":
      return isCopy ? "" : (writeImage(node, context, false) ?? writeLink(imageInWords(node), context));
    case "inlineFigure":
      return isCopy ? "" : writeInlineFigure(node, context);
    case "footnote":
      return isCopy ? "" : writeFootnote(node, context);
    case "cellBlocks":
      return writeCell(node, context);
    case "formula": {
      const tex = writeFormula(node, context);
      return node.display ? tex : decorate(tex, context);
    }
    case "rawInline":
      return writeRaw(node, context);
    case "placeholder":
      return `\\litplaceholder{${writeWords(node.label, node, { ...context, isCopy: true })}}`;
    default:
      return writeWords(textOf(node), node, context);
  }
}

function writeCell({ children }: CellBlocks, context: Context): string {
  const blocks = writeBoxed(children, { ...context, isOneLine: false, depth: context.depth + 1 });
  return environment("litblocks", blocks);
}

function decorated(context: Context, command: string): Context {
  const others = context.decorations?.filter((other) => other !== command) ?? [];
  return { ...context, decorations: [...others, command] };
}

function writeSpan(span: Span, context: Context): string {
  const commands = (table: Record<string, string>): string[] =>
    Object.entries(table).flatMap(([name, command]) => (hasClass(span, name as ClassName) ? command : []));
  const words = writeInlines(span.children, commands(SPAN_DECORATIONS).reduce(decorated, context));
  const switches = span.look && !context.isCopy ? switchesOf(span.look).join("") : "";
  const content = switches ? `\\leavevmode{${switches}{}${words}}` : words;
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
  // A theme's titles may stand on the very colour that links have.
  const shown = context.isTitle && job.isDeck && !hasOwnLook(job) ? text : `\\litlink{${text}}`;
  if (!link.url.startsWith("#")) {
    const linked = `\\href{${escapeUrl(link.url)}}{${shown}}`;
    if (!job.settings["links-as-notes"] || link.url.endsWith(textOf(link))) return linked;
    const address: PhrasingContent = { type: "text", value: link.url, position: link.position };
    return linked + writeFootnote(footnoteOf(address), context);
  }
  const id = targetOf(link.url);
  if (job.anchors.known.has(id)) return `\\hyperlink{${labelOf(id)}}{${shown}}`;
  job.warn(deadLink(id, job.anchors.known), link);
  return text;
}

function writeFootnote(node: Footnote, context: Context): string {
  if (context.footnotes) return `\\litnotemark{${context.footnotes.push({ node, steps: context.steps })}}`;
  return `\\footnote{${writeNested(node.children, { ...context, canBreak: false, decorations: undefined })}}`;
}
