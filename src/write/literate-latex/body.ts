import type { Nodes, RootContent } from "mdast";
import type { LatexDirective, LatexFacts, LatexMark } from "../../document/latex-syntax.ts";
import type { Listing } from "../../document/resolved.ts";
import { outputListing } from "../../document/steps/listing.ts";
import type { Chunk } from "../../document/syntax.ts";
import { Lhs2texTypesetter } from "../lhs2tex/typesetter.ts";
import { fitsPoly } from "../poly/block.ts";
import { Formats, languageNamed } from "../poly/formats.ts";
import { haskell } from "../poly/haskell.ts";
import { codeOf, typesetterFor } from "../poly/index.ts";
import { layOut } from "../poly/layout.ts";
import { Typesetter } from "../poly/typeset.ts";
import { listingColumns } from "../sizing/text-width.ts";
import type { TexJob } from "../tex/job.ts";
import { writeListing } from "../tex/listings.ts";
import { SharedColumns } from "./columns.ts";
import { Figures } from "./figures.ts";
import type { Later, Need, Output } from "./output.ts";
import type { Shown } from "./steps.ts";
import { withHaskellTabs } from "./tabs.ts";

const WIDEST_MARGIN = 80;
/** In characters, for line numbers. */
const GUTTER = 4;

/** Writes the nodes of a LaTeX source in turn. */
export class Body {
  readonly needs = new Set<Need>();
  readonly figures: Figures;
  /** Sets the code of a source in Haskell or Agda. */
  readonly lhs2tex: Lhs2texTypesetter | undefined;
  private readonly formats: Formats;
  private readonly columns: SharedColumns;

  constructor(
    private readonly job: TexJob,
    private readonly output: Output,
    private readonly shown: Map<Chunk, Shown>,
    facts: LatexFacts,
    /** Whether TeX skips what stands between frames. */
    skipsOutsideFrames: boolean,
    /** The text of the author's files that only TeX reads. */
    leftForTex: string[] | undefined,
  ) {
    this.lhs2tex = facts.lhs2tex && new Lhs2texTypesetter(facts.lhs2tex, job, leftForTex);
    this.formats = new Formats(job.file);
    this.columns = new SharedColumns(job);
    this.figures = new Figures(job, this.needs, skipsOutsideFrames);
  }

  write(node: RootContent, next: RootContent | undefined): void {
    const { job, output } = this;
    if (node.type === "latexText") {
      (this.lhs2tex?.openMacros ?? this.columns).read(node.value);
      output.pass(node.value, node);
    } else if (node.type === "latexDirective") this.obey(node);
    else if (node.type === "latexMark") this.mark(node);
    else if (node.type !== "chunk") output.add(job.mark(node) + this.inline(node));
    else if (!node.isOffPage) this.chunk(node, next?.type === "latexText" && /^[ \t]*[\r\n]/.test(next.value));
  }

  private obey(directive: LatexDirective): void {
    if (!this.lhs2tex || directive.language === "ts") this.formats.obey(directive, this.job.placeOf(directive));
    else this.lhs2tex.obey(directive);
  }

  private mark({ name, value }: LatexMark): void {
    if (name === "frameEnd") this.figures.endFrame();
    if (name === "frameStart" && this.job.isDeck) this.output.add(this.figures.startFrame(value));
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
    if (node.type === "figure") return this.figures.displayed(node);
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
    const { lhs2tex, job } = this;
    if (lhs2tex && listing.language === lhs2tex.formats.language) {
      if (!fitsPoly(listing, job)) return undefined;
      this.needs.add("poly");
      // Spaces at the end of a line count in deciding which columns are centred.
      const written = withHaskellTabs(chunk).value.split("\n");
      const lines = listing.lines.map((line, index) =>
        written[index]?.trimEnd() === line.text ? { ...line, text: written[index] } : line,
      );
      return lhs2tex.block({ ...listing, lines }, chunk.origins[0] ?? job.placeOf(chunk));
    }
    const typesetter = typesetterFor(listing, this.formats, this.job, true);
    if (!typesetter) return undefined;
    this.needs.add("poly");
    if (lhs2tex)
      return lhs2tex.foreignBlock(
        layOut(typesetter.lines(codeOf(listing)), { ...this.formats, alignments: new Map() }),
        listing,
      );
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
    this.figures.noteListing();
    this.needs.add("enclosed");
    const gutter = listing.firstNumber === undefined ? 0 : GUTTER;
    return `\\litanylisting{${listingColumns(listing) + gutter}}{${writeListing(listing, this.job)}}`;
  }

  private inline(node: Nodes): string {
    const { job, lhs2tex } = this;
    const typesetter = (language: string): Typesetter =>
      new Typesetter(languageNamed(language) ?? haskell, this.formats, job, job.placeOf(node), true);
    switch (node.type) {
      case "latexText":
        return node.value;
      case "latexCode":
        this.needs.add("poly");
        if (lhs2tex && node.language !== "ts") return lhs2tex.inline(node.value, job.placeOf(node));
        return typesetter(node.language).inline(node.value);
      case "latexVerbatim":
        this.needs.add("poly");
        if (lhs2tex) return lhs2tex.verbatim(node, job.placeOf(node));
        return node.display
          ? this.verbatimBlock(node.value, typesetter("haskell"))
          : typesetter("haskell").verbatim(node.value);
      case "inlineFigure":
        return this.figures.inline(node);
      case "chunk":
        return this.performed(node);
      case "text": {
        // Plain values stay bare, so that they also work as numbers, lengths and names.
        if (/^[a-zA-Z0-9 .,()/*+=-]*$/.test(node.value) && !/--|,,/.test(node.value)) return node.value;
        this.needs.add("text");
        return `\\littext{${job.characters.escape(node.value, node, this.figures.context.face)}}`;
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
