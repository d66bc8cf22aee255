// Not GFM's own extension, which ends a cell at a `|` inside code or maths, and a table only at a blank line.
import { eachNode } from "../../../document/tree.ts";
import { type BlockMatch, type BlockRule, skipLines, takeLines } from "../syntax/block.ts";
import { skipAtom } from "../syntax/brackets.ts";
import { type Line, sliceLine, trimLine } from "../syntax/reading.ts";
import { alignmentOf, buildTable, LINE_LENGTH, type Row, sharesOf } from "./table.ts";

const OTHER_BLOCK = /^\s*(#+ |>|:::|```|~~~|[-+*] |\d+[.)] |: |Table:)/;

export const pipeTable: BlockRule = {
  openings: ["|", ""],
  match(lines) {
    const { first, reading } = lines;
    const rule = first.text.includes("|") ? lines.at(1)?.text.trim() : undefined;
    if (!rule || !/[|+]/.test(rule) || rule.startsWith("- ")) return undefined;
    const rules = rule
      .replace(/^\||\|$/g, "")
      .split(/[|+]/)
      .map((each) => each.trim());
    if (!rules.every((each) => /^:?-+:?$/.test(each))) return undefined;
    const lineCount = skipLines(lines, 2, (text) => text.includes("|") && !OTHER_BLOCK.test(text));
    const build: BlockMatch["build"] = () => {
      const all = takeLines(lines, lineCount);
      const row = (line: Line): Row => {
        const cells = splitCells(line, rules.length);
        const extra = cells.slice(rules.length).find(({ text }) => text.trim() !== "");
        if (extra)
          reading.warn(
            "this cell is left out, as the table has fewer columns; write \\| for a bar",
            trimLine(extra).point,
          );
        return cells.map((cell) => [cell]);
      };
      const wraps = all.some(({ text }) => text.trimEnd().length > LINE_LENGTH);
      const widths = wraps ? sharesOf(rules.map((each) => each.length)) : undefined;
      const layout = {
        align: rules.map(alignmentOf),
        widths,
        header: row(first),
        body: all.slice(2).map(row),
        first,
        reading,
      };
      const table = buildTable(layout);
      eachNode(table, (node) => {
        if (node.type === "inlineCode") node.value = node.value.replaceAll("\\|", "|");
      });
      return table;
    };
    return { lineCount, build };
  },
};

function splitCells(whole: Line, columns: number): Line[] {
  const line = trimLine(whole);
  const split = (next: (text: string, index: number) => number): Line[] => {
    const cells: Line[] = [];
    let start = line.text.startsWith("|") ? 1 : 0;
    for (let index = start; index < line.text.length; index = next(line.text, index)) {
      if (line.text[index] !== "|") continue;
      cells.push(sliceLine(line, start, index));
      start = index + 1;
    }
    return start < line.text.length ? [...cells, sliceLine(line, start)] : cells;
  };
  const cells = split(skipAtom);
  if (cells.length >= columns) return cells;
  // In `|5$|6$|` the dollars are not maths, as the count of cells shows.
  const plainly = split((text, index) => index + (text[index] === "\\" ? 2 : 1));
  return plainly.length === columns ? plainly : cells;
}
