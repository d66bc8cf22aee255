import type { Listing } from "../../document/resolved.ts";
import type { RawBlock, RawInline } from "../../document/syntax.ts";
import { isTexFormat } from "../../document/tree.ts";
import type { Context } from "./context.ts";
import type { TexJob } from "./job.ts";
import { writeListing } from "./listings.ts";
import { usesBeamer, withinLine, withoutOverlays } from "./rewrite.ts";
import { writeCode } from "./words.ts";

type Raw = RawBlock | RawInline;

/** What reads its own characters, or has parameters, and so cannot stand in a command's argument. */
const FRAGILE =
  /\\(verb|lstinline|mintinline|mint|catcode|makeatletter)(?![a-zA-Z])|(?<!\\)#|\\(url|href|path)\{[^}]*%/;
const FRAGILE_ENVIRONMENT = /\\begin\{(\w*[vV]erbatim\*?|lstlisting|minted|alltt|comment|tikzcd)\}/;

export function writeRaw(node: Raw, context: Context): string {
  const { job } = context;
  if (!isTexFormat(node.format) || (node.format === "beamer" && !job.isDeck)) return "";
  const verbatim = node.type === "rawBlock" && verbatimListing(node);
  if (verbatim) return writeListing(verbatim, job);
  const source = job.definitions.lift(job.isDeck ? node.value : onPaper(node.value, job), job.mark(node));
  job.characters.declare(node.value, node, context.face);
  if (source.trim() === "") return "";
  const value = /(command\*?\s*\{?|\\def)\\includegraphics/.test(job.setUp.tex) ? source : withinLine(source);
  const isFragile =
    FRAGILE.test(value) || FRAGILE_ENVIRONMENT.test(value) || (context.isFragile && value.includes("\\begin"));
  if (node.type === "rawInline") {
    const [, , code] = /^\\verb\*?([^a-zA-Z*])(.*)\1$/.exec(value) ?? [];
    if (code !== undefined) return writeCode(code, node, context);
    return isFragile ? job.throughFile(`${value}%`) : value + ending(value);
  }
  const start = job.placeOf(node);
  const isFenced = (node.position?.end.line ?? 0) - start.line >= node.value.split("\n").length;
  const marked = value
    .split("\n")
    .map((line, index) => job.origins.mark({ ...start, line: start.line + index + Number(isFenced) }) + line)
    .join("\n");
  const isInArgument = !context.canBreak || context.notes !== undefined;
  if (isFragile) return isInArgument ? job.throughFile(marked) : marked;
  return marked + (hasOpenComment(value) ? "\n" : "");
}

/** A plain `verbatim` is set as our own listings are, which fit their line. */
function verbatimListing({ value, position, data }: RawBlock): Listing | undefined {
  const [, text] = /^\\begin\{verbatim\} *\n([\s\S]*?)\n? *\\end\{verbatim\}\s*$/.exec(value) ?? [];
  if (text === undefined || text.includes("\\end{verbatim}")) return undefined;
  const lines = text.split("\n").map((line) => ({ text: line.replaceAll("\t", " ") }));
  return { type: "listing", role: "code", language: "", lines, position, data };
}

/** The raw TeX of a talk, in a class that is not beamer. */
function onPaper(tex: string, job: TexJob): string {
  if (usesBeamer(tex)) job.needs.add("onPaper");
  return withoutOverlays(tex);
}

const hasOpenComment = (tex: string): boolean => /(?<!\\)%.*$/.test(tex);

/** Keeps a comment, or a command's name, from swallowing what follows. */
function ending(tex: string): string {
  if (hasOpenComment(tex)) return "\n";
  if (/^\\((La)?TeX|l?dots|today)$/.test(tex)) return "{}";
  return /\\[a-zA-Z]+$/.test(tex) ? " " : "";
}
