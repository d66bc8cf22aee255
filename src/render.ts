import { type Context, drawScene } from "./backends/canvas/index.ts";
import { bitmapsIn } from "./backends/shared/painter.ts";
import { warner } from "./backends/shared/warner.ts";
import { sceneToSvg } from "./backends/svg/index.ts";
import type { Diagram } from "./diagram/diagram.ts";
import { toLazyScenes } from "./diagram/to-scene.ts";
import { options as knownOptions } from "./geometry/arguments.ts";
import type { Bitmap, Scene } from "./scene/scene.ts";

/** In pixels, or points on paper. With one side given, the other follows; with both, the picture is centred. */
export interface RenderSize {
  /** Of the whole canvas. */
  width?: number;
  /** Of the whole canvas. */
  height?: number;
}

/** The size of an SVG, and how it is written. */
export interface SvgRenderOptions extends RenderSize {
  /** What a screen reader says for the picture. */
  title?: string;
  /** Starts every id. By default ids are made from what they name, so pictures can share a page. */
  idPrefix?: string;
  /** Puts one indented element on each line. */
  pretty?: boolean;
}

/** What `getContext("2d")` gives, in a page, a worker or a canvas library. Only enough is named to tell it apart. */
export interface CanvasContext {
  /** What it draws on. */
  readonly canvas: { readonly width: number; readonly height: number };
  /** Stands for all the drawing methods. */
  beginPath(): void;
}

/** The diagram as an `<svg>` element, fit for a file or for `innerHTML`. */
export function renderSvg(diagram: Diagram, options: SvgRenderOptions = {}): string {
  const { title, idPrefix, pretty } = knownOptions("renderSvg", options, [
    "width",
    "height",
    "title",
    "idPrefix",
    "pretty",
  ]);
  return sceneToSvg(finishedScene(diagram, options), { title, idPrefix, pretty, inline: true });
}

/**
 * Draws the diagram over what a canvas holds, from the origin of the context's current coordinates. With no size it
 * fills the canvas. Only a diagram with images has to be waited for; any other is drawn before the call returns.
 */
export async function renderCanvas(context: CanvasContext, diagram: Diagram, size?: RenderSize): Promise<void> {
  const { canvas } = context;
  const scene = finishedScene(diagram, size ?? canvas);
  const images = new Map<Bitmap, ImageBitmap>();
  for (const bitmap of bitmapsIn([scene])) {
    if (typeof createImageBitmap === "undefined") throw new Error("outside a browser, draw images with renderBytes");
    images.set(bitmap, await createImageBitmap(new Blob([bitmap.bytes as BlobPart])));
  }
  // Canvases for Node have no OffscreenCanvas, but their own class takes a size likewise.
  const Layer = globalThis.OffscreenCanvas ?? (canvas.constructor as typeof OffscreenCanvas);
  const createContext = (width: number, height: number): Context =>
    new Layer(width, height).getContext("2d") as Context;
  drawScene(context as Context, scene, { images, createContext });
  for (const image of images.values()) image.close();
}

function finishedScene(diagram: Diagram, { width, height }: RenderSize): Scene {
  return toLazyScenes([diagram], { width, height }, warner())[0] as Scene;
}
