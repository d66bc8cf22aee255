import type { RootContent } from "mdast";
import type { VFile } from "vfile";
import type { Metadata, Variable } from "../document/metadata.ts";
import { nameOf } from "../document/place.ts";
import { KEYS, type Key } from "../document/settings/keys.ts";
import { flag } from "../document/settings/value-types.ts";
import type { Value } from "../document/template/pipes.ts";

export type OwnTemplate = NonNullable<Metadata["template"]>;

/** The variables that a template has in every format. `spell` writes prose in that format. */
export function templateVariables(
  template: OwnTemplate,
  { settings }: Metadata,
  file: VFile,
  spell: (prose: RootContent[]) => string,
): Map<string, Value> {
  const spelt = (variable: Variable): Value => {
    if (typeof variable !== "object") return variable;
    if (Array.isArray(variable)) return variable.map(spelt);
    return variable instanceof Map
      ? new Map([...variable].map(([key, item]) => [key, spelt(item)]))
      : spell(variable.prose);
  };
  // `toc: "false"` is false here too.
  const flags = (Object.keys(KEYS) as Key[]).filter((key) => KEYS[key].type === flag && settings[key] !== undefined);
  return new Map<string, Value>([
    ["sourcefile", nameOf(file)],
    ["curdir", file.cwd],
    ["toc-depth", "3"],
    ...[...template.variables].map(([name, variable]): [string, Value] => [name, spelt(variable)]),
    ...flags.map((key): [string, Value] => [key, settings[key] === true]),
  ]);
}
