import type { PhrasingContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { symbolNamed } from "../backends/tex/symbols.ts";
import { isTexFormat } from "../document/tree.ts";

/** Without footnotes, and with only the words of raw TeX. */
export function plainText(nodes: readonly PhrasingContent[]): string {
  const parts = nodes.map((node) => {
    if (node.type === "footnote" || (node.type === "rawInline" && !isTexFormat(node.format))) return "";
    if (node.type === "cellBlocks") return textOf(node);
    if (node.type === "break") return " ";
    if (node.type === "placeholder") return node.label;
    if (node.type === "formula")
      return node.value.replace(/\\([a-zA-Z]+)|[\\{}]/g, (_, name) => symbolNamed(name) ?? "");
    if (node.type === "rawInline") return node.value.replace(/\\((?:La)?TeX)|\\[a-zA-Z]+|[\\{}]/g, "$1");
    return "children" in node ? plainText(node.children) : textOf(node);
  });
  return parts.join("");
}
