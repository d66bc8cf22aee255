import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { packageFolders } from "./licences.ts";

const folder = join("dist", "assets");
const recordFile = join(folder, "built-from.json");

const inputs = [
  "src/packaging/assets.ts",
  ...readdirSync("src/packaging/fonts").map((name) => `src/packaging/fonts/${name}`),
  "src/diagram/text/fonts/packed-font.ts",
  "src/diagram/text/outline-pen.ts",
];

interface BuildRecord {
  digest: string;
  packages: string[];
}

/** Writes `dist/assets`. Returns the folders of the packages that went into it. */
export async function buildAssets(): Promise<string[]> {
  return [...(await buildFonts()), ...(await buildLibraries())];
}

/** They are slow to make, so they are left alone while they are up to date. */
async function buildFonts(): Promise<string[]> {
  const previous = existsSync(recordFile) ? (JSON.parse(readFileSync(recordFile, "utf8")) as BuildRecord) : undefined;
  if (previous && previous.digest === digest(previous.packages)) return previous.packages;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const { packBundledFonts, typstFonts, webFonts } = await import("./fonts/bundled-fonts.ts");
  const { fonts, sources: fontFiles } = packBundledFonts();
  for (const [name, font] of fonts) writeFileSync(join(folder, `${name}.json`), JSON.stringify(font));
  writeFileSync(join(folder, "web-fonts.json"), JSON.stringify(await webFonts()));
  mkdirSync(join(folder, "fonts"));
  for (const [name, bytes] of await typstFonts()) writeFileSync(join(folder, "fonts", name), bytes);
  writeFileSync(join(folder, "fonts", "none.conf"), "<fontconfig></fontconfig>\n");
  const packages = packageFolders(fontFiles);
  writeFileSync(recordFile, JSON.stringify({ digest: digest(packages), packages } satisfies BuildRecord));
  return packages;
}

/**
 * What synchronous calls load on first use: these packages, and each `NAME.asset.ts`. They become `NAME.cjs`, since
 * `import()` is asynchronous.
 */
async function buildLibraries(): Promise<string[]> {
  const own = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".asset.ts"));
  const { metafile } = await build({
    entryPoints: {
      linebreak: "linebreak",
      fontkit: "fontkit",
      bidi: "bidi-js",
      ...Object.fromEntries(own.map((path) => [basename(path, ".asset.ts"), join("src", path)])),
    },
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    format: "cjs",
    platform: "browser",
    // Only assets that no browser loads may use this.
    external: ["node:buffer"],
    target: "es2022",
    minify: true,
    lineLimit: 500,
    legalComments: "none",
    preserveSymlinks: true,
    metafile: true,
    logLevel: "warning",
  });
  return packageFolders(Object.keys(metafile.inputs));
}

function digest(packages: string[]): string {
  const hash = createHash("sha256");
  for (const file of [...inputs, ...packages.map((path) => join(path, "package.json"))]) {
    if (existsSync(file)) hash.update(readFileSync(file));
  }
  return hash.digest("hex");
}
