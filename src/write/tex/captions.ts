import type { PhrasingContent } from "mdast";
import { englishWordFor } from "../../document/references/names.ts";
import { withoutNumber } from "../../document/references/numbers.ts";
import type { Captioned } from "../../document/syntax.ts";
import { hasCaptionAbove } from "../nodes.ts";
import { type Context, environment, lines } from "./context.ts";
import { writeTitle, writeTitleCopy } from "./inlines.ts";
import { writeNested } from "./nested.ts";
import { hasOwnLook } from "./preamble/theme.ts";
import { revealBlock, within } from "./reveals.ts";
import { isLongTable } from "./tables.ts";

const COUNTERS = { fig: "figure", tbl: "table", lst: "litcode" };
/** A listing of more lines may run over pages. */
const MOST_UNBROKEN_LINES = 20;

export function writeCaptioned(node: Captioned, context: Context): string {
  const [subject] = node.children;
  const counter = COUNTERS[node.numbered?.kind ?? (subject.type === "table" ? "tbl" : "fig")];
  const kept = (...parts: string[]): string => environment(`litcaptioned{${counter}}`, lines(...parts));
  const boxed = { ...context, canBreak: false };
  if (node.numbered || node.isPart) context.job.needs.add("captions");
  if (!hasCaptionAbove(node)) return kept(writeNested([subject], boxed), writeCaption(node, context));
  const caption = writeCaption(node, context);
  if (subject.type === "listing" && context.canBreak && subject.lines.length > MOST_UNBROKEN_LINES)
    return lines(kept(caption), "\\nobreak", writeNested([subject], context));
  if (subject.type !== "table" || !isLongTable(subject, context)) return kept(caption, writeNested([subject], boxed));
  // A long table counts itself.
  return lines(kept(caption), "\\nobreak\\addtocounter{table}{-1}", writeNested([subject], context));
}

/** The class sets a caption's name and number, so that it looks as the author's others do. Our own look has none. */
function writeCaption(node: Captioned, context: Context): string {
  const { job } = context;
  const caption = node.children[1];
  const isOurs = node.isPart || (job.isDeck && hasOwnLook(job) && !job.options.fragment);
  const words = isOurs ? caption.children : withoutNumber(caption.children);
  const title = writeTitle(words, within(caption, context));
  if (node.isPart) return revealBlock(caption, `\\litpartcaption{${title}}${job.anchors.place(node.id)}`);
  const copy = job.isDeck ? title : writeTitleCopy(words, context);
  const command = `\\caption${copy === title ? "" : `[{${copy}}]`}{${title}}`;
  return revealBlock(caption, numbering(node, words, context) + command + job.anchors.place(node.id));
}

function numbering({ numbered }: Captioned, words: PhrasingContent[], context: Context): string {
  if (!numbered) return "";
  const { kind, name, number } = numbered;
  const isOwn = kind === "lst" || name !== englishWordFor(kind);
  return [
    isOwn && `\\litcaptionname{${writeTitle([{ type: "text", value: name }], context)}}`,
    // Beamer's own captions have no number for a reference to name.
    context.job.isDeck && context.job.options.fragment && "\\setbeamertemplate{caption}[numbered]",
    number && `\\litcaptionnumber{${number}}`,
    words.length === 0 && "\\litnocolon",
  ]
    .filter(Boolean)
    .join("");
}
