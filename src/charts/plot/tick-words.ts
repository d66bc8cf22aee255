// How numbers and dates are spelt. Ticks are spelt together, so that they match.
import { math } from "../../diagram/text/math/math.ts";
import { loadD3 } from "./assets/load.ts";
import { extentOf } from "./data.ts";
import type { Words } from "./lettering.ts";

const minus = (written: string): string => written.replace("-", "−");

function decimalsOf(value: number): number {
  const [digits = "", exponent] = Number(value.toPrecision(14)).toExponential().split("e");
  return Math.min(20, Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent)));
}

const magnitudesOf = (values: readonly number[]): number[] => extentOf(values.filter(Boolean).map(Math.abs));

function plainly(value: number, decimals: number, useGrouping: boolean): string {
  const style = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, useGrouping };
  return minus((value || 0).toLocaleString("en", style));
}

/** All with as many decimals. Years stay without a separator, since they are under 10,000. */
export function numberWords(values: readonly number[], useGrouping = magnitudesOf(values)[1]! >= 1e4): Words[] {
  const greatest = magnitudesOf(values)[1]!;
  if (greatest >= 1e13 || greatest < 1e-3) return values.map(scientific);
  if (greatest >= 1e6 && values.every((value) => Number(value.toPrecision(4)) === value)) {
    const style = { notation: "compact", maximumSignificantDigits: 4 } as const;
    return values.map((value) => minus(value.toLocaleString("en", style)));
  }
  const decimals = extentOf(values.map(decimalsOf))[1];
  return values.map((value) => plainly(value, decimals, useGrouping));
}

/** For numbers of many magnitudes, each with only the decimals that it needs. */
export function unevenWords(values: readonly number[]): Words[] {
  const [least, greatest] = magnitudesOf(values) as [number, number];
  if (greatest >= 1e5 || least < 1e-3) return values.map(scientific);
  return values.map((value) => plainly(value, decimalsOf(value), greatest >= 1e4));
}

function scientific(value: number): Words {
  if (value === 0) return "0";
  const [digits, exponent] = Number(value.toPrecision(14)).toExponential().split("e");
  return math(`\\mathsf{${digits === "1" ? "" : `${digits}{\\times}`}10^{${Number(exponent)}}}`);
}

/** A number by itself, to three digits; up to a million, a whole number keeps all of them. */
export function briefly(value: number): Words {
  const isLong = Math.abs(value) >= 100 && Math.abs(value) < 1e6;
  return numberWords([isLong ? Math.round(value) : Number(value.toPrecision(3))], true)[0]!;
}

/** A multiple of a quarter of π. */
export function piWords(value: number): string {
  const quarters = Math.round((4 * value) / Math.PI);
  const below = [1, 2, 4].find((n) => (quarters * n) % 4 === 0)!;
  const above = (quarters * below) / 4;
  return above === 0 ? "0" : minus(`${String(above).replace(/^(-?)1$/, "$1")}π${below > 1 ? `/${below}` : ""}`);
}

/** The end of the ISO form that times share if they are this coarse, their format, and that of the next larger unit. */
const TIME_FORMATS = [
  ["-01-01T00:00:00.000Z", "%Y", ""],
  ["-01T00:00:00.000Z", "%b", "%Y"],
  ["T00:00:00.000Z", "%-d %b", "%Y"],
  [":00.000Z", "%H:%M", "%-d %b"],
  [".000Z", "%H:%M:%S", "%-d %b"],
  ["Z", "%S.%L", "%H:%M"],
] as const;

/** The larger unit, such as the year, is on a second line wherever it changes. */
export function timeWords(times: readonly number[]): string[] {
  const dates = times.map((time) => new Date(time));
  const [, ...patterns] = TIME_FORMATS.find(([end]) => dates.every((date) => date.toISOString().endsWith(end)))!;
  const scale = loadD3().scaleUtc();
  const [own, larger] = patterns.map((pattern) => dates.map(scale.tickFormat(0, pattern))) as [string[], string[]];
  return own.map((words, i) => (larger[i] && larger[i] !== larger[i - 1] ? `${words}\n${larger[i]}` : words));
}
