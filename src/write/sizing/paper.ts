import type { Settings } from "../../document/settings/keys.ts";

type Paper = [width: number, height: number];

/** About how much room a frame's body has, in points of 11-point text. */
export interface Room {
  width: number;
  height: number;
}

const POINTS_PER_MILLIMETRE = 72.27 / 25.4;
const PAPERS: Record<string, Paper> = {
  "169": [160, 90],
  "1610": [160, 100],
  "149": [140, 90],
  "141": [148.5, 105],
  "54": [125, 100],
  "32": [135, 90],
};

/** Beamer's paper for the deck's aspect ratio, in millimetres. */
export function paperOf({ aspectratio: ratio = "43" }: Settings): Paper {
  // Beamer reads any other number as two halves, on paper of the usual height.
  const half = Math.ceil(ratio.length / 2);
  const width = (96 * Number(ratio.slice(0, half))) / Number(ratio.slice(half));
  return PAPERS[ratio] ?? [width > 0 && Number.isFinite(width) ? width : 128, 96];
}

export function roomOf(settings: Settings): Room {
  const [width, height] = paperOf(settings);
  const scale = (POINTS_PER_MILLIMETRE * 11) / (settings.fontsize ?? 11);
  return { width: (width - 18) * scale, height: (height - 19) * scale };
}

/** The slide of reveal.js's own, which an author's pixels are meant for unless they give another size. */
export const REVEAL_PIXELS = { width: 960, height: 700 };
