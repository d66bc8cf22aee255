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

/** With `areAlike`, all have as many decimals. Years have no separator. */
export function numberWords(values: readonly number[], areAlike = true): Words[] {
  const [least, greatest] = extentOf(values.filter((value) => value !== 0).map(Math.abs));
  if (
    areAlike &&
    greatest >= 1e6 &&
    greatest < 1e13 &&
    values.every((value) => Number(value.toPrecision(4)) === value)
  ) {
    return values.map((value) =>
      minus(value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 4 })),
    );
  }
  if (greatest >= (areAlike ? 1e13 : 1e5) || (areAlike ? greatest : least) < 1e-3) return values.map(scientific);
  const most = extentOf(values.map(decimalsOf))[1];
  return values.map((value) => {
    const digits = areAlike ? most : decimalsOf(value);
    const style = { minimumFractionDigits: digits, maximumFractionDigits: digits, useGrouping: greatest >= 1e4 };
    return minus((value || 0).toLocaleString("en", style));
  });
}

function scientific(value: number): Words {
  if (value === 0) return "0";
  const [digits, exponent] = Number(value.toPrecision(14)).toExponential().split("e");
  return math(`\\mathsf{${digits === "1" ? "" : `${digits}{\\times}`}10^{${Number(exponent)}}}`);
}

/** A number by itself, to three digits; up to a million, a whole number keeps all of them. */
export const briefly = (value: number): Words =>
  numberWords([Math.abs(value) >= 100 && Math.abs(value) < 1e6 ? Math.round(value) : Number(value.toPrecision(3))])[0]!;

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
