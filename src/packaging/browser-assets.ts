import { join } from "node:path";
import type { Plugin } from "esbuild";

/**
 * Swaps the module that reads assets from disk for the one that imports them. The imports are left for the user's
 * bundler, which drops those that a program does not reach.
 */
export const browserAssets: Plugin = {
  name: "browser-assets",
  setup(build) {
    build.onResolve({ filter: /\/assets\/load\.ts$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace(/\.ts$/, ".browser.ts")),
    }));
    build.onResolve({ filter: /^asset:/ }, ({ path }) => ({
      path: path.replace("asset:", "../assets/"),
      external: true,
    }));
  },
};
