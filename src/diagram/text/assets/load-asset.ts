import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Loads a file of `dist/assets` once. Going by the package's name finds it from the source and the bundle alike. */
export function loadAsset<T>(file: string): T {
  const load = createRequire(import.meta.url);
  return load(join(dirname(load.resolve("lit-diagrams/package.json")), "dist", "assets", file));
}
