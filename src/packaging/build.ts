import { rm, writeFile } from "node:fs/promises";
import { type BuildOptions, build } from "esbuild";
import { buildAssets } from "./assets.ts";
import { browserAssets } from "./browser-assets.ts";
import { entries } from "./entries.ts";
import { licenceNotices, packageFolders } from "./licences.ts";
import { rawImports } from "./raw-imports.ts";

const common = { bundle: true, format: "esm", metafile: true, logLevel: "warning" } satisfies BuildOptions;

// CommonJS libraries call `require` for Node's built-ins, and an ES module has none.
const defineRequire =
  'import { createRequire as $createRequire } from "node:module"; const require = $createRequire(import.meta.url);';

await rm("dist/chunks", { recursive: true, force: true });
const [forNode, forBrowsers, assetPackages] = await Promise.all([
  build({
    ...common,
    entryPoints: entries,
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    platform: "node",
    target: "node20",
    // Prefer ES modules: they shake, and need no `require`.
    mainFields: ["module", "main"],
    external: ["esbuild", "@napi-rs/canvas"],
    banner: { js: defineRequire },
    plugins: [rawImports],
  }),
  build({
    ...common,
    entryPoints: ["src/index.ts"],
    outdir: "dist/browser",
    platform: "browser",
    target: "es2022",
    plugins: [rawImports, browserAssets],
  }),
  buildAssets(),
]);

const bundled = packageFolders(Object.keys({ ...forNode.metafile.inputs, ...forBrowsers.metafile.inputs }));
await writeFile("dist/THIRD-PARTY-LICENSES.txt", licenceNotices([...bundled, ...assetPackages]));
