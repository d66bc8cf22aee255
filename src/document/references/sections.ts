import type { Heading, Nodes, Root } from "mdast";
import { slideLevelOf } from "../frames/slide-level.ts";
import { proseOf } from "../metadata.ts";
import { attributesOf, childrenOf, eachNode, hasClass, isRawTex } from "../tree.ts";
import { countsByChapter, hasChapters, numberSpan } from "./numbers.ts";

const DEEPEST = 5;

/**
 * Numbers the headings, if that is asked for or something refers to one. It runs before a deck is cut into frames,
 * so that a heading has one number in every format. A deck shows those of its sections and of what is referred to.
 */
export function numberSections({ isDeck }: { isDeck: boolean }): (tree: Root) => void {
  return (tree) => {
    const metadata = tree.data?.metadata;
    if (!metadata) return;
    const { settings } = metadata;
    const referred = tree.data?.hasLabels ? referredIds([...proseOf(metadata).flat(), tree]) : new Set();
    if (!settings.numbersections && referred.size === 0 && !countsByChapter(metadata)) return;
    const outline = outlineOf(tree);
    const headings = outline.filter((node) => node !== "appendix");
    const isReferred = (heading: Heading): boolean => referred.has(attributesOf(heading).id);
    const isOn = settings.numbersections ?? (countsByChapter(metadata) && tree.data?.hasLabels === true);
    if (!isOn && (settings.numbersections === false || !headings.some(isReferred))) return;
    if (!isDeck) settings.numbersections = true;

    const top = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
    const deepest = (settings.secnumdepth ?? DEEPEST) + Number(hasChapters(metadata));
    const slideLevel = isDeck ? slideLevelOf(tree) : 0;
    let counts: number[] = [];
    let isAppendix = false;
    for (const node of outline) {
      if (node === "appendix") [counts, isAppendix] = [[], true];
      if (node === "appendix" || node.depth > deepest || hasClass(node, "unnumbered") || hasClass(node, "unlisted"))
        continue;
      const level = node.depth - top;
      counts = Array.from({ length: level + 1 }, (_, index) => (counts[index] ?? 0) + Number(index === level));
      node.number = counts.map((count, index) => (isAppendix && index === 0 ? letter(count) : count)).join(".");
      if (!isDeck || isReferred(node) || (isOn && node.depth < slideLevel))
        node.children = [numberSpan(`${node.number}\u2002`, node), ...node.children];
    }
  };
}

const letter = (count: number): string => (count < 1 || count > 26 ? String(count) : String.fromCharCode(64 + count));

function referredIds(roots: Nodes[]): Set<string | undefined> {
  const ids = new Set<string | undefined>();
  const visit = (node: Nodes): void => {
    if (node.type === "link" && node.reference) ids.add(node.url.slice(1));
    if (node.type === "chunk") for (const word of node.caption ?? []) eachNode(word, visit);
  };
  for (const root of roots) eachNode(root, visit);
  return ids;
}

/** A heading in a column, a callout, a list or the speaker's notes starts no section. */
function outlineOf(parent: Nodes): (Heading | "appendix")[] {
  return childrenOf(parent).flatMap((node) => {
    if (node.type === "heading") return node;
    if (isRawTex(node) && /^\s*\\appendix\b/.test(node.value)) return "appendix" as const;
    const isWrapper = node.type === "div" && !node.attributes.classes.some((name) => name.startsWith("callout"));
    return isWrapper ? outlineOf(node) : [];
  });
}
