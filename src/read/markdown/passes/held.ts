import type { Node, PhrasingContent, Root } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { VFile } from "vfile";
import { emptyMetadata, type Metadata } from "../../../document/metadata.ts";
import { placeOf } from "../../../document/place.ts";
import { isFloatKind, kindOf } from "../../../document/references/kinds.ts";
import type { Flow } from "../../../document/syntax.ts";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { rewriteSiblings, textAt } from "../../tree.ts";
import { readChunks } from "../chunks.ts";
import { asInterim, interim, type MetadataField } from "../nodes.ts";
import { parseEmbedded } from "../parse.ts";

/** One line of Markdown that is a part of a node, such as an option's value. */
export function proseAt(text: string, at: Node, file: VFile): PhrasingContent[] {
  const { file: name, line, column } = placeOf(at, file);
  return parseEmbedded([{ text, point: { line, column } }], "inlines", { name, file }) as PhrasingContent[];
}

/** Reads each chunk's caption as prose, and holds it beside the chunk until `collectHeld`. */
export function holdCaptions(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    replaceNodes(tree, (node) => {
      if (node.type !== "chunk") return undefined;
      // What has a label is numbered, and the number is its caption.
      const text = node.options.caption ?? (isFloatKind(kindOf(node.options.id)) ? "" : undefined);
      if (text === undefined) return undefined;
      const caption = interim({ type: "chunkCaption", children: proseAt(text, node, file), ...standingAt(node) });
      readChunks()({ type: "root", children: [caption] }, file);
      return [node, caption];
    });
  };
}

/** Moves the prose that was held in the tree for the passes to where it belongs. */
export function collectHeld(): (tree: Root) => undefined {
  return (tree) => {
    const metadata = tree.data?.metadata ?? emptyMetadata();
    rewriteSiblings(tree, (siblings) =>
      siblings.filter((node, index) => {
        const caption = asInterim(node, "chunkCaption");
        const before = siblings[index - 1];
        if (caption && before?.type === "chunk") before.caption = caption.children;
        const field = asInterim(node, "metadataField");
        if (field?.children.length) store(field, metadata);
        return !caption && !field;
      }),
    );
  };
}

function store(field: MetadataField, metadata: Metadata): void {
  const { key } = field;
  const inlines = field.children as PhrasingContent[];
  if (key === "variable") Object.assign(field.target ?? {}, { prose: field.children });
  else if (key === "abstract") metadata.abstract = [...(metadata.abstract ?? []), ...(field.children as Flow[])];
  else if (key === "author") metadata.authors.push(inlines);
  else if (key !== "institute")
    metadata[key] = metadata[key] ? [...metadata[key], textAt(", ", field), ...inlines] : inlines;
  else if (!metadata.institutes.some((other) => plainText(other) === plainText(inlines)))
    metadata.institutes.push(inlines);
}
