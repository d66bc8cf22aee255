import { resolve } from "node:path";
import type { Root } from "mdast";
import { type Processor, unified } from "unified";
import { type Compatible, type Value, VFile } from "vfile";
import { fail } from "../document/messages.ts";
import { emptyMetadata, type Metadata } from "../document/metadata.ts";
import { articlePasses, deckPasses, handoutPasses } from "../document/passes.ts";
import { spliceResults } from "../program/splice.ts";
import { didYouMean } from "../scene/nearest.ts";
import type { WriterOptions } from "../write/writer.ts";
import { FORMATS, type Format, isFormat } from "./formats.ts";
import { formatOfLatex, latexAmong, loadLatexWriter } from "./latex.ts";
import type { WeaveOptions } from "./options.ts";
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
  const reader = await readerFor(file, options, "document");
  return unified().use(reader).use(weaveTree, options).process(file);
}

/** The front matter can choose the format, so the rest of the pipeline is put together only once it is read. */
function weaveTree(this: Processor, options: WeaveOptions): (tree: Root, file: VFile) => Promise<void> {
  let result: Value = "";
  this.compiler = () => result;
  return async (tree, file) => {
    tree.data ??= {};
    tree.data.metadata ??= emptyMetadata();
    const { metadata } = tree.data;
    const facts = tree.data.latex;
    const chosen = options.to ?? (facts ? latexAmong(options.among) : formatOf(metadata, options.among, tree, file));
    const asked = options.instead?.(chosen) ?? chosen;
    const format = facts ? formatOfLatex(tree, facts, asked, file) : asked;
    const { isDeck, room, loadWriter } = FORMATS[format];
    if (options.handout || [metadata.values.classoption].flat().includes("handout")) metadata.values.handout = true;
    file.data.format = format;

    const { exec = true, timeout, signal, onProgress } = options;
    const handout = metadata.values.handout === true;
    const passes = unified()
      .use(spliceResults, { exec, timeout, signal, onProgress, room, readDocument: importReader(options) })
      .use(facts ? [] : isDeck ? (handout ? handoutPasses : deckPasses) : articlePasses);
    const writer = facts ? loadLatexWriter({ facts, isDeck, handout }) : loadWriter();
    const [write, settings] = await Promise.all([writer, writerOptions(file, options), passes.run(tree, file)]);
    result = await write(tree, file, settings);
  };
}

function formatOf({ values, places }: Metadata, among: Format[] | undefined, tree: Root, file: VFile): Format {
  const { format = "beamer" } = values;
  // Quarto's way: the format is the key of its own settings.
  const name = typeof format === "object" && format !== null ? Object.keys(format)[0] : format;
  if (among?.[0] && !(isFormat(name) && among.includes(name))) return among[0];
  if (isFormat(name)) return name;
  const known = Object.keys(FORMATS);
  const hint = didYouMean(String(name), known) || `; the formats are ${known.join(", ")}`;
  return fail(file, `unknown format "${name}"${hint}`, places.format ?? tree);
}

export const documentName = (file: VFile): string => file.stem ?? "stdin";

async function writerOptions(file: VFile, options: WeaveOptions): Promise<WriterOptions> {
  const name = documentName(file);
  const outputFolder = resolve(options.outputFolder ?? ".");
  const figureFolder = options.figureFolder ? resolve(options.figureFolder) : resolve(outputFolder, `${name}-figures`);
  const { drawCharacter } = await import("../diagram/text/draw-character.ts");
  return { fragment: options.fragment ?? false, name, outputFolder, figureFolder, drawCharacter };
}
