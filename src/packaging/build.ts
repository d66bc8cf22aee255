import { rm, writeFile } from "node:fs/promises";
import { type BuildOptions, build } from "esbuild";
import { buildAssets } from "./assets.ts";
import { browserOptions } from "./browser.ts";
import { entries } from "./entries.ts";
import { licenceNotices, packageFolders } from "./licences.ts";
import { preludeNames } from "./prelude.ts";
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
    // Under Node, yaml offers only CommonJS, whose names `import()` would not find in a bundle.
    alias: { yaml: "./node_modules/yaml/browser/index.js" },
    // Less to install and to parse. Names stay, since error messages show them.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: "none",
    external: ["esbuild", "@napi-rs/canvas"],
    banner: { js: defineRequire },
    plugins: [rawImports],
  }),
  build({ ...common, ...browserOptions }),
  buildAssets(),
]);

const prelude = preludeNames((entry) => forNode.metafile.outputs[`dist/${entry}.js`]?.exports ?? []);
await writeFile("dist/prelude.json", JSON.stringify(prelude));

const bundled = packageFolders(Object.keys({ ...forNode.metafile.inputs, ...forBrowsers.metafile.inputs }));
await writeFile("dist/THIRD-PARTY-LICENSES.txt", licenceNotices([...bundled, ...assetPackages]));
