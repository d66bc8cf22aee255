// From what the marks ask of an axis to where on it each value lies.
import { listOf, oneOf, refuse, shown } from "../../geometry/arguments.ts";
import { didYouMean } from "../../scene/nearest.ts";
import { loadD3 } from "./assets/load.ts";
import { type Column, distinct, extentOf, keyOf, type PlotValue, toValue } from "./data.ts";

export type ScaleKind = "linear" | "log" | "time" | "category";

/** What one mark asks of one axis. */
export interface Claim {
  readonly values: Column;
  readonly label?: string;
  /** Whether it wants some room beyond its values. */
  readonly isPadded?: boolean;
  /** Whether it stands on zero, so that the axis should reach that and no further. */
  readonly isGrounded?: boolean;
  /** Whether each value has a width, as a bar does. */
  readonly isBanded?: boolean;
  /** Whether it suits bands, if another mark has them. */
  readonly takesBands?: boolean;
  /** Whether it has so many lines of its own that a grid would be clutter. */
  readonly isDense?: boolean;
  /** Whether it only annotates, and so has no say in the kind of scale. */
  readonly isPassive?: boolean;
  /** Whether it is a function, which needs numbers and has none of its own. */
  readonly isOpen?: boolean;
  /** Whether its values run from the top down. */
  readonly isDownward?: boolean;
}

export interface Scale {
  readonly kind: ScaleKind;
  /** The numbers at the start and the end of the axis. */
  readonly ends: readonly [number, number];
  readonly categories: readonly PlotValue[];
  /** The share of the axis that each bar or cell has. */
  readonly band: number;
  /** Whether all its data are whole numbers. */
  readonly isWhole: boolean;
  /** How far along the axis a value lies: from 0 to 1, if it is on it. */
  share(value: PlotValue): number;
  numberAt(share: number): number;
}

/** A change of variable under which an axis is even. */
export interface Warp {
  to(value: number): number;
  from(even: number): number;
}

const PADDING = 0.04;
const MOST_NUMBERS_AS_CATEGORIES = 24;
const MOST_CATEGORIES = 10_000;
const DAY = 86_400_000;

export const warpOf = (kind: ScaleKind | undefined): Warp =>
  kind === "log" ? { to: Math.log10, from: (even) => 10 ** even } : { to: Number, from: Number };

interface Wishes {
  readonly scale?: ScaleKind;
  readonly domain?: readonly PlotValue[];
}

export function scaleFor(axis: "x" | "y" | "color", claims: readonly Claim[], wishes: Wishes): Scale {
  const caller = `plot: ${axis}`;
  const domain = wishes.domain && listOf(`${caller}.domain`, wishes.domain, toValue);
  const kind = oneOf(`${caller}.scale`, wishes.scale ?? kindOf(claims, domain), ["linear", "log", "time", "category"]);
  const isDownward = axis === "y" && claims.some((claim) => claim.isDownward);
  if (kind !== "category") return continuous(caller, kind, claims, domain, isDownward);
  if (claims.some((claim) => claim.isOpen))
    throw new TypeError(`${caller} has categories, but a function needs numbers`);
  const categories = domain ?? distinct(claims.flatMap((claim) => (claim.isPassive ? [] : claim.values)));
  const isList = domain !== undefined || typeof categories[0] === "string";
  return categorical(caller, categories, isDownward || (axis === "y" && isList));
}

function kindOf(claims: readonly Claim[], domain: Column | undefined): ScaleKind {
  const active = claims.filter((claim) => !claim.isPassive);
  const firsts = [domain ?? [], ...active.map((claim) => claim.values)].map((c) => c.find((v) => v !== undefined));
  if (firsts.some((value) => value instanceof Date)) return "time";
  if (firsts.some((value) => typeof value === "string")) return "category";
  const isAllBands =
    !domain && active.some((claim) => claim.isBanded) && active.every((claim) => claim.isBanded || claim.takesBands);
  const count = isAllBands ? distinct(active.flatMap((claim) => claim.values)).length : 0;
  return count > 0 && count <= MOST_NUMBERS_AS_CATEGORIES ? "category" : "linear";
}

function categorical(caller: string, categories: readonly PlotValue[], isReversed: boolean): Scale {
  if (categories.length > MOST_CATEGORIES) {
    throw new RangeError(`${caller} has ${categories.length} categories, but the limit is ${MOST_CATEGORIES}`);
  }
  const places = new Map(categories.map((category, i) => [String(keyOf(category)), i]));
  const band = 1 / Math.max(1, categories.length);
  const share = (value: PlotValue): number => {
    const key = String(keyOf(value));
    const place = places.get(key);
    if (place === undefined)
      throw new RangeError(`${caller} has no category ${shown(value)}${didYouMean(key, places.keys())}`);
    return isReversed ? 1 - (place + 0.5) * band : (place + 0.5) * band;
  };
  return { kind: "category", ends: [0, 1], categories, band, isWhole: false, share, numberAt: Number };
}

function continuous(
  caller: string,
  kind: ScaleKind,
  claims: readonly Claim[],
  domain: Column | undefined,
  isReversed: boolean,
): Scale {
  const toNumber = (value: PlotValue): number => {
    if (typeof value !== "string") return +value;
    const time = kind === "time" ? timeOf(value) : Number.NaN;
    return Number.isNaN(time)
      ? refuse(caller, kind === "time" ? 'a date such as "2024-03-01"' : "a number", value)
      : time;
  };
  const numbersOf = (column: Column): number[] => column.filter((value) => value !== undefined).map(toNumber);
  const warp = warpOf(kind);
  const columns = claims.map((claim) => numbersOf(claim.values));
  if (kind === "log") {
    const [least] = extentOf(domain ? numbersOf(domain) : columns.flat());
    const advice = domain ? "" : "leave it out of the data, or give a domain";
    if (least <= 0) refuse(caller, "numbers above 0 on a log scale", least, advice);
  }
  const evens = columns.map((column) => column.map(warp.to));
  const gap = leastGap(evens.filter((_, i) => claims[i]!.isBanded).flat()) ?? (kind === "time" ? DAY : 1);
  const ends = domain ? numbersOf(domain) : evenEnds(kind, claims, evens, gap).map(warp.from);
  if (ends.length !== 2 || ends[0] === ends[1]) refuse(`${caller}.domain`, "two different ends", domain);
  if (isReversed && !domain) ends.reverse();
  const { scaleLinear, scaleLog } = loadD3();
  const scale = (kind === "log" ? scaleLog() : scaleLinear()).domain(ends);
  return {
    kind,
    ends: ends as [number, number],
    categories: [],
    band: gap / Math.abs(warp.to(ends[1]!) - warp.to(ends[0]!)),
    isWhole:
      !domain && !claims.some((claim) => claim.isOpen) && columns.every((column) => column.every(Number.isInteger)),
    // A log scale has no place for zero, so that lies far beyond its low end.
    share: (value) =>
      scale(kind === "log" ? Math.max(Number.MIN_VALUE, toNumber(value)) : toNumber(value)) ?? Number.NaN,
    numberAt: scale.invert,
  };
}

/** Only ISO's notation means the same on every machine, and then only in a stated zone. */
function timeOf(text: string): number {
  if (!/^\d{4}(-\d\d(-\d\d([T ].*)?)?)?$/.test(text)) return Number.NaN;
  return Date.parse(/[T ][\d:.]+$/.test(text) ? `${text.replace(" ", "T")}Z` : text);
}

function leastGap(values: number[]): number | undefined {
  const sorted = distinct(values.filter(Number.isFinite)) as number[];
  return sorted.length > 1 ? extentOf(sorted.slice(1).map((value, i) => value - sorted[i]!))[0] : undefined;
}

function evenEnds(kind: ScaleKind, claims: readonly Claim[], evens: number[][], gap: number): number[] {
  const extents = evens.map((column, i) => {
    const [least, greatest] = extentOf(column);
    return claims[i]!.isBanded ? [least - gap / 2, greatest + gap / 2] : [least, greatest];
  });
  const hasData = evens.some((column, i) => column.length > 0 && !claims[i]!.isPassive);
  const isGrounded = claims.some((claim) => claim.isGrounded);
  const usual = hasData ? [] : kind === "log" ? [0, 2] : claims.some((claim) => claim.isOpen) ? [-5, 5] : [0, 1];
  // On a log scale, the shortest bar needs some height.
  const ground = !isGrounded ? [] : kind === "log" ? [Math.ceil(extentOf(extents.flat())[0] - 1.2)] : [0];
  const [least, greatest] = extentOf([...extents.flat(), ...usual, ...ground]);
  if (greatest - least <= 1e-12 * Math.abs(least)) {
    const room = kind === "time" ? DAY : kind === "log" ? 1 : Math.abs(least) / 2 || 1;
    return [ground.includes(least) ? least : least - room, greatest + room];
  }
  const room = PADDING * (greatest - least);
  const padded = extents.flatMap(([low, high], i) =>
    claims[i]!.isPadded
      ? [ground.includes(least) ? least : low! - room, ground.includes(greatest) ? greatest : high! + room]
      : [],
  );
  return extentOf([least, greatest, ...padded]);
}
