// Poly code on the web: each cell is a formula, and the columns are placed by the widths that those come to.
import type { Element, ElementContent } from "hast";
import type { Nodes } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import type { Metadata } from "../../../document/metadata.ts";
import { placeOf } from "../../../document/place.ts";
import type { Listing } from "../../../document/resolved.ts";
import type { Formula } from "../../../document/syntax.ts";
import { standingAt } from "../../../document/tree.ts";
import { fitsPoly } from "../../poly/block.ts";
import { languageNamed } from "../../poly/formats.ts";
import { balanceGroups } from "../../poly/groups.ts";
import { codeOf, frontMatterFormats } from "../../poly/index.ts";
import { type Cell, layOut, type Row } from "../../poly/layout.ts";
import { type PolyHost, Typesetter } from "../../poly/typeset.ts";
import { h } from "../hast.ts";
import macros from "./poly.tex?raw";

/** In ex, as MathJax measures. */
const INDENT = 2.3;
const IN_TEXT: Record<string, string> = { "\\": "$\\backslash$", "^": "$\\hat{}$", "~": "$\\sim$" };

export interface PolyListings {
  macros: string;
  formulas: Formula[];
  /** The content of each line, once the formulas are drawn. Nothing for a listing that is plain. */
  linesOf(
    listing: Listing,
    drawn: Map<Nodes, ElementContent>,
  ): { lines: ElementContent[][]; width: number } | undefined;
}

export function polyListings(listings: Listing[], metadata: Metadata, file: VFile): PolyListings {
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

  function linesOf(listing: Listing, drawn: Map<Nodes, ElementContent>): ReturnType<PolyListings["linesOf"]> {
    const { rows, end = 0 } = layouts.get(listing) ?? {};
    if (!rows) return undefined;
    const pictureOf = (cell: Cell): Element =>
      (drawn.get(formulas.get(cell) as Formula) as Element).children[0] as Element;
    const spans = rows.flatMap(({ indent, cells }) => [
      ...(indent ? [{ from: indent.from, to: cells[0]?.from, width: INDENT }] : []),
      ...cells.map((cell) => ({ ...cell, width: Number.parseFloat(String(pictureOf(cell).properties.width)) || 0 })),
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
    const lines = rows.map(({ cells }, row) => [
      // What a reader hears, and what is copied, is the source.
      h("span.lit-source", {}, listing.lines[row]?.text),
      ...cells.map((cell, index) => {
        const gap = at(cell.from) - at(cells[index - 1]?.to ?? 0);
        const style = `margin-left:${gap.toFixed(2)}ex;width:${(at(cell.to) - at(cell.from)).toFixed(2)}ex`;
        return h(
          `span.lit-cell${cell.alignment === "c" ? ".lit-centred" : ""}`,
          { style, ariaHidden: "true" },
          pictureOf(cell),
        );
      }),
    ]);
    return { lines, width: at(end) };
  }

  return { macros, formulas: [...formulas.values()], linesOf };
}
