import type { AlignType, Table, TableCell, TableRow } from "mdast";
import { standingAt, trimInlines } from "../../tree.ts";
import { asInlines, type Item } from "../build.ts";
import type { TexReader } from "./reader.ts";

const ROW_ENDS = ["\\", "tabularnewline"];
const RULES = ["hline", "midrule", "toprule", "bottomrule"];
const ALIGNMENTS: Record<string, AlignType> = { c: "center", C: "center", r: "right", R: "right" };
const MOST_SPANNED = 100;

/** A first row with a rule under it is the head. A cell that spans columns is followed by empty ones. */
export function readTabular(reader: TexReader): Table {
  const here = standingAt(reader.at);
  reader.skipOptions();
  const letters =
    reader
      .argument()
      .replace(/\{(?:[^{}]|\{[^{}]*\})*\}/g, "")
      .match(/[a-zA-Z]/g) ?? [];
  const cellOf = (items: Item[]): TableCell => ({
    type: "tableCell",
    children: trimInlines(asInlines(items)),
    ...here,
  });
  const rows: TableRow[] = [];
  let hasHead = false;
  for (let isOpen = true; isOpen; ) {
    reader.skipSpace();
    while (RULES.some((rule) => reader.take(rule))) {
      hasHead ||= rows.length === 1;
      reader.skipSpace();
    }
    const children: TableCell[] = [];
    do {
      reader.skipSpace();
      const span = reader.take("multicolumn") ? Math.min(MOST_SPANNED, Number(reader.argument()) || 1) : 0;
      if (span > 0) reader.argument();
      children.push(cellOf(reader.stretch(["&", ...ROW_ENDS])));
      for (let empty = 1; empty < span; empty++) children.push(cellOf([]));
    } while (reader.take("&"));
    isOpen = ROW_ENDS.some((end) => reader.take(end));
    if (isOpen) reader.optional();
    if (children.some((cell) => cell.children.length > 0)) rows.push({ type: "tableRow", children, ...here });
  }
  const head: TableRow[] = hasHead && rows.length > 1 ? [] : [{ type: "tableRow", children: [], ...here }];
  return {
    type: "table",
    align: letters.map((letter) => ALIGNMENTS[letter] ?? "left"),
    children: [...head, ...rows],
    ...here,
  };
}
