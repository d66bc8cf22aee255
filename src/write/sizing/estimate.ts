// Rough sizes in points, for warnings. TeX or the browser does the real measuring.
import type { Nodes } from "mdast";
import { isTypeSize, TYPE_SIZES } from "../../document/look.ts";
import { isRawTex } from "../../document/tree.ts";
import { includesStep } from "../../scene/steps.ts";
import { descendants } from "../nodes.ts";
import { columnShares, runsOf } from "./columns.ts";
import { FITTING } from "./fitting.ts";
import { layOutTable, measureInlines } from "./table-layout.ts";
import { listingColumns, listingRows } from "./text-width.ts";

const BODY_SIZE = 11;
const LINE = 13.6;
const CODE_SIZE = 10;
const CODE_LINE = 12;
const CODE_CELL = 5.25;
const GAP = 6;
const LEAST_FIGURE = 30;

/** Smaller type than this cannot be read from a seat in the room. */
export const SMALLEST_READABLE = 5;

export interface Estimate {
  height: number;
  /** The size of the smallest type, once what is too wide has been shrunk. */
  size: number;
}

export function estimate(nodes: readonly Nodes[], width: number, step?: number): Estimate {
  let switched = 1;
  const estimateAt = (node: Nodes, line: number): Estimate => {
    switched = sizeSwitchedBy(node) ?? switched;
    const scale = node.type === "div" && node.look?.size ? TYPE_SIZES[node.look.size] : switched;
    const { height, size } = estimateNode(node, Math.max(30, line / scale), step);
    return {
      height: height * scale,
      size: size < BODY_SIZE ? size * Math.max(scale, 0.6) : Math.min(size, size * scale),
    };
  };
  let [above, beside] = [plain(0), plain(0)];
  for (const { nodes: blocks, share } of runsOf(nodes)) {
    const run = stacked(blocks.map((node) => estimateAt(node, width * (share ?? 1))));
    if (share === undefined) [above, beside] = [stacked([above, beside, run]), plain(0)];
    else beside = combine([beside, run], Math.max);
  }
  return stacked([above, beside]);
}

const stacked = (parts: Estimate[]): Estimate => combine(parts, (a, b) => a + b);

/** A raw `\tiny` holds for the blocks after it. */
function sizeSwitchedBy(node: Nodes): number | undefined {
  const words =
    node.type === "rawBlock" && isRawTex(node) && !node.value.includes("\\begin")
      ? node.value.replace(/\{.*\}/gs, "")
      : "";
  const size = words.match(/(?<=\\)[a-zA-Z]+/g)?.findLast(isTypeSize);
  return size && TYPE_SIZES[size];
}

function combine(parts: Estimate[], heights: (a: number, b: number) => number): Estimate {
  return parts.reduce((a, b) => ({ height: heights(a.height, b.height), size: Math.min(a.size, b.size) }), plain(0));
}

const plain = (height: number): Estimate => ({ height, size: BODY_SIZE });

function estimateNode(node: Nodes, width: number, step?: number): Estimate {
  if (step !== undefined && !takesRoom(node, step)) return plain(0);
  switch (node.type) {
    case "notes":
      return plain(0);
    case "figure":
      return plain(LEAST_FIGURE);
    case "rawBlock":
      return plain(LINE);
    case "paragraph":
    case "heading":
    case "caption":
    case "definitionTerm": {
      const breaks = node.children.filter((child) => child.type === "break").length;
      const rows = Math.ceil(measureInlines(node.children).whole / width);
      const displays = node.children.flatMap((child) => (child.type === "formula" && child.display ? child : []));
      const widest = displays
        .flatMap((formula) => formula.value.split(/\\\\|\\(?:begin|end)\{.*?\}/))
        .reduce((most, value) => Math.max(most, measureInlines([{ type: "formula", display: true, value }]).whole), 1);
      return { height: Math.max(rows, breaks + 1) * LINE + GAP / 2, size: BODY_SIZE * Math.min(1, width / widest) };
    }
    case "listing": {
      const scale = Math.min(1, (width - 2 * GAP) / (listingColumns(node) * CODE_CELL));
      return {
        height: listingRows(node) * CODE_LINE * Math.min(scale, FITTING.code) + 2 * GAP,
        size: CODE_SIZE * scale,
      };
    }
    case "table": {
      const { columns, scale } = layOutTable(node, width);
      const rows = node.children.map((row) =>
        Math.max(
          1,
          ...row.children.map((cell, at) =>
            cell.children[0]?.type === "cellBlocks"
              ? estimate(cell.children, columns[at] ?? 1, step).height / LINE
              : Math.ceil(measureInlines(cell.children).whole / (columns[at] ?? 1)),
          ),
        ),
      );
      return { height: rows.reduce((a, b) => a + b, 1) * LINE * 1.15 * scale, size: BODY_SIZE * scale };
    }
    case "alternatives":
      return combine(
        node.children.map((turn) => estimate([turn], width, step)),
        (a, b) => Math.max(a, b),
      );
    case "columns": {
      const shares = columnShares(node, width);
      const columns = node.children.map((column, at) => estimate(column.children, width * (shares[at] ?? 1), step));
      return combine(columns, (a, b) => Math.max(a, b));
    }
    default:
      return "children" in node ? estimate(node.children, width - (node.type === "list" ? 16 : 0), step) : plain(0);
  }
}

function takesRoom(node: Nodes, step: number): boolean {
  return node.data?.reveals?.every(({ kind, steps }) => kind !== "only" || includesStep(steps, step)) ?? true;
}

/** The size of the smallest type, once these nodes have been shrunk to a room at each of `steps`. */
export function fittedSize(nodes: readonly Nodes[], width: number, height: number, steps: number[]): number {
  const hasCode = descendants(nodes).some((node) => node.type === "listing");
  for (let zoom = 1; ; zoom *= 0.93) {
    const worst = combine(
      steps.map((step) => estimate(nodes, width / zoom, step)),
      (a, b) => Math.max(a, b),
    );
    const size = zoom * Math.min(worst.size, zoom < 1 && hasCode ? CODE_SIZE * FITTING.code : BODY_SIZE);
    if (worst.height * zoom <= height || zoom < FITTING.least) return size;
  }
}
