import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

/** Loads `./file?raw` as text, the way Vite does for the tests. */
export const rawImports: Plugin = {
  name: "raw-imports",
  setup(build) {
    build.onLoad({ filter: /./, namespace: "file" }, async ({ path, suffix }) =>
      suffix === "?raw" ? { contents: await readFile(path, "utf8"), loader: "text" } : undefined,
    );
  },
};
