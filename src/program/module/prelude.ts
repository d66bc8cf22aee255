/** The names in scope without an import, by the module that gives them. */
export type Prelude = Map<string, { module: string; isType: boolean }>;

/** The package's own modules that make up the prelude. */
export const PRELUDE_MODULES = ["lit-diagrams", "lit-diagrams/node"] as const;

/** The prelude's values, which are all that a running program needs. */
export async function loadPrelude(): Promise<Prelude> {
  const modules = await Promise.all([import("../../index.ts"), import("../../node/index.ts")]);
  const entries = PRELUDE_MODULES.flatMap((module, index) =>
    Object.keys(modules[index] ?? {}).map((name) => [name, { module, isType: false }] as const),
  );
  return new Map(entries);
}

/** Imports of those of `names` that the prelude has, one line for each module. */
export function preludeImports(names: Iterable<string>, prelude: Prelude): string {
  const sorted = [...names].sort();
  return PRELUDE_MODULES.map((module) => {
    const wanted = sorted.filter((name) => prelude.get(name)?.module === module);
    const list = wanted.map((name) => (prelude.get(name)?.isType ? `type ${name}` : name)).join(", ");
    return list && `import { ${list} } from "${module}";\n`;
  }).join("");
}
