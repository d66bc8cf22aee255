import { extname } from "node:path";
import type { VFile } from "vfile";
import { fail, warn } from "../../../document/messages.ts";
import type { Metadata } from "../../../document/metadata.ts";
import type { Place } from "../../../document/place.ts";
import { findFile, isLocal, resourceFolders } from "../../../document/resources.ts";
import { locate, readDependency } from "../../source.ts";
import { parseYaml } from "../yaml.ts";
import { idOf } from "./work.ts";

/** Gives an item of CSL. A style wants all of an entry's fields, and titles in sentence case. */
export type Item = (isForStyle: boolean) => unknown;

export type Bibliography = Map<string, Item>;

/** The files of `bibliography`, then the items of `references`, which win. A missing file is an error if `isCited`. */
export async function readBibliography(
  { settings, places }: Metadata,
  file: VFile,
  isCited = true,
): Promise<Bibliography> {
  const bibliography: Bibliography = new Map();
  const folders = resourceFolders(settings["resource-path"], file);
  const strings = new Map<string, string>();
  for (const target of settings.bibliography) {
    const at = places.bibliography as Place;
    if (isCited || !isLocal(target) || findFile([nameOfFile(target)], at, folders, file))
      for (const [id, item] of await readItems(target, at, folders, strings, file)) bibliography.set(id, item);
    else warn(file, `cannot find the bibliography "${target}", which nothing cites yet`, at);
  }
  for (const [id, item] of keyed(settings.references)) bibliography.set(id, item);
  return bibliography;
}

const nameOfFile = (target: string): string => (extname(target) ? target : `${target}.bib`);

async function readItems(
  target: string,
  at: Place,
  folders: string[],
  strings: Map<string, string>,
  file: VFile,
): Promise<[string, Item][]> {
  if (/^https?:\/\//i.test(target))
    fail(file, `nothing is fetched while weaving; save "${target}" beside the document, and name that file`, at);
  const name = nameOfFile(target);
  const located = findFile([name], at, folders, file) ?? locate(name, at.file, file);
  const isBibtex = /\.bib(tex|latex)?$/i.test(located.name);
  if (!isBibtex && !/\.(json|ya?ml)$/i.test(located.name)) {
    fail(file, `a bibliography must be BibTeX (.bib) or CSL (.json, .yaml), and "${target}" is neither`, at);
  }
  const text = readDependency(located, at, file);
  if (isBibtex) return (await import("./bibtex.ts")).readBibtex(text, located.name, strings, file);
  const start = { file: located.name, line: 1, column: 1 };
  // JSON is YAML too: the quick parser goes first, and the other says where a fault is.
  const value = parseJson(text) ?? parseYaml(text.replace(/\n---\s*$/, "\n"), start, file).value;
  const items = Array.isArray(value) ? value : (value as { references?: unknown } | null)?.references;
  if (!Array.isArray(items))
    fail(file, "a CSL bibliography must be a list of works, or have one under references:", start);
  return keyed(items);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const keyed = (items: unknown): [string, () => unknown][] =>
  Array.isArray(items) ? items.map((item) => [idOf(item), () => item]) : [];
