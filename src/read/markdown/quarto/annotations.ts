import type { Root } from "mdast";
import type { Chunk } from "../../../document/syntax.ts";
import { rewriteSiblings } from "../../tree.ts";

const ANNOTATION = /( ?(?:\/\/|#|--|%%?|!|;) ?)<(\d+)>\s*$/;
/** These may be quoting an annotation. */
const PROSE = /^(text|txt|markdown|md|qmd|)$/;

/** In Quarto's files, `# <1>` ties a line to an item of the list after it, and is no step. Both show as (1). */
export function readAnnotations(): (tree: Root) => undefined {
  return (tree) => {
    if (!tree.data?.isQuarto) return;
    const isDropped = tree.data.cellDefaults?.["code-annotations"] === "none";
    const mark = (chunk: Chunk): boolean => {
      const written = chunk.value;
      const spell = (line: string): string => line.replace(ANNOTATION, isDropped ? "" : "$1($2)");
      if (!PROSE.test(chunk.language)) chunk.value = written.split("\n").map(spell).join("\n");
      return chunk.value !== written;
    };
    rewriteSiblings(tree, (siblings) => {
      let isAfterMarks = false;
      return siblings.filter((node) => {
        const explains = isAfterMarks && node.type === "list" && node.ordered;
        if (explains) node.label = "(1)";
        isAfterMarks = node.type === "chunk" ? mark(node) : isAfterMarks && node.type === "captioned";
        return !(explains && isDropped);
      });
    });
  };
}
