// The ways from one page of a site to the others.
import type { Element } from "hast";
import { type Content, h, lines, nodesOf, script } from "../../write/html/hast.ts";
import { addressOf } from "./addresses.ts";
import { showDate } from "./dates.ts";
import type { Entry } from "./entry.ts";
import { type About, FEED } from "./feed.ts";
import type { Order } from "./order.ts";
import { SEARCH_INDEX } from "./search.ts";
import searchBox from "./search-box.js?raw";

export const HOME = "index.html";

/** The link home, and the search box, which shows only where scripts run. */
export function topOf(page: string, { title }: About): Element {
  const box = h("input", { type: "search", placeholder: "Search", ariaLabel: "Search this site" });
  const search = h(
    "form.lit-search",
    { role: "search", hidden: true, dataIndex: addressOf(SEARCH_INDEX, page) },
    box,
    h("ol", { ariaLive: "polite" }),
  );
  const home = page !== HOME && h("a", { href: addressOf(HOME, page) }, title);
  return h("nav.lit-site", { ariaLabel: "Site" }, home, search, script(searchBox, { type: "module" }));
}

/** The links to a page's neighbours, and a book's chapters for the margin. */
export function footOf(page: string, { isBook, parts }: Order): Element[] {
  const listed = parts.flatMap(({ entries }) => entries);
  const reading = isBook ? listed : listed.filter(({ date }) => date).toReversed();
  const index = reading.findIndex((entry) => entry.page === page);
  const link = (entry: Entry | undefined, rel: "prev" | "next"): Content =>
    entry && h("a", { href: addressOf(entry.page, page), rel: [rel] }, entry.title);
  const neighbours =
    index < 0 && !isBook ? [] : nodesOf([link(reading[index - 1], "prev"), link(reading[index + 1], "next")]);
  const chapters = parts.map(({ title, entries }) => [
    title && h("p", {}, title),
    h("ol", {}, lines(entries.map((entry) => chapterItem(entry, page)))),
  ]);
  return [
    ...(neighbours.length > 0 ? [h("nav.lit-neighbours", { ariaLabel: "Previous and next" }, neighbours)] : []),
    ...(isBook ? [h("nav.lit-chapters", { ariaLabel: "Chapters" }, lines(chapters))] : []),
  ];
}

function chapterItem({ page, title }: Entry, from: string): Element {
  return h("li", {}, h("a", { href: addressOf(page, from), ariaCurrent: page === from ? "page" : undefined }, title));
}

/** What the home page lists. */
export function indexOf({ isBook, parts }: Order, { language }: About): Element[] {
  const lists = parts.flatMap(({ title: part, entries }) => {
    const items = entries.map(({ page, title, date, summary }) =>
      h(
        "li",
        {},
        h(part ? "h3" : "h2", {}, h("a", { href: addressOf(page) }, title)),
        date && h("time", { dateTime: date.day }, showDate(date, language)),
        summary && h("p", {}, summary),
      ),
    );
    return [...(part ? [h("h2", {}, part)] : []), h("ul.lit-posts", {}, lines(items))];
  });
  return isBook ? lists : [...lists, h("p.lit-site", {}, h("a", { href: FEED }, "Atom feed"))];
}
