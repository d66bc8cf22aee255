// What stands around the content of a page or a deck.

import { relative } from "node:path";
import type { Element, ElementContent } from "hast";
import type { Heading } from "mdast";
import { type Place, startOfFile } from "../../document/place.ts";
import { attributesOf, hasClass } from "../../document/tree.ts";
import { TOKEN_COLOURS } from "../highlight/index.ts";
import { plainText } from "../plain-text.ts";
import content from "./content/content.css?raw";
import { convert } from "./content/convert.ts";
import { embedUrl, isLocal, pathOfUrl, readEmbedded } from "./content/files.ts";
import { counterStyles } from "./content/lists.ts";
import { embedInHtml, isHtmlFormat } from "./content/raw-html.ts";
import type { Context } from "./context.ts";
import { type Content, cssUrl, h, lines, nodesOf, raw, serialise, style } from "./hast.ts";

/** The stylesheet that converted nodes need. */
export function contentStyle(): string {
  const tokens = Object.entries(TOKEN_COLOURS).map(([kind, colour]) => `.lit-${kind}{--lit-token:${colour}}`);
  return [content, ...tokens, counterStyles()].join("\n");
}

export const meta = (name: string, value: string | undefined): Content => value && h("meta", { name, content: value });

export function wholeDocument(title: string, head: Content, body: Content, lang?: string, dir?: string): string {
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
  const { metadata, variables, nodes } = context;
  const words = metadata.title ?? nodes.find((node) => node.type === "heading")?.children ?? [];
  const fullHead = [
    metadata.authors.map((author) => meta("author", plainText(author))),
    meta("description", variables.text("description")),
    meta("keywords", variables.list("keywords").join(", ")),
    head,
    variables.list("css").map((url) => stylesheet(url, context)),
    included("header-includes", context),
  ];
  const title = variables.text("pagetitle") ?? (plainText(words).trim() || name);
  return wholeDocument(title, fullHead, body, variables.text("lang"), variables.text("dir"));
}

export const placeOfKey = (key: string, { metadata, file }: Context): Place =>
  metadata.places[key] ?? startOfFile(file);

function stylesheet(url: string, context: Context): Element {
  const { file } = context;
  const at = placeOfKey("css", context);
  const path = pathOfUrl(url, at, file);
  const href = isLocal(url) ? file.data.site?.addressOf(path) : url;
  if (href !== undefined) return h("link", { rel: ["stylesheet"], href });
  const from = { ...at, file: relative(file.cwd, path) };
  const css = String(readEmbedded(path, at, file)).replace(/url\(\s*(["']?)([^"'()]+)\1\s*\)/g, (whole, _, address) => {
    const embedded = embedUrl(address, at, file, from);
    return embedded === address ? whole : cssUrl(embedded);
  });
  return style(css);
}

/** The HTML in a variable, given as it is or inside pandoc's raw fences and spans. TeX is left out. */
export function included(key: string, context: Context): ElementContent[] {
  const values = context.variables.raw(key, (format) => isHtmlFormat(format, context.isDeck));
  return values.flatMap((value) => {
    const html = /^ *<[a-z!][\s\S]*>/im.exec(value)?.[0];
    return html ? raw(embedInHtml(html, placeOfKey(key, context), context.file)) : [];
  });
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
  const deepest = Number(context.variables.text("toc-depth") ?? usualDepth);
  const root = h("ol");
  const open: { depth: number; item: Element }[] = [];
  for (const heading of headings) {
    if (heading.depth > deepest || hasClass(heading, "unlisted")) continue;
    const href = `#${encodeURIComponent(attributesOf(heading).id ?? "")}`;
    const item = h("li", {}, h("a", { href }, convert(heading.children, { ...context, isCopy: true })));
    while ((open.at(-1)?.depth ?? 0) >= heading.depth) open.pop();
    const parent = open.at(-1)?.item;
    if (parent?.children.length === 1) parent.children.push(h("ol"));
    ((parent?.children[1] as Element | undefined) ?? root).children.push(item);
    open.push({ depth: heading.depth, item });
  }
  return root;
}
