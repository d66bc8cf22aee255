import type { Heading, Node, Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import { childrenOf, eachNode } from "../../../document/tree.ts";
import { noAttributes } from "../attributes.ts";
import { asInterim } from "../nodes.ts";

const UNSPOKEN = ["rawInline", "texCommand", "footnote"];

/** The words of inline nodes, without their markup and notes. */
export function wordsOf(node: Node): string {
  const bracketed = asInterim(node, "bracketed");
  if (UNSPOKEN.includes(node.type) || bracketed?.opener === "^[" || bracketed?.label.startsWith("^")) return "";
  if (node.type === "break") return " ";
  return "value" in node ? String(node.value) : childrenOf(node).map(wordsOf).join("");
}

/** Gives each heading without an id the one that pandoc would. */
export function identifyHeadings(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const unnamed: Heading[] = [];
    const taken = new Set<string>();
    eachNode(tree, (node) => {
      const id = "attributes" in node ? node.attributes?.id : undefined;
      if (node.type === "heading" && id === undefined) unnamed.push(node);
      if (node.type === "heading" && id !== undefined && taken.has(id))
        warn(file, `the id "${id}" is used twice`, node);
      if (id !== undefined) taken.add(id);
    });
    const lastSuffix = new Map<string, number>();
    for (const heading of unnamed) {
      const base = slugOf(wordsOf(heading));
      let suffix = lastSuffix.get(base) ?? 0;
      let id = base;
      while (taken.has(id)) id = `${base}-${++suffix}`;
      lastSuffix.set(base, suffix);
      taken.add(id);
      heading.attributes = { ...(heading.attributes ?? noAttributes()), id };
    }
  };
}

function slugOf(words: string): string {
  const kept = words.toLowerCase().replace(/[^\p{L}\p{N}\s_.-]/gu, "");
  return (
    kept
      .trim()
      .replace(/\s+/g, "-")
      .replace(/^\P{L}+/u, "") || "section"
  );
}
