import type { Element, ElementContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import type { Image, Nodes, Paragraph, Root, RootContent } from "mdast";
import type {} from "mdast-util-to-hast";
import type { Processor } from "unified";
import type { VFile } from "vfile";
import { type CodeResult, type FigureResult, type RunCodeOptions, runCode } from "../src/weave/index.ts";

/** How the document's code is run. */
export type RemarkLitDiagramsOptions = Pick<RunCodeOptions, "exec" | "timeout">;

/**
 * A remark plugin that runs a document's code and splices in figures, output and inline values, as ordinary mdast.
 * A figure is an image with a data URL, which remark-rehype turns into inline SVG. Steps show their last state.
 */
export default function remarkLitDiagrams(
  this: unknown,
  options: RemarkLitDiagramsOptions = {},
): (tree: Root, file: VFile) => Promise<void> {
  // The host's own parser, so that its extensions hold for what chunks print.
  const parse: Parse = (markdown) => ((this as Processor).parse(markdown) as Root).children;
  return async (tree, file) => {
    // Where vfile-matter leaves the front matter.
    const frontMatter = file.data.matter as Record<string, unknown> | undefined;
    splice(tree, await runCode(tree, file, { ...options, frontMatter }), parse);
  };
}

type Parse = (markdown: string) => RootContent[];

function splice(parent: Nodes, results: Map<Nodes, CodeResult>, parse: Parse): void {
  if (!("children" in parent)) return;
  (parent as Root).children = parent.children.flatMap((node: RootContent) => {
    const result = results.get(node);
    splice(node, results, parse);
    return result ? nodesFor(node, result, parse) : node;
  });
}

function nodesFor(
  node: RootContent,
  { source, printed, markdown, text, figure }: CodeResult,
  parse: Parse,
): RootContent[] {
  const nodes: RootContent[] = [];
  if (text !== undefined) nodes.push({ type: "text", value: text });
  if (source && node.type === "inlineCode") nodes.push({ ...node, value: source.text });
  if (source && node.type === "code") {
    // Code that is only shown stays as written, for the host's highlighter.
    const isOurs = /^(ts|typescript|js|javascript)$/.test(source.language);
    const lang = /^(\{|diagram$)/i.test(node.lang ?? "") ? source.language : node.lang;
    nodes.push({ ...node, lang, value: isOurs ? source.text : node.value });
  }
  if (printed !== undefined) nodes.push({ type: "code", lang: "text", value: printed });
  if (markdown !== undefined) nodes.push(...parse(markdown));
  if (figure) nodes.push(node.type === "code" ? figureBlock(figure) : figureImage(figure));
  return nodes.map((made) => ({ ...made, position: node.position }));
}

function figureImage({ pictures, alt, caption }: FigureResult): Image {
  const svg = pictures.at(-1)?.toSvg() ?? "";
  const [element] = fromHtml(svg, { fragment: true }).children as Element[];
  const hProperties = { ...element?.properties, src: undefined, alt: undefined, style: "max-width:100%;height:auto" };
  return {
    type: "image",
    url: `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`,
    alt: alt ?? caption,
    data: { hName: "svg", hProperties, hChildren: element?.children as ElementContent[] },
  };
}

function figureBlock(figure: FigureResult): Paragraph {
  const { id, caption } = figure;
  const children: Paragraph["children"] = [figureImage(figure)];
  if (caption) {
    const words: Paragraph["children"] = [{ type: "text", value: caption }];
    children.push({ type: "text", value: "\n" }, { type: "emphasis", children: words, data: { hName: "figcaption" } });
  }
  return { type: "paragraph", children, data: { hName: "figure", hProperties: { id, className: ["lit-diagram"] } } };
}
