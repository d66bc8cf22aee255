import { escapeXml } from "../../backends/svg/markup.ts";
import { addressOf } from "./addresses.ts";
import type { Entry } from "./entry.ts";

export const FEED = "feed.xml";

/** The site as a whole. */
export interface About {
  title: string;
  description: string | undefined;
  authors: string[];
  language: string | undefined;
  /** It ends in a slash. */
  baseUrl: string | undefined;
}

/** An Atom feed of summaries. With no base URL its links are relative to the feed. */
export function feedOf(entries: Entry[], { title, description, authors, baseUrl }: About): string {
  const tag = (name: string, text: string | undefined): string[] =>
    text ? [`<${name}>${escapeXml(text)}</${name}>`] : [];
  const link = (rel: string, name: string): string =>
    `<link rel="${rel}" href="${escapeXml((baseUrl ?? "") + addressOf(name))}"/>`;
  const id = (name: string): string[] =>
    tag("id", (baseUrl ?? `urn:lit-diagrams:${encodeURIComponent(title)}:`) + addressOf(name));
  const people = (names: string[]): string[] => names.map((name) => `<author>${tag("name", name)}</author>`);
  const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  const latest = entries.reduce((most, { updated }) => Math.max(most, updated.getTime()), 0);
  const body = [
    ...tag("title", title),
    ...tag("subtitle", description),
    ...id(FEED),
    link("self", FEED),
    link("alternate", "index.html"),
    ...tag("updated", new Date(latest).toISOString()),
    // Atom wants an author for every entry, and this one stands in.
    ...people(authors.length > 0 ? authors : [title]),
    ...entries.flatMap((entry) => [
      "<entry>",
      ...indented([
        ...tag("title", entry.title),
        ...id(entry.page),
        link("alternate", entry.page),
        ...tag("published", entry.date?.instant.toISOString()),
        ...tag("updated", entry.updated.toISOString()),
        ...people(entry.authors),
        ...tag("summary", entry.summary),
      ]),
      "</entry>",
    ]),
  ];
  const opening = ['<?xml version="1.0" encoding="UTF-8"?>', '<feed xmlns="http://www.w3.org/2005/Atom">'];
  return [...opening, ...indented(body), "</feed>\n"].join("\n");
}
