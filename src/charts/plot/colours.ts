import { colorRamp, type Palette, palette } from "../extras/palettes.ts";
import type { Words } from "./lettering.ts";
import type { Series } from "./series.ts";
import type { TickOptions } from "./ticks.ts";

/** What colours stand for: numbers, if a mark is shaded by them, and otherwise series. */
export interface ColorOptions extends TickOptions {
  /** The default is `"safe"` for up to eight series, and otherwise `"viridis"`. */
  readonly palette?: Palette;
  /** The numbers at the two ends of the palette. */
  readonly domain?: readonly number[];
  readonly scale?: "linear" | "log";
  /** The title of the legend or the colour bar. */
  readonly label?: Words;
}

const SAFE_COLOURS = 8;
const SHADES = 256;

/** Series with one label are alike, and so are those with one subject, unless their labels differ. */
function areAlike(a: Series, b: Series): boolean {
  if (a.label !== undefined && b.label !== undefined) return a.label === b.label;
  return a.subject?.every((part, i) => part === b.subject?.[i]) ?? false;
}

export function seriesColours(all: readonly Series[], chosen: Palette | undefined): (series: Series) => string {
  const families: Series[][] = [];
  for (const series of all) {
    const isKin = (other: Series): boolean => areAlike(series, other);
    const isRival = (other: Series): boolean =>
      other.label !== undefined && !isKin(other) && series.label !== undefined;
    const family = families.find((members) => members.some(isKin) && !members.some(isRival));
    if (family) family.push(series);
    else families.push([series]);
  }
  const ownColour = (family: Series[]): string | undefined => family.find((series) => series.colour)?.colour;
  const open = families.filter((family) => !ownColour(family));
  const colours = palette(chosen ?? (open.length > SAFE_COLOURS ? "viridis" : "safe"), open.length);
  return (series) => {
    const family = families.find((members) => members.includes(series))!;
    return series.colour ?? ownColour(family) ?? colours[open.indexOf(family)]!;
  };
}

/** From a share of the colour bar to its colour. Few distinct colours keep a large figure small. */
export function shading(chosen: Palette = "viridis"): (share: number) => string {
  const ramp = colorRamp(chosen, [0, SHADES - 1]);
  const colours: string[] = [];
  return (share) => {
    const index = Math.round(Math.max(0, Math.min(1, share)) * (SHADES - 1));
    colours[index] ??= ramp(index);
    return colours[index];
  };
}
