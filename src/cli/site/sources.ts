import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { emptyMetadata, type Metadata } from "../../document/metadata.ts";
import { identityOf } from "../../node/same-file.ts";
import type { Given } from "../../read/request.ts";
import { readSource } from "../../read/source.ts";
import { isReallyMarkdown } from "../../weave/language.ts";
import type { WeaveOptions } from "../../weave/options.ts";
import { readCode } from "../../weave/read.ts";
import { isMarkedDraft } from "./drafts.ts";
import { SITE_LIST } from "./site-folder.ts";

export const MARKDOWN = /\.(md|markdown|qmd)$/i;
const PAGE_SOURCE = /\.(md|markdown|qmd|lhs)$/i;
/** What other generators make pages of. Here it is copied, unless it is a draft. */
const FOREIGN_POST = /\.(rmd|mdx|mdown|mkd|html?|org|rst|adoc|txt|tex|lhs)$/i;
const WITH_BIRD_TRACKS: Given = {
  metadataFiles: [],
  metadata: [],
  variables: [],
  extensions: new Map([["literate_haskell", true]]),
  templateFolders: [],
  warnings: [],
};
const PRIVATE = /^(_|\.(?!well-known$|htaccess$|nojekyll$)|node_modules$|#.*#$)|~$/;
/** Files at the top that hosts read, though their names look private. */
const FOR_HOSTS = ["_redirects", "_headers"];

export interface Post {
  /** Absolute. */
  path: string;
  /** The path of its page in the site, with slashes. */
  page: string;
  /** As far as it is known before any code has run. */
  metadata: Metadata;
  reading?: WeaveOptions;
}

/** What a folder holds, by absolute path. */
export interface Sources {
  posts: Map<string, Post>;
  drafts: Set<string>;
  /** The files to copy, each with its path in the site. */
  copies: Map<string, string>;
  /** Folders that hold posts, but whose names are private. */
  leftOut: string[];
}

export async function findSources(folder: string, output: string, withDrafts: boolean): Promise<Sources> {
  const sources: Sources = { posts: new Map(), drafts: new Set(), copies: new Map(), leftOut: [] };
  const included = new Set<string>();
  const seen = new Set(existsSync(output) ? [realpathSync(output)] : []);
  for (const path of filesIn(folder, seen, sources.leftOut)) {
    const name = relative(folder, path).replaceAll(sep, "/");
    const text = MARKDOWN.test(name) || FOREIGN_POST.test(name) ? textOf(path) : "";
    const reading = readingOf(path, text);
    const { metadata, dependencies } = reading ? await glanceAt(path) : { metadata: emptyMetadata(), dependencies: [] };
    for (const dependency of dependencies) if (dependency !== path) included.add(dependency);
    if ((metadata.settings.draft || isMarkedDraft(text)) && !withDrafts) sources.drafts.add(path);
    else if (reading) sources.posts.set(path, { path, page: name.replace(PAGE_SOURCE, ".html"), metadata, reading });
    else sources.copies.set(path, name);
  }
  // A file that a post includes is a part of that post, unless it has a title of its own.
  for (const path of included) if (!sources.posts.get(path)?.metadata.title) sources.posts.delete(path);
  return sources;
}

function textOf(path: string): string {
  try {
    return String(readSource(path));
  } catch {
    return "";
  }
}

/** How a file is read as a post, or nothing if it is none. */
function readingOf(path: string, text: string): WeaveOptions | undefined {
  // Quarto writes NAME.md beside its source, and markdown-unlit's README.lhs is a link to README.md.
  if (!/\.(md|markdown)$/i.test(path) && existsSync(path.replace(/\.\w+$/, ".md"))) return undefined;
  if (MARKDOWN.test(path)) return {};
  if (!PAGE_SOURCE.test(path)) return undefined;
  const hasFrontMatter = /^(---|\+\+\+)[ \t]*\n\w+\s*[:=]/.test(text);
  if (hasFrontMatter && /^> /m.test(text) && !/^(```|~~~).*haskell/m.test(text))
    return { from: "markdown", given: WITH_BIRD_TRACKS };
  return hasFrontMatter || isReallyMarkdown(text) ? { from: "markdown" } : undefined;
}

/** `above` holds the real paths of the folders not to enter: the site's own, and those that a link would lead back to. */
function* filesIn(folder: string, above: Set<string>, leftOut: string[]): Generator<string> {
  const within = new Set([...above, realpathSync(folder)]);
  for (const name of readdirSync(folder).sort()) {
    const path = join(folder, name);
    if (PRIVATE.test(name) && !FOR_HOSTS.includes(name)) {
      const isFolder = name.startsWith("_") && identityOf(path)?.isDirectory();
      if (isFolder && holdsPosts(path)) leftOut.push(path);
      continue;
    }
    // A link that leads nowhere does not exist.
    const found = existsSync(path) ? statSync(path) : undefined;
    if (found?.isFile()) yield path;
    else if (found?.isDirectory() && !within.has(realpathSync(path)) && !existsSync(join(path, SITE_LIST))) {
      yield* filesIn(path, within, leftOut);
    }
  }
}

function holdsPosts(folder: string): boolean {
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" }).some((name) => PAGE_SOURCE.test(name));
  } catch {
    return false;
  }
}

/** Reads a post without running it. Any fault will be met again, and reported, when it is woven. */
async function glanceAt(path: string): Promise<{ metadata: Metadata; dependencies: Iterable<string> }> {
  let metadata: Metadata | undefined;
  const dependencies = new Set<string>();
  try {
    const file = readSource(relative(".", path));
    file.data.dependencies = dependencies;
    // A draft may well be unfinished further down, so its front matter is also read alone.
    const top = /^---\r?\n[\s\S]*?\n(---|\.\.\.)[ \t]*(\r?\n|$)/.exec(String(file))?.[0] ?? "";
    const tree = await readCode(file, { from: "markdown" }).catch(() =>
      readCode(Object.assign(file, { value: top }), { from: "markdown" }),
    );
    metadata = tree.data?.metadata;
  } catch {}
  return { metadata: metadata ?? emptyMetadata(), dependencies };
}
