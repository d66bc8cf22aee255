// Local files that a document refers to go inside the output, so that it is all that a reader needs.

import { readFileSync, statSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { VFile } from "vfile";
import { addDependency, fail, warn } from "../../../document/messages.ts";
import type { Place } from "../../../document/place.ts";
import { decodeUrl, findFile, isFile, isLocal, resourceFolders } from "../../../document/resources.ts";
import type { Context } from "../context.ts";

const MEDIA_TYPES: Record<string, string> = {
  ".apng": "image/apng",
  ".avif": "image/avif",
  ".bmp": "image/bmp",
  ".gif": "image/gif",
  ".ico": "image/x-icon",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
  ".mov": "video/quicktime",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
  ".m4a": "audio/mp4",
  ".mp3": "audio/mpeg",
  ".ogg": "audio/ogg",
  ".wav": "audio/wav",
  ".otf": "font/otf",
  ".ttf": "font/ttf",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};
const MOST_EMBEDDED_MB = 100;

/** Nothing for a kind of file that browsers do not show. */
export const mediaTypeOf = (name: string): string | undefined => MEDIA_TYPES[extname(name).toLowerCase()];

/** The absolute path that an address means where it is written. */
export const pathOfUrl = (url: string, at: Place, file: VFile): string =>
  resolve(file.cwd, dirname(at.file), decodeUrl(url.replace(/[?#].*/s, "")));

/** The same, unless the file is in one of the other folders that pandoc would search. */
export function findUrl(url: string, at: Place, { file, settings }: Context): string {
  const folders = file.data.site ? [] : resourceFolders(settings["resource-path"], file);
  return findFile([decodeUrl(url.replace(/[?#].*/s, ""))], at, folders, file)?.path ?? pathOfUrl(url, at, file);
}

export function readEmbedded(path: string, at: Place, file: VFile): Buffer {
  addDependency(file, path);
  if (!isFile(path)) fail(file, `cannot find the file "${path}"`, at);
  if (statSync(path).size > MOST_EMBEDDED_MB * 2 ** 20) {
    fail(file, `"${path}" is over ${MOST_EMBEDDED_MB} MB, too large to embed; give it a web address`, at);
  }
  return readFileSync(path);
}

/** The address under which the output has a local file. */
export function embed(path: string, at: Place, file: VFile): string {
  return (
    file.data.site?.addressOf(path) ??
    `data:${mediaTypeOf(path)};base64,${readEmbedded(path, at, file).toString("base64")}`
  );
}

/** Like `embed` for an address, which stays as it is unless it names a picture, a recording or a font on this machine. */
export function embedUrl(url: string, at: Place, context: Context, from: Place = at): string {
  const { file } = context;
  const path = isLocal(url) ? findUrl(url, from, context) : "";
  if (!mediaTypeOf(path)) return url;
  if (isFile(path)) return embed(path, at, file) + (/#[\w-]+$/.exec(url)?.[0] ?? "");
  addDependency(file, path);
  if (!url.startsWith("/")) warn(file, `cannot find "${url}", so it is not embedded`, at);
  return url;
}
