import { createRequire } from "node:module";
import type * as Esbuild from "esbuild";

let loaded: typeof Esbuild | undefined;

/** Loads esbuild and starts its process, which then gets ready while we parse. */
export function startEsbuild(): typeof Esbuild {
  if (loaded) return loaded;
  // `import` would first scan the whole CommonJS file for its exports.
  const esbuild: typeof Esbuild = createRequire(import.meta.url)("esbuild");
  try {
    esbuild.initialize({});
  } catch {
    // The host program has started it already.
  }
  loaded = esbuild;
  return esbuild;
}
