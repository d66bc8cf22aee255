import { didYouMean } from "../scene/nearest.ts";
import { cssColour, type Palette } from "../scene/xcolor.ts";
import type { Warn } from "./script/fault.ts";
import type { Word } from "./script/scanner.ts";

/** What TikZ options say, as far as we can draw it. Lengths are in points, and colours in CSS's notation. */
export interface Look {
  colour?: string;
  outline?: string;
  text?: string;
  /** `true` fills in `colour`. */
  fill?: string | true;
  opacity?: number;
  lineWidth?: number;
  dashes?: number[];
  /** Of a string's label: −1 is left, and 1 right. */
  side?: number;
  position?: number;
  shape?: Shape;
  padding?: number;
  leastWidth?: number;
  leastHeight?: number;
  cornerRadius?: number;
  x?: number;
  y?: number;
  xScale?: number;
  yScale?: number;
}

export const EM = 10;
export const CENTIMETRE = 72.27 / 2.54;
export const SHAPES = ["rectangle", "circle", "ellipse", "diamond", "utriangle", "btriangle", "coordinate"] as const;
export type Shape = (typeof SHAPES)[number];

/** Gives nothing for a value that it cannot read. */
type Reader = (value: string, look: Look, palette: Palette) => Look | undefined;
type Readers = Record<string, Reader>;

const UNITS: Record<string, number> = {
  pt: 1,
  bp: 72.27 / 72,
  mm: CENTIMETRE / 10,
  cm: CENTIMETRE,
  in: 72.27,
  em: EM,
  ex: 4.3,
};
const LONGEST = 1000;

function lengthOf(value: string, bareUnit = "pt"): number {
  const [, amount, unit = bareUnit] = /^([-+]?[\d.]+) ?(pt|bp|mm|cm|in|em|ex)?$/.exec(value) ?? [];
  return Number(amount) * (UNITS[unit] ?? 1);
}

const flag =
  (look: Look): Reader =>
  (value) =>
    value === "" ? look : undefined;
const flags = <Value>(values: Record<string, Value>, toLook: (value: Value) => Look): Readers =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, flag(toLook(value))]));
const size =
  (toLook: (points: number) => Look): Reader =>
  (value) => {
    const points = lengthOf(value);
    return points >= 0 && points <= LONGEST ? toLook(points) : undefined;
  };
const share =
  (toLook: (share: number) => Look): Reader =>
  (value) =>
    value !== "" && Number(value) >= 0 && Number(value) <= 1 ? toLook(Number(value)) : undefined;
const colour =
  (key: keyof Look, others: Record<string, Look> = {}): Reader =>
  (value, _, palette) => {
    if (Object.hasOwn(others, value)) return others[value];
    const css = cssColour(value, palette);
    return css === undefined ? undefined : { [key]: css };
  };
const oneOf =
  (looks: Record<string, Look>): Reader =>
  (value) =>
    Object.hasOwn(looks, value) ? looks[value] : undefined;
const unit =
  (axis: "x" | "y"): Reader =>
  (value) => {
    const points = lengthOf(value, "cm");
    return Math.abs(points) >= 1 && Math.abs(points) <= LONGEST ? { [axis]: points } : undefined;
  };
const scale =
  (...keys: ("xScale" | "yScale")[]): Reader =>
  (value, look) => {
    const factors = keys.map((key) => [key, (look[key] ?? 1) * Number(value)] as const);
    const isInRange = factors.every(([, factor]) => Math.abs(factor) >= 0.05 && Math.abs(factor) <= 20);
    return isInRange ? Object.fromEntries(factors) : undefined;
  };

const WIDTHS = {
  "ultra thin": 0.1,
  "very thin": 0.2,
  thin: 0.4,
  semithick: 0.6,
  thick: 0.8,
  "very thick": 1.2,
  "ultra thick": 1.6,
};
/** A dash of no length is a dot. */
const DASHES = {
  solid: [],
  dashed: [3, 3],
  "densely dashed": [3, 2],
  "loosely dashed": [3, 6],
  dotted: [0, 2],
  "densely dotted": [0, 1],
  "loosely dotted": [0, 4],
  dashdotted: [3, 2, 0, 2],
  "dash dot": [3, 2, 0, 2],
};
const POSITIONS = {
  "at start": 0,
  "very near start": 0.125,
  "near start": 0.25,
  midway: 0.5,
  "near end": 0.75,
  "very near end": 0.875,
  "at end": 1,
};
const [LEFT, RIGHT] = [{ side: -1 }, { side: 1 }];

const LINE: Readers = {
  color: colour("colour"),
  opacity: share((opacity) => ({ opacity })),
  "line width": size((lineWidth) => ({ lineWidth })),
  ...flags(WIDTHS, (lineWidth) => ({ lineWidth })),
  ...flags(DASHES, (dashes) => ({ dashes })),
};
const INK: Readers = { ...LINE, text: colour("text") };

const READERS = {
  drawing: {
    ...INK,
    x: unit("x"),
    y: unit("y"),
    scale: scale("xScale", "yScale"),
    xscale: scale("xScale"),
    yscale: scale("yScale"),
    baseline: () => ({}),
  },
  string: {
    ...INK,
    left: flag(LEFT),
    right: flag(RIGHT),
    swap: (_, { side = 1 }) => ({ side: -side }),
    // TikZ's sides are those of someone walking down the string.
    auto: oneOf({ "": RIGHT, left: RIGHT, right: LEFT }),
    anchor: oneOf({ east: LEFT, west: RIGHT }),
    pos: share((position) => ({ position })),
    ...flags(POSITIONS, (position) => ({ position })),
  },
  node: {
    ...INK,
    draw: colour("outline", { "": { outline: undefined }, none: { outline: "none" } }),
    fill: colour("fill", { "": { fill: true }, none: { fill: undefined } }),
    shape: oneOf(Object.fromEntries(SHAPES.map((shape) => [shape, { shape }]))),
    ...Object.fromEntries(SHAPES.map((shape) => [shape, flag({ shape })])),
    "inner sep": size((padding) => ({ padding })),
    "minimum size": size((points) => ({ leastWidth: points, leastHeight: points })),
    "minimum width": size((leastWidth) => ({ leastWidth })),
    "minimum height": size((leastHeight) => ({ leastHeight })),
    "rounded corners": (value, ...rest) => size((cornerRadius) => ({ cornerRadius }))(value || "4pt", ...rest),
    "sharp corners": flag({ cornerRadius: 0 }),
  },
  region: { color: colour("colour"), fill: colour("colour"), opacity: share((opacity) => ({ opacity })) },
} satisfies Record<string, Readers>;

function split(option: string): [key: string, value: string] {
  const [key = "", ...rest] = option.split("=");
  return [
    key.trim(),
    rest
      .join("=")
      .trim()
      .replace(/^\{(.*)\}$/, "$1"),
  ];
}

/** Whether an option of a functor is about its string, and not only its label. */
export const stylesLine = (option: string, palette: Palette): boolean =>
  Object.hasOwn(LINE, split(option)[0]) ||
  (option.includes("!") && !option.includes("=")) ||
  cssColour(option, palette) !== undefined;

export interface Styling {
  palette: Palette;
  warn: Warn;
}

/** Later options win. Each that cannot be drawn is left out, with a warning. */
export function lookOf(kind: keyof typeof READERS, options: Word[], { palette, warn }: Styling, base: Look = {}): Look {
  const readers: Readers = READERS[kind];
  const look = { ...base };
  for (const { text, at } of options) {
    const [key, value] = split(text);
    const isKnown = Object.hasOwn(readers, key);
    const change = isKnown ? readers[key]?.(value, look, palette) : readers.color?.(text, look, palette);
    if (change) Object.assign(look, change);
    else if (isKnown) warn(`"${key}" cannot take the value "${value}" here, so it is ignored`, at);
    else
      warn(`"${key}" is not a known option of a ${kind}, so it is ignored${didYouMean(key, Object.keys(readers))}`, at);
  }
  return look;
}
