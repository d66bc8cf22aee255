import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { PROGRAM_URL } from "../faults/thrown.ts";

/** The global through which a bundled program calls its host. */
export const HOOKS = "__litDiagrams";

export interface Hooks {
  /** The statement with this mark is about to run. */
  reach(mark: number): void;
  figure?(unit: number, evaluate: () => Promise<unknown>): Promise<void>;
  expression?(unit: number, evaluate: () => Promise<unknown>): Promise<void>;
}

/** Node's own `import()`. */
export type ImportModule = (url: string) => Promise<Record<string, unknown>>;

/** Deep enough that the author's frames are still there below those of a library. */
const STACK_DEPTH = 100;

/** Runs a bundle in this process, and gives its exports. */
export function importBundle(code: string, hooks: Hooks, importModule: ImportModule): ReturnType<ImportModule> {
  Object.defineProperty(globalThis, HOOKS, { value: { ...hooks, importMeta, createRequire } });
  Error.stackTraceLimit = STACK_DEPTH;
  const named = Buffer.from(`${code}\n//# sourceURL=${PROGRAM_URL}`);
  return importModule(`data:text/javascript;base64,${named.toString("base64")}`);
}

function importMeta(url: string): object {
  const filename = fileURLToPath(url);
  function resolve(specifier: string | URL): string {
    const name = String(specifier);
    if (/^(\.{0,2}\/|[a-z][a-z+.-]+:)/.test(name)) return new URL(name, url).href;
    return isBuiltin(name) ? `node:${name}` : pathToFileURL(createRequire(url).resolve(name)).href;
  }
  return { url, filename, dirname: dirname(filename), resolve };
}
