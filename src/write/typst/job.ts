import type { Image, Nodes, Root } from "mdast";
import type { VFile } from "vfile";
import { EVERY_STEP } from "../../scene/steps.ts";
import { type Highlighter, loadHighlighter } from "../highlight/index.ts";
import { type ImageEngine, type ImageFile, prepareImageFiles } from "../images.ts";
import type { MathJax } from "../maths/formulas.ts";
import { descendants, idOf, targetOf } from "../nodes.ts";
import type { WriterOptions } from "../writer.ts";
import { Writing } from "../writing.ts";
import { writeBlocks } from "./blocks.ts";
import type { Context } from "./context.ts";
import { FigureFile } from "./figure-file.ts";
import { type FontFinder, Fonts } from "./fonts.ts";
import { Formulas } from "./formulas.ts";

/** What the package ships for Typst. Writers may not reach for it themselves. */
export interface TypstAssets {
  mathJax(): MathJax;
  fonts: FontFinder;
}

/** Typst reads nothing outside the folder of its source. */
const TYPST: ImageEngine = { name: "Typst", readsSvg: true, canReach: (path) => !/^(\.\.\/|\/|\w:)|\\/.test(path) };

/** What the writing of one document shares. */
export class TypstJob extends Writing {
  readonly ids = new Set(this.nodes.flatMap((node) => idOf(node) ?? []));
  readonly figures = new FigureFile(this);
  fonts!: Fonts;
  formulas!: Formulas;
  highlight!: Highlighter;
  images!: Map<Image | string, ImageFile>;
  footnoteCount = 0;
  /** Sections without a page are marked on the next slide. Between slides, a bookmark would make a blank page. */
  readonly waitingSections: { anchors: string[]; bookmark: string }[] = [];
  /** A label that stands twice is an error, and one that nothing leads to is waste. */
  private readonly unplaced = new Set(
    this.nodes.flatMap((node) => (node.type === "link" && node.url.startsWith("#") ? targetOf(node.url) : [])),
  );

  /** Loads all that the tree needs, so that the writing itself never waits. */
  static async start(
    tree: Root,
    file: VFile,
    options: WriterOptions,
    assets: TypstAssets,
    isDeck: boolean,
  ): Promise<TypstJob> {
    const job = new TypstJob(tree, file, options, isDeck);
    job.fonts = new Fonts(job, assets.fonts);
    [job.highlight, job.images, job.formulas] = await Promise.all([
      loadHighlighter(job.nodes.flatMap((node) => (node.type === "listing" ? node.language : []))),
      prepareImageFiles(job, TYPST),
      Formulas.draw(job, assets.mathJax),
    ]);
    return job;
  }

  context(width: number): Context {
    return { job: this, writeBlocks, width, steps: EVERY_STEP, depth: 0, listDepth: 0, canBreak: true };
  }

  /** The ids of these nodes that a link leads to, the first time that they are asked for. */
  takeAnchors(nodes: Nodes[]): string[] {
    return nodes.flatMap((node) => idOf(node) ?? []).filter((id) => this.unplaced.delete(id));
  }

  takeAnchorsIn(nodes: readonly Nodes[]): string[] {
    return this.unplaced.size === 0 ? [] : this.takeAnchors(descendants(nodes));
  }
}
