import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { PreludeName } from "../program/module/prelude.ts";
import { exportedNames, parseTypeScript } from "../program/module/syntax-tree.ts";
import { entries } from "./entries.ts";

/** The names that documents can use without an import. With this list, a weave need not load the library to learn them. */
export function preludeNames(valuesOf: (entry: string) => string[]): [string, PreludeName][] {
  return Object.entries({ index: "lit-diagrams", node: "lit-diagrams/node" }).flatMap(([entry, module]) => {
    const values = valuesOf(entry);
    const names = exportsOf(entries[entry] as string);
    return names.map((name): [string, PreludeName] => [name, { module, isType: !values.includes(name) }]);
  });
}

function exportsOf(path: string): string[] {
  return parseTypeScript(readFileSync(path, "utf8")).flatMap((statement) =>
    statement.type === "ExportAllDeclaration"
      ? exportsOf(join(dirname(path), statement.source.value))
      : exportedNames(statement),
  );
}
