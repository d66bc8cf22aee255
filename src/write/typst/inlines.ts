import type { Image, Link, Node, PhrasingContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { decimal } from "../../backends/shared/output.ts";
import { type Look, TYPE_SIZES } from "../../document/look.ts";
import { isEndOfProof } from "../../document/references/proofs.ts";
import { decodeUrl } from "../../document/resources.ts";
import type { ClassName } from "../../document/settings/attributes.ts";
import type { Div, Footnote, Span } from "../../document/syntax.ts";
import { hasClass, standingAt } from "../../document/tree.ts";
import { deadLink, descendants, footnoteOf, imageInWords, targetOf } from "../nodes.ts";
import { type Context, revealed, within, writeNested } from "./context.ts";
import { writeImage, writeInlineFigure } from "./figures.ts";
import { writeRaw } from "./raw.ts";
import { scriptOf } from "./script.ts";
import { call, colour, content, embed, named } from "./syntax.ts";
import { escapeMarkup, quote } from "./text.ts";

/** A picture on the web has a box with its file's name, which links to it, since a whole address can fill a slide. */
function standInFor(image: Image): Link {
  const link = imageInWords(image);
  const name = !image.alt && /^https?:\/\/(?:[^?#]*\/)?([^/?#]+)/.exec(image.url)?.[1];
  return name ? { ...link, children: [{ type: "placeholder", label: decodeUrl(name), ...standingAt(image) }] } : link;
}

const WRAPPERS = { emphasis: "emph", strong: "strong", superscript: "super", subscript: "sub", delete: "strike" };
const CLASS_WRAPPERS: Partial<Record<ClassName, string>> = {
  alert: "text(fill: s.alert)",
  smallcaps: "lit-small-capitals",
  underline: "underline",
  mark: "highlight",
};
/** A longer word may break after any of its characters, or it would run off the page. */
const LONG_WORD = /[!-~]{28,}/g;
/** Typst refuses a longer address. */
const LONGEST_URL = 8000;

export function writeInlines(nodes: readonly PhrasingContent[], context: Context): string {
  const written = nodes.map((node) => {
    const markup = writeInline(node, within(node, context));
    return context.isCopy ? markup : revealed(node, markup);
  });
  return written.join("");
}

/** Words with nothing around them, in the direction of their script. Pictures among them learn how long the line is. */
export function writeLine(nodes: readonly PhrasingContent[], context: Context, label = ""): string {
  const markup = label + writeInlines(nodes, context);
  const hasPictures =
    !context.isCopy && descendants(nodes).some(({ type }) => type === "image" || type === "inlineFigure");
  const measured = hasPictures ? embed(`lit-measured(s, s => [${markup}])`) : markup;
  const script = scriptOf(nodes, context.job);
  return script ? embed(`block(width: 100%, text(${script})[${measured}])`) : measured;
}

/** A title, a caption or a cell, as a value. */
export const writeTitle = (nodes: readonly PhrasingContent[], context: Context): string =>
  `[${writeLine(nodes, { ...context, isOneLine: true, canBreak: false })}]`;

export function writeWords(text: string, at: Node, { job }: Context): string {
  // A line may end anywhere in Chinese and Japanese, and that is no space.
  const joined = text.replace(/(?<=[\u3000-\u9fff\uff00-\uffef])\n(?=[\u3000-\u9fff\uff00-\uffef])/g, "");
  return job.fonts.write(joined, at, (part) => breakable(part, escapeMarkup));
}

/** A long word may break at gaps of no width. Zero-width spaces would end up in an address that is copied. */
const breakable = (text: string, spell: (piece: string) => string): string =>
  text
    .replace(LONG_WORD, (word) => word.replace(/.{0,11}[-/._,=&?]|.{12}/gu, "$&\u200b"))
    .split("\u200b")
    .map((piece) => piece && spell(piece))
    .join(embed("h(0pt)"));

function writeInline(node: PhrasingContent, context: Context): string {
  const { job, isCopy } = context;
  switch (node.type) {
    case "emphasis":
    case "strong":
    case "superscript":
    case "subscript":
    case "delete":
      return embed(`${WRAPPERS[node.type]}[${writeInlines(node.children, context)}]`);
    case "inlineCode":
      return job.fonts.write(node.value.replace(/\s/g, " "), node, (code) =>
        breakable(code, (piece) => embed(`raw(${quote(piece)})`)),
      );
    case "span":
      return (isEndOfProof(node) ? embed("h(1fr)") : "") + styled(node, writeInlines(node.children, context));
    case "break":
      return isCopy ? " " : embed("linebreak()");
    case "link":
      return isCopy ? writeInlines(node.children, context) : writeLink(node, context);
    case "image":
      return isCopy ? "" : (writeImage(node, context) ?? writeLink(standInFor(node), context));
    case "inlineFigure":
      return isCopy ? "" : writeInlineFigure(node, context);
    case "footnote":
      return isCopy ? "" : writeFootnote(node, context);
    case "cellBlocks":
      return embed(
        `pad(bottom: 0.3em)${content(writeNested(node.children, { ...context, isOneLine: false, depth: context.depth + 1 }))}`,
      );
    case "formula":
      return job.formulas.write(node, !node.display ? "breaking" : context.isOneLine ? "whole" : "displayed");
    case "rawInline":
      return writeRaw(node, job);
    case "placeholder":
      return embed(`lit-placeholder(s)[${writeWords(node.label, node, context)}]`);
    default:
      return writeWords(textOf(node), node, context);
  }
}

function lookArguments({ size, colour: hex, isBold, isItalic, isMono }: Look): string[] {
  return named({
    size: size && `lit-size * ${decimal(TYPE_SIZES[size])}`,
    fill: hex && colour(hex),
    weight: isBold && '"bold"',
    style: isItalic && '"italic"',
    font: isMono && "lit-fonts.mono",
  });
}

/** Gives markup the look and the classes of its span or div. */
export function styled(node: Span | Div, markup: string): string {
  const look = lookArguments(node.look ?? {});
  const wrappers = Object.entries(CLASS_WRAPPERS).flatMap(([name, wrapper]) =>
    hasClass(node, name as ClassName) ? wrapper : [],
  );
  const all = look.length > 0 ? [call("text", look), ...wrappers] : wrappers;
  return all.reduce((inner, wrapper) => embed(`${wrapper}[${inner}]`), markup);
}

function writeLink(link: Link, context: Context): string {
  const { job } = context;
  const { url } = link;
  const words = writeInlines(link.children, context);
  if (url === "" || url === "#") return words;
  if (url.startsWith("#")) {
    const id = targetOf(url);
    if (job.ids.has(id)) return embed(`lit-link(s.link, label(${quote(id)}))[${words}]`);
    job.warn(deadLink(id, job.ids), link);
    return words;
  }
  const address = url.toWellFormed().replace(/[^!-~]+/g, encodeURIComponent);
  if (address.length > LONGEST_URL) {
    job.warn(`this address has more than ${LONGEST_URL} characters, so only the link's text is kept`, link);
    return words;
  }
  const linked = embed(`lit-link(s.url, ${quote(address)})[${words}]`);
  if (!job.settings["links-as-notes"] || url.endsWith(textOf(link))) return linked;
  return linked + writeFootnote(footnoteOf({ type: "text", value: url, position: link.position }), context);
}

function writeFootnote(node: Footnote, context: Context): string {
  const { job, footnotes, steps } = context;
  const number = ++job.footnoteCount;
  if (footnotes) {
    footnotes.push({ node, steps, number });
    return embed(`lit-mark(${number})`);
  }
  return realFootnote(node, number, context);
}

function realFootnote(node: Footnote, number: number, context: Context): string {
  const body = writeNested(node.children, { ...context, isOneLine: false, canBreak: false, footnotes: undefined });
  return embed(`footnote(numbering: _ => "${number}")[${body}]`);
}

/** On paper: writes something in which footnotes leave only their marks, and then those footnotes. */
export function withFootnotesAfter(context: Context, write: (context: Context) => string): string {
  const footnotes: Context["footnotes"] = [];
  const markup = write({ ...context, footnotes });
  return (
    markup + footnotes.map(({ node, number }) => embed(`lit-unmarked[${realFootnote(node, number, context)}]`)).join("")
  );
}
