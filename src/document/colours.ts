// Colours as six hexadecimal digits, which every format can spell.
import { toColour } from "../scene/colour.ts";

export const [BLACK, WHITE] = ["000000", "FFFFFF"];

/** The ratios of contrast that WCAG asks of text, and of large text and lines. */
export const CONTRAST = { text: 4.5, lines: 3 };

export interface Colour {
  hex: string;
  /** From 0 for a colour that is not seen to 1 for one that covers. */
  alpha: number;
}

/** Red, green and blue, each from 0 to 1. */
export const channelsOf = (hex: string): number[] =>
  [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);

export const hexOf = (channels: number[]): string =>
  channels
    .map((channel) => (256 + Math.round(channel * 255)).toString(16).slice(1))
    .join("")
    .toUpperCase();

/** A colour in any of CSS's notations. */
export function readColour(css: string): Colour | undefined {
  try {
    const { red, green, blue, alpha } = toColour("colour", css);
    return { hex: hexOf([red, green, blue]), alpha };
  } catch {
    return undefined;
  }
}

/** `share` of the first colour, and the rest of the second, as xcolor and CSS mix them. */
export function mix(colour: string, share: number, other: string): string {
  const rest = channelsOf(other);
  return hexOf(channelsOf(colour).map((channel, index) => share * channel + (1 - share) * (rest[index] ?? 0)));
}

function luminanceOf(hex: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(hex).map((channel) =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, from 1 for colours that are equally light to 21 for black and white. */
export function contrast(one: string, other: string): number {
  const ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Whether white text reads better on it than black does. */
export const isDark = (ground: string): boolean => contrast(ground, WHITE) > contrast(ground, BLACK);

/** The colour, made lighter on a dark ground or darker on a light one until it `reads`, or can go no further. */
export function adjusted(colour: string, ground: string, reads: (colour: string) => boolean): string {
  const extreme = isDark(ground) ? WHITE : BLACK;
  for (let share = 1; share > 0; share -= 1 / 32) {
    const candidate = mix(colour, share, extreme);
    if (reads(candidate)) return candidate;
  }
  return extreme;
}

/** Every ground allows the contrast of text, since black or white has it. */
export const readableOn = (ground: string, colour: string, least = CONTRAST.text): string =>
  adjusted(colour, ground, (candidate) => contrast(candidate, ground) >= least);
