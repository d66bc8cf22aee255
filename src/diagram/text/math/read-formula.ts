import svgpath from "svgpath";
import { memo } from "../../../scene/memo.ts";
import type { Glyph, Outline } from "../../../scene/scene.ts";
import type { Extent } from "../ink.ts";
import { OutlinePen } from "../outline-pen.ts";
import type { ShapedText } from "../shape.ts";

/** An element of MathJax's SVG. Below the root's only child y points up, and an em is 1000 units. */
export interface SvgElement {
  readonly kind: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly SvgElement[];
}

/** Sets characters that MathJax's fonts lack, in one of its variants such as `bold-italic`. */
export type ShapeText = (text: string, variant: string) => ShapedText;

export interface Formula extends Omit<ShapedText, "glyphs"> {
  /** In painting order. A colour is CSS's, and is absent where the label's own holds. */
  readonly parts: readonly { colour: string | undefined; glyphs: Glyph[] }[];
  readonly box: Extent;
}

/** From an element's units to ems. MathJax only shifts and scales. */
interface Placement {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly window?: Extent;
  readonly colour?: string;
}

const em = 1000;
// What MathJax's style sheet gives the rules of an array.
const ruleThickness = 70;
const glyphOutline = memo(20_000, (_key: string, draw: () => Outline) => draw());

export function readFormula(svg: SvgElement, shapeText: ShapeText): Formula {
  const parts: Formula["parts"][number][] = [];
  const missing: string[] = [];
  const add = (text: string, outline: Outline, { x, y, colour }: Placement): void => {
    const advance = Math.max(0, ...outline.coordinates.filter((_, i) => i % 2 === 0));
    if (parts.length === 0 || parts.at(-1)?.colour !== colour) parts.push({ colour, glyphs: [] });
    parts.at(-1)?.glyphs.push({ text, x, y, advance, outline });
  };

  function visit(element: SvgElement, outer: Placement): void {
    const { kind, attributes, children } = element;
    const at = place(element, outer);
    if (kind === "path" && attributes.d) {
      const code = Number.parseInt(attributes["data-c"] ?? "", 16);
      add(code ? String.fromCodePoint(code) : "", pathOutline(attributes.d, at), at);
    } else if (kind === "rect" || kind === "line") {
      add("", scaleAndCut(ruleOutline(element), at), at);
    } else if (kind === "text") {
      const shaped = shapeText(attributes.text!, attributes.variant!);
      missing.push(...shaped.missing);
      for (const { text, x, y, outline } of shaped.glyphs) {
        const origin = shift(at, x * em, y * em);
        add(text, scaleAndCut(outline, { ...origin, scaleX: at.scaleX * em, scaleY: at.scaleY * em }), origin);
      }
    } else if (kind === "g" || kind === "svg") for (const child of children) visit(child, at);
  }

  if (!svg.attributes.viewBox) throw new Error("a label cannot have equation numbers or span the page");
  for (const child of svg.children[0]!.children) visit(child, { x: 0, y: 0, scaleX: 1 / em, scaleY: 1 / em });
  const [, y = 0, width = 0, height = 0] = numbers(svg.attributes.viewBox).map((length) => length / em);
  return { parts, missing, width, box: { left: 0, right: width, top: -y, bottom: -y - height } };
}

const numbers = (list: string): number[] => list.split(/[\s,]+/).map(Number);
const lengths = ({ attributes }: SvgElement, ...names: string[]): number[] =>
  names.map((name) => Number(attributes[name] ?? 0));
const shift = (at: Placement, x: number, y: number): Placement => ({
  ...at,
  x: at.x + x * at.scaleX,
  y: at.y + y * at.scaleY,
});

function place(element: SvgElement, outer: Placement): Placement {
  const { fill = "none", transform = "" } = element.attributes;
  if (transform.includes("rotate")) throw new Error("a label cannot have a slanted arrow");
  let at = fill === "none" || fill === "currentColor" ? outer : { ...outer, colour: fill };
  for (const [, name, list] of transform.matchAll(/(translate|scale)\((.*?)\)/g)) {
    const [a = 0, b] = numbers(list!);
    at = name === "scale" ? { ...at, scaleX: at.scaleX * a, scaleY: at.scaleY * (b ?? a) } : shift(at, a, b ?? 0);
  }
  if (element.kind !== "svg") return at;
  // The straight middle of a stretched bracket or arrow is an overlong bar, seen through a window.
  const [x = 0, y = 0, width = 0, height = 0] = lengths(element, "x", "y", "width", "height");
  const [viewX = 0, viewY = 0] = numbers(element.attributes.viewBox ?? "");
  const [low, high] = [shift(at, x, y), shift(at, x + width, y + height)];
  return { ...shift(at, x - viewX, y - viewY), window: { left: low.x, bottom: low.y, right: high.x, top: high.y } };
}

/** Scales an outline, and cuts it to the window. Clamping its points is exact for a bar. */
function scaleAndCut({ verbs, coordinates }: Outline, { x, y, scaleX, scaleY, window }: Placement): Outline {
  const { left = -Infinity, right = Infinity, bottom = -Infinity, top = Infinity } = window ?? {};
  const fitted = coordinates.map((value, i) =>
    i % 2 === 0
      ? Math.min(Math.max(value * scaleX, left - x), right - x)
      : Math.min(Math.max(value * scaleY, bottom - y), top - y),
  );
  return { verbs, coordinates: fitted };
}

function pathOutline(data: string, at: Placement): Outline {
  const draw = (): Outline => scaleAndCut(parsePath(data), at);
  return at.window ? draw() : glyphOutline(`${at.scaleX} ${at.scaleY} ${data}`, draw);
}

function parsePath(data: string): Outline {
  const pen = new OutlinePen();
  svgpath(data)
    .abs()
    .unshort()
    .iterate((segment, _, x, y) => {
      if (segment[0] === "M") pen.moveTo(segment[1], segment[2]);
      else if (segment[0] === "L") pen.lineTo(segment[1], segment[2]);
      else if (segment[0] === "H") pen.lineTo(segment[1], y);
      else if (segment[0] === "V") pen.lineTo(x, segment[1]);
      else if (segment[0] === "Q") pen.quadraticCurveTo(segment[1], segment[2], segment[3], segment[4]);
      else if (segment[0] === "C") pen.bezierCurveTo(...(segment.slice(1) as Parameters<OutlinePen["bezierCurveTo"]>));
    });
  return pen.finish();
}

/** A fraction's bar, a box, a rule of an array, or the stroke that cancels. */
function ruleOutline(element: SvgElement): Outline {
  const pen = new OutlinePen();
  const half = Number(element.attributes["stroke-width"] ?? ruleThickness) / 2;
  if (element.kind === "line") {
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = lengths(element, "x1", "y1", "x2", "y2");
    const length = Math.hypot(x2 - x1, y2 - y1) || 1;
    const [dx, dy] = [((y1 - y2) * half) / length, ((x2 - x1) * half) / length];
    pen.moveTo(x1 - dx, y1 - dy);
    pen.lineTo(x1 + dx, y1 + dy);
    pen.lineTo(x2 + dx, y2 + dy);
    pen.lineTo(x2 - dx, y2 - dy);
    return pen.finish();
  }
  const [x = 0, y = 0, width = 0, height = 0] = lengths(element, "x", "y", "width", "height");
  const hollow = element.attributes.fill === "none" || element.attributes["data-frame"];
  if (hollow) return pen.frame(x - half, y - half, x + width + half, y + height + half, 2 * half).finish();
  return pen.rectangle(x, y, x + width, y + height).finish();
}
