// The designs that `look:` names, as data that each writer spells.
import type { TypeSize } from "../look.ts";
import { type Colours, DARK_INKS, type Inks, LIGHT_INKS } from "./palette.ts";

/**
 * A filled rectangle behind a slide, within its margins. Each pair says where it starts and ends: in millimetres from
 * the left or top edge, or from the other edge if the number is negative or missing.
 */
export interface Ornament {
  colour: keyof Colours;
  x: [from: number, to?: number];
  y: [from: number, to?: number];
}

export interface Design {
  paper: string;
  /** The usual accent. */
  brand: string;
  inks: Inks;
  /** The share of the accent in the colour of headings, once the author has chosen one. */
  accentInHeadings: number;
  family: "sans" | "serif";
  /** A frame's title stands by itself, on a band in the accent, or over a rule. */
  title: "bare" | "band" | "ruled";
  /** How titles are set. */
  isCentred: boolean;
  isBold: boolean;
  titleSize: TypeSize;
  /** Which edge of a block has a bar. */
  blockEdge: "side" | "top" | "none";
  /** A line at the foot shows how far the talk has come. */
  hasProgress: boolean;
  ornaments: Ornament[];
  /** The title page and the pages of sections. */
  cover: { isFilled: boolean; size: TypeSize; ornaments: Ornament[] };
}

const border = (colour: Ornament["colour"], inset: number, width: number): Ornament[] => [
  { colour, x: [inset, -inset], y: [inset, inset + width] },
  { colour, x: [inset, -inset], y: [-inset - width, -inset] },
  { colour, x: [inset, inset + width], y: [inset, -inset] },
  { colour, x: [-inset - width, -inset], y: [inset, -inset] },
];

const USUAL: Design = {
  paper: "FFFFFF",
  brand: LIGHT_INKS.accent,
  inks: LIGHT_INKS,
  accentInHeadings: 0.4,
  family: "sans",
  title: "bare",
  isCentred: false,
  isBold: true,
  titleSize: "Large",
  blockEdge: "side",
  hasProgress: false,
  ornaments: [],
  cover: { isFilled: false, size: "LARGE", ornaments: [] },
};

export const DESIGNS = {
  default: USUAL,
  night: {
    ...USUAL,
    paper: "14181F",
    brand: "F5B945",
    inks: { ...DARK_INKS, accent: "F5B945", heading: "F5C469" },
    accentInHeadings: 0.8,
    hasProgress: true,
    cover: {
      isFilled: false,
      size: "huge",
      ornaments: [
        { colour: "brand", x: [-3], y: [0] },
        { colour: "brand", x: [-5, -3.9], y: [0] },
        { colour: "brand", x: [-6.3, -5.9], y: [0] },
      ],
    },
  },
  banner: {
    ...USUAL,
    brand: "0C5F6B",
    inks: { ...LIGHT_INKS, accent: "0B7080", heading: "0C4650" },
    title: "band",
    blockEdge: "top",
    hasProgress: true,
    cover: { isFilled: true, size: "huge", ornaments: [] },
  },
  book: {
    ...USUAL,
    paper: "FBF6EA",
    brand: "8A2B22",
    inks: { ...LIGHT_INKS, ink: "2B2420", heading: "8A2B22", accent: "8A2B22", muted: "6E6257" },
    accentInHeadings: 1,
    family: "serif",
    title: "ruled",
    isCentred: true,
    isBold: false,
    blockEdge: "none",
    cover: {
      isFilled: false,
      size: "huge",
      ornaments: [...border("accent", 3.5, 0.5), ...border("accent", 4.75, 0.125)],
    },
  },
  poster: {
    ...USUAL,
    brand: "FFD21F",
    inks: { ...LIGHT_INKS, ink: "17171A", heading: "000000", accent: "1D43C4", muted: "5E5E66" },
    accentInHeadings: 0,
    titleSize: "LARGE",
    ornaments: [{ colour: "brand", x: [0, 3.25], y: [0] }],
    cover: { isFilled: true, size: "Huge", ornaments: [{ colour: "heading", x: [0, 3.25], y: [0] }] },
  },
} satisfies Record<string, Design>;

export const LOOK_NAMES = Object.keys(DESIGNS) as (keyof typeof DESIGNS)[];

/** Left, top, width and height in millimetres, on paper of this size. */
export function boxOf({ x, y }: Ornament, [width, height]: [number, number]): [number, number, number, number] {
  const span = ([from, to]: Ornament["x"], whole: number): [start: number, length: number] => {
    const at = (distance: number): number => (distance < 0 ? whole + distance : distance);
    return [at(from), at(to ?? whole) - at(from)];
  };
  const [[left, across], [top, down]] = [span(x, width), span(y, height)];
  return [left, top, across, down];
}
