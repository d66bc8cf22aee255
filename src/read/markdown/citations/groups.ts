// Finds the citations among inline nodes.
import type { Node, Nodes, Parent, PhrasingContent, RootContent } from "mdast";
import { childrenOf, eachNode, joinText, standingAt, trimInlines } from "../../../document/tree.ts";
import { asInterim, type Bracketed, type Mention } from "../nodes.ts";

export interface Citation {
  mention: Mention;
  prefix: PhrasingContent[];
  /** The locator, and anything after it, with the comma before it. */
  suffix: PhrasingContent[];
  suppressAuthor: boolean;
}

/** The citations in one pair of parentheses, and the siblings that they replace. */
export interface Group {
  citations: Citation[];
  /** Whether the first author is a part of the sentence, before the parentheses. */
  inText: boolean;
  nodeCount: number;
  isInNote: boolean;
  /** How many of the author's footnotes have begun. */
  notesBefore: number;
}

export interface Replacement {
  nodes: PhrasingContent[];
  /** How many siblings they stand for, if not all of the group's. */
  nodeCount?: number;
}

/** Visits the groups in order. Parents go first, since a mention in brackets belongs to them. */
export function replaceGroups(tree: Nodes, replace: (group: Group) => Replacement | undefined): void {
  let notesBefore = 0;
  const visit = (parent: Nodes, isInNote: boolean): void => {
    if (!("children" in parent) || parent.type === "link") return;
    if (parent.type === "footnote") notesBefore++;
    const siblings = childrenOf(parent);
    const result: RootContent[] = [];
    for (let index = 0; index < siblings.length; ) {
      const found = groupAt(siblings, index);
      const first = siblings[index] as RootContent;
      if (!found) visit(first, isInNote || first.type === "footnote");
      const made = found && replace({ ...found, isInNote, notesBefore });
      const count = made?.nodeCount ?? found?.nodeCount ?? 1;
      for (const node of made?.nodes ?? siblings.slice(index, index + count))
        result.push(made ? placed(node, first) : node);
      index += count;
    }
    (parent as Parent).children = result;
  };
  visit(tree, false);
}

export function placed<Made extends RootContent>(made: Made, at: Node): Made {
  eachNode(made, (node) => void (node.position ?? Object.assign(node, standingAt(at))));
  return made;
}

function groupAt(siblings: RootContent[], index: number): Omit<Group, "isInNote" | "notesBefore"> | undefined {
  const mention = asInterim(siblings[index], "mention");
  if (!mention) {
    const citations = partsOf(asInterim(siblings[index], "bracketed")).map(citationIn);
    return citations.length > 0 && citations.every((each) => each !== undefined)
      ? { citations, inText: false, nodeCount: 1 }
      : undefined;
  }
  const first: Citation = { mention, prefix: [], suffix: [], suppressAuthor: false };
  const space = siblings[index + 1];
  const gap = space?.type === "text" && space.value.trim() === "" ? 1 : 0;
  const [locator, ...others] = partsOf(asInterim(siblings[index + 1 + gap], "bracketed"));
  const citations = others.map(citationIn);
  if (!locator || citationIn(locator) || !citations.every((each) => each !== undefined)) {
    return { citations: [first], inText: true, nodeCount: 1 };
  }
  return { citations: [{ ...first, suffix: trimInlines(locator) }, ...citations], inText: true, nodeCount: 2 + gap };
}

/** What stands between the semicolons. */
function partsOf(bracketed: Bracketed | undefined): PhrasingContent[][] {
  if (bracketed?.opener !== "[") return [];
  const parts: PhrasingContent[][] = [[]];
  for (const node of joinText(bracketed.children)) {
    const pieces = node.type === "text" ? node.value.split(";").map((value) => ({ ...node, value })) : [node];
    pieces.forEach((piece, index) => {
      if (index > 0) parts.push([]);
      parts.at(-1)?.push(piece);
    });
  }
  return parts;
}

function citationIn(part: PhrasingContent[]): Citation | undefined {
  const index = part.findIndex((node) => asInterim(node, "mention"));
  const mention = asInterim(part[index], "mention");
  if (!mention) return undefined;
  const prefix = part.slice(0, index);
  const last = prefix.at(-1);
  const suppressAuthor = last?.type === "text" && /(^|\s)-$/.test(last.value);
  if (suppressAuthor) prefix[index - 1] = { ...last, value: last.value.slice(0, -1) };
  return {
    mention,
    prefix: trimInlines(prefix),
    suffix: trimInlines([mention, ...part.slice(index + 1)] as PhrasingContent[]).slice(1),
    suppressAuthor,
  };
}

/** The built-in style and TeX's packages want pages as bare numbers, with a dash in a range. */
export function withBarePages(group: Group): Group {
  return { ...group, citations: group.citations.map((each) => ({ ...each, suffix: tidySuffix(each.suffix) })) };
}

function tidySuffix(nodes: PhrasingContent[]): PhrasingContent[] {
  const [first, ...rest] = trimInlines(nodes);
  if (first?.type !== "text") return first ? [first, ...rest] : [];
  const value = first.value
    .replace(/^,?\s*(?:\{\},?\s*|\{([^{}]*)\})?/, "$1")
    .replace(/^(?:pp?\.|pages?\s)\s*(?=[\divxlc])/, "")
    .replace(/(?<=\d)-(?=\d)/g, "–");
  return joinText([{ ...first, value }, ...rest]);
}
