import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ownExport } from "../own-package.ts";
import { loadPrelude, PRELUDE_MODULES, type Prelude } from "./prelude.ts";
import { exportedNames, parseTypeScript } from "./syntax-tree.ts";

/** The prelude with its types too, read from the package's declarations, for code that a compiler will check. */
export async function loadTypedPrelude(): Promise<Prelude> {
  const prelude = await loadPrelude();
  for (const module of PRELUDE_MODULES) {
    for (const name of declaredExports(ownExport(module, "types") ?? "")) {
      if (!prelude.has(name)) prelude.set(name, { module, isType: true });
    }
  }
  return prelude;
}

function declaredExports(path: string): string[] {
  return parseTypeScript(readFileSync(path, "utf8")).flatMap((statement) =>
    statement.type === "ExportAllDeclaration"
      ? declaredExports(join(dirname(path), statement.source.value.replace(/\.ts$/, ".d.ts")))
      : exportedNames(statement),
  );
}
