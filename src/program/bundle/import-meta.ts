import { pathToFileURL } from "node:url";
import type { Loader } from "esbuild";
import { HOOKS } from "../runner/hooks.ts";
import { startEsbuild } from "./esbuild.ts";

/** A bundle has one `import.meta`, so esbuild is told to write this name instead, and each file declares it. */
export const IMPORT_META = "__importMeta";

/**
 * Imports are hoisted, so this can stand at a file's end, where it moves no line. In a TypeScript module, esbuild drops
 * it if it is not used.
 */
export const importMetaDeclaration = (path: string): string =>
  `\nimport ${IMPORT_META} from ${JSON.stringify(`${IMPORT_META}:${path}`)};\n`;

/** For a file that may be CommonJS, where a needless import would keep functions inside their blocks. */
export async function usesImportMeta(code: string, loader: Loader): Promise<boolean> {
  // This spares nearly every file the parse.
  if (!code.includes("import") || !/\bmeta\b/.test(code)) return false;
  try {
    const compiled = await startEsbuild().transform(code, { loader, define: { "import.meta": IMPORT_META } });
    return compiled.code.includes(IMPORT_META);
  } catch {
    // It may need the project's tsconfig. If it is at fault, the build says so.
    return true;
  }
}

export const importMetaModule = (path: string): string =>
  `export default ${HOOKS}.importMeta(${JSON.stringify(pathToFileURL(path).href)});`;

/** Bundled CommonJS files call `require` for what is left out of the bundle. */
export const requireDeclaration = (path: string): string =>
  `const require = ${HOOKS}.createRequire(${JSON.stringify(path)});`;
