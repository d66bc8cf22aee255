import { warn } from "../../../document/messages.ts";
import { paperOf, REVEAL_PIXELS } from "../../sizing/paper.ts";
import type { Context } from "../context.ts";
import { placeOfKey } from "../shell.ts";

const PIXELS_PER_MILLIMETRE = 8;
const [LEAST_PIXELS, MOST_PIXELS] = [200, 10_000];

/**
 * A slide's size in millimetres, and its scale. With `width` and `height` it has the author's pixels, for which their
 * HTML and CSS are written, and is at least as roomy as beamer's paper.
 */
export function screenOf(context: Context): { paper: [number, number]; pixelsPerMillimetre: number } {
  const { settings, file } = context;
  const paper = paperOf(settings);
  const [givenWidth, givenHeight] = (["width", "height"] as const).map((side) => {
    const pixels = Number(settings[side]);
    if (pixels >= LEAST_PIXELS && pixels <= MOST_PIXELS) return pixels;
    if (settings[side] !== undefined) {
      const reason = `${side} takes pixels, from ${LEAST_PIXELS} to ${MOST_PIXELS}; a slide always grows to fill the window`;
      warn(file, reason, placeOfKey(side, context));
    }
    return undefined;
  });
  if (!givenWidth && !givenHeight) return { paper, pixelsPerMillimetre: PIXELS_PER_MILLIMETRE };
  const [width, height] = [givenWidth ?? REVEAL_PIXELS.width, givenHeight ?? REVEAL_PIXELS.height];
  const scale = Math.min(width / paper[0], height / paper[1]);
  return { paper: [width / scale, height / scale], pixelsPerMillimetre: scale };
}
