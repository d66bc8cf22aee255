// Where the files are that a document names.

import { statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, extname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { VFile } from "vfile";
import { addDependency } from "./messages.ts";
import type { Metadata } from "./metadata.ts";
import { nameOf, type Place } from "./place.ts";

declare module "vfile" {
  interface DataMap {
    /** @internal In a site, the folder that an address with a leading slash starts from. */
    root: string | undefined;
  }
}

/** A file that a document refers to. */
export interface Located {
  /** As messages show it. */
  name: string;
  /** Absolute. */
  path: string;
}

/** Tried for an image's name without one, as LaTeX does. */
const IMAGE_EXTENSIONS = [".svg", ".pdf", ".png", ".jpg", ".jpeg", ".eps"];

/** Whether an address names a file by its path. A scheme has two letters or more, unlike a drive. */
export const isLocal = (url: string): boolean => !/^([a-z][a-z\d+.-]+:|\/\/|#|\?|$)/i.test(url);

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function decodeUrl(url: string): string {
  try {
    return /^file:/i.test(url) ? fileURLToPath(url) : decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** The first of these names that is a file: beside the file that names it, or else in one of `folders`. */
export function findFile(names: string[], at: Place, folders: string[], file: VFile): Located | undefined {
  const { root } = file.data;
  const fromRoot = root === undefined ? [] : names.flatMap((name) => (name.startsWith("/") ? join(root, name) : []));
  for (const folder of [dirname(at.file), ...folders]) {
    // Sources are read with composed accents, but a file that came from macOS may have decomposed ones in its name.
    for (const written of [...fromRoot, ...names].flatMap((name) => [name, name.normalize("NFD")])) {
      const name = isAbsolute(written) ? written : join(folder, written);
      if (isFile(resolve(file.cwd, name))) return { name, path: resolve(file.cwd, name) };
    }
  }
  return undefined;
}

/** Where pandoc would look, after the document's own folder: the resource path and the working directory. */
export function resourceFolders(resourcePath: string[], file: VFile): string[] {
  const home = dirname(nameOf(file));
  const given = resourcePath.flatMap((folder) => (isAbsolute(folder) ? folder : [folder, join(home, folder)]));
  return [home, ...given, "."];
}

/** The absolute path of a local image, which is noted as a dependency. */
export function findImage(url: string, at: Place, { settings, setUp }: Metadata, file: VFile): string | undefined {
  const spellings = [url, decodeUrl(url.replace(/[?#].*/, "")), url.replaceAll("\\", "/")];
  const usual = settings["default-image-extension"]?.replace(/^\.?/, ".");
  const extensions = usual ? [usual, ...IMAGE_EXTENSIONS] : IMAGE_EXTENSIONS;
  const hasExtension = /^\.[a-z]{3,4}$/i.test(extname(url));
  const names = hasExtension ? spellings : [...spellings, ...extensions.map((extension) => url + extension)];
  const bases = resourceFolders(settings["resource-path"], file);
  const graphics = setUp.graphicsPath.flatMap((folder) =>
    bases.map((base) => (isAbsolute(folder) ? folder : join(base, folder))),
  );
  const found = findFile([...new Set(names)], at, [...bases, ...graphics], file);
  // A missing one too, so that a watcher sees it come.
  addDependency(file, found?.path ?? resolve(file.cwd, dirname(at.file), url));
  return found?.path;
}

/** Where pandoc keeps a user's templates and defaults. */
export function pandocDataFolders(given?: string): string[] {
  const data = process.env.XDG_DATA_HOME ?? join(homedir(), ".local/share");
  return given === undefined ? [join(data, "pandoc"), join(homedir(), ".pandoc")] : [given];
}
