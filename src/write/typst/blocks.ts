import type { Heading, Nodes, Paragraph } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { CALLOUT_LOOKS } from "../../document/frames/callouts.ts";
import { withoutNumber } from "../../document/references/numbers.ts";
import type { Block, Columns, Listing, Notes } from "../../document/resolved.ts";
import type { Div } from "../../document/syntax.ts";
import { hasClass } from "../../document/tree.ts";
import { isGallery, loneDisplay } from "../nodes.ts";
import { columnShares } from "../sizing/columns.ts";
import { stackedFigures } from "../sizing/figures.ts";
import { writeAlternatives } from "./alternatives.ts";
import { writeCaptioned } from "./captions.ts";
import { type Context, revealed, within } from "./context.ts";
import { writeFigure } from "./figures.ts";
import { styled, withFootnotesAfter, writeLine, writeTitle, writeWords } from "./inlines.ts";
import { writeListing } from "./listings.ts";
import { writeDefinitions, writeList, writeQuote } from "./lists.ts";
import { writeRaw } from "./raw.ts";
import { atSteps, call, content, embed, named } from "./syntax.ts";
import { writeTable } from "./tables.ts";
import { quote } from "./text.ts";

const BLOCK_COLOURS = { plain: "accent", alert: "alert", example: "example" };
const COLUMN_ALIGNMENTS: Record<string, string> = { center: "horizon", bottom: "bottom" };
/** The anchors inside any other block stand before it, since a title or a caption is set again in the contents. */
const HOLDS_ANCHORS = ["div", "list", "blockquote", "block", "columns", "notes"];

export const writeAnchors = (ids: string[]): string => ids.map((id) => embed(`lit-anchor(${quote(id)})`)).join("");

/** `label` starts the first of them, which is a paragraph. */
export function writeBlocks(nodes: readonly Nodes[], context: Context, label?: string): string {
  const { job } = context;
  const written = nodes.map((node, index) => {
    const anchors = writeAnchors(
      HOLDS_ANCHORS.includes(node.type) ? job.takeAnchors([node]) : job.takeAnchorsIn([node]),
    );
    const inner = within(node, context);
    const markup =
      node.type === "paragraph" ? writeParagraph(node, inner, index === 0 ? label : "") : writeBlock(node, inner);
    // A raw line of Typst may end in a comment.
    const closed = node.type === "rawBlock" && node.data?.reveals ? `${markup}\n` : markup;
    return markup === "" ? anchors : job.mark(node) + anchors + revealed(node, closed);
  });
  return written.filter(Boolean).join("\n\n");
}

function writeBlock(node: Nodes, context: Context): string {
  const { job } = context;
  switch (node.type) {
    case "heading":
      return job.isDeck ? embed(`lit-term(s, ${writeTitle(node.children, context)})`) : writeSection(node, context);
    case "list":
      return writeList(node, context);
    case "blockquote":
      return writeQuote(node.children, context);
    case "definitionList":
      return writeDefinitions(node, context);
    case "table":
      return writeTable(node, context);
    case "listing":
      return writeNamedListing(node, context);
    case "figure":
      return writeFigure(node, context);
    case "captioned":
      return job.isDeck
        ? writeCaptioned(node, context)
        : withFootnotesAfter(context, (inner) => writeCaptioned(node, inner));
    case "block":
      return writePanel(node, context);
    case "columns":
      return writeColumns(node, context);
    case "alternatives":
      return writeAlternatives(node, context);
    case "notes":
      return writeNotes(node, context);
    case "div":
      return writeDiv(node, context);
    case "thematicBreak":
      return embed("lit-rule(s)");
    case "pageBreak":
      return context.canBreak ? embed("colbreak(weak: true)") : "";
    case "rawBlock":
      return writeRaw(node, job);
    default:
      return "children" in node ? writeBlocks(node.children, context) : "";
  }
}

function writeParagraph(paragraph: Paragraph, context: Context, label = ""): string {
  const markup = writeLine(paragraph.children, context, label);
  const isCentred = label === "" && markup !== "" && (isGallery(paragraph) || loneDisplay(paragraph)?.type === "image");
  return isCentred ? embed(`lit-centred[${markup}]`) : markup;
}

function writeSection(heading: Heading, context: Context): string {
  const numbering = heading.number && `(..) => ${quote(heading.number)}`;
  const options = named({ level: heading.depth, numbering, outlined: hasClass(heading, "unlisted") && "false" });
  const words = withoutNumber(heading.children);
  return withFootnotesAfter(context, (inner) => embed(call("heading", options, writeTitle(words, inner))));
}

function writeNamedListing(listing: Listing, context: Context): string {
  const code = writeListing(listing, context.job);
  const name = listing.filename && writeWords(listing.filename, listing, context);
  return name && code ? embed(`lit-named(s, [${name}])[${code}]`) : code;
}

function writePanel({ kind, callout, children: [title, ...body] }: Block, context: Context): string {
  const inner = { ...context, width: context.width - 16, depth: context.depth + 1 };
  const heading = title.children.length > 0 ? `s => ${writeTitle(title.children, inner)}` : "none";
  const anchors = writeAnchors(context.job.takeAnchorsIn([title]));
  const look = callout && CALLOUT_LOOKS[callout.kind];
  const sign = named({ sign: look && callout.hasIcon && quote(look.sign) });
  const blocks = `s => ${content(writeBlocks(body, inner))}`;
  return anchors + embed(call("lit-block", "s", quote(look?.colour ?? BLOCK_COLOURS[kind]), heading, sign, blocks));
}

function writeColumns(columns: Columns, context: Context): string {
  const { job } = context;
  const shares = columnShares(columns, context.width);
  const written = columns.children.map((column, index) => {
    const share = shares[index] ?? 1;
    const align = COLUMN_ALIGNMENTS[column.attributes.values.align ?? columns.attributes.values.align ?? ""] ?? "top";
    const inner = { ...within(column, context), width: context.width * share, canBreak: false };
    const body = writeAnchors(job.takeAnchors([column])) + revealed(column, writeBlocks(column.children, inner));
    const figures = job.isDeck && context.footnotes ? stackedFigures(column.children) : 0;
    return call("lit-column", decimal(share, 3), align, String(figures), `s => ${content(body)}`);
  });
  return written.length === 0 ? "" : embed(`block(${call("lit-columns", "s", written)})`);
}

/** On paper there is no speaker, so notes are an aside. */
function writeNotes(notes: Notes, context: Context): string {
  const { job, spoken, steps } = context;
  if (!job.isDeck) return embed(`lit-sized(0.91)[${writeQuote(notes.children, context)}]`);
  spoken?.push(embed(`lit-only(${atSteps(steps)})${content(writeBlocks(notes.children, job.context(context.width)))}`));
  return "";
}

function writeDiv(div: Div, context: Context): string {
  const body = (!context.job.isDeck && hasClass(div, "aside") ? writeQuote : writeBlocks)(div.children, context);
  if (body === "") return "";
  const rules = [
    hasClass(div, "center") && "#set align(center)\n#set par(justify: false)",
    hasClass(div, "right") && "#set align(right)\n#set par(justify: false)",
    div.attributes.id === "refs" && "#set text(size: 0.91em)\n#set par(hanging-indent: 1.5em)",
  ].filter(Boolean);
  return styled(div, rules.length > 0 ? embed(content(`${rules.join("\n")}\n${body}`)) : body);
}
