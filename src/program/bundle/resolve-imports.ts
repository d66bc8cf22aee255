import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { ownExport } from "../own-package.ts";

const RESOLVING = Symbol("resolving");

/** Packages stay where they are, for Node to load: they may need their own folder, or native code. */
const isForNode = (path: string): boolean =>
  /\.(cjs|node)$/.test(path) || (path.includes(`${sep}node_modules${sep}`) && /\.m?js$/.test(path));

/** Leaves the running copy of lit-diagrams, and installed packages, out of the bundle. */
export function resolveImports(onLocalFile: (path: string) => void): Plugin {
  return {
    name: "resolve-imports",
    setup(build) {
      build.onResolve({ filter: /^[^./]|\.cjs$/ }, async ({ path, pluginData, namespace: _, ...request }) => {
        if (pluginData === RESOLVING || request.kind === "entry-point") return undefined;
        const own = /^lit-diagrams(\/|$)/.test(path) ? ownExport(path) : undefined;
        const found = own ?? (await build.resolve(path, { ...request, pluginData: RESOLVING })).path;
        if (!own && !isForNode(found)) return undefined;
        if (path.startsWith(".")) onLocalFile(found);
        return { path: request.kind === "require-call" ? found : pathToFileURL(found).href, external: true };
      });
    },
  };
}
