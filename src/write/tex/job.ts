import type { Root } from "mdast";
import type { VFile } from "vfile";
import { resourceFolders } from "../../document/resources.ts";
import type { TexSetUp } from "../../document/tex-macros/set-up.ts";
import { themeOf } from "../../document/theme.ts";
import { EVERY_STEP } from "../../scene/steps.ts";
import { type Highlighter, loadHighlighter } from "../highlight/index.ts";
import { assetPath } from "../paths.ts";
import type { PolyListings } from "../poly/index.ts";
import { addAsset, type WriterOptions } from "../writer.ts";
import { Writing } from "../writing.ts";
import { Anchors } from "./anchors.ts";
import { writeBlocks } from "./blocks.ts";
import { Characters } from "./characters.ts";
import { type Context, environment, lines } from "./context.ts";
import { Definitions } from "./definitions.ts";
import { type Images, prepareImages } from "./images.ts";
import { Pictures } from "./pictures.ts";
import { engineNeededBy } from "./preamble/fonts.ts";
import { authorsTex, impliedSettings, searchSettings } from "./preamble/implied.ts";
import { type Piece, writePieces } from "./preamble/pieces.ts";
import { restyledCodeSettings } from "./restyled-code.ts";

/** What the writing of one document shares. */
export class TexJob extends Writing {
  /** The author's preamble; and that with all the TeX of the body. */
  readonly setUp: TexSetUp;
  readonly own: TexSetUp;
  /** The parts of the preamble that the text so far uses. */
  readonly needs = new Set<Piece>();
  readonly definitions = new Definitions();
  readonly characters: Characters;
  readonly pictures = new Pictures(this);
  readonly anchors: Anchors;
  highlight!: Highlighter;
  images!: Images;
  poly?: PolyListings;
  private readonly files: string[] = [];
  private fileCount = 0;
  private columns = 0;

  private constructor(tree: Root, file: VFile, options: WriterOptions, isDeck: boolean) {
    super(tree, file, options, isDeck);
    this.setUp = this.metadata.setUp;
    this.own = authorsTex(this);
    this.characters = new Characters(this);
    this.anchors = new Anchors(this.nodes);
  }

  /** Loads all that the tree needs, so that the writing itself never waits. */
  static async start(tree: Root, file: VFile, options: WriterOptions, isDeck: boolean): Promise<TexJob> {
    const job = new TexJob(tree, file, options, isDeck);
    [job.highlight, job.images] = await Promise.all([
      loadHighlighter(job.nodes.flatMap((node) => (node.type === "listing" ? node.language : []))),
      prepareImages(job),
    ]);
    if (job.nodes.some((node) => node.type === "listing" && node.poly)) {
      job.poly = (await import("../poly/index.ts")).polyListings(job);
    }
    return job;
  }

  /** The context of the document's top level. */
  context(width: number): Context {
    const face = { family: this.isDeck ? themeOf(this.metadata).design.family : "serif", bold: false, italic: false };
    return { job: this, writeBlocks, width, face, steps: EVERY_STEP, listDepth: 0, depth: 0, canBreak: true };
  }

  /** A name for a column that no other in its frame has. */
  nextColumn(): number {
    return ++this.columns;
  }

  /** Verbatim text cannot stand in a command's argument, but can be read from a file there. */
  throughFile(tex: string): string {
    const name = `\\jobname-${++this.fileCount}.vrb`;
    this.files.push(environment(`filecontents*[overwrite]{${name}}`, tex));
    return `\\protect\\input{${name}}`;
  }

  /** Puts before `tex`, which has just been written, the definitions and pictures that it uses. */
  withSetUp(tex: string): string {
    this.columns = 0;
    return lines(this.definitions.take(), this.pictures.take(), ...this.files.splice(0), tex);
  }

  /** Our packages and macros, as far as the text written so far uses them. */
  macros(): string {
    return lines(
      writePieces(this.needs, themeOf(this.metadata).palette, this.characters.definitions),
      this.poly?.preamble,
    );
  }

  /** The body alone, with its preamble in a file for the host document. */
  fragment(body: string): string {
    const name = this.assetName("preamble.tex");
    const restyled = restyledCodeSettings(this);
    addAsset(
      this.file,
      name,
      `${lines(this.macros(), restyled, impliedSettings(this), ...this.definitions.preamble.keys(), searchSettings(this))}\n`,
    );
    return `% The preamble needs \\input{${assetPath(this.options, name)}}\n\n${body}\n`;
  }

  /** With `foresees`, the preamble is ours, and stands in for what a second run of TeX would know. */
  async finish(marked: string, foresees = true): Promise<string> {
    await this.pictures.writeFiles();
    const { text: tex, lineOrigins } = this.origins.resolve(marked);
    this.file.data.lineOrigins = lineOrigins;
    this.file.data.texNeeds = {
      engine: this.settings["pdf-engine"] ?? engineNeededBy(this.metadata),
      folders: resourceFolders(this.settings["resource-path"], this.file),
      foresees,
    };
    return tex;
  }
}
