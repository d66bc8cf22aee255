import type { Nodes, RootContent } from "mdast";
import type { LatexMark } from "../../document/latex-syntax.ts";
import type { Figure, Listing } from "../../document/resolved.ts";
import { outputListing } from "../../document/steps/listing.ts";
import type { Chunk } from "../../document/syntax.ts";
import { lastStepOf } from "../../scene/scene-steps.ts";
import { EVERY_STEP, formatSteps } from "../../scene/steps.ts";
import { Formats, languageNamed } from "../poly/formats.ts";
import { haskell } from "../poly/haskell.ts";
import { codeOf, typesetterFor } from "../poly/index.ts";
import { Typesetter } from "../poly/typeset.ts";
import type { Context } from "../tex/context.ts";
import { writeFigure, writeInlineFigure } from "../tex/figures.ts";
import type { Job } from "../tex/job.ts";
import { listingColumns, writeListing } from "../tex/listings.ts";
import { SharedColumns } from "./columns.ts";
import type { Later, Output } from "./output.ts";
import type { Shown } from "./steps.ts";

/** The macros of this writer's own that the text uses. */
export type Need = "text" | "poly" | "frames" | "caption" | "enclosed";

interface Frame {
  pictures: string;
  figures: number;
  hasListing: boolean;
  /** `\againframe` can show it after its pictures' boxes have gone to others. */
  hasLabel: boolean;
}

const LINE_WIDTH = 345;
const WIDEST_MARGIN = 80;
/** In characters, for line numbers. */
const GUTTER = 4;

/** Writes the nodes of a LaTeX source in turn. */
export class Body {
  readonly needs = new Set<Need>();
  /** The pictures that are set once for the whole document. */
  readonly keptPictures: string[] = [];
  /** Whether a figure stands in no frame that we can see, as in a macro. */
  hasLooseFigure = false;
  private frame: Frame | undefined;
  private readonly formats: Formats;
  private readonly columns: SharedColumns;
  private readonly context: Context;

  constructor(
    private readonly job: Job,
    private readonly output: Output,
    private readonly shown: Map<Chunk, Shown>,
    /** Whether TeX skips what stands between frames. */
    private readonly skipsOutsideFrames: boolean,
  ) {
    this.formats = new Formats(job.file);
    this.columns = new SharedColumns(job);
    this.context = job.context(LINE_WIDTH);
  }

  write(node: RootContent, next: RootContent | undefined): void {
    const { job, output } = this;
    if (node.type === "latexText") {
      this.columns.read(node.value);
      output.pass(node.value, node);
    } else if (node.type === "latexDirective") this.formats.obey(node, job.placeOf(node));
    else if (node.type === "latexMark") this.mark(node);
    else if (node.type !== "chunk") output.add(job.mark(node) + this.inline(node));
    else if (!node.isOffPage) this.chunk(node, next?.type === "latexText" && /^[ \t]*[\r\n]/.test(next.value));
  }

  endFrame(): void {
    if (this.frame) this.frame.pictures = this.job.pictures.take();
    this.frame = undefined;
  }

  private mark({ name, value }: LatexMark): void {
    if (name === "frameEnd") this.endFrame();
    if (name !== "frameStart" || !this.job.isDeck) return;
    const frame: Frame = { pictures: "", figures: 0, hasListing: false, hasLabel: /\blabel\s*=/.test(value) };
    this.frame = frame;
    this.output.add(() => {
      const fit = frame.figures > 0 || frame.hasListing ? `\\litfitnext{${frame.figures}}%\n` : "";
      return `${frame.pictures && `${frame.pictures}%\n`}${fit}`;
    });
  }

  private chunk(chunk: Chunk, endsLine: boolean): void {
    const { job, output } = this;
    const { parts = [], onSteps = (tex: string) => tex } = this.shown.get(chunk) ?? {};
    const written = chunk.isPerformed ? [this.performed(chunk)] : parts.map((part) => this.block(part, chunk));
    // A line left empty would end the paragraph.
    if (written.length === 0) output.add(endsLine ? "%" : "");
    else output.add(job.mark(chunk), () => onSteps(written.map(now).join("%\n")));
    if (job.isDeck && written.length > 0 && !chunk.isPerformed && takesSteps(chunk)) this.needs.add("frames");
  }

  private performed(chunk: Chunk): string {
    const printed = chunk.results?.printed?.trimEnd() ?? "";
    if (printed.includes("\n")) return this.plainListing(outputListing(chunk, printed));
    return printed === ""
      ? ""
      : this.inline({
          type: "latexVerbatim",
          value: printed,
          display: false,
          position: chunk.position,
          data: chunk.data,
        });
  }

  private block(node: RootContent, chunk: Chunk): Later {
    if (node.type === "figure") return this.figure(node);
    if (node.type === "listing") return (node.poly && this.polyListing(node, chunk)) || this.plainListing(node);
    if (node.type !== "captioned") return "";
    this.needs.add("caption");
    const [subject, caption] = node.children;
    const inner = this.block(subject, chunk);
    const words = caption.children.map((child) => this.inline(child)).join("");
    const label = node.id === undefined ? "" : `\\label{${node.id}}`;
    return () => `\\begin{litfigurebox}\n${now(inner)}\n\\caption{${words}}${label}\n\\end{litfigurebox}`;
  }

  private polyListing(listing: Listing, chunk: Chunk): Later | undefined {
    const typesetter = typesetterFor(listing, this.formats, this.job, true);
    if (!typesetter) return undefined;
    this.needs.add("poly");
    // Back at the source's own columns, which \aligncolumn names and other blocks share.
    const margin = chunk.options.file ? 0 : Math.min(WIDEST_MARGIN, (chunk.origins.at(-1)?.column ?? 1) - 1);
    const code = codeOf(listing).replace(/^(?=.)/gm, " ".repeat(margin));
    const start = chunk.origins[0];
    const located = start && !chunk.options.file ? { ...listing, position: { start, end: start } } : listing;
    const rows = this.columns.add({ listing: located, lines: typesetter.lines(code) }, this.formats);
    const [before, ...after] = typesetter.substitute("code", "\0").split("\0");
    return () => [before, ...after].join(rows());
  }

  private plainListing(listing: Listing): string {
    this.needs.add("text");
    if (this.frame) {
      this.frame.hasListing = true;
      this.needs.add("frames");
    }
    this.needs.add("enclosed");
    const gutter = listing.firstNumber === undefined ? 0 : GUTTER;
    return `\\litanylisting{${listingColumns(listing) + gutter}}{${writeListing(listing, this.job)}}`;
  }

  private figure(figure: Figure): string {
    const { job, frame } = this;
    if (job.isDeck) this.needs.add("frames");
    if (frame) frame.figures++;
    this.hasLooseFigure ||= job.isDeck && (!frame || this.skipsOutsideFrames);
    const hasBothKinds = figure.pictures.length > 1 && figure.pictures.some(({ scene }) => lastStepOf(scene) > 1);
    if (!hasBothKinds) return this.withPictures(job.isDeck, () => this.anywhere(figure));
    // The steps of the array are relative and those inside its pictures are not, so only TeX can combine them.
    const alone = (index: number, steps = EVERY_STEP): string =>
      this.anywhere({
        ...figure,
        pictures: figure.pictures.slice(index, index + 1).map(({ scene }) => ({ scene, steps })),
      });
    return this.withPictures(true, () =>
      figure.pictures.reduce(
        (otherwise, { steps }, index) => `\\litstep{${formatSteps(steps)}}{${alone(index)}}{${otherwise}}`,
        `\\invisible{${alone(0)}}`,
      ),
    );
  }

  private anywhere(figure: Figure): string {
    this.needs.add("enclosed");
    const tex = writeFigure(figure, this.context);
    return tex && `\\litanywhere${tex}`;
  }

  /** Pictures are set ahead of their frame, or else at the start if they `mayMove`, or else where they stand. */
  private withPictures(mayMove: boolean, write: () => string): string {
    const { pictures } = this.job;
    this.needs.add("text");
    pictures.keep = this.frame ? this.frame.hasLabel || this.skipsOutsideFrames : mayMove;
    const tex = write();
    if (this.frame && !pictures.keep) return tex;
    if (!pictures.keep) return `${pictures.take()}%\n${tex}`;
    this.keptPictures.push(pictures.take());
    return tex;
  }

  private inline(node: Nodes): string {
    const { job } = this;
    const typesetter = (language: string): Typesetter => {
      this.needs.add("poly");
      return new Typesetter(languageNamed(language) ?? haskell, this.formats, job, job.placeOf(node), true);
    };
    switch (node.type) {
      case "latexText":
        return node.value;
      case "latexCode":
        return typesetter(node.language).inline(node.value);
      case "latexVerbatim":
        return node.display
          ? this.verbatimBlock(node.value, typesetter("haskell"))
          : typesetter("haskell").verbatim(node.value);
      case "inlineFigure":
        // It may stand in a heading, and so be written to the contents.
        return this.withPictures(true, () =>
          writeInlineFigure(node, this.context).replace("\\litpicture", "\\protect$&"),
        );
      case "chunk":
        return this.performed(node);
      case "text": {
        // Plain values stay bare, so that they also work as numbers, lengths and names.
        if (/^[a-zA-Z0-9 .,()/*+=-]*$/.test(node.value) && !/--|,,/.test(node.value)) return node.value;
        this.needs.add("text");
        return `\\littext{${job.characters.escape(node.value, node, this.context.face)}}`;
      }
      default:
        return "";
    }
  }

  private verbatimBlock(text: string, typesetter: Typesetter): string {
    const lines = text.split("\n").map((line) => `\\leavevmode${typesetter.verbatim(line)}\\par\n`);
    return `\\begin{flushleft}\\parskip0pt\n${lines.join("")}\\end{flushleft}`;
  }
}

const now = (text: Later): string => (typeof text === "string" ? text : text());

const takesSteps = ({ options, results }: Chunk): boolean =>
  Boolean(options.incremental || options.highlight !== undefined || results?.isSequence);
