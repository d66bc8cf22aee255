import { dirname, resolve } from "node:path";
import type { TsConfigJson } from "get-tsconfig";
import type { VFile } from "vfile";
import { addDependency } from "../document/messages.ts";

/** What decides whether code means anything. Stricter checks are left out, since documents pass without them. */
export type ProjectOptions = Pick<
  TsConfigJson.CompilerOptions,
  "experimentalDecorators" | "useDefineForClassFields" | "jsx" | "jsxFactory" | "jsxFragmentFactory" | "jsxImportSource"
> & { paths?: Record<string, string[]> };

/** From the `tsconfig.json` nearest to a file, with absolute `paths`. One that cannot be read counts as none. */
export async function projectOptions(path: string, file: VFile): Promise<ProjectOptions> {
  const { getTsconfig } = await import("get-tsconfig");
  try {
    const found = getTsconfig(dirname(path));
    const options = found?.config.compilerOptions;
    if (!found || !options) return {};
    addDependency(file, found.path);
    const {
      experimentalDecorators,
      jsx,
      jsxFactory,
      jsxFragmentFactory,
      jsxImportSource,
      baseUrl,
      paths = {},
    } = options;
    // Inherited `paths` start from the file that states them, which get-tsconfig notes under a symbol.
    const stated = Object.getOwnPropertySymbols(options).map((key) => Reflect.get(options, key) as string)[0];
    const base = resolve(dirname(found.path), baseUrl ?? stated ?? ".");
    const absolute = Object.entries({ ...(baseUrl === undefined ? {} : { "*": ["*"] }), ...paths }).map(
      ([pattern, targets]) => [pattern, targets.map((target) => resolve(base, target))],
    );
    // Such decorators count on fields being assigned, as older targets have it.
    const useDefineForClassFields = experimentalDecorators ? (options.useDefineForClassFields ?? false) : undefined;
    return {
      ...{ experimentalDecorators, useDefineForClassFields, jsx, jsxFactory, jsxFragmentFactory, jsxImportSource },
      paths: Object.fromEntries(absolute),
    };
  } catch {
    return {};
  }
}

/** esbuild finds the options of the files that it reads itself. For a document, only decorators need them. */
export async function tsconfigFor(hasDecorators: boolean, path: string, file: VFile): Promise<string | undefined> {
  const compilerOptions = hasDecorators ? await projectOptions(path, file) : {};
  return compilerOptions.experimentalDecorators ? JSON.stringify({ compilerOptions }) : undefined;
}
