import { readFileSync } from "node:fs";
import { ownFile } from "../own-package.ts";

export interface PreludeName {
  module: string;
  isType: boolean;
}

let names: Map<string, PreludeName> | undefined;

/** The names in scope without an import, as the build lists them. */
export function prelude(): Map<string, PreludeName> {
  names ??= new Map(JSON.parse(readFileSync(ownFile("dist/prelude.json"), "utf8")));
  return names;
}

/** Imports of those of the names that the prelude has, one line for each module. */
export function preludeImports(wanted: string[]): string {
  const lists = new Map<string, string[]>();
  for (const name of wanted.toSorted()) {
    const [exported = ""] = name.split("$");
    const { module, isType } = prelude().get(/\$v\d+$/.test(name) ? exported : name) ?? {};
    const binding = exported === name ? name : `${exported} as ${name}`;
    if (module) lists.set(module, [...(lists.get(module) ?? []), isType ? `type ${binding}` : binding]);
  }
  return [...lists.keys()]
    .sort()
    .map((module) => `import { ${lists.get(module)?.join(", ")} } from "${module}";\n`)
    .join("");
}
