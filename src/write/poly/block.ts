import type { Listing, ListingLine } from "../../document/resolved.ts";
import { formatSteps } from "../../scene/steps.ts";
import type { TexJob } from "../tex/job.ts";
import type { Piece } from "./expand.ts";
import { balanceGroups } from "./groups.ts";
import { layOut, type Row, type Rules } from "./layout.ts";

/** Beyond these, a block would be wider than TeX can measure, or need more boxes than it has. */
const MOST = { lines: 2000, characters: 1000 };

/** A listing whose lines have been typeset, but not yet aligned. */
export interface Block {
  listing: Listing;
  lines: Piece[][];
}

/** Warns if it is not. */
export function fitsPoly(listing: Listing, job: Pick<TexJob, "warn">): boolean {
  const { lines } = listing;
  if (lines.length <= MOST.lines && lines.every(({ text }) => text.length <= MOST.characters)) return true;
  job.warn(`poly takes ${MOST.lines} lines of ${MOST.characters} characters, so this is set as plain code`, listing);
  return false;
}

/** The TeX of each block, to stand in `hscode`. All have the same columns, so each also measures the others. */
export function alignBlocks(blocks: Block[], rules: Rules, job: TexJob): string[] {
  const { rows, end } = layOut(
    blocks.flatMap(({ lines }) => lines),
    rules,
  );
  const written = blocks.map(({ listing, lines }) => writeRows(listing, rows.splice(0, lines.length), job));
  return written.map((own, index) => {
    const others = written.filter((_, other) => other !== index).join("");
    // A change of what shows that outlasts its row would be undone at the end of a scaled one.
    const rigid = /\\(pause|onslide)\b/.test(own) ? "\\litrigid" : "";
    return `${rigid}\\litpoly{${end}}{${others && `%\n${others}`}}{%\n${own}}`;
  });
}

function writeRows(listing: Listing, rows: Row[], job: TexJob): string {
  const { lines, firstNumber } = listing;
  const cells = balanceGroups(
    rows.flatMap((row) => row.cells.map(({ texts }) => texts)),
    (fault) => job.warn(fault, listing),
  ).values();
  const start = job.placeOf(listing);
  const written = rows.map(({ indent, cells: own }, index) => {
    const number = firstNumber === undefined ? "" : `\\litnumber{${firstNumber + index}}`;
    if (own.length === 0 && !number) return index > 0 && rows[index - 1]?.cells.length ? "\\litblank\n" : "";
    const spans = own.map(({ from, to, alignment }, column) => {
      const next = own[column + 1]?.from ?? to;
      const gap = next === to ? "" : `\\litspan{${to}}{${next}}i{}`;
      // \onslide would take the empty group that ends a cell for its argument.
      const text = cells.next().value?.replace(/\\onslide[*+]?(<[^<>]*>)?\s*$/, "$&\\relax");
      return `\\litspan{${from}}{${to}}${alignment}{${text}}${gap}`;
    });
    if (indent) spans.unshift(`\\litspan{${indent.from}}{${own[0]?.from}}i{\\hsindent{${indent.by}}}`);
    const mark = job.origins.mark({ ...start, line: start.line + index, column: 1 });
    return `${mark}\\litrow{${number}${stepsOf(lines[index])}}{${spans.join("")}}%\n`;
  });
  return written.join("");
}

function stepsOf({ steps, stressed, dimmed }: Partial<ListingLine> = {}): string {
  return [
    steps ? `\\litstep{${formatSteps(steps)}}{}{\\lithiderow}` : "",
    stressed?.length ? `\\litstep{${formatSteps(stressed)}|handout:0}{\\litstressrow}{}` : "",
    dimmed?.length ? `\\litstep{${formatSteps(dimmed)}|handout:0}{\\litdimrow}{}` : "",
  ].join("");
}

/** The colours of `highlight=` and of line numbers are those of plain listings. */
export const needsColours = ({ lines, firstNumber }: Listing): boolean =>
  firstNumber !== undefined || lines.some(({ stressed, dimmed }) => stressed ?? dimmed);
