import type { Root, RootContent } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { VFile } from "vfile";
import type { Pair, Scalar, YAMLMap } from "yaml";
import { fail } from "../../../document/messages.ts";
import { emptyMetadata } from "../../../document/metadata.ts";
import { type Place, placeOf } from "../../../document/place.ts";
import { replaceNodes } from "../../../document/tree.ts";
import { asInterim, interim, type MetadataField, type TitleBlock, type YamlBlock } from "../nodes.ts";
import { parseEmbedded } from "../parse.ts";
import { spanning } from "../syntax/reading.ts";
import type { ParsedYaml } from "../yaml.ts";

interface Entry {
  key: string;
  value: unknown;
  place: Place;
  fields: MetadataField[];
}

const PROSE_KEYS = ["title", "subtitle", "date", "author", "institute", "abstract"];
const isProseKey = (key: string): key is MetadataField["key"] => PROSE_KEYS.includes(key);
/** YAML 1.1 and pandoc read these as booleans, and R Markdown writes them. */
const OLD_BOOLEAN = /^(?:(yes|on)|no|off)$/i;

/**
 * Merges all blocks of metadata into `root.data.metadata`. A later block wins, as in pandoc, but that of an included
 * file only fills gaps. The keys that hold prose are left at the start of the tree, for `collectHeld`.
 */
export function readFrontMatter(): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const blocks: (YamlBlock | TitleBlock)[] = [];
    replaceNodes(tree, (node) => {
      const block = asInterim(node, "yamlBlock") ?? asInterim(node, "titleBlock");
      return block && blocks.push(block) ? [] : undefined;
    });
    const entries = new Map<string, Entry>();
    for (const block of blocks) {
      for (const entry of block.type === "yamlBlock" ? await yamlEntries(block, file) : titleEntries(block, file)) {
        if (!block.isIncluded || !entries.has(entry.key)) entries.set(entry.key, entry);
      }
    }
    const all = [...entries.values()];
    const metadata = {
      ...emptyMetadata(),
      values: Object.fromEntries(all.map(({ key, value }) => [key, value])),
      places: Object.fromEntries(all.map(({ key, place }) => [key, place])),
    };
    tree.data = { ...tree.data, metadata };
    // The authors' affiliations stand in for a missing `institute`.
    const fields = all.flatMap(({ key, fields }) =>
      fields.filter((field) => field.key === key || !entries.has(field.key)),
    );
    tree.children = [...fields.map((field) => interim<RootContent>(field)), ...tree.children];
  };
}

function titleEntries(block: TitleBlock, file: VFile): Entry[] {
  const all = block.children.flatMap((node) => asInterim(node, "metadataField") ?? []);
  return PROSE_KEYS.flatMap((key) => {
    const fields = all.filter((field) => field.key === key);
    const texts = fields.map((field) => plainText(field));
    return fields[0]
      ? { key, value: key === "author" ? texts : texts[0], place: placeOf(fields[0], file), fields }
      : [];
  });
}

async function yamlEntries(block: YamlBlock, file: VFile): Promise<Entry[]> {
  const opening = placeOf(block, file);
  const start = { ...opening, line: opening.line + Number(block.isFenced) };
  const { parseYaml } = await import("../yaml.ts");
  const yaml = parseYaml(block.value, start, file);
  if (yaml.value === null || yaml.value === undefined) return [];
  if (typeof yaml.value !== "object" || Array.isArray(yaml.value)) {
    fail(file, 'the front matter must be lines of "key: value", with a space after each colon', start);
  }
  const values = yaml.value as Record<string, unknown>;
  const { items = [] } = yaml.document.contents as YAMLMap<Scalar | null, Scalar | null>;
  return items.map(({ key: keyNode, value: node }): Entry => {
    const key = String(keyNode);
    const place = yaml.placeAt(keyNode?.range?.[0] ?? 0);
    if (isProseKey(key))
      return { key, value: values[key], place, fields: proseFields(key, node, values[key], yaml, file) };
    const old = node?.type === "PLAIN" && key !== "lang" ? OLD_BOOLEAN.exec(String(node.value)) : null;
    return { key, value: old ? old[1] !== undefined : values[key], place, fields: [] };
  });
}

/** The fields in a value: text, a list, or an author's `name` and `affiliation`. `node` gives the places. */
function proseFields(
  key: MetadataField["key"],
  node: unknown,
  value: unknown,
  yaml: ParsedYaml,
  file: VFile,
): MetadataField[] {
  const { items, range, source, type } = (node ?? {}) as Partial<Scalar> & { items?: unknown[] };
  if (value === null || value === undefined || value === false) return [];
  if (Array.isArray(value))
    return value.flatMap((item, index) => proseFields(key, items?.[index] ?? node, item, yaml, file));
  if (typeof value === "object") {
    const part = (as: MetadataField["key"], name: string): MetadataField[] => {
      const pair = (items as Pair[] | undefined)?.find((each) => String(each.key) === name);
      return proseFields(as, pair?.value ?? node, (value as Record<string, unknown>)[name], yaml, file);
    };
    if ("name" in value) return [...part(key, "name"), ...(key === "author" ? part("institute", "affiliation") : [])];
    // A list item such as `- Ada: Analytical Engines` was meant as text.
    const text = Object.entries(value).map(([name, rest]) => (rest === null ? name : `${name}: ${rest}`));
    return proseFields(key, { range }, text.join(", "), yaml, file);
  }
  // The source of a number keeps the last zero of `1.10`.
  const text = typeof value === "number" && type === "PLAIN" ? String(source) : String(value);
  const place = yaml.placeAt(range?.[0] ?? 0);
  const isBlock = type?.startsWith("BLOCK") ?? false;
  const column = isBlock ? 3 : place.column + Number(type !== "PLAIN");
  return (key === "author" || key === "institute" ? text.split(/\\and\b/) : [text]).map((part) => {
    const lines = part
      .split("\n")
      .map((line, index) => ({ text: line, point: { line: place.line + Number(isBlock) + index, column } }));
    const children = parseEmbedded(lines, key === "abstract" ? "blocks" : "inlines", { name: place.file, file });
    return { type: "metadataField", key, children, position: lines[0] && spanning(lines[0], lines.at(-1)) };
  });
}
