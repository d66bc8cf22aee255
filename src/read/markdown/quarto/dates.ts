// Quarto's `date: today` and its kin, and `date-format`.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { VFile } from "vfile";
import type { WrittenEntry } from "../metadata/entries.ts";

const STYLES = ["full", "long", "medium", "short"] as const;
/** The tokens of Day.js for a day. Words in square brackets stay as they are. */
const TOKEN = /\[([^\]]*)\]|YYYY|YY|M{1,4}|Do|DD?|d{3,4}/g;
const ORDINALS: Record<string, string> = { one: "st", two: "nd", few: "rd" };

export function withRealDate(entry: WrittenEntry, file: VFile): WrittenEntry {
  if (entry.key !== "date" || !/^(today|now|last-modified)$/.test(String(entry.value))) return entry;
  const epoch = Number(process.env.SOURCE_DATE_EPOCH);
  const saved = entry.value === "last-modified" && statSync(resolve(file.cwd, file.path), { throwIfNoEntry: false });
  const moment = saved ? saved.mtime : new Date();
  const date = epoch ? new Date(epoch * 1000) : new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000);
  return { ...entry, value: date.toISOString().slice(0, 10), syntax: "text" };
}

/** Writes the date as `date-format` says. If it cannot, that key stays, to be warned of. */
export function withDateFormat(entries: WrittenEntry[], file: VFile): WrittenEntry[] {
  // A site sorts its posts by the date as it is written.
  if (file.data.site) return entries;
  const [date, format, lang] = ["date", "date-format", "lang"].map((name) =>
    entries.findLast(({ key }) => key === name),
  );
  const day = format && dayOf(String(date?.value));
  const value = day && spell(day, String(format.value), String(lang?.value ?? "en"));
  if (!date || !value) return entries;
  return [...entries.filter(({ key }) => key !== "date-format"), { ...date, value, syntax: "text" }];
}

/** As in Quarto, the month comes first in 1/31/2030. */
function dayOf(written: string): Date | undefined {
  const iso = written.trim().replace(/^(\d\d?)\/(\d\d?)\/(\d{4})$/, "$3-$1-$2");
  const [, year, month, date] = (/^(\d{4})-(\d\d?)-(\d\d?)$/.exec(iso) ?? []).map(Number);
  const day = new Date(Date.UTC(Number(year), Number(month) - 1, date));
  return day.getUTCMonth() + 1 === month ? day : undefined;
}

function spell(day: Date, format: string, lang: string): string | undefined {
  const language = /^[a-z]{2,3}(-[A-Z]{2})?\b/.exec(lang)?.[0] ?? "en";
  const written = (options: Intl.DateTimeFormatOptions): string =>
    day.toLocaleDateString(language, { ...options, timeZone: "UTC" });
  const dateStyle = STYLES.find((style) => style === format);
  if (dateStyle) return written({ dateStyle });
  const pattern = format === "iso" ? "YYYY-MM-DD" : format;
  // There is no time of day to show.
  if (/[HhmsAZ]/.test(pattern.replace(TOKEN, ""))) return undefined;
  const [year = "", month = "", date = ""] = day.toISOString().split(/[-T]/);
  const ordinal = ORDINALS[new Intl.PluralRules("en", { type: "ordinal" }).select(Number(date))] ?? "th";
  const parts: Record<string, string> = {
    YYYY: year,
    YY: year.slice(2),
    MMMM: written({ month: "long" }),
    MMM: written({ month: "short" }),
    MM: month,
    M: String(Number(month)),
    DD: date,
    D: String(Number(date)),
    Do: Number(date) + (language.startsWith("en") ? ordinal : ""),
    dddd: written({ weekday: "long" }),
    ddd: written({ weekday: "short" }),
  };
  return pattern.replace(TOKEN, (token, literal) => literal ?? parts[token]);
}
