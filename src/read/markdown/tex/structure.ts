// Pandoc reads no Markdown inside an environment, so authors hide its ends in macros such as `\columnsbegin`.
// Markdown would take such a line for more of the paragraph or the list item above it, and TeX would stop.

import type { List, ListItem, Nodes, Paragraph, PhrasingContent, RootContent } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import { definitionsIn } from "../../../document/tex-macros/definitions.ts";
import { withoutComments } from "../../../document/tex-macros/groups.ts";
import { standingAt, trimInlines } from "../../../document/tree.ts";

/** What a piece of TeX does to the environments around it. */
type Move = "begin" | "end" | "column";

export class Structure {
  private readonly macros = new Map<string, Move[]>();

  constructor(preamble: string) {
    for (const { macro } of definitionsIn(preamble)) if (macro) this.macros.set(macro.name, this.movesIn(macro.body));
  }

  /** Parts a paragraph at each line that holds only a move. */
  splitParagraph(paragraph: Paragraph): Paragraph[] {
    const { children } = paragraph;
    const isMove = (node: PhrasingContent, index: number): boolean => {
      if (this.movesOf(node).length === 0) return false;
      const [before, after] = [children[index - 1], children[index + 1]];
      return (!before || /\n *$/.test(plainText(before))) && (!after || /^ *\n/.test(plainText(after)));
    };
    if (!children.some(isMove)) return [paragraph];
    const runs: PhrasingContent[][] = [[]];
    for (const [index, node] of children.entries()) {
      if (isMove(node, index)) runs.push([node], []);
      else runs.at(-1)?.push(node);
    }
    return runs
      .map(trimInlines)
      .flatMap((run) => (run[0] ? { type: "paragraph", children: run, ...standingAt(run[0], run.at(-1)) } : []));
  }

  /** Ends a list at each move that belongs to an environment outside it. What follows in that item comes out too. */
  splitList(list: List): RootContent[] | undefined {
    const strays = this.straysIn(list);
    if (strays.size === 0) return undefined;
    const parts: RootContent[] = [];
    let first = 0;
    const endList = (end: number): void => {
      if (end > first) parts.push(partOf(list, first, end));
      first = end;
    };
    for (const [index, item] of list.children.entries()) {
      const at = item.children.findIndex((node) => strays.has(node));
      if (at < 0) continue;
      const outside = item.children.splice(at);
      item.spread = hasGaps(item.children);
      endList(index + 1);
      for (const node of outside) parts.push(node);
    }
    endList(list.children.length);
    return parts;
  }

  private straysIn({ children: items }: List): Set<Nodes> {
    const [open, strays]: [Nodes[], Nodes[]] = [[], []];
    const isStray = (block: Nodes): boolean =>
      this.movesOf(block).some((move) => {
        if (move === "begin") open.push(block);
        else if (open.length === 0) return true;
        else if (move === "end") open.pop();
        return false;
      });
    for (const { children } of items) {
      // A paragraph may hold the partner of a block, and then the list is best left as it is.
      if (children.some((block) => block.type === "paragraph" && this.holdsMove(block))) return new Set();
      const stray = children.find(isStray);
      if (stray) strays.push(stray);
    }
    return new Set([...strays, ...open]);
  }

  private holdsMove({ children }: Paragraph): boolean {
    return children.some((node) => this.movesOf(node).length > 0);
  }

  private movesOf(node: Nodes): Move[] {
    const isTex = (node.type === "rawInline" || node.type === "rawBlock") && node.format === "tex";
    return isTex && !node.value.includes("\\verb") ? this.movesIn(withoutComments(node.value)) : [];
  }

  /** Without those of an environment that both begins and ends there. */
  private movesIn(tex: string): Move[] {
    const moves: Move[] = [];
    for (const [, name = ""] of tex.matchAll(/\\([a-zA-Z]+|.)/g)) {
      for (const move of isMove(name) ? [name] : (this.macros.get(name) ?? [])) {
        if (move === "begin" || moves.at(-1) !== "begin") moves.push(move);
        else if (move === "end") moves.pop();
      }
    }
    return moves.slice(0, MOST_MOVES);
  }
}

/** Macros that use one another could otherwise double them without end. */
const MOST_MOVES = 16;

const isMove = (name: string): name is Move => name === "begin" || name === "end" || name === "column";

function partOf(list: List, first: number, end: number): List {
  const children: ListItem[] = list.children.slice(first, end);
  const start = list.ordered ? (list.start ?? 1) + first : list.start;
  return { ...list, start, children, spread: hasGaps(children), position: standingAt(children[0] ?? list).position };
}

const hasGaps = (nodes: Nodes[]): boolean =>
  nodes.some((node, index) => (nodes[index + 1]?.position?.start.line ?? 0) > (node.position?.end.line ?? 0) + 1);
