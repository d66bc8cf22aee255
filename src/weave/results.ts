import type { Code, InlineCode, Nodes, Root } from "mdast";
import type { VFile } from "vfile";
import { sceneToSvg } from "../backends/svg/index.ts";
import { rememberSource } from "../document/messages.ts";
import { emptyMetadata } from "../document/metadata.ts";
import { nameOf } from "../document/place.ts";
import type { Figure, InlineFigure } from "../document/resolved.ts";
import { resolveChunk } from "../document/steps/chunk.ts";
import { StepCounter } from "../document/steps/counter.ts";
import { statesOf } from "../document/steps/figure-states.ts";
import type { Chunk } from "../document/syntax.ts";
import { eachNode } from "../document/tree.ts";
import { spliceResults } from "../program/splice.ts";
import { readChunks } from "../read/markdown/chunks.ts";
import type { Scene } from "../scene/scene.ts";
import { sceneAtStep } from "../scene/scene-steps.ts";
import { screenScale } from "../write/screen-size.ts";
import { FORMATS } from "./formats.ts";
import type { WeaveOptions } from "./options.ts";
import { importReader } from "./read.ts";

/** How another pipeline's code is run. */
export interface RunCodeOptions extends Pick<WeaveOptions, "exec" | "timeout" | "signal"> {
  /** What the program sees as `import.meta.frontMatter`. */
  frontMatter?: Record<string, unknown>;
  /** Whether figures are sized for a slide, not for a page on screen. */
  slides?: boolean;
}

/** What stands in the place of a block of code, or of an inline expression. */
export interface CodeResult {
  /** The code to show, without step markers. Absent if it is hidden. */
  source?: { language: string; text: string };
  /** What an `output` chunk printed. */
  printed?: string;
  /** What an `output=markdown` chunk printed, for the host to read as its own Markdown. */
  markdown?: string;
  /** An inline expression's value, unless that is a diagram. */
  text?: string;
  figure?: FigureResult;
}

/** A figure, with its options as they are written. */
export interface FigureResult extends Partial<Record<"id" | "caption" | "alt" | "width" | "height", string>> {
  /** What it shows in turn; a format without steps shows the last. */
  pictures: FigurePicture[];
  /** Whether its value was an array, whose pictures take the frame's next free steps. */
  isSequence: boolean;
}

/** One state of a figure. */
export interface FigurePicture {
  /** The step from which it shows, counting within the figure. */
  step: number;
  /** The size at which it should be shown, in big points, 72 to the inch. */
  width: number;
  height: number;
  /** An `<svg>` element of that size. */
  toSvg(): string;
  toPdf(): Promise<Uint8Array>;
  /** With enough pixels for print. */
  toPng(): Promise<Uint8Array>;
}

const POINTS_PER_PIXEL = 0.75;
const PNG_PIXELS_PER_POINT = 4;

/**
 * Runs the code in a tree that someone else parsed, and leaves the tree as it is. Gives the result of every block
 * of code and inline expression that needs replacing. A fault rejects with a vfile message.
 */
export async function runCode(tree: Root, file: VFile, options: RunCodeOptions = {}): Promise<Map<Nodes, CodeResult>> {
  const originals: (Code | InlineCode)[] = [];
  eachNode(tree, (node) => {
    if (node.type === "code" || node.type === "inlineCode") originals.push(node);
  });
  const metadata = { ...emptyMetadata(), values: options.frontMatter ?? {} };
  const shadow: Root = { type: "root", children: [...originals], data: { metadata } };
  rememberSource(file, nameOf(file), String(file));
  readChunks()(shadow, file);
  const { room } = FORMATS[options.slides ? "beamer" : "markdown"];
  await spliceResults({ ...options, room, readDocument: importReader({}) })(shadow, file);

  const results = new Map<Nodes, CodeResult>();
  for (const [index, node] of shadow.children.entries()) {
    const original = originals[index] as Nodes;
    if (node.type === "chunk") results.set(original, chunkResult(node, file));
    else if (node.type === "text" || (node.type === "inlineCode" && node !== original))
      results.set(original, inlineResult(node));
    else if (node.type === "inlineFigure") {
      results.set(original, { figure: { pictures: [pictureOf(node, sceneAtStep(node.scene), 1)], isSequence: false } });
    }
  }
  return results;
}

function inlineResult({ type, value }: { type: string; value: string }): CodeResult {
  return type === "text" ? { text: value } : { source: { language: "", text: value } };
}

function chunkResult(chunk: Chunk, file: VFile): CodeResult {
  const counter = new StepCounter(file);
  const result: CodeResult = {};
  // Only the figure takes steps here: the code is the host's to show.
  const options = { ...chunk.options, incremental: false, highlight: undefined };
  for (const part of resolveChunk({ ...chunk, options, caption: undefined }, counter)) {
    if (part.type === "figure") {
      const pictures = statesOf(part, counter.count).map(({ scene, from }) => pictureOf(part, scene, from));
      const { width, height } = chunk.attributes.values;
      const { id, caption, alt } = options;
      result.figure = { pictures, isSequence: chunk.results?.isSequence ?? false, id, caption, alt, width, height };
    } else if (part.type === "listing") {
      const text = part.lines.map((line) => line.text).join("\n");
      if (part.role === "code") result.source = { language: chunk.language, text };
      else if (options.output === "markdown") result.markdown = chunk.results?.printed;
      else result.printed = text;
    }
  }
  return result;
}

function pictureOf(node: Figure | InlineFigure, scene: Scene, step: number): FigurePicture {
  const scale = screenScale(node, scene);
  const [width, height] = [scene.width * scale * POINTS_PER_PIXEL, scene.height * scale * POINTS_PER_PIXEL];
  const title = node.type === "figure" ? node.alt : undefined;
  return {
    step,
    width,
    height,
    toSvg: () => sceneToSvg(scene, { scale, title, inline: true }),
    toPdf: async () => (await import("../backends/pdf/index.ts")).scenesToPdf([scene]),
    async toPng() {
      const { pixelSize, rasteriserFor } = await import("../backends/raster/rasterise.ts");
      const size = pixelSize({ width: width * PNG_PIXELS_PER_POINT, height: height * PNG_PIXELS_PER_POINT });
      return (await rasteriserFor([scene]))(scene, size, false).encode("png");
    },
  };
}
