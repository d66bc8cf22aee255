import { join } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { rawImports } from "./raw-imports.ts";

// A user's bundler drops a whole file that nothing uses, but cannot tell that these libraries' statements are harmless.
const keptApart = ["svgpath", "d3-hierarchy"];

/** Leaves assets and the libraries above as imports, so that a bundle carries only those that its program reaches. */
const separateFiles: Plugin = {
  name: "separate-files",
  setup(build) {
    build.onResolve({ filter: /\/assets\/load\.ts$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace(/\.ts$/, ".browser.ts")),
    }));
    build.onResolve({ filter: /^asset:/ }, ({ path }) => ({
      path: path.replace("asset:", "../assets/"),
      external: true,
    }));
    build.onResolve({ filter: new RegExp(`^(${keptApart.join("|")})$`) }, ({ path, kind }) =>
      kind === "entry-point" ? undefined : { path: `./${path}.js`, external: true },
    );
  },
};

/** The drawing library alone, with nothing from Node. */
export const browserOptions = {
  entryPoints: { index: "src/index.ts", ...Object.fromEntries(keptApart.map((name) => [name, name])) },
  outdir: "dist/browser",
  platform: "browser",
  target: "es2022",
  plugins: [rawImports, separateFiles],
} satisfies BuildOptions;
