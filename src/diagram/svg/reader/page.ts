import { IDENTITY, type Matrix } from "../../../geometry/matrix.ts";
import { mapOutline } from "../../../geometry/outline.ts";
import type { Item } from "../../../scene/scene.ts";
import { boxAround, outlinesIn, rectangle } from "../outlines.ts";
import type { Context } from "./context.ts";
import { colourIn, fontSizeOf, INITIAL_STYLE } from "./style.ts";
import type { SvgFile } from "./svg-file.ts";
import { insideViewport, parseViewBox } from "./transforms.ts";
import { toLength } from "./values.ts";

/** A file with its size in pixels. */
export interface Page {
  readonly file: SvgFile;
  readonly width: number;
  readonly height: number;
}

/** What a browser gives a picture that has no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** A side that the file does not state follows from its view box, or else from how far its shapes reach. */
export function pageOf(file: SvgFile): Page {
  const { attributes } = file.root;
  const em = fontSizeOf(file.homeStyleOf(file.root));
  const [width, height] = [attributes.width, attributes.height].map((side) => toLength(side, Number.NaN, em));
  if (!((width ?? 1) > 1e-6 && (height ?? 1) > 1e-6)) throw new Error("its width or height is not above zero");
  if (width && height) return { file, width, height };
  const view = parseViewBox(attributes.viewBox);
  if (view) {
    const scale = width ? width / view.width : height ? height / view.height : 1;
    return { file, width: view.width * scale, height: view.height * scale };
  }
  const guess = { file, width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  const box = boxAround(outlinesIn(drawPage(guess, IDENTITY)));
  if (!box) return guess;
  return { file, width: width ?? Math.max(1, box.x + box.width), height: height ?? Math.max(1, box.y + box.height) };
}

/** `matrix` is from its pixels, with y down. */
export function drawPage({ file, width, height }: Page, matrix: Matrix, parts?: Context["parts"]): Item[] {
  const room = { x: 0, y: 0, width, height };
  const outer = { file, matrix, viewport: room, style: INITIAL_STYLE, parts };
  const items = file.reading.drawElement(file.root, insideViewport(file.root.attributes, room, outer));
  const style = file.homeStyleOf(file.root);
  const paint = colourIn(style["background-color"] ?? "none", style, 1);
  if (!paint?.alpha) return items;
  return [{ kind: "path", outline: mapOutline(rectangle(room), matrix), fill: { paint, rule: "nonzero" } }, ...items];
}
