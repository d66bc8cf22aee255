import type { Root } from "mdast";
import type { VFile } from "vfile";

export { readAnnotations } from "./annotations.ts";
export { readCells } from "./cells.ts";
export { warnOfWebOnly } from "./web-only.ts";

export function expandShortcodes(): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const sources = [...(file.data.sources?.values() ?? [])];
    if (sources.some((text) => text.includes("{{<"))) await (await import("./shortcodes.ts")).expandAll(tree, file);
  };
}
