// The keys of each source of metadata, with the means to read their values as prose.
import { toString as plainText } from "mdast-util-to-string";
import type { VFile } from "vfile";
import type { Pair, Scalar, YAMLMap } from "yaml";
import { fail, warn } from "../../../document/messages.ts";
import { type Place, placeOf } from "../../../document/place.ts";
import { type Entry, isKey, nameOfKey } from "../../../document/settings/resolve.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { asInterim, type MetadataField, type TitleBlock, type YamlBlock } from "../nodes.ts";
import type { ParsedYaml } from "../yaml.ts";

/** An entry, with how its text is to be read. */
export interface WrittenEntry extends Entry {
  syntax: "markdown" | "text" | "raw";
  /** The value's node, which gives the places of its parts. */
  yaml?: { node: unknown; placeAt: ParsedYaml["placeAt"] };
  /** Those of pandoc's `%` lines, which are parsed already. */
  fields?: MetadataField[];
}

/** YAML 1.1 and pandoc read these as booleans, and R Markdown writes them. */
const OLD_BOOLEAN = /^(?:(yes|on)|no|off)$/i;
const NEVER_BOOLEAN = /^(lang|title|subtitle|date|author|institute|abstract)$/;

export function titleEntries(block: TitleBlock, file: VFile): WrittenEntry[] {
  const all = block.children.flatMap((node) => asInterim(node, "metadataField") ?? []);
  return ["title", "date", "author"].flatMap((key): WrittenEntry | [] => {
    const fields = all.filter((field) => field.key === key);
    const texts = fields.map((field) => plainText(field));
    const value = key === "author" ? texts : texts[0];
    return fields[0] ? { key, value, place: placeOf(fields[0], file), syntax: "text", fields } : [];
  });
}

export async function yamlEntries(block: YamlBlock, file: VFile): Promise<WrittenEntry[]> {
  const opening = placeOf(block, file);
  return entriesOfYaml(block.value, { ...opening, line: opening.line + Number(block.isFenced) }, file);
}

export async function entriesOfYaml(text: string, start: Place, file: VFile): Promise<WrittenEntry[]> {
  const { parseYaml } = await import("../yaml.ts");
  const { value, document, placeAt } = parseYaml(text, start, file);
  if (value === null || value === undefined) return [];
  if (!isMap(value)) fail(file, 'the front matter must be lines of "key: value", with a space after each colon', start);
  const entries = entriesOfMap(value, { node: document.contents, placeAt }, start);
  const seen = new Set<string>();
  for (const { key, place } of entries) {
    if (seen.has(key) && isKey(nameOfKey(key)))
      warn(file, `${key} is given again here, so the first has no effect`, place);
    seen.add(key);
  }
  return entries;
}

/** `place` serves for keys that have none of their own, as those of an alias. */
export function entriesOfMap(
  values: Record<string, unknown>,
  yaml: WrittenEntry["yaml"],
  place: Place,
): WrittenEntry[] {
  const pairs = (yaml?.node as YAMLMap<Scalar | null, Scalar | null> | undefined)?.items;
  if (!yaml || !pairs) return Object.entries(values).map(([key, value]) => ({ key, value, place, syntax: "markdown" }));
  return pairs.map(({ key: keyNode, value: node }): WrittenEntry => {
    const key = String(keyNode);
    const old =
      node?.type === "PLAIN" && !NEVER_BOOLEAN.test(nameOfKey(key)) ? OLD_BOOLEAN.exec(String(node.value)) : null;
    return {
      key,
      value: old ? old[1] !== undefined : values[key],
      place: yaml.placeAt(keyNode?.range?.[0] ?? 0),
      syntax: "markdown",
      yaml: { ...yaml, node },
    };
  });
}

/** The entry for one item of a list, or for one key of a map. */
export function partOf(entry: WrittenEntry, at: number | string): WrittenEntry {
  const items = (entry.yaml?.node as { items?: unknown[] } | undefined)?.items;
  const node =
    typeof at === "number" ? items?.[at] : (items as Pair[] | undefined)?.find(({ key }) => String(key) === at)?.value;
  const value = (entry.value as Record<number | string, unknown>)[at];
  return { ...entry, value, yaml: entry.yaml && { ...entry.yaml, node: node ?? entry.yaml.node } };
}
