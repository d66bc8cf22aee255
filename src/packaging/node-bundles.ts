import type { BuildOptions, Plugin } from "esbuild";
import { PARAMETERS } from "../launch/load-script.ts";
import { rareModules } from "./rare-modules.ts";
import { rawImports } from "./raw-imports.ts";
import { shippedTypeScript } from "./typescript-service.ts";

const forNode = {
  outdir: "dist",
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
  plugins: [rawImports],
} satisfies BuildOptions;

/** The library for a bundler that builds for Node. The entries share chunks, so that a program holds one copy. */
export const moduleOptions = {
  ...forNode,
  entryPoints: { index: "src/index.ts", node: "src/node/index.ts" },
  outdir: "dist/modules",
  chunkNames: "chunks/[name]-[hash]",
  splitting: true,
  // CommonJS libraries call `require` for Node's built-ins, and an ES module has none.
  banner: {
    js: 'import { createRequire as $createRequire } from "node:module"; const require = $createRequire(import.meta.url);',
  },
} satisfies BuildOptions;

const asCommonJs = { ...forNode, format: "cjs", outExtension: { ".js": ".cjs" } } satisfies BuildOptions;
const rare = rareModules();

/** What `loadScript` runs. */
const asScript = {
  ...asCommonJs,
  // A script cannot import, and a raw template could not be spelt in ASCII.
  supported: { "dynamic-import": false, "template-literal": false },
  define: { "import.meta.url": PARAMETERS[2] },
  banner: { js: `(function (${PARAMETERS.join(", ")}) { "use strict";` },
  footer: { js: "})" },
} satisfies BuildOptions;

/** The library as Node itself loads it. */
export const libraryOptions = { ...asScript, entryPoints: { library: "src/launch/library.ts" } } satisfies BuildOptions;

/** The command and `lit-diagrams/weave`. */
export const pipelineOptions = {
  ...asScript,
  entryPoints: { pipeline: "src/launch/pipeline.ts" },
  // No message shows these names, and every run reads all of them.
  minifyIdentifiers: true,
  plugins: [rare.plugin, rawImports],
} satisfies BuildOptions;

/** The language server, with readers of its own, so that the command does not pay for it at each start. */
export const languageServerOptions = {
  ...asCommonJs,
  entryPoints: { "language-server": "src/editor/server.ts" },
  plugins: [rare.plugin, shippedTypeScript, rawImports],
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "$ownUrl" },
  banner: { js: '"use strict"; const $ownUrl = require("node:url").pathToFileURL(__filename).href;' },
} satisfies BuildOptions;

/** What those two builds, which must have ended, left out. */
export const rareOptions = (): BuildOptions => ({
  ...asCommonJs,
  entryPoints: rare.entryPoints(),
  outdir: "dist/rare",
  plugins: [rare.loader, rawImports],
});

const sharedScripts: Plugin = {
  name: "shared-scripts",
  setup(build) {
    build.onResolve({ filter: /^\.\/drawing\.ts$/ }, () => ({ path: "./drawing.cjs", external: true }));
    build.onResolve({ filter: /\/weave\/index\.ts$/ }, () => ({ path: "./weave.js", external: true }));
  },
};

/** What every run starts with. Node starts CommonJS 10 ms sooner than a module. */
export const launcherOptions = {
  ...asCommonJs,
  entryPoints: {
    cli: "src/launch/cli.ts",
    runner: "src/program/runner/runner.ts",
    "load-mathjax": "src/launch/load-mathjax.ts",
    "load-pipeline": "src/launch/load-pipeline.ts",
    "load-library": "src/launch/load-library.ts",
  },
  plugins: [sharedScripts],
} satisfies BuildOptions;

/** The small modules in front of the two scripts. */
export const frontOptions = {
  ...forNode,
  entryPoints: {
    weave: "src/launch/weave.ts",
    "typst-engine": "src/typeset/typst/engine.ts",
    "language-server-worker": "src/editor/prose/warnings-worker.ts",
    remark: "filters/remark.ts",
    pandoc: "filters/pandoc/main.ts",
    esbuild: "filters/esbuild.ts",
    vite: "filters/vite.ts",
    register: "filters/node/register.ts",
    "node-hooks": "filters/node/hooks.ts",
    "node-worker": "filters/node/worker.ts",
  },
  external: [...forNode.external, "vfile"],
  plugins: [sharedScripts],
} satisfies BuildOptions;
