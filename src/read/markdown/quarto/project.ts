// What Quarto reads beside a document: its project's keys, its folders' keys, and its variables.
import { dirname, join, resolve } from "node:path";
import type { VFile } from "vfile";
import { rememberSource } from "../../../document/messages.ts";
import { nameOf, startOfFile } from "../../../document/place.ts";
import { isFile } from "../../../document/resources.ts";
import { isMap } from "../../../document/settings/value-types.ts";
import { readDependency } from "../../source.ts";
import { entriesOfYaml, type WrittenEntry } from "../metadata/entries.ts";

/** These are about the project as a whole, and say nothing of one document. */
const OF_THE_PROJECT = /^(project|website|book|manuscript|profile|comments|editor|render)$/;

export const isQuartoFile = (file: VFile): boolean => /\.qmd$/i.test(file.path ?? "");

const fileIn = (folder: string, stem: string, file: VFile): string | undefined =>
  [".yml", ".yaml"].map((ending) => join(folder, stem + ending)).find((name) => isFile(resolve(file.cwd, name)));

/** From the project's folder down to the document's. Outside a project there is only the latter. */
export function foldersOf(file: VFile): [project: string, ...below: string[]] {
  const home = dirname(nameOf(file));
  const below: string[] = [];
  for (let folder = home; ; folder = join(folder, "..")) {
    if (fileIn(folder, "_quarto", file)) return [folder, ...below];
    if (resolve(file.cwd, folder) === resolve(file.cwd, folder, "..")) return [home];
    below.unshift(folder);
  }
}

async function entriesOf(name: string | undefined, file: VFile): Promise<WrittenEntry[]> {
  if (name === undefined) return [];
  const text = readDependency({ name, path: resolve(file.cwd, name) }, startOfFile(file), file);
  rememberSource(file, name, text);
  return entriesOfYaml(text.replace(/\n---\s*$/, "\n"), { file: name, line: 1, column: 1 }, file);
}

/** The keys of `_quarto.yml`, then those of each `_metadata.yml`. */
export async function projectEntries(file: VFile): Promise<WrittenEntry[][]> {
  const folders = foldersOf(file);
  const names = [fileIn(folders[0], "_quarto", file), ...folders.map((folder) => fileIn(folder, "_metadata", file))];
  const layers: WrittenEntry[][] = [];
  for (const name of names) layers.push((await entriesOf(name, file)).filter(({ key }) => !OF_THE_PROJECT.test(key)));
  return layers;
}

export async function projectVariables(file: VFile): Promise<Record<string, unknown>> {
  const entries = await entriesOf(fileIn(foldersOf(file)[0], "_variables", file), file);
  return Object.fromEntries(entries.map(({ key, value }) => [key, value]));
}

const CELL_KEYS = /^(echo|eval|include|code-annotations)$/;
const RUNNING_KEYS = /^(execute|knitr|jupyter|engine|freeze)$/;

/** Whether a key is about cells, and so is either read by `cellDefaults` or covered by the warning that none run. */
export const isAboutCells = (key: string): boolean => CELL_KEYS.test(key) || RUNNING_KEYS.test(key);

/** The options that every cell has unless it says otherwise. */
export function cellDefaults(entries: WrittenEntry[]): Record<string, unknown> {
  const pairs = entries.flatMap(({ key, value }): [string, unknown][] => {
    const options = key === "execute" ? value : key === "knitr" && isMap(value) ? value.opts_chunk : undefined;
    return isMap(options) ? Object.entries(options) : [[key, value]];
  });
  return Object.fromEntries(pairs.filter(([key]) => CELL_KEYS.test(key)));
}
