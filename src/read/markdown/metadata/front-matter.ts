import type { Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { CODE_STYLES, type CodeStyle, parseCodeStyle } from "../../../document/code-styles.ts";
import { addDependency, fail, rememberSource, warn } from "../../../document/messages.ts";
import { emptyMetadata, type Metadata } from "../../../document/metadata.ts";
import { COMMAND_LINE, type Place } from "../../../document/place.ts";
import { findFile, resourceFolders } from "../../../document/resources.ts";
import type { Format } from "../../../document/settings/formats.ts";
import { KEYS } from "../../../document/settings/keys.ts";
import { type Entry, isKey, nameOfKey, resolveSettings, warnOfIdleKeys } from "../../../document/settings/resolve.ts";
import { prose, textsOf } from "../../../document/settings/value-types.ts";
import { replaceNodes } from "../../../document/tree.ts";
import { locate, readDependency } from "../../source.ts";
import { asInterim, interim, type MetadataField, type TitleBlock, type YamlBlock } from "../nodes.ts";
import { withDateFormat, withRealDate } from "../quarto/dates.ts";
import { cellDefaults, foldersOf, isAboutCells, isQuartoFile, projectEntries } from "../quarto/project.ts";
import { withSlideType } from "../quarto/reveal-keys.ts";
import { readRevealTheme } from "../quarto/theme.ts";
import { chooseFormat, entriesUnder, formatForEngine } from "./choose-format.ts";
import { entriesOfYaml, titleEntries, type WrittenEntry, yamlEntries } from "./entries.ts";
import { warnOfOtherDialect } from "./other-dialects.ts";
import { proseFields } from "./prose.ts";

/**
 * Resolves all metadata into `root.data.metadata`, and leaves its prose at the start of the tree, for `collectHeld`.
 * Code that is only run or tangled does without an included file that is missing, and gets no warnings about settings.
 */
export function readFrontMatter({ isCodeOnly = false } = {}): (tree: Root, file: VFile) => Promise<undefined> {
  return async (tree, file) => {
    const { metadata: flags = [], variables = [] } = file.data.request ?? {};
    const as = (syntax: WrittenEntry["syntax"]) => (entry: Entry) => ({ ...entry, syntax });
    const isQuarto = isQuartoFile(file);
    const own = await writtenEntries(tree, file);
    const layers = isQuarto
      ? [...(await projectEntries(file)), own].map((layer) => layer.map((entry) => withRealDate(entry, file)))
      : [own];
    const written = layers.flat();
    const formatIn = (layer: WrittenEntry[]): WrittenEntry | undefined =>
      layer.findLast(({ key }) => nameOfKey(key) === "format");
    const named = formatIn(written);
    const overriding = [...flags.map(as("text")), ...variables.map(as("raw"))];
    const entriesFor = (format: Format): WrittenEntry[] => [
      ...layers.flatMap((layer) => [...layer, ...entriesUnder(formatIn(layer), format)]),
      ...overriding,
    ];
    const asked = chooseFormat(named, file);
    const engine = entriesFor(asked).findLast(({ key }) => nameOfKey(key) === "pdf-engine");
    const format = formatForEngine(asked, engine?.value, file);
    const given = entriesFor(format);
    const entries = isQuarto ? withDateFormat(given, file).map((entry) => withSlideType(entry, format)) : given;
    const byName = new Map(entries.map((entry) => [nameOfKey(entry.key), entry]));

    const folders = resourceFolders(textsOf(byName.get("resource-path")?.value), file);
    const resolved = resolveSettings(entries, {
      report: (reason, place, isFatal) => void (isCodeOnly || (isFatal ? fail : warn)(file, reason, place)),
      readFile: (name, entry) =>
        isCodeOnly && !findFile([name], entry.place, folders, file)
          ? undefined
          : readIncluded(name, entry, folders, file),
    });
    const values = Object.fromEntries(
      [...written, ...flags.filter(({ isFlag }) => !isFlag)].map(({ key, value }) => [key, value]),
    );
    const metadata: Metadata = { ...emptyMetadata(), ...resolved, format, values };
    tree.data = { ...tree.data, metadata, ...(isQuarto && { isQuarto, cellDefaults: cellDefaults(entries) }) };
    if (isQuarto) file.data.root ??= foldersOf(file)[0];

    // The authors' affiliations stand in for a missing `institute`.
    const fields = [...byName].flatMap(([name, entry]) => {
      const all =
        isKey(name) && KEYS[name].type === prose ? proseFields(name as MetadataField["key"], entry, format, file) : [];
      return all.filter((field) => field.key === name || !byName.has(field.key));
    });
    if (!isCodeOnly) {
      if (metadata.settings.template && KEYS.template.formats.includes(format))
        fields.push(...(await import("./template.ts")).readTemplate(metadata, byName, file));
      metadata.codeStyle = codeStyleOf(metadata, folders, file);
      const isForeign = warnOfOtherDialect(tree, entries, file);
      const isThemed = readRevealTheme(byName.get("theme"), metadata, file);
      const isUsed = (key: string): boolean =>
        (isThemed && key === "theme") || metadata.template?.names.has(key) || (isQuarto && isAboutCells(key));
      if (!isForeign) warnOfIdleKeys(entries, format, isUsed, file);
    }
    tree.children = [...fields.map((field) => interim<RootContent>(field)), ...tree.children];
  };
}

/** A later block wins, as in pandoc, but that of an included file only fills gaps. */
async function writtenEntries(tree: Root, file: VFile): Promise<WrittenEntry[]> {
  const blocks: (YamlBlock | TitleBlock)[] = [];
  replaceNodes(tree, (node) => {
    const block = asInterim(node, "yamlBlock") ?? asInterim(node, "titleBlock");
    return block && blocks.push(block) ? [] : undefined;
  });
  const entries = new Map<string, WrittenEntry>();
  for (const block of blocks) {
    for (const entry of block.type === "yamlBlock" ? await yamlEntries(block, file) : titleEntries(block, file)) {
      if (!block.isIncluded || !entries.has(entry.key)) entries.set(entry.key, entry);
    }
  }
  const defaults: WrittenEntry[] = [];
  for (const name of file.data.request?.metadataFiles ?? []) {
    const text = readDependency(locate(name, ".", file), COMMAND_LINE, file);
    rememberSource(file, name, text);
    defaults.push(...(await entriesOfYaml(text.replace(/\n---\s*$/, "\n"), { file: name, line: 1, column: 1 }, file)));
  }
  // The table's own spelling wins over an alias, as `author` over `authors`.
  const isOutranked = ({ key }: Entry): boolean => key !== nameOfKey(key) && entries.has(nameOfKey(key));
  const all = [...entries.values()];
  return [...defaults, ...all.filter(isOutranked), ...all.filter((entry) => !isOutranked(entry))];
}

/** Pandoc reads these keys only from its command line, so a document may have one that leads nowhere. */
function readIncluded(
  name: string,
  entry: Entry,
  folders: string[],
  file: VFile,
): { text: string; place: Place } | undefined {
  const located = findFile([name], entry.place, folders, file);
  if (!located && !entry.isAimed) {
    addDependency(file, locate(name, entry.place.file, file).path);
    return void warn(file, `cannot find "${name}", so it is not included`, entry.place);
  }
  const source = located ?? locate(name, entry.place.file, file);
  const text = readDependency(source, entry.place, file);
  rememberSource(file, source.name, text);
  return { text, place: { file: source.name, line: 1, column: 1 } };
}

function codeStyleOf({ settings, places }: Metadata, folders: string[], file: VFile): CodeStyle | undefined {
  const [name, at] = [settings["highlight-style"], places["highlight-style"]];
  if (name === undefined || at === undefined) return undefined;
  const known = CODE_STYLES.get(name.toLowerCase());
  const located = known ? undefined : findFile([name], at, folders, file);
  if (located)
    return (
      parseCodeStyle(readDependency(located, at, file)) ?? fail(file, `"${name}" is no .theme file of pandoc's`, at)
    );
  if (!known)
    warn(file, `no style or file is called "${name}"; the styles are ${[...CODE_STYLES.keys()].join(", ")}`, at);
  return known;
}
