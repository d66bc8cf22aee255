import type { Settings } from "../../../document/settings/keys.ts";
import { paperOf } from "../../sizing/paper.ts";

const PIXELS_PER_MILLIMETRE = 8;
/** Those of reveal.js, for the side that is not given. */
const USUAL = { width: 960, height: 700 };
const [LEAST_PIXELS, MOST_PIXELS] = [200, 10_000];

/**
 * A slide's size in millimetres, and its scale. With `width` and `height` it has the author's pixels, for which their
 * HTML and CSS are written, and is at least as roomy as beamer's paper.
 */
export function screenOf(settings: Settings): { paper: [number, number]; pixelsPerMillimetre: number } {
  const paper = paperOf(settings);
  const given = (side: keyof typeof USUAL): number | undefined => {
    const pixels = Number(settings[side]);
    return pixels >= LEAST_PIXELS && pixels <= MOST_PIXELS ? pixels : undefined;
  };
  if (!given("width") && !given("height")) return { paper, pixelsPerMillimetre: PIXELS_PER_MILLIMETRE };
  const [width, height] = [given("width") ?? USUAL.width, given("height") ?? USUAL.height];
  const scale = Math.min(width / paper[0], height / paper[1]);
  return { paper: [width / scale, height / scale], pixelsPerMillimetre: scale };
}
