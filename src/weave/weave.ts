import { resolve } from "node:path";
import type { Root } from "mdast";
import { type PluggableList, type Processor, unified } from "unified";
import { type Compatible, type Value, VFile } from "vfile";
import { fail, warn } from "../document/messages.ts";
import { emptyMetadata } from "../document/metadata.ts";
import { COMMAND_LINE } from "../document/place.ts";
import type { Chunk } from "../document/syntax.ts";
import { showsSource } from "../document/visibility.ts";
import { type SpliceOptions, spliceResults } from "../program/splice.ts";
import { descendants } from "../write/nodes.ts";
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
  file.data.request = { ...given, to, suitable, pdf, exec: options.exec };
  file.data.root = options.root;
  for (const reason of given?.warnings ?? []) warn(file, reason, COMMAND_LINE);
  const plugins = await readerFor(file, options, "document");
  return unified()
    .use(plugins)
    .use(weaveTree, options, { plugins, messagesBefore: file.messages.length })
    .process(file);
}

/** What it takes to read the document again. */
interface Reading {
  plugins: PluggableList;
  messagesBefore: number;
}

/** The front matter can choose the format, so the rest of the pipeline is put together only once it is read. */
function weaveTree(
  this: Processor,
  options: WeaveOptions,
  reading: Reading,
): (tree: Root, file: VFile) => Promise<void> {
  let result: Value = "";
  this.compiler = () => result;
  return async (first, file) => {
    const tree = await withAnswers(first, file, this, options);
    tree.data ??= {};
    tree.data.metadata ??= emptyMetadata();
    const { metadata } = tree.data;
    if (tree.data.latex) refuseKeysForLatex(file);
    if (tree.data.latex) warnOfPrintedMarkdown(tree, file);
    settleHandout(tree, options);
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
    const readAgain = tree.data.latex ? undefined : rereading(file, reading, options);
    const woven = await unified()
      .use(spliceResults, {
        ...running,
        readAgain,
        meanwhile: () => Promise.all([loadWriter(), readyToColour(tree, format)]),
      })
      .use(passes)
      .run(tree, file);
    options.beforeWriting?.(woven as Root);
    const [write, settings] = await Promise.all([loadWriter(), writerOptions(file, options)]);
    result = await write(woven as Root, file, settings);
  };
}

async function readyToColour(tree: Root, format: Format): Promise<void> {
  if (format === "markdown" || tree.data?.latex) return;
  const shown = descendants([tree]).filter((node): node is Chunk => node.type === "chunk" && showsSource(node));
  await (await import("../write/highlight/index.ts")).colourAhead(shown);
}

function settleHandout({ data }: Root, options: WeaveOptions): void {
  if (!data?.metadata) return;
  data.metadata.settings.handout ||= options.handout;
  if (data.metadata.settings.handout) data.metadata.values.handout = true;
}

/** The first reading's warnings give way to the second's, since what was missing then may have been printed. */
function rereading(
  file: VFile,
  { plugins, messagesBefore }: Reading,
  options: WeaveOptions,
): SpliceOptions["readAgain"] {
  const stale = new Set(file.messages.slice(messagesBefore));
  return async (printed) => {
    file.messages = file.messages.filter((message) => !stale.has(message));
    file.data.printed = printed;
    const reader = unified().use(plugins);
    const tree = await reader.run(reader.parse(file), file).finally(() => delete file.data.printed);
    settleHandout(tree as Root, options);
    return tree as Root;
  };
}

function warnOfPrintedMarkdown(tree: Root, file: VFile): void {
  for (const node of tree.children) {
    if (node.type === "chunk" && node.options.output === "markdown")
      warn(file, "a LaTeX source cannot hold Markdown, so what this prints is shown as text", node);
  }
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
    readSvg: async (bytes) => (await import("../diagram/svg/assets/load.ts")).readSvg(bytes),
  };
}
