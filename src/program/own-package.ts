import { createRequire } from "node:module";
import { dirname, join } from "node:path";

type Export = string | { [condition: string]: Export };

interface Manifest {
  version: string;
  exports: Record<string, Export>;
}

const require = createRequire(import.meta.url);
const MANIFEST = "lit-diagrams/package.json";

export const ownManifest = (): Manifest => require(MANIFEST);

/** A file of the running copy of lit-diagrams. */
export const ownFile = (path: string): string => join(dirname(require.resolve(MANIFEST)), path);

/** The running copy's file for `lit-diagrams` or one of its subpaths. */
export function ownExport(specifier: string, condition: "node" | "types" = "node"): string | undefined {
  let entry = ownManifest().exports[specifier.replace(/^lit-diagrams/, ".")];
  while (typeof entry === "object") entry = entry[condition] ?? entry.default;
  return entry && ownFile(entry);
}
