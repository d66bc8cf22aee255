import { basename } from "node:path";
import type { Plugin } from "esbuild";

/** Large, stateless, and not needed by most documents. Every byte of the pipeline's script costs time at each start. */
const RARE = [
  /^highlight\.js\/lib\/languages\/(?!typescript)/,
  /^(parse5|get-tsconfig|chardet|smol-toml|character-entities|hast-util-to-html|github-slugger)$/,
  /\/(bibtex|emoji|motion|csl-locales)\.ts$/,
  /(reveal\.js|minisearch)\/.*\?raw$/,
];

/** `plugin` leaves the rare modules out of a build. A second build takes them as `entryPoints`, through `loader`. */
export function rareModules(): { plugin: Plugin; loader: Plugin; entryPoints(): Record<string, string> } {
  const found = new Map<string, { path: string; resolveDir: string }>();
  const plugin: Plugin = {
    name: "leave-rare-modules",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, resolveDir, importer, kind }) => {
        // lowlight names every grammar, in lists that the bundle drops.
        if (!RARE.some((pattern) => pattern.test(path)) || /node_modules.lowlight/.test(importer)) return undefined;
        // `loadScript` puts off loading a module of this ending until one of its names is used.
        const ending = kind === "import-statement" && !path.endsWith("?raw") ? ".named" : "";
        const name = basename(path).replace(/\W+/g, "-") + ending;
        found.set(name, { path, resolveDir });
        return { path: `./rare/${name}.cjs`, external: true };
      });
    },
  };
  const loader: Plugin = {
    name: "rare-entries",
    setup(build) {
      // Citation.js can fetch a reference by its address, which we never ask of it.
      build.onResolve({ filter: /^(node|sync)-fetch$/ }, ({ path }) => ({ path, namespace: "unused" }));
      build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
      build.onResolve({ filter: /^rare:/ }, ({ path }) => ({ path: path.slice("rare:".length), namespace: "rare" }));
      build.onLoad({ filter: /./, namespace: "rare" }, ({ path: name }) => {
        const { path = "", resolveDir } = found.get(name) ?? {};
        const quoted = JSON.stringify(path);
        const value = path.endsWith("?raw")
          ? `import text from ${quoted}; module.exports = text;`
          : `module.exports = require(${quoted});`;
        return { contents: value, resolveDir };
      });
    },
  };
  const entryPoints = (): Record<string, string> =>
    Object.fromEntries([...found.keys()].map((name) => [name, `rare:${name}`]));
  return { plugin, loader, entryPoints };
}
