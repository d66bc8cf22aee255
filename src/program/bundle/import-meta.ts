import { pathToFileURL } from "node:url";
import { HOOKS } from "../runner/hooks.ts";

/** A bundle has one `import.meta`, so esbuild is told to write this name instead, and each file declares it. */
export const IMPORT_META = "__importMeta";

/** Imports are hoisted, so this can stand at a file's end, where it moves no line. */
export function importMetaDeclaration(path: string, code: string): string {
  if (!/\bimport\s*\.\s*meta\b/.test(code)) return "";
  return `\nimport ${IMPORT_META} from ${JSON.stringify(`${IMPORT_META}:${path}`)};\n`;
}

export const importMetaModule = (path: string): string =>
  `export default ${HOOKS}.importMeta(${JSON.stringify(pathToFileURL(path).href)});`;

/** Bundled CommonJS files call `require` for what is left out of the bundle. */
export const requireDeclaration = (path: string): string =>
  `const require = ${HOOKS}.createRequire(${JSON.stringify(path)});`;
