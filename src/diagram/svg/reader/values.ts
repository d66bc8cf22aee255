import { toColour } from "../../../scene/colour.ts";
import type { Colour } from "../../../scene/scene.ts";
import type { Context } from "./context.ts";

export const DEFAULT_FONT_SIZE = 16;
/** Larger numbers count as unreadable, so that products of them stay finite. */
export const LARGEST_NUMBER = 1e15;

const QUANTITY = /([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]+|%)?/gi;
const PIXELS = new Map(Object.entries({ "": 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 }));
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }));

export interface Quantity {
  readonly amount: number;
  readonly unit: string;
}

/** The numbers in a list, each with its unit. */
export function quantitiesIn(text = ""): Quantity[] {
  const quantities: Quantity[] = [];
  for (let found = QUANTITY.exec(text); found; found = QUANTITY.exec(text)) {
    const amount = Number(found[1]);
    if (Math.abs(amount) < LARGEST_NUMBER) quantities.push({ amount, unit: found[2] ?? "" });
  }
  return quantities;
}

export const numbersIn = (text: string | undefined): number[] => quantitiesIn(text).map(({ amount }) => amount);

export function inPixels({ amount, unit }: Quantity, whole: number, em: number): number | undefined {
  const other = unit === "%" ? whole / 100 : unit === "rem" ? DEFAULT_FONT_SIZE : em * EMS.get(unit)!;
  const length = amount * (PIXELS.get(unit.toLowerCase()) ?? other);
  return Math.abs(length) < LARGEST_NUMBER ? length : undefined;
}

/** `whole` is what a percentage is of. */
export function toLength(text: string | undefined, whole: number, em: number): number | undefined {
  const [quantity] = text === undefined || text.includes("(") ? [] : quantitiesIn(text);
  return quantity && inPixels(quantity, whole, em);
}

/** The side of the viewport that a percentage is of. */
export type Axis = "width" | "height" | "diagonal";

const wholeOf = (axis: Axis, { viewport }: Context): number =>
  axis === "diagonal" ? Math.hypot(viewport.width, viewport.height) / Math.SQRT2 : viewport[axis];

export const lengthOf = (text: string | undefined, axis: Axis, context: Context): number | undefined =>
  toLength(text, wholeOf(axis, context), Number(context.style["font-size"]));

export const lengthsOf = (text: string | undefined, axis: Axis, context: Context): number[] =>
  quantitiesIn(text).map((each) => inPixels(each, wholeOf(axis, context), Number(context.style["font-size"])) ?? 0);

/** A number or a percentage, kept from 0 to 1. */
export const fractionOf = (text: string | undefined, otherwise = 1): number =>
  Math.min(1, Math.max(0, toLength(text, 1, 1) ?? otherwise));

/** An ICC colour after it is dropped, since the sRGB one is there to stand in for that. */
export function colourOf(text: string): Colour | undefined {
  try {
    return toColour("colour", text.replace(/ (icc-color|device-cmyk)\(.*/s, ""));
  } catch {
    return undefined;
  }
}

/** Some of the file's own text, fit for a message. */
export const quoted = (text: string): string =>
  `"${text.slice(0, 60).replace(/\p{C}/gu, " ")}${text.length > 60 ? "…" : ""}"`;
