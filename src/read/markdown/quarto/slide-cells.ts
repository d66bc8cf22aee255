// Where the cells that are not run stand in a deck, which decides what is left of them.
import type { Nodes, Root, RootContent } from "mdast";
import { DECKS } from "../../../document/settings/formats.ts";
import { childrenOf, eachNode, hasClass } from "../../../document/tree.ts";

const isQuartoDeck = ({ data }: Root): boolean => !!data?.isQuarto && DECKS.includes(data.metadata?.format ?? "html");
const startsSlide = ({ type }: Nodes): boolean => type === "heading" || type === "thematicBreak";

/** What stands before the first slide, unless it has words. Cells there set things up, and Quarto hides their code. */
export function leadOfDeck(tree: Root): Set<RootContent> {
  const lead = isQuartoDeck(tree) ? tree.children.slice(0, Math.max(0, tree.children.findIndex(startsSlide))) : [];
  return new Set(lead.some(({ type }) => type === "paragraph" || type === "list") ? [] : lead);
}

/** Of these cells with hidden code, the last on each slide or tab that has nothing else. */
export function aloneOnSlides(tree: Root, hidden: ReadonlySet<RootContent>): RootContent[] {
  const alone: RootContent[] = [];
  if (hidden.size === 0 || !isQuartoDeck(tree)) return alone;
  eachNode(tree, (parent) => {
    let run: RootContent[] | undefined;
    for (const node of [...childrenOf(parent), undefined]) {
      if (node && !startsSlide(node)) {
        if (!hasClass(node, "notes")) run?.push(node);
        continue;
      }
      if (run?.every((each) => hidden.has(each))) alone.push(...run.slice(-1));
      // The page of a section is not blank.
      run = node?.type === "heading" && node.depth === 1 ? undefined : [];
    }
  });
  return alone;
}
