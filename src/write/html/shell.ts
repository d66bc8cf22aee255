// What stands around the content of a page or a deck.

import { relative } from "node:path";
import type { Element, ElementContent } from "hast";
import type { Heading } from "mdast";
import { type CodeStyle, OWN_CODE_STYLE } from "../../document/code-styles.ts";
import { addDependency, warn } from "../../document/messages.ts";
import { type Place, startOfFile } from "../../document/place.ts";
import { withoutNumber } from "../../document/references/numbers.ts";
import { isFile, isLocal } from "../../document/resources.ts";
import type { Key } from "../../document/settings/keys.ts";
import { THEME } from "../../document/theme.ts";
import { attributesOf, hasClass } from "../../document/tree.ts";
import { plainText } from "../plain-text.ts";
import common from "./common.css?raw";
import alternatives from "./content/alternatives.css?raw";
import content from "./content/content.css?raw";
import { convert } from "./content/convert.ts";
import { embedUrl, findUrl, readEmbedded } from "./content/files.ts";
import { counterStyles } from "./content/lists.ts";
import { embedInHtml } from "./content/raw-html.ts";
import type { Context } from "./context.ts";
import { type Content, cssUrl, h, lines, nodesOf, raw, serialise, style } from "./hast.ts";

/** The look that pages and decks share, in the theme's colours. */
export function commonStyle(): string {
  const colours = Object.entries(THEME).map(([name, hex]) => `--lit-${name}:#${hex.toLowerCase()}`);
  return `:root{${colours.join(";")}}\n${common}`;
}

/** The stylesheet that converted nodes need. */
export function contentStyle(chosen: CodeStyle | undefined): string {
  const tokens = Object.entries((chosen ?? OWN_CODE_STYLE).tokens).map(
    ([kind, { colour, isBold, isItalic }]) =>
      `.lit-${kind}{--lit-token:var(--lit-token-${kind},#${colour})${isBold ? ";font-weight:bold" : ""}${isItalic ? ";font-style:italic" : ""}}`,
  );
  // A style that the author chose keeps its ground in a dark page too.
  const panel = chosen
    ? [`pre.lit-code{--lit-lighten:0%;--lit-stress:#ffd54a55;background:#${chosen.ground};color:#${chosen.ink}}`]
    : [];
  return [content, alternatives, ...tokens, ...panel, counterStyles()].join("\n");
}

export const meta = (name: string, value: string | undefined): Content => value && h("meta", { name, content: value });

export function wholeDocument(title: string, head: Content, body: Content, lang = "en", dir?: string): string {
  const start = [
    h("meta", { charSet: "utf-8" }),
    meta("viewport", "width=device-width, initial-scale=1"),
    meta("generator", "lit-diagrams"),
    h("title", {}, title),
  ];
  const html = h("html", { lang, dir }, lines(h("head", {}, lines(start, head)), h("body", {}, lines(body))));
  return serialise([{ type: "doctype" }, ...lines(html)]);
}

/** A whole file, with what the front matter asks for. The author's styles come last, so that they win. */
export function documentOf(context: Context, name: string, head: Content, body: Content): string {
  const { metadata, settings, nodes } = context;
  const words = metadata.title ?? nodes.find((node) => node.type === "heading")?.children ?? [];
  const fullHead = [
    metadata.authors.map((author) => meta("author", plainText(author))),
    meta("description", settings.description),
    meta("keywords", settings.keywords.join(", ")),
    head,
    settings.css.map((url) => stylesheet(url, context)),
    included("header-includes", context),
  ];
  const title = settings.pagetitle ?? (plainText(words).trim() || name);
  // With no `lang`, a title in another script is at least not called English.
  const lang = settings.lang ?? (/\p{L}/u.test(title) && !/[a-z]/i.test(title) ? "und" : undefined);
  return wholeDocument(title, fullHead, body, lang, settings.dir);
}

export const placeOfKey = (key: Key, { metadata, file }: Context): Place => metadata.places[key] ?? startOfFile(file);

function stylesheet(url: string, context: Context): Element {
  const { file } = context;
  const at = placeOfKey("css", context);
  const path = findUrl(url, at, context);
  const href = isLocal(url) ? file.data.site?.addressOf(path) : url;
  if (href !== undefined) return h("link", { rel: ["stylesheet"], href });
  if (context.isDeck && !isFile(path)) {
    addDependency(file, path);
    warn(file, `cannot find the stylesheet "${url}", so it is not embedded`, at);
    return h("link", { rel: ["stylesheet"], href: url });
  }
  const from = { ...at, file: relative(file.cwd, path) };
  const css = String(readEmbedded(path, at, file)).replace(/url\(\s*(["']?)([^"'()]+)\1\s*\)/g, (whole, _, address) => {
    const embedded = embedUrl(address, at, context, from);
    return embedded === address ? whole : cssUrl(embedded);
  });
  return style(css);
}

/** The raw HTML of a key, and of the files that add to it. */
export function included(
  key: "header-includes" | "include-before" | "include-after",
  context: Context,
): ElementContent[] {
  return context.settings[key].flatMap(({ html, place }) => (html ? raw(embedInHtml(html, place, context)) : []));
}

/** The title, and who wrote it when. */
export function titleLines(context: Context): ElementContent[] {
  const { title, subtitle, authors, institutes, date } = context.metadata;
  return nodesOf([
    title && h("h1.lit-title", {}, convert(title, context)),
    subtitle && h("p.lit-subtitle", {}, convert(subtitle, context)),
    authors.length > 0 &&
      h("p.lit-authors", {}, lines(authors.map((author) => h("span", {}, convert(author, context))))),
    institutes.map((institute) => h("p.lit-institute", {}, convert(institute, context))),
    date && h("p.lit-date", {}, convert(date, context)),
  ]);
}

/** Links to the headings, nested as they are, down to `toc-depth`. */
export function contentsList(headings: Heading[], usualDepth: number, context: Context): Element {
  const deepest = context.settings["toc-depth"] ?? usualDepth;
  const root = h("ol");
  const open: { depth: number; item: Element }[] = [];
  for (const heading of headings) {
    if (heading.depth > deepest || hasClass(heading, "unlisted")) continue;
    const href = `#${encodeURIComponent(attributesOf(heading).id ?? "")}`;
    // A deck's list counts its own items.
    const words = context.isDeck ? withoutNumber(heading.children) : heading.children;
    const item = h("li", {}, h("a", { href }, convert(words, { ...context, isCopy: true })));
    while ((open.at(-1)?.depth ?? 0) >= heading.depth) open.pop();
    const parent = open.at(-1)?.item;
    if (parent?.children.length === 1) parent.children.push(h("ol"));
    ((parent?.children[1] as Element | undefined) ?? root).children.push(item);
    open.push({ depth: heading.depth, item });
  }
  return root;
}
