import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { PreludeName } from "../program/module/prelude.ts";
import { exportedNames, parseTypeScript } from "../program/module/syntax-tree.ts";
import { moduleOptions } from "./node-bundles.ts";

const MODULES = [
  ["index", "lit-diagrams"],
  ["node", "lit-diagrams/node"],
] as const;

/** The names that documents can use without an import. With this list, a weave need not load the library to learn them. */
export function preludeNames(valuesOf: (entry: string) => string[]): [string, PreludeName][] {
  return MODULES.flatMap(([entry, module]) => {
    const values = valuesOf(entry);
    const names = exportsOf(moduleOptions.entryPoints[entry]);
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
