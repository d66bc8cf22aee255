// From what authors write to what the engine insists on.
import { isMap } from "../../../../document/settings/value-types.ts";
import type { Citation } from "../groups.ts";
import type { Markup } from "./markup.ts";
import type { CiteItem, Engine } from "./processor.ts";

const NAMES =
  /^(author|editor|translator|director|composer|interviewer|recipient|(container|collection)-(author|editor))$/;
const DATES = /^(issued|accessed|submitted|(event|original|available)-date)$/;
const CAPITALS = /^(doi|url|isbn|issn|pmid|pmcid)$/;
const LOCATORS =
  "book chapter column figure folio issue line note opus page paragraph part section sub-verbo verse volume".split(" ");
/** Digits or a Roman numeral, and then any more of them after a dash or a comma. */
const PLACE = String.raw`(?:[\p{L}.]*\d[\p{L}\d]*(?:[.:]\d+)*|[ivxlc]+\b|[IVXLC]+\b)`;
const PLACES = new RegExp(String.raw`^${PLACE}(?:(?:\s*[-–]+\s*|,\s*)${PLACE})*`, "u");

/** Pandoc's YAML may have a date as text, a name without parts, and `doi` in lower case. */
export function itemFor(id: string, written: unknown, markup: Markup): Record<string, unknown> {
  const fields = Object.entries(isMap(written) ? written : {}).flatMap(([key, value]): [string, unknown][] => {
    if (value === null || value === undefined) return [];
    if (NAMES.test(key)) return [[key, [value].flat().map((name) => (isMap(name) ? name : { literal: String(name) }))]];
    if (DATES.test(key)) return [[key, dateOf([value].flat()[0])]];
    if (typeof value === "object") return [];
    const text = String(value).replace(/<math>(.*?)<\/math>/g, (_, tex) =>
      markup.write([{ type: "formula", value: tex, display: false }]),
    );
    return [[CAPITALS.test(key) ? key.toUpperCase() : key, text]];
  });
  return { type: "document", ...Object.fromEntries(fields), id };
}

function dateOf(date: unknown): unknown {
  if (isMap(date)) return "year" in date ? { "date-parts": [[date.year, date.month, date.day].filter(Boolean)] } : date;
  const ends = String(date).split("/");
  return ends.every((end) => /^\d{1,4}(-\d\d?){0,2}$/.test(end))
    ? { "date-parts": ends.map((end) => end.split("-").map(Number)) }
    : { literal: String(date) };
}

/** The words that may open a locator, in the style's language and in English, the longest first. */
export function locatorTerms(engine: Engine): [word: string, label: string][] {
  const own = LOCATORS.flatMap((label) =>
    ["long", "short", "symbol"].flatMap((form) =>
      [0, 1].map((plural): [string, string] => [engine.getTerm(label, form, plural)?.toLowerCase() ?? "", label]),
    ),
  );
  const english = Object.entries({
    "p.": "page",
    "pp.": "page",
    "ch.": "chapter",
    "chap.": "chapter",
    "sec.": "section",
  });
  return [...own, ...english].filter(([word]) => word !== "").sort(([a], [b]) => b.length - a.length);
}

export function citeItemFor(
  { mention, prefix, suffix, suppressAuthor }: Citation,
  terms: [word: string, label: string][],
  markup: Markup,
): CiteItem {
  const before = markup.write(prefix);
  const after = markup.write(suffix);
  const [, braced, outside = ""] = /^,?\s*(?:\{([^{}]*)\})?(.*)$/s.exec(after) ?? [];
  const written = braced ?? outside;
  const isTerm = ([word]: [string, string]): boolean =>
    written.toLowerCase().startsWith(word) && !/^\p{L}{2}/u.test(written.slice(word.length - 1));
  const [word = "", label = "page"] = terms.find(isTerm) ?? [];
  const places = written.slice(word.length).trimStart();
  const locator = braced === undefined ? (word || /^\d/.test(places) ? PLACES.exec(places)?.[0] : undefined) : places;
  const rest = braced !== undefined ? outside : locator ? places.slice(locator.length) : after;
  return {
    id: mention.key,
    "suppress-author": suppressAuthor,
    ...(before && { prefix: `${before} ` }),
    ...(locator && { label, locator }),
    ...(rest && { suffix: rest.replace(/^(?=[^\s,.;:])/, " ") }),
  };
}
