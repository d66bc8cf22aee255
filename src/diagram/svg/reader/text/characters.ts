import type { Context } from "../context.ts";
import { fontSizeOf, type Style, styleOf } from "../style.ts";
import { fractionOf, lengthsOf, numbersIn, toLength } from "../values.ts";
import { type Element, textIn } from "../xml.ts";
import { payForText } from "./runs.ts";

/** A `<text>`, or an element inside it. */
export interface Span {
  readonly element: Element;
  readonly context: Context;
  /** How far its baseline lies below the current position. */
  readonly drop: number;
  /** The `<textPath>` that it is in. */
  readonly path: Element | undefined;
}

/** With what the attributes of the spans around it say about its place. */
export interface Character {
  readonly text: string;
  readonly span: Span;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
}

/** How far each of CSS's baselines is above the alphabetic one, in ems of a usual font. */
const BASELINES = new Map([
  ["middle", 0.26],
  ["central", 0.35],
  ["mathematical", 0.45],
  ["hanging", 0.72],
  ...["text-before-edge", "before-edge", "text-top"].map((name) => [name, 0.9] as const),
  ...["text-after-edge", "after-edge", "text-bottom", "ideographic"].map((name) => [name, -0.21] as const),
]);

export const keepsSpaces = (style: Style): boolean => /^(pre|pre-wrap|break-spaces)$/.test(style["white-space"] ?? "");

/** How far `baseline-shift` raises an element. */
export function shiftOf(style: Style, parent: Style): number {
  const shift = style["baseline-shift"];
  const em = fontSizeOf(parent);
  return shift === "super" ? 0.35 * em : shift === "sub" ? -0.2 * em : (toLength(shift, em, fontSizeOf(style)) ?? 0);
}

/** The characters of a `<text>`, with white space collapsed. */
export function charactersOf(text: Element, outer: Context): Character[] {
  const { file } = outer;
  const characters: Character[] = [];
  const add = (written: string, span: Span): void => {
    const isKept = keepsSpaces(span.context.style);
    const spaced = written.replace(isKept ? /[\t\n\r]/g : /[ \t\n\r]+/g, " ");
    payForText(spaced, outer);
    for (const character of spaced) {
      if (isKept || character !== " " || (characters.at(-1)?.text ?? " ") !== " ")
        characters.push({ text: character, span });
    }
  };
  const visit = (element: Element, context: Context, raised: number, path: Element | undefined): void => {
    const { style } = context;
    const baseline =
      BASELINES.get(style["alignment-baseline"] ?? "") ?? BASELINES.get(style["dominant-baseline"] ?? "");
    const span = { element, context, path, drop: (baseline ?? 0) * fontSizeOf(style) - raised };
    const first = characters.length;
    const original = element.name === "tref" && file.find(element.attributes.href, element);
    if (original) file.reading.budget.spend("steps of work", original.length);
    for (const part of original ? [textIn(original)] : element.content) {
      if (typeof part === "string") add(part, span);
      else if (/^(tspan|textPath|tref|a)$/.test(part.name)) {
        const inner = withOpacityInPaint(styleOf(part, style, file));
        if (inner.display === "none") continue;
        file.drawing(part, () => {
          visit(
            part,
            { ...context, style: inner },
            raised + shiftOf(inner, style),
            part.name === "textPath" ? part : path,
          );
          return [];
        });
      }
    }
    position(characters, first, span);
  };
  visit(text, outer, 0, undefined);
  const last = characters.at(-1);
  if (last?.text === " " && !keepsSpaces(last.span.context.style)) characters.pop();
  return characters;
}

function withOpacityInPaint(style: Style): Style {
  if (style.opacity === undefined) return style;
  const times = (opacity: string | undefined): string => `${fractionOf(opacity) * fractionOf(style.opacity)}`;
  return { ...style, "fill-opacity": times(style["fill-opacity"]), "stroke-opacity": times(style["stroke-opacity"]) };
}

/** Deals out a span's lists of places to its characters, where a span inside it has not. */
function position(characters: Character[], first: number, { element: { attributes }, context }: Span): void {
  for (const key of ["x", "y", "dx", "dy"] as const) {
    const values = lengthsOf(attributes[key], key.endsWith("x") ? "width" : "height", context);
    for (const [index, character] of characters.slice(first, first + values.length).entries()) {
      character[key] ??= values[index]!;
    }
  }
  const angles = numbersIn(attributes.rotate);
  for (const [index, character] of (angles.length > 0 ? characters.slice(first) : []).entries()) {
    character.rotate ??= ((angles[index] ?? angles.at(-1)!) * Math.PI) / 180;
  }
}
