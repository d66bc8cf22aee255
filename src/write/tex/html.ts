import type { Nodes } from "mdast";
import type { DefaultTreeAdapterMap } from "parse5";
import type { RawBlock, RawInline } from "../../document/syntax.ts";

/** The text that a browser would show for some HTML. A line break stands for `<br>` or the edge of a block. */
export type HtmlReader = (html: string) => string;

const UNSEEN = ["script", "style", "template", "title"];
const BLOCKS = /^(br|p|div|li|tr|h\d|dt|dd|summary|figcaption|blockquote|pre)$/;

export const isHtml = (node: Nodes): node is RawBlock | RawInline =>
  (node.type === "rawBlock" || node.type === "rawInline") && node.format.startsWith("html");

export async function loadHtmlReader(nodes: Nodes[]): Promise<HtmlReader> {
  if (!nodes.some((node) => isHtml(node) && !isComment(node.value))) return () => "";
  const { parseFragment } = await import("parse5");
  return (html) => {
    let text = "";
    const pending: (DefaultTreeAdapterMap["node"] | string)[] = [parseFragment(html)];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (typeof node === "string") text += node;
      else if ("value" in node) text += node.value.replace(/\s+/g, " ");
      else if ("childNodes" in node && !UNSEEN.includes(node.nodeName)) {
        const edge = BLOCKS.test(node.nodeName) ? "\n" : /^t[dh]$/.test(node.nodeName) ? " " : "";
        const alt = "attrs" in node ? node.attrs.find(({ name }) => name === "alt")?.value : undefined;
        for (const next of [edge, ...node.childNodes.toReversed(), alt ?? edge]) pending.push(next);
      }
    }
    return text.replace(/\s*\n\s*/g, "\n");
  };
}

export const isComment = (html: string): boolean => html.replace(/<!--[\s\S]*?(-->|$)/g, "").trim() === "";
