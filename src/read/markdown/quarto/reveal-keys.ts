// What is written under `format: revealjs`, in the terms of our own decks.
import { DECKS_WITHOUT_TEX, type Format } from "../../../document/settings/formats.ts";
import { KEYS } from "../../../document/settings/keys.ts";
import { isKey, nameOfKey } from "../../../document/settings/resolve.ts";
import type { WrittenEntry } from "../metadata/entries.ts";
import { isAboutCells } from "./project.ts";

/** Both formats have these, but what is given for a browser would mean nothing to Typst. */
const FOR_A_BROWSER = /^(header-includes|include-.*|\w+font)$/;
const RATIOS: [name: string, ratio: number][] = [
  ["43", 4 / 3],
  ["32", 3 / 2],
  ["1610", 16 / 10],
  ["169", 16 / 9],
];
const QUARTO_SLIDE = { width: 1050, height: 700 };
const PIXELS_IN: Record<string, number> = { px: 1, pt: 4 / 3, em: 16, rem: 16, "%": 0.16 };
/** Type of 11 points on our slide is as large as this many pixels on Quarto's. */
const USUAL_PIXELS = 32;
const [LEAST_POINTS, USUAL_POINTS] = [7, 11];

/** Those of the keys for reveal.js that also hold for a PDF of the same slides. */
export function keysForPdf(entries: WrittenEntry[]): WrittenEntry[] {
  const kept = entries.filter(({ key }) => {
    const name = nameOfKey(key);
    if (name === "theme" || isAboutCells(name)) return true;
    return isKey(name) && KEYS[name].formats.includes("typst-slides") && !FOR_A_BROWSER.test(name);
  });
  return [...shapeOf(entries), ...kept];
}

/** The usual shape of paper that is nearest to `width` and `height`. */
function shapeOf(entries: WrittenEntry[]): WrittenEntry[] {
  const [width, height] = ["width", "height"].map((side) => entries.findLast(({ key }) => key === side));
  const given = width ?? height;
  const wanted = Number(width?.value ?? QUARTO_SLIDE.width) / Number(height?.value ?? QUARTO_SLIDE.height);
  if (!given || !(wanted > 0)) return [];
  const [nearest] = RATIOS.toSorted(([, a], [, b]) => Math.abs(a - wanted) - Math.abs(b - wanted));
  return [{ key: "aspectratio", value: nearest?.[0], place: given.place, syntax: "text" }];
}

/** Quarto's slides have type of 30 points, so a size such as 24pt is meant to be small, and would be huge on ours. */
export function withSlideType(entry: WrittenEntry, format: Format): WrittenEntry {
  if (entry.key !== "fontsize" || !DECKS_WITHOUT_TEX.includes(format)) return entry;
  const [, number, unit = ""] = /^([\d.]+)\s*(px|pt|r?em|%)$/.exec(String(entry.value)) ?? [];
  const pixels = Number(number) * (PIXELS_IN[unit] ?? Number.NaN);
  // Beamer's own sizes are taken at their word.
  if (!(pixels > 0) || (unit === "pt" && Number(number) <= 14)) return entry;
  const points = Math.min(USUAL_POINTS, Math.max(LEAST_POINTS, (USUAL_POINTS * pixels) / USUAL_PIXELS));
  return { ...entry, value: `${points.toFixed(1)}pt` };
}
