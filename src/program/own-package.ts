import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

type Export = string | { [condition: string]: Export };

interface Manifest {
  version: string;
  exports: Record<string, Export>;
}

/** Node's own resolver would find it too, but takes milliseconds on its first use. */
function packageAbove(path: string): string {
  const folder = dirname(path);
  return existsSync(join(folder, "package.json")) || folder === path ? folder : packageAbove(folder);
}

const OWN_FOLDER = packageAbove(fileURLToPath(import.meta.url));

/** A file of the running copy of lit-diagrams. */
export const ownFile = (path: string): string => join(OWN_FOLDER, path);

let manifest: Manifest | undefined;

export function ownManifest(): Manifest {
  manifest ??= JSON.parse(readFileSync(ownFile("package.json"), "utf8")) as Manifest;
  return manifest;
}

/** The running copy's file for `lit-diagrams` or one of its subpaths. */
export function ownExport(specifier: string, condition: "node" | "types" = "node"): string | undefined {
  let entry = ownManifest().exports[specifier.replace(/^lit-diagrams/, ".")];
  while (typeof entry === "object") entry = entry[condition] ?? entry.default;
  return entry && ownFile(entry);
}
