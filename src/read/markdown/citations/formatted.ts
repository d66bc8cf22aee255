import type { PhrasingContent } from "mdast";
import { text } from "../syntax/tokens.ts";

/** What a style makes of a document's citations. */
export interface Formatted {
  /** For each group, in order. Nothing leaves it as it is written, since `@name` may be someone's handle. */
  citations: (PhrasingContent[] | undefined)[];
  entries: [key: string, words: PhrasingContent[]][];
  /** Whether a note's mark or a raised number goes after the punctuation that follows it. */
  movesMarks?: boolean;
}

export const idOfEntry = (key: string): string => `ref-${key}`;

export const linkToEntry = (key: string, children: PhrasingContent[]): PhrasingContent => ({
  type: "link",
  url: `#${idOfEntry(key).replaceAll("%", "%25")}`,
  children,
});

export const unknownWork = (key: string): PhrasingContent => ({ type: "strong", children: [text(`${key}?`)] });
