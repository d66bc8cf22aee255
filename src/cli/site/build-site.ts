import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { VFile } from "vfile";
import { isMessage } from "../../document/messages.ts";
import { emptyMetadata } from "../../document/metadata.ts";
import { isLocal } from "../../document/resources.ts";
import type { Format } from "../../document/settings/formats.ts";
import { readSource } from "../../read/source.ts";
import { explained } from "../../scene/system-errors.ts";
import type { WeaveOptions } from "../../weave/options.ts";
import { weave } from "../../weave/weave.ts";
import { plainText } from "../../write/plain-text.ts";
import { startProgress } from "../progress.ts";
import { exitCodeFor, reporting } from "../report.ts";
import { addressOf } from "./addresses.ts";
import { byDate, type Entry } from "./entry.ts";
import { type About, FEED, feedOf } from "./feed.ts";
import { HOME } from "./navigation.ts";
import { previewName } from "./open-graph.ts";
import { type Order, orderOf } from "./order.ts";
import { PageInSite, type Plan } from "./pages.ts";
import { SEARCH_INDEX, searchIndexOf } from "./search.ts";
import { SiteFolder } from "./site-folder.ts";
import { findSources, type Post, type Sources } from "./sources.ts";

export interface SiteBuild {
  /** Absolute. */
  folder: string;
  output: string;
  css: string | undefined;
  baseUrl: string | undefined;
  drafts: boolean;
  replace: boolean;
  weaving: WeaveOptions;
}

interface Woven {
  entry: Entry;
  html(order: Order): string;
}

/** Builds all that can be built, reports the rest, and gives the exit code. */
export async function buildSite(build: SiteBuild): Promise<number> {
  const sources = await findSources(build.folder, build.output, build.drafts);
  for (const folder of sources.leftOut)
    process.stderr.write(
      `lit-diagrams: the posts in ${relative(".", folder)} are left out, since its name starts with _\n`,
    );
  const home = [...sources.posts.values()].find(({ page }) => page === HOME);
  const posts = [...sources.posts.values()].filter((post) => post !== home);
  const about = aboutSite(home, build);
  const plan: Plan = { folder: build.folder, sources, about, stylesheet: stylesheetOf(build.css, sources) };
  const out = new SiteFolder(build.output, build.folder, build.replace);
  let faults = 0;

  /** Reports a fault that has no line in a document, and goes on. */
  async function attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      faults++;
      if (isMessage(error)) exitCodeFor(error);
      else process.stderr.write(`lit-diagrams: ${explained(error)}\n`);
    }
  }

  /** A page that cannot be made keeps its last version. */
  async function weavePage(post: Post, read: () => VFile, listed?: Order): Promise<Woven[]> {
    const woven: Woven[] = [];
    await attempt(async () => {
      const file = read();
      const page = new PageInSite(post, file, plan, listed);
      file.data.site = page;
      const exitCode = await reporting(file, async () => {
        const suitable: Format[] = listed ? ["html"] : ["html", "revealjs"];
        const html = String(await weave(file, { ...build.weaving, ...post.reading, root: build.folder, suitable }));
        const image = await page.openGraph?.draw?.();
        if (image) await attempt(() => out.write(previewName(post.page), image));
        if (page.entry) woven.push({ entry: page.entry, html: (order) => page.completed(html, order) });
      });
      faults += exitCode;
    });
    if (woven.length === 0) for (const name of [post.page, previewName(post.page)]) out.keep(name);
    return woven;
  }

  for (const [path, name] of sources.copies) await attempt(() => out.write(name, readFileSync(path)));
  const sourceOf = (post: Post): VFile => readSource(relative(".", post.path), build.weaving.encoding);
  const built = (await inParallel(posts, (post) => weavePage(post, () => sourceOf(post)))).flat();
  const entries = built.map(({ entry }) => entry).sort(byDate);
  const order = orderOf(entries, home?.metadata.settings.chapters, build.folder, sources);

  // The author's own index or feed takes the place of ours.
  const copied = new Set(sources.copies.values());
  const blank: Post = { path: build.folder, page: HOME, metadata: emptyMetadata() };
  const readHome = (): VFile =>
    home ? sourceOf(home) : new VFile({ path: join(build.folder, "index.md"), value: "" });
  if (home || !copied.has(HOME)) built.push(...(await weavePage(home ?? blank, readHome, order)));
  built.sort((a, b) => byDate(a.entry, b.entry));
  for (const { entry, html } of built) await attempt(() => out.write(entry.page, html(order)));
  if (!copied.has(FEED)) await attempt(() => out.write(FEED, feedOf(entries, about)));
  await attempt(async () => out.write(SEARCH_INDEX, await searchIndexOf(built.map(({ entry }) => entry))));
  await attempt(() => out.finish());

  const count = entries.length === posts.length ? `${posts.length}` : `${entries.length} of ${posts.length}`;
  const hint = build.baseUrl ? "" : "; give --base-url before publishing, for the feed and link previews";
  process.stderr.write(`built ${count} post${posts.length === 1 ? "" : "s"} in ${build.output}${hint}\n`);
  return faults > 0 ? 1 : 0;
}

/** The front matter of `index.md` speaks for the site. */
function aboutSite(home: Post | undefined, { folder, baseUrl }: SiteBuild): About {
  const { title = [], authors, settings, subtitle } = home?.metadata ?? emptyMetadata();
  return {
    title: plainText(title) || basename(folder),
    description: settings.description ?? (subtitle && plainText(subtitle)),
    authors: authors.map(plainText),
    language: settings.lang,
    baseUrl,
  };
}

/** A stylesheet from elsewhere joins the files to copy. */
function stylesheetOf(css: string | undefined, { copies }: Sources): Plan["stylesheet"] {
  if (css === undefined) return undefined;
  if (!isLocal(css)) return () => css;
  const name = copies.get(resolve(css)) ?? basename(css);
  copies.set(resolve(css), name);
  return (page) => addressOf(name, page);
}

/** Each post's program has a process of its own, so as many are under way as there are processors. */
async function inParallel<Result>(posts: Post[], work: (post: Post) => Promise<Result>): Promise<Result[]> {
  const progress = startProgress();
  const results: Result[] = [];
  const waiting = posts.values();
  const worker = async (): Promise<void> => {
    for (const post of waiting) {
      progress.show(`building ${post.page} (${results.length} of ${posts.length} done)`);
      results.push(await work(post));
    }
  };
  await Promise.all(Array.from({ length: Math.max(2, availableParallelism()) }, worker)).finally(progress.stop);
  return results;
}
