// From the TeX in an entry's fields to the text of an item of CSL.
import { plugins } from "@citation-js/core";

export interface Entry {
  label: string;
  properties: Record<string, unknown>;
}

const SHOWN =
  /^(author|editor|(book|main|journal|event|issue)?(sub)?title|titleaddon|journal|series|year|month|date|volume|number|issue|pages|edition|publisher|organization|institution|school|howpublished|address|location|type|entrysubtype|doi|url|eprint|eprinttype|archiveprefix|crossref|langid|language)$/;
const SHOWN_BY_STYLES =
  /^(note|addendum|translator|bookauthor|short(title|journal)|chapter|day|urldate|origdate|eventdate|venue|version|volumes|pagetotal|isbn|issn|eid)$/;
const GENRES = new Map([
  ["phdthesis", "PhD thesis"],
  ["mathesis", "Master’s thesis"],
  ["techreport", "Technical report"],
]);
/** Commands that the library does not know. */
const SIGNS: Record<string, string> = { aa: "å", AA: "Å", dots: "…", ldots: "…", relax: "", protect: "", xspace: "" };

/** What is never shown, such as an abstract, may hold anything. */
export const shownFields = ({ properties }: Entry, isForStyle: boolean): [key: string, value: string][] =>
  Object.entries(properties).flatMap(([key, value]) =>
    SHOWN.test(key) || (isForStyle && SHOWN_BY_STYLES.test(key)) ? [[key, String(value)]] : [],
  );

const unescaped = (url: string): string =>
  url.replace(/\\(?:textasciitilde ?|~)(\{\})?|\$\\sim\$/g, "~").replace(/\{?\\([_%#&$])\}?/g, "$1");

/** The first entry as an item. The library would respell maths and addresses, so those are carried past it. */
export function itemOf(entries: Entry[], isForStyle: boolean): unknown {
  const carried: string[] = [];
  const carry = (text: string): string => `⟦${carried.push(text) - 1}⟧`;
  function prepare([key, value]: [string, unknown]): [string, unknown] {
    if (key === "url" || key === "doi") return [key, unescaped(String(value).replace(/^\\url\{(.*)\}$/, "$1"))];
    const text = String(value)
      .replace(/\\(?:noopsort|noop|SortNoop|sortkey)\s*\{[^{}]*\}/gi, "")
      .replace(/\\url\s*\{((?:[^{}]|\{\})*)\}/g, (_, url) => carry(unescaped(url)))
      .replace(/(?<!\\)\$([^$]+)\$/g, (maths, tex) => (key.endsWith("title") ? carry(`<math>${tex}</math>`) : maths))
      .replace(/\\((?:La|Bib|Xe|Lua)?TeX)(?![a-zA-Z])/g, "{$1}")
      .replace(/\\([a-zA-Z]+) ?/g, (command, name) => (Object.hasOwn(SIGNS, name) ? String(SIGNS[name]) : command));
    const isStray = (text.match(/(?<!\\)\$/g)?.length ?? 0) % 2 === 1;
    return [key, isStray ? text.replace(/(?<!\\)\$/g, "\\$") : text];
  }
  const prepared = entries.map((entry) => ({
    ...entry,
    properties: Object.fromEntries(Object.entries(entry.properties).map(prepare)),
  }));
  plugins.config.get("@bibtex").parse.sentenceCase = isForStyle ? "english" : "never";
  const [converted = {}] = plugins.input.data(prepared, "@biblatex/entries+list") as Record<string, unknown>[];
  const item = JSON.parse(JSON.stringify(converted), (_, value) =>
    typeof value === "string"
      ? value
          .replace(/⟦(\d+)⟧/g, (_, index) => String(carried[index]))
          .replace(/[ıȷ](?=\p{M})/gu, (letter) => (letter === "ı" ? "i" : "j"))
          .normalize("NFC")
      : value,
  );
  // To BibTeX and pandoc, a "van" is left out of a citation.
  for (const name of isForStyle ? [item.author ?? [], item.editor ?? []].flat() : []) {
    name["dropping-particle"] ??= name["non-dropping-particle"];
    delete name["non-dropping-particle"];
  }
  const { eprint, archiveprefix, eprinttype = archiveprefix } = entries[0]?.properties ?? {};
  const isArxiv =
    eprint && /^arxiv$/i.test(String(eprinttype ?? (/^(arxiv:)?\d{4}\.\d{4}/i.test(String(eprint)) && "arxiv")));
  const preprint = isArxiv ? `https://arxiv.org/abs/${String(eprint).replace(/^arxiv:/i, "")}` : undefined;
  return { ...item, genre: GENRES.get(String(item.genre)) ?? item.genre, URL: item.URL ?? preprint };
}
