import { slug } from "github-slugger";
import type {
  FootnoteDefinition,
  Html,
  Image,
  Nodes,
  Paragraph,
  PhrasingContent,
  Root,
  RootContent,
  TableRow,
} from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { VFile } from "vfile";
import { escapeXml } from "../../backends/svg/markup.ts";
import { withoutNumber } from "../../document/references/numbers.ts";
import type { Captioned, Flow, RawBlock, RawInline, Span } from "../../document/syntax.ts";
import { childrenOf, eachNode } from "../../document/tree.ts";
import { hasCaptionAbove, holdsBlocks, idOf, targetOf } from "../nodes.ts";
import { relativeUrl, type WriterOptions } from "../writer.ts";
import { alertOf } from "./callouts.ts";
import { FigureFiles } from "./figure-files.ts";
import { tableInHtml } from "./tables.ts";

const SPAN_TAGS: Record<string, string> = { underline: "ins", mark: "mark", alert: "strong" };
const PASSED_FORMATS = ["html", "markdown", "gfm", "commonmark"];

const html = (value: string): Html => ({ type: "html", value });
const paragraph = (children: RootContent[]): Paragraph => ({
  type: "paragraph",
  children: children as PhrasingContent[],
});

/** Says with GitHub's nodes what ours mean. */
export class GfmConverter {
  readonly footnotes: FootnoteDefinition[] = [];
  private readonly linkTargets = new Set<string>();
  private readonly figures: FigureFiles;

  constructor(
    tree: Root,
    file: VFile,
    private readonly options: WriterOptions,
  ) {
    this.figures = new FigureFiles(file, options);
    eachNode(tree, (node) => {
      if (node.type === "link" && node.url.startsWith("#")) this.linkTargets.add(targetOf(node.url));
    });
  }

  convert(nodes: RootContent[]): RootContent[] {
    return nodes.flatMap((node) => [...this.anchorFor(node), ...this.convertOne(node)]);
  }

  /** GitHub makes an id for each heading by itself, and others are only noise unless a link needs them. */
  private anchorFor(node: Nodes): Html[] {
    const id = idOf(node);
    const isAutomatic = node.type === "heading" && slug(textOf(node)) === id;
    return id && this.linkTargets.has(id) && !isAutomatic ? [html(`<a id="${escapeXml(id)}"></a>`)] : [];
  }

  private convertOne(node: RootContent): RootContent[] {
    const inner = (): RootContent[] => this.convert(childrenOf(node));
    switch (node.type) {
      case "listing":
        return [
          ...(node.filename ? [paragraph([{ type: "inlineCode", value: node.filename }])] : []),
          { type: "code", lang: node.language || "text", value: node.lines.map(({ text }) => text).join("\n") },
        ];
      case "block":
        return [...this.anchorFor(node.children[0]), alertOf(node, (nodes) => this.convert(nodes))];
      case "figure":
        return [paragraph([this.figures.imageOf(node, node.id)])];
      case "inlineFigure":
        return [this.figures.imageOf(node)];
      case "image":
        return [this.image(node)];
      case "placeholder":
        return [{ type: "emphasis", children: [{ type: "text", value: `(${node.label})` }] }];
      case "captioned":
        return this.captioned(node);
      case "paragraph":
        return this.paragraphs(node);
      case "formula":
        return [{ type: "inlineMath", value: node.value.replace(/\s*\n\s*/g, " ").trim() }];
      case "footnote":
        return [this.footnote(node.children)];
      case "superscript":
        return [html("<sup>"), ...inner(), html("</sup>")];
      case "subscript":
        return [html("<sub>"), ...inner(), html("</sub>")];
      case "span":
        return this.span(node);
      case "notes":
        return [html("<details><summary>Notes</summary>"), ...inner(), html("</details>")];
      case "definitionTerm":
        return [paragraph([{ type: "strong", children: inner() as PhrasingContent[] }])];
      case "definitionDescription":
        return [{ type: "blockquote", children: inner() as Flow[] }];
      case "rawBlock":
      case "rawInline":
        return this.raw(node);
      case "table":
        return holdsBlocks(node)
          ? tableInHtml(node, (cell) => this.convert(cell))
          : [{ ...node, children: inner() as TableRow[] }];
      case "cellBlocks":
      case "div":
      case "columns":
      case "column":
      case "definitionList":
        return inner();
      default:
        return ["children" in node ? ({ ...node, children: inner() } as RootContent) : node];
    }
  }

  private image({ url, path, alt, title }: Image): Image {
    return { type: "image", url: path ? relativeUrl(this.options.outputFolder, path) : url, alt, title };
  }

  private captioned(node: Captioned): RootContent[] {
    const { id } = node;
    const [subject, caption] = node.children;
    const body =
      subject.type === "figure"
        ? [paragraph([this.figures.imageOf(subject, id, textOf(withoutNumber(caption.children)))])]
        : this.convert([subject]);
    const children = this.convert(caption.children) as PhrasingContent[];
    // Emphasis inside emphasis has no reliable spelling.
    const hasEmphasis = children.some((child) => child.type === "emphasis");
    const words = paragraph(hasEmphasis ? children : [{ type: "emphasis", children }]);
    return node.numbered && hasCaptionAbove(node) ? [words, ...body] : [...body, words];
  }

  /** GitHub shows a displayed formula only when it stands between paragraphs. */
  private paragraphs({ children }: Paragraph): RootContent[] {
    const blocks: RootContent[] = [];
    let run: RootContent[] = [];
    const endRun = (): void => {
      const [first, last] = [run[0], run.at(-1)];
      if (first?.type === "text") first.value = first.value.trimStart();
      if (last?.type === "text") last.value = last.value.trimEnd();
      if (run.some((node) => node.type !== "text" || node.value !== "")) blocks.push(paragraph(run));
      run = [];
    };
    for (const child of children) {
      if (child.type === "formula" && child.display) {
        endRun();
        blocks.push({ type: "math", value: child.value.trim() });
      } else run.push(...this.convert([{ ...child }]));
    }
    endRun();
    return blocks;
  }

  private footnote(children: Flow[]): RootContent {
    const definition: FootnoteDefinition = {
      type: "footnoteDefinition",
      identifier: `${this.footnotes.length + 1}`,
      children: [],
    };
    this.footnotes.push(definition);
    definition.children = this.convert(children) as Flow[];
    return { type: "footnoteReference", identifier: definition.identifier };
  }

  private span({ attributes, children, look }: Span): RootContent[] {
    if (look?.isMono) return [{ type: "inlineCode", value: textOf(children) }];
    const tag = Object.entries(SPAN_TAGS).find(([name]) => attributes.classes.includes(name))?.[1];
    return tag ? [html(`<${tag}>`), ...this.convert(children), html(`</${tag}>`)] : this.convert(children);
  }

  private raw(node: RawBlock | RawInline): RootContent[] {
    return PASSED_FORMATS.includes(node.format) ? [html(node.value)] : [];
  }
}
