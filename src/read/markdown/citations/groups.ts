// Finds the citations among inline nodes.
import type { PhrasingContent, RootContent } from "mdast";
import { joinText, trimInlines } from "../../../document/tree.ts";
import { asInterim, type Bracketed, type Mention } from "../nodes.ts";

export interface Citation {
  mention: Mention;
  prefix: PhrasingContent[];
  /** The locator, and anything after it. */
  suffix: PhrasingContent[];
  suppressAuthor: boolean;
}

/** The citations in one pair of parentheses, and the siblings that they replace. */
export interface Group {
  citations: Citation[];
  /** Whether the first author is a part of the sentence, before the parentheses. */
  inText: boolean;
  nodeCount: number;
}

export function groupAt(siblings: RootContent[], index: number): Group | undefined {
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
  return { citations: [{ ...first, suffix: tidySuffix(locator) }, ...citations], inText: true, nodeCount: 2 + gap };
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
  return { mention, prefix: trimInlines(prefix), suffix: tidySuffix(part.slice(index + 1)), suppressAuthor };
}

/** The style gives pages as bare numbers, with a dash in a range. */
function tidySuffix(nodes: PhrasingContent[]): PhrasingContent[] {
  const [first, ...rest] = trimInlines(nodes);
  if (first?.type !== "text") return first ? [first, ...rest] : [];
  const value = first.value
    .replace(/^,?\s*(?:\{\},?\s*|\{([^{}]*)\})?/, "$1")
    .replace(/^(?:pp?\.|pages?\s)\s*(?=[\divxlc])/, "")
    .replace(/(?<=\d)-(?=\d)/g, "–");
  return joinText([{ ...first, value }, ...rest]);
}
