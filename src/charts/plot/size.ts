import { positive } from "../../geometry/arguments.ts";
import { type Scale, warpOf } from "./scale.ts";
import type { Size } from "./strokes.ts";

export interface SizeOptions {
  /** Of the frame between the axes. The default is 26 ems. */
  readonly width?: number;
  /** Of the frame between the axes. The default is 14 ems. */
  readonly height?: number;
  /** The em, in which all else is measured. It is 1, unless labels of that size would be giants or specks. */
  readonly fontSize?: number;
  /** Whether a unit is as long on both axes. It is for fields and parametric curves, if the plot keeps a fair shape. */
  readonly equalUnits?: boolean;
}

export const SIZE_OPTIONS = ["width", "height", "fontSize", "equalUnits"] as const;

const USUAL: Size = { width: 26, height: 14 };
/** A plot with equal units is often narrow, and may be higher to make up for it. */
const ROOM_FOR_EQUAL_UNITS: Size = { width: 26, height: 16 };
const MOST_EMS = 500;

/** The frame's size in ems, and the em in the author's units. */
export function sizeOf(settings: SizeOptions, x: Scale, y: Scale, isSpatial: boolean): Size & { em: number } {
  for (const key of ["width", "height", "fontSize"] as const) {
    if (settings[key] !== undefined) positive(`plot: ${key}`, settings[key]);
  }
  const em = settings.fontSize ?? emFor(settings);
  const [width, height] = [settings.width && settings.width / em, settings.height && settings.height / em];
  if (Math.max(width ?? 0, height ?? 0) > MOST_EMS) {
    throw new RangeError(`plot: a side can be at most ${MOST_EMS} times the fontSize`);
  }
  const ratio = spanOf(x) / spanOf(y);
  const isFairShape = x.kind === y.kind && ratio >= 0.5 && ratio <= 3;
  if (!(settings.equalUnits ?? (isSpatial && isFairShape && !(width && height)))) {
    const lineForEachCategory = Math.min(48, 1.2 * y.categories.length);
    return { width: width ?? USUAL.width, height: height ?? Math.max(USUAL.height, lineForEachCategory), em };
  }
  const room = width || height ? { width: width ?? MOST_EMS, height: height ?? MOST_EMS } : ROOM_FOR_EQUAL_UNITS;
  const fitted = Math.min(room.width, room.height * ratio);
  return { width: fitted, height: fitted / ratio, em };
}

/** An author who thinks in pixels or in inches gets the usual look, at the size asked for. */
function emFor({ width = 0, height = 0 }: SizeOptions): number {
  const scale = Math.max(width / USUAL.width, height / USUAL.height);
  const isFair = width ? Math.max(width, height) >= 12 && Math.max(width, height) <= 60 : height >= 5 && height <= 60;
  return isFair ? 1 : scale || 1;
}

function spanOf({ kind, ends, categories }: Scale): number {
  const { to } = warpOf(kind);
  return kind === "category" ? categories.length || 1 : Math.abs(to(ends[1]) - to(ends[0]));
}
