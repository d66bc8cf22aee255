import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { buildAssets } from "./assets.ts";
import { browserOptions } from "./browser.ts";
import { keepToAscii, saveBytecode } from "./bytecode.ts";
import { writeLibraryFronts } from "./library-fronts.ts";
import { licenceNotices, packageFolders } from "./licences.ts";
import {
  frontOptions,
  languageServerOptions,
  launcherOptions,
  libraryOptions,
  moduleOptions,
  pipelineOptions,
  rareOptions,
} from "./node-bundles.ts";
import { preludeNames } from "./prelude.ts";
import { buildTypeScriptService } from "./typescript-service.ts";

const common = { bundle: true, format: "esm", metafile: true, logLevel: "warning" } satisfies BuildOptions;

// These are slow to make, and know when they are out of date.
const KEPT = ["assets", "typescript"];
mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (!KEPT.includes(name)) rmSync(join("dist", name), { recursive: true });

const [assetPackages, typeScriptPackage, library, ...others] = await Promise.all([
  buildAssets(),
  buildTypeScriptService(),
  build({ ...common, ...moduleOptions }),
  build({ ...common, ...libraryOptions }),
  build({ ...common, ...pipelineOptions }),
  build({ ...common, ...languageServerOptions }),
  build({ ...common, ...launcherOptions }),
  build({ ...common, ...frontOptions }),
  build({ ...common, ...browserOptions }),
]);

const rare = await build({ ...common, ...rareOptions(), metafile: true });

const prelude = preludeNames((entry) => library.metafile.outputs[`dist/modules/${entry}.js`]?.exports ?? []);
writeFileSync("dist/prelude.json", JSON.stringify(prelude));

// Makefiles and editors name the command by this path.
writeFileSync("dist/cli.js", '#!/usr/bin/env node\nimport "./cli.cjs";\n', { mode: 0o755 });

cpSync("src/cli/starters", "dist/starters", { recursive: true });

const bundled = packageFolders([library, ...others, rare].flatMap(({ metafile }) => Object.keys(metafile.inputs)));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices([...bundled, ...assetPackages, typeScriptPackage]));

for (const script of ["dist/pipeline.cjs", "dist/library.cjs"]) keepToAscii(script);
writeLibraryFronts();
await saveBytecode();
