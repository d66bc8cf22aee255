const ISO = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

export interface PostDate {
  instant: Date;
  /** The day where the author was, as `2024-03-01`. */
  day: string;
}

/** Reads `2024-03-01`, with or without a time, and `1 March 2024` or `March 1st, 2024`. With no zone, it is UTC. */
export function parseDate(text: string): PostDate | undefined {
  const [, year, month, date, hour = "0", minutes = "00", zone = "Z"] = ISO.exec(text.trim()) ?? inWords(text);
  if (!year) return undefined;
  const day = `${year}-${month?.padStart(2, "0")}-${date?.padStart(2, "0")}`;
  const instant = new Date(`${day}T${hour.padStart(2, "0")}:${minutes}${zone.replace(/(\d\d):?(\d\d)/, "$1:$2")}`);
  // `Date` would take 30 February for a day in March.
  const exists = !Number.isNaN(instant.getTime()) && new Date(day).toISOString().startsWith(day);
  return exists ? { instant, day } : undefined;
}

function inWords(text: string): (string | undefined)[] {
  const words = text.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => word.startsWith(name))) + 1;
  const date = words.find((word) => /^\d\d?$/.test(word)) ?? "1";
  return month > 0 ? [text, words.find((word) => /^\d{4}$/.test(word)), String(month), date] : [];
}

/** Spells a day out in the site's language. */
export function showDate({ day }: PostDate, language = "en-GB"): string {
  try {
    return new Date(day).toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" });
  } catch {
    return day;
  }
}
