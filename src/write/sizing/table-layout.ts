import type { Nodes, PhrasingContent, Table } from "mdast";
import { descendants } from "../nodes.ts";
import { plainText } from "../plain-text.ts";
import { codeWidth, listingColumns, textWidth } from "./text-width.ts";

/** The space between two columns, in points. */
export const GAP = 12;
const PICTURE = 60;
/** A table may shrink this far before its cells wrap. */
const LEAST_UNWRAPPED = 0.85;

export interface TableLayout {
  /** About how wide each column is set, in points, before the whole table is shrunk to its line. */
  columns: number[];
  wraps: boolean;
  scale: number;
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** About how wide this text is on one line, and how wide its longest word. */
export function measureInlines(nodes: PhrasingContent[]): { whole: number; word: number } {
  if (nodes[0]?.type === "cellBlocks") return measureBlocks(nodes[0].children);
  const all = descendants(nodes);
  const measure = all.some((node) => node.type === "inlineCode") ? codeWidth : textWidth;
  const text = plainText(nodes);
  const picture = all.some((node) => node.type === "image") ? PICTURE : 0;
  const word = text.split(/\s/).reduce((most, each) => Math.max(most, measure(each)), picture);
  return { whole: Math.max(word, measure(text)), word };
}

/** The widest of the blocks in a cell. Code does not wrap, and a list is indented. */
function measureBlocks(blocks: Nodes[]): { whole: number; word: number } {
  const sizes = descendants(blocks).map((node) => {
    if (node.type === "paragraph") return measureInlines(node.children);
    const fixed =
      node.type === "listing" ? codeWidth("x") * listingColumns(node) + GAP : node.type === "figure" ? PICTURE : 0;
    return { whole: fixed, word: fixed };
  });
  const indent = descendants(blocks).some(({ type }) => type === "list") ? 2 * GAP : 0;
  const widest = (side: "whole" | "word"): number => sizes.reduce((most, size) => Math.max(most, size[side]), 0);
  return { whole: widest("whole") + indent, word: widest("word") + indent };
}

/** A cell that is set on one line can hold no line break or environment, and gives an image no width. */
const needsParagraph = (node: Nodes): boolean =>
  node.type === "break" ||
  node.type === "image" ||
  (node.type === "rawInline" &&
    /\\(\\|newline|linebreak|par|begin|vspace|centering|includegraphics)|width/.test(node.value));

/** Cells wrap where the source asks for that, or where the table would be too wide. */
export function layOutTable(table: Table, width: number, mustWrap = false): TableLayout {
  const count = table.children.reduce((most, row) => Math.max(most, row.children.length), 1);
  const wholes = Array<number>(count).fill(8);
  const words = [...wholes];
  for (const [index, row] of table.children.entries()) {
    for (const [column, cell] of row.children.entries()) {
      const { whole, word } = measureInlines(cell.children);
      const weight = index === 0 ? 1.2 : 1.08;
      wholes[column] = Math.max(wholes[column] ?? 0, whole * weight + 3);
      words[column] = Math.max(words[column] ?? 0, Math.min(width / 2, word * weight + 3));
    }
  }
  const gaps = GAP * count;
  const room = Math.max(width - gaps, 0);
  const isForced = mustWrap || descendants([table]).some(needsParagraph);
  const spare = Math.max(0, room - sum(words)) / Math.max(1, sum(wholes) - sum(words));
  let columns = words.map((word, column) => word + ((wholes[column] ?? 0) - word) * Math.min(1, spare));
  // Equal widths come from writing `|---|---|`, and are no choice of the author's.
  if (new Set(table.widths).size > 1)
    columns = words.map((word, column) => Math.max(word, room * (table.widths?.[column] ?? 0)));
  const wraps = table.widths !== undefined || isForced || (sum(wholes) + gaps) * LEAST_UNWRAPPED > width;
  if (!wraps) columns = wholes;
  return { columns, wraps, scale: Math.min(1, width / (sum(columns) + gaps)) };
}
