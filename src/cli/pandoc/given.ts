import { basename, delimiter, join } from "node:path";
import { COMMAND_LINE } from "../../document/place.ts";
import { pandocDataFolders } from "../../document/resources.ts";
import type { Entry } from "../../document/settings/resolve.ts";
import { UsageError } from "../../node/usage-error.ts";
import type { Given } from "../../read/request.ts";
import type { DefaultUse } from "./defaults.ts";
import { PANDOC_FLAGS } from "./flags.ts";

/** What these filters do is done here anyway. */
const BUILT_IN_FILTERS =
  /^(pandoc-)?citeproc$|^pandoc-(crossref|include-code)$|^include-code-files(\.lua)?$|^lit-diagrams-pandoc$/;

/** What pandoc's flags add to the document. */
export function givenBy(uses: DefaultUse[]): Omit<Given, "extensions"> {
  const valuesOf = (wanted: string): string[] =>
    uses.flatMap(({ name, value }) => (name === wanted ? (value ?? []) : []));
  const filter = [...valuesOf("filter"), ...valuesOf("lua-filter")].find(
    (name) => !BUILT_IN_FILTERS.test(basename(name)),
  );
  if (filter !== undefined) {
    const flag = valuesOf("filter").includes(filter) ? "--filter" : "--lua-filter";
    throw new UsageError(
      `only pandoc can run the filter ${filter}; keep pandoc, and add ours for the figures: ` +
        `pandoc --filter lit-diagrams-pandoc ${flag} ${filter} …`,
    );
  }
  const [metadata, variables, flags] = [new Map<string, Entry>(), new Map<string, Entry>(), new Map<string, Entry>()];
  const warnings = new Set<string>();
  for (const { name, value, pair } of uses) {
    const { key, value: fixed, repeats = false, idle } = PANDOC_FLAGS[name] ?? {};
    if (name === "variable") add(variables, ...(pair ?? pairIn(value ?? "")), true);
    else if (name === "metadata") add(metadata, ...(pair ?? pairIn(value ?? "")), true);
    else if (name === "base-header-level") add(flags, "shift-heading-level-by", Number(value) - 1, false);
    else if (idle && value !== "false") warnings.add(`--${name} has no effect here; ${idle}`);
    else if (key === "cite-method" && fixed === "citeproc" && flags.has(key)) continue;
    else if (fixed !== undefined && value === "false") continue;
    else if (key)
      add(flags, key, key === "resource-path" ? value?.split(delimiter) : (fixed ?? value ?? true), repeats);
  }
  return {
    metadataFiles: valuesOf("metadata-file"),
    metadata: [...metadata.values(), ...Array.from(flags.values(), (entry) => ({ ...entry, isFlag: true }))],
    variables: [...variables.values()],
    templateFolders: pandocDataFolders(valuesOf("data-dir").at(-1)).map((folder) => join(folder, "templates")),
    warnings: [...warnings],
  };
}

function add(entries: Map<string, Entry>, key: string, value: unknown, repeats: boolean): void {
  const earlier = repeats ? entries.get(key) : undefined;
  entries.set(key, { key, value: earlier ? [earlier.value, value].flat() : value, place: COMMAND_LINE, isAimed: true });
}

/** `KEY=VALUE`, `KEY:VALUE`, or a bare `KEY`, which is true. */
function pairIn(text: string): [key: string, value: unknown] {
  const [, key = "", value = "true"] = /^([^=:]*)(?:[=:](.*))?$/s.exec(text) ?? [];
  return [key, /^(true|false)$/i.test(value) ? value.toLowerCase() === "true" : value];
}
