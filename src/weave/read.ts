import { relative } from "node:path";
import type { Root } from "mdast";
import { type PluggableList, unified } from "unified";
import type { VFile } from "vfile";
import { rememberSource } from "../document/messages.ts";
import { nameOf } from "../document/place.ts";
import type { ReadDocument } from "../program/bundle/bundle.ts";
import { readMarkdown, readMarkdownCode } from "../read/markdown/index.ts";
import { readSource } from "../read/source.ts";
import type { ReadOptions } from "./options.ts";

/** The plugins that read a file. Code that is only run or tangled must not fail over a missing image. */
export async function readerFor(file: VFile, _options: ReadOptions, need: "document" | "code"): Promise<PluggableList> {
  rememberSource(file, nameOf(file), String(file));
  return [need === "document" ? readMarkdown : readMarkdownCode];
}

export async function readCode(file: VFile, options: ReadOptions): Promise<Root> {
  const reader = unified().use(await readerFor(file, options, "code"));
  return (await reader.run(reader.parse(file), file)) as Root;
}

/** Reads the literate files that a program imports, each in the language of its own extension. */
export function importReader(options: ReadOptions): ReadDocument {
  return async (path, importer) => {
    const file = readSource(relative(".", path));
    importer.messages.push(...file.messages);
    file.messages = importer.messages;
    file.data.sources = importer.data.sources;
    file.data.dependencies = importer.data.dependencies;
    return { file, tree: await readCode(file, { ...options, from: undefined }) };
  };
}
