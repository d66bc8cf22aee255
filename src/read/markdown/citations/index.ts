import type { Root } from "mdast";
import type { VFile } from "vfile";

/** Turns citations into text and adds the list of references, if the front matter gives any works. */
export function resolveCitations(): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const metadata = tree.data?.metadata;
    if (!metadata) return;
    const { bibliography, references, "cite-method": method } = metadata.settings;
    if (bibliography.length === 0 && !Array.isArray(references) && !method) return;
    const { cite } = await import("./cite.ts");
    await cite(tree, metadata, file);
  };
}
