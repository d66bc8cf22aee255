import type { Root } from "mdast";
import type { VFile } from "vfile";

/** In a document with labels: numbers all that has a caption, and gives each reference its words. */
export function resolveReferences(): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const { metadata, hasLabels } = tree.data ?? {};
    if (metadata && hasLabels) (await import("./resolve.ts")).resolve(tree, metadata, file);
  };
}
