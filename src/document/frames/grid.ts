// Quarto's `layout-ncol`, `layout-nrow` and `layout` set the parts of a div side by side, as rows of columns.
import type { VFile } from "vfile";
import { fail } from "../messages.ts";
import type { Column, Columns } from "../resolved.ts";
import type { Div, Flow } from "../syntax.ts";
import { standingAt, trimInlines } from "../tree.ts";
import { isInvisible } from "../visibility.ts";

const KEYS = ["layout", "layout-ncol", "layout-nrow"];
export const MOST_COLUMNS = 12;

export const isGrid = ({ attributes }: Div): boolean => KEYS.some((key) => key in attributes.values);

/** The div stays around the rows, with its id, classes and steps. */
export function gridOf(div: Div, file: VFile): Div {
  const { id, values } = div.attributes;
  const parts = div.children.flatMap(apart);
  // The last paragraph of a figure with several parts is the caption of them all.
  const hasCaption = /^(fig|tbl)[-:]/.test(id ?? "") && parts.length > 1 && isProse(parts.at(-1));
  const { cells, strays } = cellsOf(hasCaption ? parts.slice(0, -1) : parts);
  const pattern = rowsAskedBy(div, cells.length, file);
  const attributes = { classes: [], values: values["layout-valign"] ? { align: values["layout-valign"] } : {} };
  const rows: Flow[] = [];
  for (let taken = 0; taken < cells.length; ) {
    const widths = pattern[rows.length] ?? pattern.at(-1) ?? [1];
    const whole = widths.reduce((sum, width) => sum + Math.abs(width), 0);
    const children = widths.map((width): Column => {
      const cell = (width > 0 && cells[taken++]) || [];
      const share = { unit: "share", value: Math.abs(width) / whole } as const;
      const at = standingAt(cell[0] ?? div);
      return { type: "column", attributes: { classes: [], values: {} }, width: share, children: cell, ...at };
    });
    rows.push({ type: "columns", attributes, children, ...standingAt(div) } as Columns);
  }
  const kept = Object.fromEntries(Object.entries(values).filter(([key]) => !key.startsWith("layout")));
  const children = [...rows, ...strays, ...(hasCaption ? parts.slice(-1) : [])];
  return { ...div, attributes: { ...div.attributes, values: kept }, children };
}

const isPicture = (node: Flow | Extract<Flow, { type: "paragraph" }>["children"][number]): boolean =>
  node.type === "image" || node.type === "placeholder" || (node.type === "link" && node.children.every(isPicture));

const isProse = (node: Flow | undefined): boolean => node?.type === "paragraph" && !node.children.some(isPicture);

/** Images on neighbouring lines are one paragraph, but several parts. */
function apart(node: Flow): Flow[] {
  if (node.type !== "paragraph") return [node];
  const shown = node.children.filter((child) => child.type !== "break" && trimInlines([child]).length > 0);
  if (shown.length < 2 || !shown.every(isPicture)) return [node];
  return shown.map((child) => ({ type: "paragraph", children: [child], ...standingAt(child) }));
}

/** A heading, a pause, or what does not show, is no cell, and goes with the one that follows it. */
function cellsOf(parts: Flow[]): { cells: Flow[][]; strays: Flow[] } {
  const cells: Flow[][] = [];
  let strays: Flow[] = [];
  for (const node of parts) {
    strays.push(node);
    if (["heading", "pause", "notes"].includes(node.type) || isInvisible(node)) continue;
    cells.push(strays);
    strays = [];
  }
  return { cells, strays };
}

/** The relative widths in each row, where a negative one is a gap. The last row serves for any further ones. */
function rowsAskedBy(div: Div, cells: number, file: VFile): number[][] {
  const { layout, "layout-ncol": columns, "layout-nrow": rows } = div.attributes.values;
  if (layout !== undefined) {
    const refusal = `layout takes rows of up to ${MOST_COLUMNS} widths, such as "[[1,1], [1]]", not "${layout}"`;
    return parseLayout(layout) ?? fail(file, refusal, div);
  }
  const [key, written] = columns === undefined ? ["layout-nrow", rows] : ["layout-ncol", columns];
  if (!/^\d+$/.test(written ?? "") || Number(written) < 1 || Number(written) > MOST_COLUMNS)
    fail(file, `${key} takes a number from 1 to ${MOST_COLUMNS}, not "${written}"`, div);
  const count = columns === undefined ? Math.min(MOST_COLUMNS, Math.ceil(cells / Number(written))) : Number(written);
  return [Array.from({ length: count }, () => 1)];
}

function parseLayout(text: string): number[][] | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const isRow = (row: unknown): row is number[] =>
    Array.isArray(row) && row.length <= MOST_COLUMNS && row.every(Number.isFinite) && row.some((width) => width > 0);
  if (isRow(value)) return [value];
  return Array.isArray(value) && value.length > 0 && value.every(isRow) ? value : undefined;
}
