import { blend } from "../../diagram/style/mixing.ts";
import { finite, listOf, oneOf, refuse, whole } from "../../geometry/arguments.ts";
import { toColour } from "../../scene/colour.ts";
import { loadPalettes } from "./assets/load.ts";

type SetName = "safe" | "tableau" | "dark" | "pastel" | "paired";
type RampName =
  | "viridis"
  | "cividis"
  | "magma"
  | "inferno"
  | "plasma"
  | "turbo"
  | "blues"
  | "greens"
  | "greys"
  | "oranges"
  | "purples"
  | "reds"
  | "blue-red"
  | "brown-teal"
  | "purple-orange";

/** The name of a set of distinct colours or of a smooth ramp, or colours of your own. */
export type Palette = SetName | RampName | readonly string[];

type Ramp = (share: number) => string;

/** Okabe and Ito's colours for the colour-blind, the strongest first. Grey stands for their black, to show on any page. */
const SAFE = ["#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#8c8c8c", "#f0e442"];
const MOST_COLOURS = 100_000;

function lookUp(caller: string, chosen: Palette): readonly string[] | Ramp {
  if (chosen === "safe") return SAFE;
  if (typeof chosen !== "string") {
    return listOf(caller, chosen, toColour).length > 0 ? chosen : refuse(caller, "at least one colour", chosen);
  }
  const { sets, ramps } = loadPalettes();
  const all: Record<SetName, readonly string[]> & Record<RampName, Ramp> = { safe: SAFE, ...sets, ...ramps };
  return all[oneOf(caller, chosen, Object.keys(all) as (SetName | RampName)[])];
}

/** A list of colours. A set repeats if `count` is more than it has; a ramp gives evenly spaced ones, or else nine. */
export function palette(name: Palette = "safe", count?: number): string[] {
  const found = lookUp("palette", name);
  const length = whole("palette", count ?? (typeof found === "function" ? 9 : found.length), 0, MOST_COLOURS);
  return Array.from({ length }, (_, i) =>
    typeof found === "function" ? found(length > 1 ? i / (length - 1) : 0.5) : found[i % found.length]!,
  );
}

/** The function from a number to its colour. Numbers beyond `domain` get the colour at its end. */
export function colorRamp(name: Palette = "viridis", domain: readonly number[] = [0, 1]): (value: number) => string {
  const found = lookUp("colorRamp", name);
  const [from, to] = listOf("colorRamp", domain, finite);
  if (from === undefined || to === undefined || from === to || domain.length > 2)
    refuse("colorRamp", "two different ends", domain);
  const ramp = typeof found === "function" ? found : through(found);
  return (value) => ramp(Math.max(0, Math.min(1, (finite("colorRamp", value) - from) / (to - from))));
}

const through =
  (colours: readonly string[]): Ramp =>
  (share) => {
    const place = share * (colours.length - 1);
    return blend(place % 1, colours[Math.ceil(place)]!, colours[Math.floor(place)]!);
  };
