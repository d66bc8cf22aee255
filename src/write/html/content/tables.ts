import type { Element } from "hast";
import type { Table, TableRow } from "mdast";
import { decimal } from "../../../backends/shared/output.ts";
import { holdsBlocks } from "../../nodes.ts";
import type { Context } from "../context.ts";
import { h, lines } from "../hast.ts";
import { revealProperties } from "./attributes.ts";
import { convert, within } from "./convert.ts";

export function convertTable({ children: rows, align, widths }: Table, context: Context): Element {
  const row = (node: TableRow, tag: "th" | "td"): Element => {
    const { children, data } = node;
    const cells = children.map((cell, index) => {
      const style = align?.[index] ? `text-align:${align[index]}` : undefined;
      return h(tag, { scope: tag === "th" ? "col" : undefined, style }, convert(cell.children, within(node, context)));
    });
    return h("tr", revealProperties(data?.reveals ?? []), cells);
  };
  const [header, ...body] = rows;
  const columns = widths?.map((share) => h("col", { style: `width:${decimal(share * 100, 1)}%` }));
  const parts = lines(
    columns && h("colgroup", {}, columns),
    header?.children.some((cell) => cell.children.length > 0) && h("thead", {}, row(header, "th")),
    h("tbody", {}, lines(body.map((each) => row(each, "td")))),
  );
  return h("div.lit-table.lit-wide", {}, h(holdsBlocks({ children: rows }) ? "table.lit-blocks" : "table", {}, parts));
}
