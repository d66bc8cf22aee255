import { relative } from "node:path";
import type { Root } from "mdast";
import { type PluggableList, unified } from "unified";
import type { VFile } from "vfile";
import { fail, rememberSource } from "../document/messages.ts";
import { COMMAND_LINE, nameOf } from "../document/place.ts";
import { isProgramChunk } from "../document/settings/chunk-options.ts";
import type { ReadDocument } from "../program/bundle/bundle.ts";
import type { Style } from "../read/latex/conditions.ts";
import { readSource } from "../read/source.ts";
import { latexDialectOf } from "./language.ts";
import type { ReadOptions } from "./options.ts";

/** The plugins that read a file. Code that is only run or tangled must not fail over a missing image. */
export async function readerFor(
  file: VFile,
  options: ReadOptions & { style?: Style | undefined },
  need: "document" | "code",
): Promise<PluggableList> {
  rememberSource(file, nameOf(file), String(file));
  const dialect = latexDialectOf(file, options);
  if (dialect) {
    const { readLatex } = await import("../read/latex/index.ts");
    return [[readLatex, { ...options, ...options.lhs2tex, dialect, isCodeOnly: need === "code" }]];
  }
  if (options.lhs2tex?.directives?.length)
    fail(file, "--include, --let and --align are for LaTeX sources, and this is Markdown", COMMAND_LINE);
  const { readMarkdown, readMarkdownCode } = await import("../read/markdown/index.ts");
  return [need === "document" ? readMarkdown : readMarkdownCode];
}

/** A tree with a document's chunks, in every language. */
export async function readChunksOf(file: VFile, options: ReadOptions & { style?: Style | undefined }): Promise<Root> {
  const reader = unified().use(await readerFor(file, options, "code"));
  return (await reader.run(reader.parse(file), file)) as Root;
}

/** A tree with a document's program, which is to be run. */
export async function readCode(file: VFile, options: ReadOptions): Promise<Root> {
  const tree = await readChunksOf(file, options);
  if (isHaskellProgram(tree)) fail(file, "Haskell is never run here; try runghc -pgmLlit-diagrams, or tangle it", tree);
  return tree;
}

export const isHaskellProgram = (tree: Root): boolean =>
  tree.data?.latex?.lhs2tex !== undefined &&
  !tree.children.some((node) => node.type === "chunk" && isProgramChunk(node));

/** Reads the literate files that a program imports, each in the language of its own extension. */
export function importReader(options: ReadOptions): ReadDocument {
  return async (path, importer) => {
    const file = readSource(relative(".", path), importer.data.encoding);
    importer.messages.push(...file.messages);
    file.messages = importer.messages;
    file.data.sources = importer.data.sources;
    file.data.dependencies = importer.data.dependencies;
    return { file, tree: await readCode(file, { ...options, from: undefined, isLhs: false, lhs2tex: undefined }) };
  };
}
