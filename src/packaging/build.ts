import { rm } from "node:fs/promises";
import { build } from "esbuild";
import { entries } from "./entries.ts";
import { rawImports } from "./raw-imports.ts";

await rm("dist/chunks", { recursive: true, force: true });
await build({
  entryPoints: entries,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Prefer ES modules: they shake, and need no `require`.
  mainFields: ["module", "main"],
  external: ["esbuild", "@napi-rs/canvas"],
  // CommonJS libraries call `require` for Node's built-ins, and an ES module has none.
  banner: {
    js: 'import { createRequire as $createRequire } from "node:module"; const require = $createRequire(import.meta.url);',
  },
  plugins: [rawImports],
  logLevel: "warning",
});
