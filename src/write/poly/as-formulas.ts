// Poly code without TeX: each cell is a formula, and the columns are placed by the widths that those come to.
import type { Element } from "hast";
import type { Nodes } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../document/messages.ts";
import type { Metadata } from "../../document/metadata.ts";
import { placeOf } from "../../document/place.ts";
import type { Listing } from "../../document/resolved.ts";
import type { Formula } from "../../document/syntax.ts";
import { standingAt } from "../../document/tree.ts";
import { fitsPoly } from "./block.ts";
import { languageNamed } from "./formats.ts";
import { balanceGroups } from "./groups.ts";
import { codeOf, frontMatterFormats } from "./index.ts";
import { type Cell, layOut, type Row } from "./layout.ts";
import macros from "./macros/formulas.tex?raw";
import { type PolyHost, Typesetter } from "./typeset.ts";

/** In ex, as MathJax measures. */
const INDENT = 2.3;
const IN_TEXT: Record<string, string> = { "\\": "$\\backslash$", "^": "$\\hat{}$", "~": "$\\sim$" };

/** Lengths are in ex. */
export interface PlacedCell {
  formula: Formula;
  /** After the cell before it. */
  gap: number;
  width: number;
  /** How much of that the formula leaves. */
  spare: number;
  isCentred: boolean;
}

export interface PolyFormulas {
  macros: string;
  formulas: Formula[];
  /** The cells of each line, once the formulas are drawn. Nothing for a listing that is plain. */
  linesOf(listing: Listing, drawn: Map<Nodes, Element>): { lines: PlacedCell[][]; width: number } | undefined;
}

export function polyFormulas(listings: Listing[], metadata: Metadata, file: VFile): PolyFormulas {
  const host: PolyHost = {
    file,
    characters: { escape: (text) => text.replace(/[\\^~#$%&_{}]/g, (sign) => IN_TEXT[sign] ?? `\\${sign}`) },
    warn: (reason, at) => void warn(file, reason, at),
  };
  const formats = frontMatterFormats(metadata, file);
  const layouts = new Map<Listing, { rows: Row[]; end: number }>();
  const formulas = new Map<Cell, Formula>();
  for (const listing of listings) {
    const language = languageNamed(listing.language);
    if (!language || !fitsPoly(listing, host)) continue;
    const typesetter = new Typesetter(language, formats, host, placeOf(listing, file), false);
    const layout = layOut(typesetter.lines(codeOf(listing)), { ...formats, alignments: new Map() });
    layouts.set(listing, layout);
    const cells = layout.rows.flatMap((row) => row.cells);
    const texts = balanceGroups(
      cells.map((cell) => cell.texts),
      (fault) => host.warn(fault, listing),
    );
    for (const [index, cell] of cells.entries())
      formulas.set(cell, { type: "formula", display: false, value: `{}${texts[index]}{}`, ...standingAt(listing) });
  }

  function linesOf(listing: Listing, drawn: Map<Nodes, Element>): ReturnType<PolyFormulas["linesOf"]> {
    const { rows, end = 0 } = layouts.get(listing) ?? {};
    if (!rows) return undefined;
    const formulaOf = (cell: Cell): Formula => formulas.get(cell) as Formula;
    const widthOf = (cell: Cell): number =>
      Number.parseFloat(String(drawn.get(formulaOf(cell))?.properties.width)) || 0;
    const spans = rows.flatMap(({ indent, cells }) => [
      ...(indent ? [{ from: indent.from, to: cells[0]?.from, width: INDENT }] : []),
      ...cells.map((cell) => ({
        ...cell,
        width: widthOf(cell),
      })),
    ]);
    const places = [0];
    const at = (column: number): number => places[column] ?? 0;
    for (let column = 1; column <= end; column++)
      places.push(
        spans.reduce(
          (most, { from, to, width }) => (to === column ? Math.max(most, at(from) + width) : most),
          at(column - 1),
        ),
      );
    const lines = rows.map(({ cells }) =>
      cells.map((cell, index) => ({
        formula: formulaOf(cell),
        gap: at(cell.from) - at(cells[index - 1]?.to ?? 0),
        width: at(cell.to) - at(cell.from),
        spare: at(cell.to) - at(cell.from) - widthOf(cell),
        isCentred: cell.alignment === "c",
      })),
    );
    return { lines, width: at(end) };
  }

  return { macros, formulas: [...formulas.values()], linesOf };
}
