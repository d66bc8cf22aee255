import type { Element } from "hast";
import type { Table, TableRow } from "mdast";
import { decimal } from "../../../backends/shared/output.ts";
import { holdsBlocks } from "../../nodes.ts";
import { GAP, layOutTable } from "../../sizing/table-layout.ts";
import type { Context } from "../context.ts";
import { h, lines } from "../hast.ts";
import { revealProperties } from "./attributes.ts";
import { convertNested, within } from "./nested.ts";

/** In points: about a slide's line. */
const LINE = 310;

/** A table that holds blocks has fixed columns, so each must be given room for its longest word. */
function sharesOf(table: Table): number[] | undefined {
  if (!table.widths || !holdsBlocks(table)) return table.widths;
  const padded = layOutTable(table, LINE, true).columns.map((points) => points + GAP);
  const whole = padded.reduce((sum, points) => sum + points, 0);
  return padded.map((points) => points / whole);
}

export function convertTable(table: Table, context: Context): Element {
  const { children: rows, align } = table;
  const row = (node: TableRow, tag: "th" | "td"): Element => {
    const { children, data } = node;
    const cells = children.map((cell, index) => {
      const style = align?.[index] ? `text-align:${align[index]}` : undefined;
      return h(
        tag,
        { scope: tag === "th" ? "col" : undefined, style },
        convertNested(cell.children, within(node, context)),
      );
    });
    return h("tr", revealProperties(data?.reveals ?? []), cells);
  };
  const [header, ...body] = rows;
  const columns = sharesOf(table)?.map((share) => h("col", { style: `width:${decimal(share * 100, 1)}%` }));
  const parts = lines(
    columns && h("colgroup", {}, columns),
    header?.children.some((cell) => cell.children.length > 0) && h("thead", {}, row(header, "th")),
    h("tbody", {}, lines(body.map((each) => row(each, "td")))),
  );
  return h("div.lit-table.lit-wide", {}, h(holdsBlocks(table) ? "table.lit-blocks" : "table", {}, parts));
}
