// What an `output=markdown` chunk prints is source too. The document is read again with it, so that it shares the
// rest's notes, labels, macros and citations.
import type { Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import type { ByPlace } from "../../../document/by-place.ts";
import { rememberSource, warn } from "../../../document/messages.ts";
import { placeOf } from "../../../document/place.ts";
import { isFloatKind, kindOf } from "../../../document/references/kinds.ts";
import { ATTRIBUTES, CLASSES } from "../../../document/settings/attributes.ts";
import type { Chunk, Flow } from "../../../document/syntax.ts";
import { replaceNodes, standingAt } from "../../../document/tree.ts";
import { cleanText } from "../../decode.ts";
import { checkDepth } from "../../tree.ts";
import { readChunks } from "../chunks.ts";
import { asInterim } from "../nodes.ts";
import { parseFile } from "../parse.ts";
import { expandShortcodes } from "../quarto/index.ts";
import { proseAt } from "./held.ts";
import { captioned } from "./labelled.ts";

declare module "vfile" {
  interface DataMap {
    /** @internal At a second reading: what each chunk printed as Markdown. */
    printed: ByPlace<string>;
  }
}

export function splicePrinted(): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const { printed } = file.data;
    if (!printed) return;
    const waiting = new Map<RootContent, Root>();
    replaceNodes(tree, (node) => {
      const text = node.type === "chunk" ? printed.take(node) : undefined;
      if (text === undefined) return undefined;
      const { file: home, line } = placeOf(node, file);
      const name = `${home}:${line} (output)`;
      rememberSource(file, name, cleanText(text));
      waiting.set(node, { ...parseFile(cleanText(text), { name, file }), data: { metadata: tree.data?.metadata } });
      return undefined;
    });
    for (const part of waiting.values()) {
      await expandShortcodes()(part, file);
      keepOnlyProse(part, file);
    }
    replaceNodes(tree, (node) => {
      const part = waiting.get(node);
      return part && [node, ...withOptions(part.children as Flow[], node as Chunk, file)];
    });
    checkDepth(tree, file);
  };
}

/** The program has run, and the settings are made. */
function keepOnlyProse(part: Root, file: VFile): void {
  readChunks()(part, file);
  replaceNodes(part, (node) => {
    if (node.type === "chunk") {
      if (node.options.diagram || node.options.output)
        warn(file, "code that a chunk prints is shown and not run", node);
      node.options = { ...node.options, ignore: true };
    }
    if (node.type === "expression") return { type: "inlineCode", value: node.value, ...standingAt(node) };
    if (!asInterim(node, "yamlBlock") && !asInterim(node, "titleBlock") && !asInterim(node, "include"))
      return undefined;
    warn(file, "what a chunk prints can have no front matter and no include, so this is left out", node);
    return [];
  });
}

/** The chunk's caption, id and steps are those of what it prints. */
function withOptions(blocks: Flow[], chunk: Chunk, file: VFile): Flow[] {
  const { caption, id, diagram } = chunk.options;
  const attributes = {
    classes: chunk.attributes.classes.filter((name) => name.startsWith("content-") && name in CLASSES),
    values: Object.fromEntries(Object.entries(chunk.attributes.values).filter(([name]) => isGeneral(name))),
  };
  const div = (children: Flow[], own = attributes): Flow => ({
    type: "div",
    attributes: own,
    children,
    ...standingAt(chunk),
  });
  let whole = blocks;
  if (!diagram && (caption !== undefined || isFloatKind(kindOf(id)))) {
    const [only, other] = blocks;
    const subject = only && !other ? only : div(blocks, { classes: [], values: {} });
    const hasOwn = subject.type === "captioned" && caption === undefined;
    whole = [hasOwn ? { ...subject, id } : captioned(id, subject, proseAt(caption ?? "", chunk, file), chunk)];
    chunk.options = { ...chunk.options, caption: undefined, id: undefined };
    chunk.attributes = { ...chunk.attributes, id: undefined };
  }
  return attributes.classes.length + Object.keys(attributes.values).length > 0 ? [div(whole)] : whole;
}

const isGeneral = (name: string): boolean =>
  Object.entries(ATTRIBUTES).some(([known, { on }]) => known === name && on.includes("chunk") && on.includes("div"));
