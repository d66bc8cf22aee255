import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { emptyMetadata, type Metadata } from "../../document/metadata.ts";
import { readSource } from "../../read/source.ts";
import { readCode } from "../../weave/read.ts";
import { SITE_LIST } from "./site-folder.ts";

const MARKDOWN = /\.(md|markdown)$/i;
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
}

/** What a folder holds, by absolute path. */
export interface Sources {
  posts: Map<string, Post>;
  drafts: Set<string>;
  /** The files to copy, each with its path in the site. */
  copies: Map<string, string>;
}

export async function findSources(folder: string, output: string, withDrafts: boolean): Promise<Sources> {
  const sources: Sources = { posts: new Map(), drafts: new Set(), copies: new Map() };
  const included = new Set<string>();
  const seen = new Set(existsSync(output) ? [realpathSync(output)] : []);
  for (const path of filesIn(folder, seen)) {
    const name = relative(folder, path).replaceAll(sep, "/");
    if (!MARKDOWN.test(name)) {
      sources.copies.set(path, name);
      continue;
    }
    const { metadata, dependencies } = await glanceAt(path);
    for (const dependency of dependencies) if (dependency !== path) included.add(dependency);
    if (metadata.settings.draft && !withDrafts) sources.drafts.add(path);
    else sources.posts.set(path, { path, page: name.replace(MARKDOWN, ".html"), metadata });
  }
  // A file that a post includes is a part of that post, unless it has a title of its own.
  for (const path of included) if (!sources.posts.get(path)?.metadata.title) sources.posts.delete(path);
  return sources;
}

/** `above` holds the real paths of the folders not to enter: the site's own, and those that a link would lead back to. */
function* filesIn(folder: string, above: Set<string>): Generator<string> {
  const within = new Set([...above, realpathSync(folder)]);
  for (const name of readdirSync(folder).sort()) {
    if (PRIVATE.test(name) && !FOR_HOSTS.includes(name)) continue;
    const path = join(folder, name);
    // A link that leads nowhere does not exist.
    const found = existsSync(path) ? statSync(path) : undefined;
    if (found?.isFile()) yield path;
    else if (found?.isDirectory() && !within.has(realpathSync(path)) && !existsSync(join(path, SITE_LIST))) {
      yield* filesIn(path, within);
    }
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
    const tree = await readCode(file, {}).catch(() => readCode(Object.assign(file, { value: top }), {}));
    metadata = tree.data?.metadata;
  } catch {}
  return { metadata: metadata ?? emptyMetadata(), dependencies };
}
