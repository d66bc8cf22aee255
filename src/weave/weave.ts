import { resolve } from "node:path";
import type { Root } from "mdast";
import { type Processor, unified } from "unified";
import { type Compatible, type Value, VFile } from "vfile";
import { fail, warn } from "../document/messages.ts";
import { emptyMetadata } from "../document/metadata.ts";
import { COMMAND_LINE } from "../document/place.ts";
import { spliceResults } from "../program/splice.ts";
import type { WriterOptions } from "../write/writer.ts";
import { FORMATS, type Format } from "./formats.ts";
import type { WeaveOptions } from "./options.ts";
import { planFor } from "./plan.ts";
import { importReader, readerFor } from "./read.ts";

declare module "vfile" {
  interface DataMap {
    /** The format of the result. */
    format: Format;
  }
}

/**
 * Runs a literate document and writes it in another format. Nothing is saved: the file that comes back has the
 * result as its value, warnings as its messages, and in `data.assets` the figure files that the result refers to.
 * A fault in the document rejects with a vfile message.
 */
export async function weave(source: Compatible, options: WeaveOptions = {}): Promise<VFile> {
  const file = source instanceof VFile ? source : new VFile(source);
  const { to, suitable, given, pdf } = options;
  file.data.request = { ...given, to, suitable, pdf };
  file.data.root = options.root;
  for (const reason of given?.warnings ?? []) warn(file, reason, COMMAND_LINE);
  const reader = await readerFor(file, options, "document");
  return unified().use(reader).use(weaveTree, options).process(file);
}

/** The front matter can choose the format, so the rest of the pipeline is put together only once it is read. */
function weaveTree(this: Processor, options: WeaveOptions): (tree: Root, file: VFile) => Promise<void> {
  let result: Value = "";
  this.compiler = () => result;
  return async (first, file) => {
    const tree = await withAnswers(first, file, this, options);
    tree.data ??= {};
    tree.data.metadata ??= emptyMetadata();
    const { metadata } = tree.data;
    if (tree.data.latex) refuseKeysForLatex(file);
    metadata.settings.handout ||= options.handout;
    if (metadata.settings.handout) metadata.values.handout = true;
    const { format, passes, loadWriter } = planFor(tree, metadata, file, options);
    file.data.format = format;

    const { exec, timeout, signal, onProgress } = options;
    const running = {
      exec,
      timeout,
      signal,
      onProgress,
      evaluate: options.evaluate,
      room: FORMATS[format].room,
      readDocument: importReader(options),
    };
    await unified()
      .use(spliceResults, { ...running, meanwhile: loadWriter })
      .use(passes)
      .run(tree, file);
    options.beforeWriting?.(tree);
    const [write, settings] = await Promise.all([loadWriter(), writerOptions(file, options)]);
    result = await write(tree, file, settings);
  };
}

/** What Haskell's `\perform` prints is source too, so a document that asks GHCi anything is read a second time. */
async function withAnswers(tree: Root, file: VFile, reader: Processor, options: WeaveOptions): Promise<Root> {
  const queries = tree.data?.latex?.queries ?? [];
  if (queries.length === 0 || options.exec === false) return tree;
  file.data.answers = await (await import("../program/ghci.ts")).askGhci(queries, file, options);
  const earlier = [...file.messages];
  const again = reader.parse(file) as Root;
  file.messages = [...new Map([...earlier, ...file.messages].map((message) => [String(message), message])).values()];
  return again;
}

function refuseKeysForLatex(file: VFile): void {
  const { metadata = [], variables = [], metadataFiles = [] } = file.data.request ?? {};
  const [name] = [...[...metadata, ...variables].map(({ key }) => key), ...metadataFiles];
  if (name) fail(file, `a LaTeX source has no front matter, so pandoc's flags cannot set ${name} in it`, COMMAND_LINE);
}

export const documentName = (file: VFile): string => file.stem ?? "stdin";

async function writerOptions(file: VFile, options: WeaveOptions): Promise<WriterOptions> {
  const name = documentName(file);
  const outputFolder = resolve(options.outputFolder ?? ".");
  const figureFolder = options.figureFolder ? resolve(options.figureFolder) : resolve(outputFolder, `${name}-figures`);
  const { drawCharacter } = await import("../diagram/text/draw-character.ts");
  return {
    fragment: options.fragment ?? false,
    name: name + (options.figureTag ?? ""),
    outputFolder,
    figureFolder,
    drawCharacter,
  };
}
