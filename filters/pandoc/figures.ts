import { createHash } from "node:crypto";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import type { FigurePicture, FigureResult } from "../../src/weave/index.ts";
import { type Attr, type Element, raw, words } from "./ast.ts";

export interface Target {
  /** Pandoc's name for the output format. */
  format: string;
  /** Where figure files go, for the formats that need files. */
  folder: string;
  /** Whether pandoc has a Figure block, as it does from version 3 on. */
  hasFigureBlock: boolean;
}

const HTML = /^(html|chunkedhtml|epub|revealjs|slidy|slideous|dzslides|s5)/;
const TEX = /^(latex|beamer|context|pdf)$/;
/** These hold their pictures inside the file. */
const PACKAGED = /^(docx|pptx|odt|rtf|fb2|ipynb)$/;

export async function figureBlocks(figure: FigureResult, target: Target): Promise<Element[]> {
  const { id = "", caption } = figure;
  const inlines = await figureInlines(figure, target);
  const [only] = inlines;
  if (caption && target.hasFigureBlock) {
    const plain = (content: Element[]): Element[] => [{ t: "Plain", c: content }];
    return [{ t: "Figure", c: [[id, [], []], [null, plain(words(caption))], plain(inlines)] }];
  }
  if (caption && only?.t === "Image" && inlines.length === 1) {
    // Before version 3, a figure is a lone image whose title starts with "fig:".
    const [[, classes, values], , [url]] = only.c as [Attr, Element[], [string]];
    return [{ t: "Para", c: [{ t: "Image", c: [[id, classes, values], words(caption), [url, "fig:"]] }] }];
  }
  const body = [inlines, ...(caption ? [words(caption)] : [])].map((content) => ({ t: "Para", c: content }));
  const [before, after] = enclosure(target.format).map((text) => ({ t: "RawBlock", c: ["latex", text] }));
  return [{ t: "Div", c: [[id, ["lit-diagram"], []], before && after ? [before, ...body, after] : body] }];
}

const enclosure = (format: string): string[] =>
  /^(latex|beamer)$/.test(format) ? ["\\begin{center}", "\\end{center}"] : [];

export async function figureInlines(figure: FigureResult, target: Target): Promise<Element[]> {
  const { pictures } = figure;
  const last = pictures.at(-1);
  if (!last) return [];
  if (HTML.test(target.format)) return [raw("html", last.toSvg())];
  if (target.format !== "beamer" || pictures.length === 1) return [await image(last, figure, target)];
  const images = await Promise.all(pictures.map((picture) => image(picture, figure, target)));
  return images.flatMap((element, index) => [
    raw("latex", `\\only<${overlay(figure, index)}>{`),
    element,
    raw("latex", "}"),
  ]);
}

/** An array takes beamer's next free steps, as pandoc's own lists do. A handout has only the last picture. */
function overlay({ pictures, isSequence }: FigureResult, index: number): string {
  const [from, next] = [pictures[index]?.step, pictures[index + 1]?.step];
  if (next === undefined) return isSequence ? "+-" : `${from}-`;
  return `${isSequence ? "+" : `${from}-${next - 1}`}|handout:0`;
}

async function image(picture: FigurePicture, figure: FigureResult, target: Target): Promise<Element> {
  const asked = (["width", "height"] as const).flatMap((side) => (figure[side] ? [[side, figure[side]]] : []));
  const size = asked.length > 0 ? asked : [["width", `${(picture.width / 72).toFixed(3)}in`]];
  return { t: "Image", c: [["", [], size], words(figure.alt ?? ""), [await urlOf(picture, target), ""]] };
}

async function urlOf(picture: FigurePicture, { format, folder }: Target): Promise<string> {
  if (PACKAGED.test(format)) return `data:image/png;base64,${Buffer.from(await picture.toPng()).toString("base64")}`;
  const [content, extension] = TEX.test(format) ? [await picture.toPdf(), "pdf"] : [picture.toSvg(), "svg"];
  const path = posix.join(folder, `${createHash("sha256").update(content).digest("hex").slice(0, 16)}.${extension}`);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  // A file with this name is trusted from now on, so it must appear whole.
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}
