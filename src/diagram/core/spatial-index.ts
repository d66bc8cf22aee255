// Boxes within boxes round the parts of a subtree, which let an envelope or a trace skip most of them and stay exact.
// A subtree is indexed only once it has been searched many times. Its index keeps a much larger one below it as one
// part and takes over the smaller ones, so a diagram that grows by a fold is indexed in n log² n steps in all.
import { NOWHERE, supportUnder } from "../../geometry/extent.ts";
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { isTooLarge } from "./limits.ts";
import { isMilestone, LIGHT, type Node, wrap } from "./node.ts";
import { walk } from "./walk.ts";

/** A box that holds one part, or two smaller cells. */
export interface Cell {
  left: number;
  bottom: number;
  right: number;
  top: number;
  /** How far the box is grown all round, with round corners. Always 0 for a trace. */
  growth: number;
  content: Node | readonly [Cell, Cell] | undefined;
}

type Aspect = "envelope" | "trace";

interface Usage {
  searches: number;
  index?: Cell;
  /** The weight that the index covers itself, and not through the indexes that it keeps. */
  weight: number;
}

/** The weight from one indexed node of a chain to the next. */
const SPACING = 256;
const SEARCHES_BEFORE_INDEXING = 16;
/** Searches within searches recurse, so past this many the tree is walked instead. */
const MOST_NESTED = 24;

const usages: Record<Aspect, WeakMap<Node, Usage>> = { envelope: new WeakMap(), trace: new WeakMap() };
let nested = 0;

/** To be called for each search of a node. Gives its index, if it is worth having one. */
export function indexOf(node: Node, aspect: Aspect): Cell | undefined {
  if (node.weight < SPACING || nested >= MOST_NESTED || !isMilestone(node, SPACING)) return undefined;
  if (isWhole(node, aspect) || isTooLarge(node)) return undefined;
  const usage = usages[aspect].get(node) ?? { searches: 0, weight: node.weight };
  if (usage.searches++ === 0) usages[aspect].set(node, usage);
  if (usage.searches > SEARCHES_BEFORE_INDEXING) usage.index ??= nest(partsOf(node, aspect, usage));
  return usage.index;
}

/** The greatest `measure` of any part, given that none in a cell exceeds that cell's `bound`. */
export function greatest(index: Cell, bound: (cell: Cell) => number, measure: (part: Node) => number): number {
  let most = NOWHERE;
  const visit = ({ content }: Cell, limit: number): void => {
    if (limit <= most || !content) return;
    if ("kind" in content) most = Math.max(most, measure(content));
    else {
      const [first, second] = [bound(content[0]), bound(content[1])];
      if (first > second) visit(content[0], first);
      visit(content[1], second);
      if (!(first > second)) visit(content[0], first);
    }
  };
  nested++;
  try {
    visit(index, bound(index));
  } finally {
    nested--;
  }
  return most;
}

/** Whether a node's envelope or trace cannot be put together from those of separate parts. */
function isWhole(node: Node, aspect: Aspect): boolean {
  if (node.kind === "trace") return aspect === "trace" && !!node.detail.keep;
  if (node.kind === "envelope") return aspect === "envelope" && (!!node.detail.adjust || node.detail.growth! < 0);
  return node.kind === "leaf";
}

/** Walks what makes up an envelope or a trace. `goesInto` is told by how much at most the nodes above grow each one. */
function walkAspect(
  root: Node,
  aspect: Aspect,
  goesInto: (node: Node, matrix: Matrix, growth: number) => boolean,
): void {
  walk(
    root,
    IDENTITY,
    0,
    (node, matrix, growth) => {
      if (!goesInto(node, matrix, growth)) return undefined;
      return growthOf(node, aspect) ? growth + growthOf(node, aspect) * mostStretch(matrix) : growth;
    },
    (node) => (node.kind === aspect ? (node.detail as { source: Node }).source : node.child),
  );
}

const growthOf = (node: Node, aspect: Aspect): number =>
  node.kind === "envelope" && aspect === "envelope" ? Math.max(0, node.detail.growth ?? 0) : 0;

/** No less than the factor by which any length grows, and exactly that if all grow alike. */
const mostStretch = (m: Matrix): number =>
  keepsShapes(m) ? Math.hypot(m[0], m[1]) : Math.hypot(m[0], m[1], m[2], m[3]);

const keepsShapes = (m: Matrix): boolean => (m[0] === m[3] && m[1] === -m[2]) || (m[0] === -m[3] && m[1] === m[2]);

function partsOf(root: Node, aspect: Aspect, usage: Usage): Cell[] {
  const cells: Cell[] = [];
  walkAspect(root, aspect, (node, matrix, growth) => {
    const inner = node === root || node.weight < SPACING ? undefined : usages[aspect].get(node);
    const isKept = inner?.index && inner.weight > 2 * (root.weight - node.weight);
    const growsUnevenly = growthOf(node, aspect) && !keepsShapes(matrix);
    if (!isKept && !growsUnevenly && node.weight >= LIGHT && !isWhole(node, aspect)) {
      if (inner) usages[aspect].delete(node);
      return true;
    }
    if (isKept) usage.weight -= node.weight;
    const placed = wrap(node, "transform", matrix);
    const cell = emptyCell(growth ? wrap(placed, "envelope", { source: placed, growth }) : placed, growth);
    include(cell, placed, aspect);
    if (cell.right !== NOWHERE) cells.push(cell);
    return false;
  });
  return cells;
}

/** Ignores all that shrinks an envelope, which can leave it reaching farther on a diagonal than its four sides say. */
function include(cell: Cell, part: Node, aspect: Aspect): void {
  walkAspect(part, aspect, (node, matrix, growth) => {
    const index = node.weight < SPACING ? undefined : usages[aspect].get(node)?.index;
    const extent = index
      ? { support: (x: number, y: number) => reachOf(index, x, y) }
      : node.kind === "leaf" && node.detail;
    if (!extent) return true;
    const reach = (x: number, y: number): number => supportUnder(extent, matrix, x, y) + growth;
    if (!index || index.content) enlarge(cell, -reach(-1, 0), -reach(0, -1), reach(1, 0), reach(0, 1));
    return false;
  });
}

/** A cell's own envelope. */
export const reachOf = (cell: Cell, x: number, y: number): number =>
  x * (x < 0 ? cell.left : cell.right) + y * (y < 0 ? cell.bottom : cell.top) + cell.growth * Math.sqrt(x * x + y * y);

/** Splits cells at the mean of their middles along the longer side, or in the order given if that is too lopsided. */
function nest(cells: readonly Cell[]): Cell {
  if (cells.length < 2) return cells[0] ?? emptyCell(undefined, 0);
  const all = emptyCell(
    undefined,
    cells.reduce((least, cell) => Math.min(least, cell.growth), Infinity),
  );
  for (const { left, bottom, right, top, growth } of cells) {
    const more = growth - all.growth;
    enlarge(all, left - more, bottom - more, right + more, top + more);
  }
  const isWide = all.right - all.left > all.top - all.bottom;
  const middle = (cell: Cell): number => (isWide ? cell.left + cell.right : cell.bottom + cell.top);
  const mean = cells.reduce((sum, cell) => sum + middle(cell), 0) / cells.length;
  let [low, high]: [Cell[], Cell[]] = [[], []];
  for (const cell of cells) (middle(cell) < mean ? low : high).push(cell);
  if (16 * Math.min(low.length, high.length) < cells.length) {
    [low, high] = [cells.slice(0, cells.length >> 1), cells.slice(cells.length >> 1)];
  }
  all.content = [nest(low), nest(high)];
  return all;
}

function emptyCell(content: Cell["content"], growth: number): Cell {
  return { left: Infinity, bottom: Infinity, right: NOWHERE, top: NOWHERE, growth, content };
}

function enlarge(cell: Cell, left: number, bottom: number, right: number, top: number): void {
  cell.left = Math.min(cell.left, left);
  cell.bottom = Math.min(cell.bottom, bottom);
  cell.right = Math.max(cell.right, right);
  cell.top = Math.max(cell.top, top);
}
