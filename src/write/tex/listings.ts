import { isInTextFont } from "../../backends/tex/text.ts";
import type { Listing, ListingLine } from "../../document/resolved.ts";
import { formatSteps } from "../../scene/steps.ts";
import { fold } from "../highlight/fold.ts";
import { cellsOf, listingColumns } from "../sizing/text-width.ts";
import { environment } from "./context.ts";
import type { TexJob } from "./job.ts";
import { restylingOf, throughListings, tokenCommand } from "./restyled-code.ts";

const MONO = { family: "mono", bold: false, italic: false };
/** A listing for any class of document. It needs no frame around it. */
export function writeListing(listing: Listing, job: TexJob): string {
  const { lines, role, language } = listing;
  if (lines.length === 0) return "";
  const poly = listing.poly && job.poly?.write(listing);
  const foreign = poly || throughListings(listing, job);
  const name = listing.filename && job.characters.escape(listing.filename, job.placeOf(listing), MONO);
  if (foreign) return name ? `\\litterm{\\normalfont\\ttfamily\\footnotesize ${name}}\n${foreign}` : foreign;
  job.needs.add("listings");
  const { size, isNumbered, wrap } = restylingOf(listing, job);
  const firstNumber = listing.firstNumber ?? (isNumbered ? 1 : undefined);
  const texts = lines.map(({ text }) => text.normalize("NFC"));
  const start = job.placeOf(listing);
  const rows = job.highlight(texts, role === "code" ? language : "").flatMap((tokens, index) => {
    const line = lines[index] as ListingLine;
    const at = role === "code" ? { ...start, line: start.line + 1 + index } : start;
    const spell = (text: string): string => escapeCode(text, (part) => job.characters.escape(part, at, MONO));
    return fold(tokens).map((part, row) => {
      const number = firstNumber === undefined || row > 0 ? "" : `[${firstNumber + index}]`;
      const code = part.map(({ text, kind }) => (kind ? `${tokenCommand(kind, job)}{${spell(text)}}` : spell(text)));
      return withSteps(line, `\\litline${number}{${markIndent(code.join(""))}}`);
    });
  });
  const digits = firstNumber === undefined ? 0 : String(firstNumber + lines.length - 1).length;
  const opening = `${role === "code" ? "litlisting" : "litoutput"}{${listingColumns(listing)}}{${digits}}`;
  return wrap(size + environment(opening, [...(name ? [`\\litfilename{${name}}`] : []), ...rows].join("\n")));
}

const markIndent = (row: string): string => row.replace(/(?<=^(?:\\littoken\{\w+\}\{)?)(?:\\ )+/, "\\litindent{$&}");

function withSteps({ steps, stressed, dimmed }: ListingLine, row: string): string {
  const stress = stressed?.length ? `\\litstressed{${formatSteps(stressed)}}` : "";
  const dim = dimmed?.length ? `\\litdimmed{${formatSteps(dimmed)}}` : "";
  return steps ? `\\litstep{${formatSteps(steps)}}{${stress}${dim}${row}}{\\litline{}}` : stress + dim + row;
}

/** Keeps every space, and gives each character from another font the cells that it has in an editor. */
function escapeCode(text: string, spell: (text: string) => string): string {
  return text.replace(/([!-~]+)|( +)|./gsu, (match, ascii?: string, spaces?: string, at = 0) => {
    if (spaces) return spaces.length === 1 && at > 0 ? " " : "\\ ".repeat(spaces.length);
    if (ascii || isInTextFont(match))
      return spell(match).replaceAll("\\/", "{}") + (/[-,!?‘’–]$/.test(match) ? "{}" : "");
    return `\\litcell{${Math.max(cellsOf(match), 0.01)}}{${spell(match)}}`;
  });
}
