// What the site adds to its pages.

import { randomUUID } from "node:crypto";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { emptyMetadata } from "../../document/metadata.ts";
import type { Site } from "../../write/html/context.ts";
import { h, nodesOf, raw, serialise, style } from "../../write/html/hast.ts";
import { descendants } from "../../write/nodes.ts";
import { addressOf, relink } from "./addresses.ts";
import { showDate } from "./dates.ts";
import { type Entry, entryOf } from "./entry.ts";
import { type About, FEED } from "./feed.ts";
import { footOf, indexOf, topOf } from "./navigation.ts";
import { type OpenGraph, openGraphOf } from "./open-graph.ts";
import { type Order, warnOfLostChapters } from "./order.ts";
import siteStyle from "./site.css?raw";
import type { Post, Sources } from "./sources.ts";

/** What every page knows of the site. */
export interface Plan {
  folder: string;
  sources: Sources;
  about: About;
  /** Gives the address of the author's stylesheet from a page. */
  stylesheet: ((page: string) => string) | undefined;
}

/** One post's link with its site, which learns about the post as it is woven. Only the home page has `listed`. */
export class PageInSite implements Site {
  entry: Entry | undefined;
  openGraph: OpenGraph | undefined;
  /** Holds the place of the links to other pages, whose titles are known only when all are woven. */
  private readonly footMark = `<!--${randomUUID()}-->`;

  constructor(
    private readonly post: Post,
    private readonly file: VFile,
    private readonly plan: Plan,
    private readonly listed?: Order,
  ) {}

  readonly relink: Site["relink"] = (url, node) =>
    relink(url, node, this.post.page, this.file, this.plan.sources, this.plan.folder);

  addressOf(path: string): string | undefined {
    const name = this.plan.sources.copies.get(path);
    return name && addressOf(name, this.post.page);
  }

  completed(html: string, order: Order): string {
    return html.replace(this.footMark, () => serialise(footOf(this.post.page, order)));
  }

  surround(tree: Root): ReturnType<Site["surround"]> {
    const { post, file, listed } = this;
    const { about, sources, stylesheet } = this.plan;
    const metadata = tree.data?.metadata ?? emptyMetadata();
    if (listed && !metadata.title && tree.children[0]?.type !== "heading")
      metadata.title = [{ type: "text", value: about.title }];
    const entry = entryOf(post, tree, file);
    this.entry = entry;
    const isPage = file.data.format === "html";
    // Readers of screens find their way by a page's first heading.
    if (isPage && !descendants([tree]).some((node) => node.type === "heading" && node.depth === 1))
      metadata.title ??= [{ type: "text", value: entry.title }];
    this.openGraph = openGraphOf(entry, tree, file, about, sources);

    const { settings } = metadata;
    settings.lang ??= about.language;
    settings.description ??= entry.summary;
    settings.pagetitle ??= entry.title;
    if (entry.date && /^(\d{4}-|$)/.test(settings.date[0] ?? "")) {
      metadata.date = [{ type: "text", value: showDate(entry.date, settings.lang) }];
    }
    if (listed) warnOfLostChapters(metadata, this.plan.folder, sources, file);
    if (listed) tree.children.push({ type: "rawBlock", format: "html", value: serialise(indexOf(listed, about)) });

    const head = nodesOf([
      this.openGraph.tags,
      h("link", {
        rel: ["alternate"],
        type: "application/atom+xml",
        title: about.title,
        href: addressOf(FEED, post.page),
      }),
      isPage && [style(siteStyle), stylesheet && h("link", { rel: ["stylesheet"], href: stylesheet(post.page) })],
    ]);
    return { head, top: [topOf(post.page, about)], foot: [raw(this.footMark)] };
  }
}
