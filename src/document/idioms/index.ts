// Raw TeX and HTML become nodes, for the formats that they were not written for. Their own formats get them as they are.

import type { Nodes, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { emptyMetadata, proseOf } from "../metadata.ts";
import { PDF, TEX, TYPST } from "../settings/formats.ts";
import type { Flow, RawBlock, RawInline } from "../syntax.ts";
import { childrenOf, eachNode, isTexFormat, replaceChildren, trimInlines } from "../tree.ts";
import { asBlocks, asInlines, HOLDS_BLOCKS, type Item, PARAGRAPH_END, takeNotes } from "./build.ts";
import { takeStyle } from "./html-style.ts";

/** Reads siblings, some of which are raw. An element may open in one of them and close in a later one. */
export type RawReader = (siblings: Item[]) => Item[];

type RawLanguage = "tex" | "html";

/** What the author marked for one format, as with `{=latex}`, stays for that format alone. */
export const isRawIn = (language: RawLanguage, node: Item | Nodes): boolean =>
  (node.type === "rawBlock" || node.type === "rawInline") && node.format === language && !node.isMarked;

export function resolveIdioms({ isDeck }: { isDeck: boolean }): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const { format } = tree.data?.metadata ?? emptyMetadata();
    if (TYPST.includes(format)) unmarkTex(tree);
    if (PDF.includes(format)) await resolveLanguage("html", isDeck, tree, file);
    if (!TEX.includes(format)) await resolveLanguage("tex", isDeck, tree, file);
  };
}

/** What is marked for TeX was meant for the PDF, unless the author has given Typst its own. */
function unmarkTex(tree: Root): void {
  const marked: (RawBlock | RawInline)[] = [];
  eachNode(tree, (node) => (node.type === "rawBlock" || node.type === "rawInline") && marked.push(node));
  if (marked.some(({ format }) => format === "typst")) return;
  for (const node of marked) if (isTexFormat(node.format)) Object.assign(node, { format: "tex", isMarked: false });
}

async function resolveLanguage(language: RawLanguage, isDeck: boolean, tree: Root, file: VFile): Promise<void> {
  const metadata = tree.data?.metadata ?? emptyMetadata();
  const prose = proseOf(metadata);
  const isRaw = (node: Item | Nodes): boolean => isRawIn(language, node);
  let hasRaw = false;
  eachNode({ type: "root", children: [...prose.flat(), ...tree.children] }, (node) => {
    hasRaw ||= isRaw(node);
    if (language === "html") takeStyle(node);
  });
  if (!hasRaw) return;
  const read: RawReader =
    language === "tex"
      ? (await import("./tex/index.ts")).texReader(tree, isDeck, { file, metadata })
      : await (await import("./html.ts")).htmlReader({ file, metadata });

  function resolve(siblings: RootContent[], holdsBlocks: boolean): RootContent[] {
    // The words of a paragraph are read with the blocks around it, since a switch holds beyond the paragraph's end.
    const items = siblings.flatMap((node): Item | Item[] => {
      if (holdsBlocks && node.type === "paragraph" && node.children.some(isRaw))
        return [PARAGRAPH_END, ...node.children, PARAGRAPH_END];
      return holdsBlocks ? [node, PARAGRAPH_END] : node;
    });
    for (const item of items) if (item.type !== "paragraphEnd") resolveInside(item);
    if (!items.some(isRaw)) return siblings;
    return holdsBlocks ? asBlocks(read(items)) : asInlines(read(items));
  }

  function resolveInside(node: RootContent): void {
    if (node.type === "chunk" && node.caption) node.caption = resolve(node.caption, false) as typeof node.caption;
    if ("children" in node)
      Object.assign(node, { children: resolve(childrenOf(node), HOLDS_BLOCKS.includes(node.type)) });
  }

  for (const part of prose) {
    const holdsBlocks = part.some(({ type }) => type === "paragraph" || type === "rawBlock");
    part.splice(0, part.length, ...trimInlines(resolve(part, holdsBlocks)));
  }
  // No switch reaches from between frames into them.
  replaceChildren(tree, (node) =>
    resolve([node], true).flatMap((block) => {
      const notes = takeNotes(block as Flow);
      if (block.type !== "frame") return [block, ...notes];
      block.children.push(...notes);
      return block;
    }),
  );
}
