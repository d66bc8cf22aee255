import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { packageFolders } from "./licences.ts";

const folder = join("dist", "assets");
const recordFile = join(folder, "built-from.json");

/** Libraries that synchronous calls load on first use. They are CommonJS, since `import()` is asynchronous. */
const libraries = {
  mathjax: "src/diagram/text/math/mathjax.ts",
  linebreak: "linebreak",
  fontkit: "fontkit",
  bidi: "bidi-js",
};

const inputs = [
  "src/packaging/assets.ts",
  ...readdirSync("src/packaging/fonts").map((name) => `src/packaging/fonts/${name}`),
  "src/diagram/text/fonts/packed-font.ts",
  "src/diagram/text/outline-pen.ts",
  "src/diagram/text/math/read-formula.ts",
  libraries.mathjax,
];

interface BuildRecord {
  digest: string;
  packages: string[];
}

/** Writes `dist/assets`, unless it is up to date. Returns the folders of the packages that went into it. */
export async function buildAssets(): Promise<string[]> {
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
  const { metafile } = await build({
    entryPoints: libraries,
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    format: "cjs",
    platform: "browser",
    target: "es2022",
    minify: true,
    lineLimit: 500,
    legalComments: "none",
    preserveSymlinks: true,
    metafile: true,
    logLevel: "warning",
  });
  const packages = packageFolders([...fontFiles, ...Object.keys(metafile.inputs)]);
  writeFileSync(recordFile, JSON.stringify({ digest: digest(packages), packages } satisfies BuildRecord));
  return packages;
}

function digest(packages: string[]): string {
  const hash = createHash("sha256");
  for (const file of [...inputs, ...packages.map((path) => join(path, "package.json"))]) {
    if (existsSync(file)) hash.update(readFileSync(file));
  }
  return hash.digest("hex");
}
