// Reads the values that hold prose. They wait among the root's children, so that every pass sees them.
import type { RootContent } from "mdast";
import type { VFile } from "vfile";
import type { Scalar } from "yaml";
import { type Format, PDF } from "../../../document/settings/formats.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { childrenOf } from "../../../document/tree.ts";
import type { MetadataField } from "../nodes.ts";
import { parseEmbedded } from "../parse.ts";
import { spanning } from "../syntax/reading.ts";
import { partOf, type WrittenEntry } from "./entries.ts";

const AFFILIATIONS = ["affiliation", "affiliations", "institute"];
const LINE_BLOCK = /^(?:\|(?: .*)?(?:\n|$))+$/;

/** The fields in a value: text, a list, or an author's `name` and `affiliation`. */
export function proseFields(
  key: MetadataField["key"],
  entry: WrittenEntry,
  format: Format,
  file: VFile,
): MetadataField[] {
  const { value } = entry;
  if (entry.fields) return entry.fields;
  if (value === null || value === undefined || value === false) return [];
  if (Array.isArray(value)) return value.flatMap((_, index) => proseFields(key, partOf(entry, index), format, file));
  if (isMap(value)) {
    const part = (as: MetadataField["key"], name: string): MetadataField[] =>
      proseFields(as, partOf(entry, name), format, file);
    const affiliations = key === "author" ? AFFILIATIONS.flatMap((name) => part("institute", name)) : [];
    if ("name" in value) return [...part(key, "name"), ...affiliations];
    // A list item such as `- Ada: Analytical Engines` was meant as text.
    const pairs = Object.entries(value).map(([name, rest]) => (rest === null ? name : `${name}: ${rest}`));
    const text = "family" in value ? [value.given, value.family].join(" ") : pairs.join(", ");
    return proseFields(key, { ...entry, value: text }, format, file);
  }
  const text = writtenText(entry);
  const parts = key === "author" || key === "institute" ? text.split(/\\and\b/) : [text];
  return parts.map((part) => fieldOf(key, part, key === "abstract", entry, format, file));
}

/** The source of a number keeps the last zero of `1.10`. */
export function writtenText({ value, yaml }: WrittenEntry): string {
  const { source, type } = (yaml?.node ?? {}) as Partial<Scalar>;
  return typeof value === "number" && type === "PLAIN" ? String(source) : String(value);
}

/** The words of a line block, without its empty lines at either end. */
function filledLines(blocks: RootContent[]): RootContent[] {
  const words = blocks.flatMap(childrenOf) as RootContent[];
  const shows = (node: RootContent): boolean =>
    node.type !== "break" && (node.type !== "text" || /\S/.test(node.value));
  return words.slice(words.findIndex(shows), words.findLastIndex(shows) + 1);
}

export function fieldOf(
  key: MetadataField["key"],
  text: string,
  holdsBlocks: boolean,
  { syntax, yaml, place: keyPlace }: WrittenEntry,
  format: Format,
  file: VFile,
): MetadataField {
  const { range, type } = (yaml?.node ?? {}) as Partial<Scalar>;
  const place = yaml && range ? yaml.placeAt(range[0]) : keyPlace;
  const isBlock = type?.startsWith("BLOCK") ?? false;
  const column = isBlock ? 3 : place.column + Number(type !== "PLAIN");
  const lines = text
    .split("\n")
    .map((line, index) => ({ text: line, point: { line: place.line + Number(isBlock) + index, column } }));
  const position = lines[0] && spanning(lines[0], lines.at(-1));
  if (syntax === "markdown") {
    const isVerse = !holdsBlocks && LINE_BLOCK.test(text);
    const nodes = parseEmbedded(lines, holdsBlocks || isVerse ? "blocks" : "inlines", { name: place.file, file });
    const children = isVerse ? filledLines(nodes) : nodes;
    return { type: "metadataField", key, children, position };
  }
  const at = { position, data: { file: place.file } };
  const isTex = PDF.includes(format);
  const isRaw = syntax === "raw" && (isTex ? /[\\$~]|--/ : /[<&]/).test(text);
  const inline: RootContent = isRaw
    ? { type: "rawInline", format: isTex ? "tex" : "html", value: text, ...at }
    : { type: "text", value: text.trim(), ...at };
  return {
    type: "metadataField",
    key,
    position,
    children: [holdsBlocks ? { type: "paragraph", children: [inline], ...at } : inline],
  };
}
