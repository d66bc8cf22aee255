import type { Nodes, Paragraph } from "mdast";
import type { Block, Notes } from "../../document/resolved.ts";
import type { ClassName } from "../../document/settings/attributes.ts";
import type { Div, RawBlock } from "../../document/syntax.ts";
import { themeOf } from "../../document/theme.ts";
import { hasClass, isRawTex } from "../../document/tree.ts";
import { formatSteps } from "../../scene/steps.ts";
import { descendants, idOf, isGallery, loneDisplay, withoutBlanks } from "../nodes.ts";
import { LINE_NUMBER } from "../origins.ts";
import { runsOf } from "../sizing/columns.ts";
import { estimate } from "../sizing/estimate.ts";
import { writeAlternatives } from "./alternatives.ts";
import { colourOf, signOf, writeCalloutOnPaper } from "./callouts.ts";
import { writeCaptioned } from "./captions.ts";
import { writeColumns } from "./columns.ts";
import { type Context, environment, lines, narrowed } from "./context.ts";
import { writeFigure, writeImage } from "./figures.ts";
import { writeHeading, writeInlines } from "./inlines.ts";
import { writeListing } from "./listings.ts";
import { writeDefinitions, writeList, writeQuote } from "./lists.ts";
import { switchesOf } from "./look.ts";
import { writeFormula } from "./maths.ts";
import { writeBoxed } from "./nested.ts";
import { isMetropolis } from "./preamble/theme.ts";
import { writeRaw } from "./raw.ts";
import { styleOf } from "./restyled.ts";
import { revealBlock, within } from "./reveals.ts";
import { writeTable } from "./tables.ts";

const BLOCK_ENVIRONMENTS = { plain: "block", alert: "alertblock", example: "exampleblock" };
const TITLE_COLOURS = { plain: "block title", alert: "block title alerted", example: "block title example" };
/** Makes TeX note this line in its log when it gets here. */
const CHECKPOINT = `\\litat{${LINE_NUMBER}}`;
/** In points: about half of the smallest slide. */
const SURELY_FITS = 100;
const DIV_STYLES: Partial<Record<ClassName, string>> = {
  center: "\\centering",
  right: "\\raggedleft",
  alert: "\\color{litalert}",
  smallcaps: "\\scshape",
};

export function writeBlocks(nodes: readonly Nodes[], context: Context): string {
  const contexts = runsOf(nodes).flatMap(({ nodes: run, share }) =>
    run.map(() => (share === undefined ? context : narrowed(context, context.width * share))),
  );
  const written = nodes.map((node, index) => {
    const tex = writeBlock(node, within(node, contexts[index] ?? context));
    const anchor = node.type === "captioned" ? "" : context.job.anchors.place(idOf(node));
    if (tex === "") return anchor;
    const checkpoint = context.notes && holdsOwnTex(node) ? CHECKPOINT : "";
    return context.job.mark(node) + checkpoint + anchor + revealBlock(node, tex);
  });
  return written.reduce(
    (all, tex, index) => (all && tex ? all + gapBetween(nodes[index - 1], nodes[index]) : all) + tex,
    "",
  );
}

/** Raw TeX on neighbouring lines stays one paragraph, so that two minipages stand side by side. */
function gapBetween(before: Nodes | undefined, after: Nodes | undefined): string {
  const isBare = (node: Nodes | undefined): node is RawBlock => node?.type === "rawBlock" && !node.isMarked;
  if (!isBare(before) || !isBare(after) || (before.position?.end.line ?? 0) + 1 !== after.position?.start.line)
    return "\n\n";
  return /\\end\{minipage\}$/.test(before.value) ? "%\n" : "\n";
}

/** Only the author's own TeX can go wrong. */
function holdsOwnTex(node: Nodes): boolean {
  const isLeaf = node.type === "paragraph" || node.type === "table" || node.type === "rawBlock";
  return isLeaf && descendants([node]).some((inner) => isRawTex(inner) || inner.type === "formula");
}

function writeBlock(node: Nodes, context: Context): string {
  switch (node.type) {
    case "paragraph":
      return writeParagraph(node, context);
    case "heading":
      return `\\litterm{${writeHeading(node.children, context, 1.1)}}`;
    case "list":
      return writeList(node, context);
    case "blockquote":
      return writeQuote(node, context);
    case "definitionList":
      return writeDefinitions(node, context);
    case "table":
      return writeTable(node, context);
    case "listing":
      return writeListing(node, context.job);
    case "figure":
      return writeFigure(node, context);
    case "captioned":
      return writeCaptioned(node, context);
    case "block":
      if (node.callout) context.job.needs.add("callouts");
      if (node.callout && !context.job.isDeck) return writeCalloutOnPaper(node, node.callout, context);
      return withinPage(node, writeBeamerBlock(node, context), context);
    case "columns":
      return withinPage(node, writeColumns(node, context), context);
    case "alternatives":
      return writeAlternatives(node, context);
    case "notes":
      return writeNotes(node, context);
    case "div":
      return writeDiv(node, context);
    case "thematicBreak":
      return "\\litrule";
    case "rawBlock":
      return writeRaw(node, context);
    default:
      return "children" in node ? writeBlocks(node.children, context) : "";
  }
}

/** Where pages break, nothing else keeps a tall thing that cannot break from running off one. */
function withinPage(node: Nodes, tex: string, { canBreak, width }: Context): string {
  const isUnbroken = canBreak && (tex.includes("\\litnotemark") || estimate([node], width).height > SURELY_FITS);
  return isUnbroken ? `\\litunbroken{${tex}\n}` : tex;
}

function writeParagraph(paragraph: Paragraph, context: Context): string {
  const lone = loneDisplay(paragraph);
  if (lone) {
    const inner = within(lone, context);
    const tex = lone.type === "image" ? writeImage(lone, inner, true) : writeFormula(lone, inner, true);
    if (tex !== undefined) return revealBlock(lone, tex);
  }
  const tex = writeInlines(paragraph.children, context);
  if (opensWithLabelledDisplay(paragraph) && !context.isOneLine) return `\\litopeningdisplay ${tex}`;
  return isGallery(paragraph) && tex !== "" ? `{\\centering\\lineskip.33em ${tex}\\par}` : tex;
}

/** Such a display comes after the empty span that references lead to. */
function opensWithLabelledDisplay(paragraph: Paragraph): boolean {
  const parts = withoutBlanks(paragraph);
  const at = parts.findIndex((node) => node.type !== "span" || node.children.length > 0);
  const first = parts[at];
  return at > 0 && first?.type === "formula" && first.display;
}

/** Under the author's theme, a callout is the nearest of that theme's blocks. */
function writeBeamerBlock({ kind, callout, children: [title, ...body] }: Block, context: Context): string {
  const { job } = context;
  const inner = { ...narrowed(context, context.width - 16), canBreak: false };
  const isOurs = callout && !themeOf(job.metadata).isAuthors && !job.options.fragment;
  const sign = callout?.hasIcon ? (isOurs ? "" : `\\litthemedsign{${TITLE_COLOURS[kind]}}`) + signOf(callout) : "";
  const opening = `${BLOCK_ENVIRONMENTS[isOurs ? "plain" : kind]}{${sign}${writeHeading(title.children, inner, 1.1)}}`;
  const inside = { ...inner, depth: inner.depth + 1 };
  const tex = isMetropolis(job) ? lines("\\litspacedtop", writeBlocks(body, inside)) : writeBoxed(body, inside);
  const block = environment(opening, tex);
  const coloured = isOurs ? `\\begingroup\\litcalloutcolour{${colourOf(callout)}}%\n${block}\\endgroup` : block;
  return job.anchors.place(idOf(title)) + coloured;
}

/** On paper there is no speaker, so notes are an aside. */
function writeNotes(notes: Notes, context: Context): string {
  if (!context.job.isDeck) return `{\\small\n${writeQuote(notes, context)}}`;
  const inner = { ...context.job.context(context.width), canBreak: false };
  const steps = formatSteps(context.steps);
  const body = writeBlocks(notes.children, inner);
  const note = `\\note${steps === "1-" ? "" : `<${steps}>`}{${body}\n\\par}`;
  if (!context.notes) return note;
  context.notes.push(note);
  return "";
}

function writeDiv(div: Div, context: Context): string {
  const isOnSlide = context.job.isDeck;
  const write = isOnSlide && hasClass(div, "smaller") ? writeBoxed : writeBlocks;
  const body = !isOnSlide && hasClass(div, "aside") ? writeQuote(div, context) : write(div.children, context);
  const styles = Object.entries(DIV_STYLES).flatMap(([name, style]) => (hasClass(div, name as ClassName) ? style : []));
  if (div.look) styles.push(...switchesOf(div.look));
  if (isOnSlide && hasClass(div, "smaller")) styles.push("\\litsmalltype");
  if (div.attributes.id === "refs")
    styles.push(styleOf("CSLReferences", context.job), styleOf("cslreferences", context.job), "\\litreferences");
  return styles.length === 0 || body === "" ? body : `\\begingroup${styles.join("")}\n${body}\n\\par\\endgroup`;
}
