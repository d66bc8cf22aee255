// citeproc-js is under the CPAL or the AGPL, so it is not bundled. An author who wants a style installs it.
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import type { VFile } from "vfile";
import { fail, warn } from "../../../../document/messages.ts";
import type { Metadata } from "../../../../document/metadata.ts";
import { nameOf, type Place } from "../../../../document/place.ts";
import { findFile, isLocal, pandocDataFolders, resourceFolders } from "../../../../document/resources.ts";
import { readDependency } from "../../../source.ts";

export interface CiteItem {
  id: string;
  prefix?: string;
  suffix?: string;
  label?: string;
  locator?: string;
  "suppress-author"?: boolean;
  "author-only"?: boolean;
}

export interface Cluster {
  citationID: string;
  citationItems: CiteItem[];
  properties: { noteIndex: number; unsorted: boolean };
}

/** The little that we use of citeproc-js's engine. */
export interface Engine {
  opt: { class: string; development_extensions: Record<string, boolean> };
  rebuildProcessorState(
    clusters: Cluster[],
    mode: "html",
    uncited: string[],
  ): [id: string, note: number, html: string][];
  makeCitationCluster(items: CiteItem[]): string;
  makeBibliography(): false | [{ entry_ids: string[][] }, string[]];
  getTerm(name: string, form: string, plural: number): string | undefined;
}

interface Library {
  Engine: new (system: object, style: string, language?: string, isForced?: boolean) => Engine;
  debug(message: string): void;
}

const FALLBACK = "so citations are in the built-in author-date style";

/** The engine for the document's style. Nothing, with a warning, if the style or the library is not there. */
export async function engineFor(
  metadata: Metadata,
  retrieveItem: (id: string) => unknown,
  file: VFile,
): Promise<Engine | undefined> {
  const { csl = "", lang } = metadata.settings;
  const at = metadata.places.csl as Place;
  const folders = [
    ...resourceFolders(metadata.settings["resource-path"], file),
    ...pandocDataFolders().map((folder) => join(folder, "csl")),
  ];
  const own = readStyle(csl, at, folders, file);
  // A journal's style is often only another's name.
  const parent = /<link\b(?=[^>]*"independent-parent")[^>]*href="([^"]*)"/.exec(own?.xml ?? "")?.[1];
  const style = own && parent ? readStyle(parent, at, [own.folder, ...folders], file) : own;
  if (!style) return undefined;
  const library = loadLibrary(file);
  if (!library)
    return void warn(
      file,
      `csl needs citeproc-js, which is not installed, ${FALLBACK}; run "npm install citeproc"`,
      at,
    );

  const { LOCALES } = await import("./csl-locales.ts");
  const lacking = new Set<string>();
  const retrieveLocale = (tag: string): string | undefined => {
    const beside = findFile([`locales-${tag}.xml`], at, [style.folder, ...folders], file);
    if (beside) return readDependency(beside, at, file);
    const near = LOCALES[tag] ?? Object.entries(LOCALES).find(([known]) => known.slice(0, 2) === tag.slice(0, 2))?.[1];
    if (!near) lacking.add(tag);
    return near ?? LOCALES["en-US"];
  };
  // It would print to standard output, where the document may be going.
  library.debug = () => undefined;
  try {
    const engine = new library.Engine({ retrieveItem, retrieveLocale }, style.xml, lang, lang !== undefined);
    const [tag] = lacking;
    if (tag) warn(file, `the style's words are in English; put CSL's locales-${tag}.xml beside it`, at);
    return engine;
  } catch (error) {
    return fail(file, `"${csl}" is no valid CSL style: ${error instanceof Error ? error.message : error}`, at);
  }
}

/** A style that is named by its address is looked for under its file's name. */
function readStyle(
  name: string,
  at: Place,
  folders: string[],
  file: VFile,
): { xml: string; folder: string } | undefined {
  const local = isLocal(name) ? name : basename(name);
  const located = findFile([local, `${local}.csl`], at, folders, file);
  if (!located) {
    const advice = isLocal(name) ? "" : `; nothing is downloaded, so save it as ${local.replace(/(\.csl)?$/, ".csl")}`;
    return void warn(file, `cannot find the style "${name}", ${FALLBACK}${advice}`, at);
  }
  const xml = readDependency(located, at, file);
  if (!/<style\b/.test(xml)) fail(file, `"${located.name}" is no CSL style: it has no <style> element`, at);
  return { xml, folder: dirname(located.name) };
}

/** Ours if there is one, else the one nearest to the document or to the working directory. */
function loadLibrary(file: VFile): Library | undefined {
  for (const from of [import.meta.url, resolve(file.cwd, nameOf(file)), resolve(file.cwd, "index.js")]) {
    try {
      return createRequire(from)("citeproc");
    } catch {
      // Not here; try the next.
    }
  }
  return undefined;
}
