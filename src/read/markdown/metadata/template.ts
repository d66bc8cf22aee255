// Reads the author's template, and the values of the keys that it names.

import { dirname, extname } from "node:path";
import type { VFile } from "vfile";
import { fail, rememberSource } from "../../../document/messages.ts";
import type { Metadata, Prose, Variable } from "../../../document/metadata.ts";
import { COMMAND_LINE, type Place } from "../../../document/place.ts";
import { findFile, type Located, resourceFolders } from "../../../document/resources.ts";
import { TEX } from "../../../document/settings/formats.ts";
import { isKey } from "../../../document/settings/resolve.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { allParts, parseTemplate } from "../../../document/template/parse.ts";
import type { Part, Template } from "../../../document/template/syntax.ts";
import { readDependency } from "../../source.ts";
import type { MetadataField } from "../nodes.ts";
import { partOf, type WrittenEntry } from "./entries.ts";
import { fieldOf, writtenText } from "./prose.ts";

const MOST_PARTIALS = 100;
/** These come with pandoc, so a template may name them without having them. */
const PANDOC_PARTIALS =
  /^(passoptions|fonts|font-settings|common|after-header-includes|hypersetup|document-metadata)\.latex$|^styles(\.citations)?\.html$/;
/** Of the keys that we know, these hold words. The others hold names and options, which are not Markdown. */
const WORDS =
  /^(short)?(title|subtitle|author|institute|date)$|^(abstract|footer|thanks|subject|keywords|description|summary|.*-title)$/;
const FILE_NAME = /^(\S*\/\S*|\S+\.[a-z]{2,4})$/i;
const TEX_LENGTH = /^-?[\d.]*\\[a-zA-Z]+$/;

/** Sets `metadata.template`, and gives the fields that hold the prose of its variables. */
export function readTemplate(metadata: Metadata, entries: Map<string, WrittenEntry>, file: VFile): MetadataField[] {
  const { settings, places, format } = metadata;
  const [name, at] = [settings.template ?? "", places.template ?? COMMAND_LINE];
  const folders = [...resourceFolders(settings["resource-path"], file), ...(file.data.request?.templateFolders ?? [])];
  const located = findFile([`${name}.${format}`, name, `${name}.latex`], at, folders, file);
  if (!located && /^default(\.\w+)?$/.test(name)) return [];
  const template = withPartials(located ?? fail(file, `cannot find the template "${name}"`, at), at, folders, file);

  const fields: MetadataField[] = [];
  const prose: Prose[] = [];
  const hold = (field: MetadataField): Prose => {
    const target: Prose = { prose: [] };
    prose.push(target);
    fields.push({ ...field, key: "variable", target });
    return target;
  };
  function variableOf(entry: WrittenEntry, isProse: boolean): Variable {
    const { value } = entry;
    if (entry.fields) return entry.fields.map((field) => hold(structuredClone(field)));
    if (Array.isArray(value)) return value.map((_, index) => variableOf(partOf(entry, index), isProse));
    if (isMap(value)) return new Map(Object.keys(value).map((key) => [key, variableOf(partOf(entry, key), isProse)]));
    if (typeof value === "boolean") return value;
    const text = value === null || value === undefined ? "" : writtenText(entry);
    if (
      !isProse ||
      text === "" ||
      (TEX.includes(format) && TEX_LENGTH.test(text)) ||
      (FILE_NAME.test(text) && !/^\w+:|[@\\]/.test(text))
    )
      return text;
    return hold(fieldOf("variable", text, /\n\s*(\n|[-*] )/.test(text.trim()), entry, format, file));
  }
  const variables = new Map<string, Variable>();
  for (const [key, entry] of entries) {
    const isProse = entry.syntax !== "raw" && (!isKey(key) || WORDS.test(key));
    for (const each of new Set([key, entry.key]))
      if (template.names.has(each)) variables.set(each, variableOf(entry, isProse));
  }
  metadata.template = { ...template, variables, prose };
  return fields;
}

function withPartials(main: Located, at: Place, folders: string[], file: VFile): Template {
  const sources: string[] = [];
  const read = (located: Located, from: Place, isPartial: boolean): Part[] => {
    const text = readDependency(located, from, file);
    rememberSource(file, located.name, text);
    sources.push(text);
    return parseTemplate(isPartial ? text.replace(/\n$/, "") : text, located.name, file);
  };
  const parts = read(main, at, false);
  const [partials, names] = [new Map<string, Part[]>(), new Set<string>()];
  // The list grows meanwhile, with each partial that is met.
  const files = [parts];
  for (const each of files) {
    for (const part of allParts(each)) {
      if ("reference" in part) names.add(part.reference.path[0] ?? "");
      if (part.kind !== "partial" || partials.has(part.name)) continue;
      const name = extname(part.name) ? part.name : part.name + extname(main.name);
      const located = findFile([name], part.place, [dirname(main.name), ...folders], file);
      if (!located && PANDOC_PARTIALS.test(name)) continue;
      if (partials.size >= MOST_PARTIALS)
        fail(file, `a template can have at most ${MOST_PARTIALS} partials`, part.place);
      const partial = read(located ?? fail(file, `cannot find the partial "${name}"`, part.place), part.place, true);
      partials.set(part.name, partial);
      files.push(partial);
    }
  }
  return { parts, partials, names, source: sources.join("\n"), place: { file: main.name, line: 1, column: 1 } };
}
