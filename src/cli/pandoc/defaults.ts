// `-d FILE`: pandoc's flags in YAML.
import { dirname, join, resolve } from "node:path";
import { COMMAND_LINE } from "../../document/place.ts";
import { isFile, pandocDataFolders } from "../../document/resources.ts";
import { isMap } from "../../document/settings/value-types.ts";
import { UsageError } from "../../node/usage-error.ts";
import { readSource } from "../../read/source.ts";
import { didYouMean } from "../../scene/nearest.ts";
import { OTHER_NAMES, PANDOC_FLAGS } from "./flags.ts";
import type { Use } from "./split-arguments.ts";

/** `pair` is a key and its value under `variables:` or `metadata:`, which need not be text. */
export interface DefaultUse extends Use {
  pair?: [key: string, value: unknown];
}

const MOST_FILES = 64;
const FLAG_NAMES: Record<string, string> = {
  ...OTHER_NAMES,
  reader: "from",
  writer: "to",
  "output-file": "output",
  "input-files": "input-file",
  variables: "variable",
  filters: "filter",
  "metadata-files": "metadata-file",
  "pdf-engine-opts": "pdf-engine-opt",
  "syntax-definitions": "syntax-definition",
  "log-file": "log",
  "html-math-method": "mathjax",
  verbosity: "verbose",
};
const OWN = ["from", "to", "output", "input-file", "pdf-engine", "fail-on-warning", "cite-method"];

/** Puts the flags of each defaults file in its place. `paths` gains every file that is read. */
export async function withDefaults(uses: Use[], paths: string[] = []): Promise<DefaultUse[]> {
  const result: DefaultUse[] = [];
  const dataFolder = uses.findLast(({ name }) => name === "data-dir")?.value;
  for (const use of uses) {
    if (use.name !== "defaults") {
      result.push(use);
      continue;
    }
    const names = [`${use.value}`, `${use.value}.yaml`];
    const folders = [".", ...pandocDataFolders(dataFolder).map((folder) => join(folder, "defaults"))];
    const path = folders.flatMap((folder) => names.map((name) => resolve(folder, name))).find(isFile);
    if (!path) throw new UsageError(`cannot read the defaults ${use.value}: there is no such file`);
    if (paths.push(path) > MOST_FILES)
      throw new UsageError(`defaults files include each other without end: the limit is ${MOST_FILES}`);
    result.push(...(await withDefaults(await usesIn(path, String(use.value)), paths)));
  }
  return result;
}

async function usesIn(path: string, shown: string): Promise<DefaultUse[]> {
  const { parseYaml } = await import("../../read/markdown/yaml.ts");
  const file = readSource(path);
  const { value: map } = parseYaml(
    String(file).replace(/\n---\s*$/, "\n"),
    { ...COMMAND_LINE, file: shown, line: 1 },
    file,
  );
  if (map === null) return [];
  if (!isMap(map)) throw new UsageError(`${shown} must be lines of "key: value"`);
  const expand = (text: string): string =>
    text.replace(
      /\$\{(\.|\w+)\}/g,
      (_, name) =>
        (name === "." ? dirname(path) : name === "USERDATA" ? pandocDataFolders()[0] : process.env[name]) ?? "",
    );
  // Those that this file builds on come first, wherever it names them.
  const entries = Object.entries(map).sort(([a], [b]) => Number(b === "defaults") - Number(a === "defaults"));
  return entries.flatMap(([key, given]): DefaultUse[] => {
    const name = Object.hasOwn(FLAG_NAMES, key) ? String(FLAG_NAMES[key]) : key;
    if (!OWN.includes(name) && !Object.hasOwn(PANDOC_FLAGS, name)) {
      const known = [...OWN, ...Object.keys(FLAG_NAMES), ...Object.keys(PANDOC_FLAGS)];
      throw new UsageError(`${shown} has the unknown key "${key}"${didYouMean(key, known)}`);
    }
    if (name === "variable" || name === "metadata")
      return Object.entries(given ?? {}).map((pair) => ({ name, value: pair[0], pair }));
    if (name === "highlight-style" && given === null) return [{ name: "no-highlight", value: undefined }];
    if (name === "cite-method")
      return /^(natbib|biblatex)$/.test(String(given)) ? [{ name: String(given), value: undefined }] : [];
    if (name === "verbose") return given === "ERROR" ? [{ name: "quiet", value: undefined }] : [];
    if (name === "fail-on-warning") return given === true ? [{ name, value: undefined }] : [];
    const values = [given ?? []].flat().map((item) => (isMap(item) ? (item.path ?? item.type ?? "") : item));
    return values.filter((value) => value !== "").map((value) => ({ name, value: expand(String(value)) }));
  });
}
