// TypeScript 7 has no language service to call, and a user need not have any TypeScript. So version 6 is shipped.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transform } from "esbuild";

const PACKAGE = "node_modules/typescript-service";
const FOLDER = join("dist", "typescript");
const STAMP = join(FOLDER, "version.txt");
/** The declarations of JavaScript and the DOM. Those of workers would clash with the latter, so nothing loads them. */
const STANDARD_LIBRARY = /^lib\.(?!webworker\.(d|iterable|asynciterable)\.).+\.d\.ts$/;

export const shippedTypeScript: Plugin = {
  name: "shipped-typescript",
  setup(build) {
    build.onResolve({ filter: /^typescript-service$/ }, () => ({ path: "./typescript/service.cjs", external: true }));
  },
};

/** Writes `dist/typescript`, unless that is up to date. Gives the folder of the package that went into it. */
export async function buildTypeScriptService(): Promise<string> {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")) as { version: string };
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === version) return PACKAGE;
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const source = readFileSync(join(PACKAGE, "lib/typescript.js"), "utf8");
  const { code } = await transform(source, { minify: true, format: "cjs", lineLimit: 500, legalComments: "none" });
  writeFileSync(join(FOLDER, "service.cjs"), code);
  const declarations = readdirSync(join(PACKAGE, "lib")).filter((name) => STANDARD_LIBRARY.test(name));
  for (const name of declarations) copyFileSync(join(PACKAGE, "lib", name), join(FOLDER, name));
  copyFileSync(join(PACKAGE, "ThirdPartyNoticeText.txt"), join(FOLDER, "ThirdPartyNoticeText.txt"));
  writeFileSync(STAMP, version);
  return PACKAGE;
}
