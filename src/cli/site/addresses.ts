import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { Nodes } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../document/messages.ts";
import { placeOf } from "../../document/place.ts";
import { decodeUrl, isLocal } from "../../document/resources.ts";
import { pathOfUrl } from "../../write/html/content/files.ts";
import { MARKDOWN, type Sources } from "./sources.ts";

/** The address of a file of the site, from its top or from one of its pages. */
export function addressOf(name: string, fromPage = "index.html"): string {
  return posix
    .relative(posix.dirname(`/${fromPage}`), `/${name}`)
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}

/** Turns a link to a source into one to what the site makes of it. `folder` is what a leading slash stands for. */
export function relink(url: string, node: Nodes, page: string, file: VFile, sources: Sources, folder: string): string {
  if (!isLocal(url)) return url;
  const [, address = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  const written = url.startsWith("/") ? join(folder, decodeUrl(address)) : pathOfUrl(url, placeOf(node, file), file);
  // Sources are read with composed accents, but a file that came from macOS may have decomposed ones in its name.
  const path = existsSync(written) ? written : written.normalize("NFD");
  const target = sources.posts.get(path)?.page ?? sources.copies.get(path);
  if (target !== undefined) return addressOf(target, page) + rest;
  if (sources.drafts.has(path)) warn(file, `this link leads to a draft, which is not in the site`, node);
  else if (MARKDOWN.test(path)) warn(file, `this link leads to no post: "${address}"`, node);
  return url;
}
