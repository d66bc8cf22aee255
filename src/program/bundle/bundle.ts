import { readFile } from "node:fs/promises";
import { dirname, extname, relative } from "node:path";
import type { BuildFailure, Loader, OnLoadResult, Plugin } from "esbuild";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { addDependency, rememberSource } from "../../document/messages.ts";
import { failToCompile } from "../faults/compile-faults.ts";
import { LITERATE_FILE } from "../literate-file.ts";
import type { Module } from "../module/assemble.ts";
import { documentModule, pathOf } from "../module/document-module.ts";
import { tsconfigFor } from "../tsconfig.ts";
import { asModule, isCommonJs } from "./as-module.ts";
import { startEsbuild } from "./esbuild.ts";
import {
  IMPORT_META,
  importMetaDeclaration,
  importMetaModule,
  requireDeclaration,
  usesImportMeta,
} from "./import-meta.ts";
import { restoreLexical } from "./lexical.ts";
import { importMarks } from "./reach-on-import.ts";
import { hasRenamed } from "./renames.ts";
import { resolveImports } from "./resolve-imports.ts";

/** Reads a literate file that the program imports. Its messages and dependencies go to the importing document. */
export type ReadDocument = (path: string, importer: VFile) => Promise<{ tree: Root; file: VFile }>;

/** A whole program as one JavaScript module. */
export interface Bundle {
  code: string;
  sourceMap: string;
  /** The folder that the source map's paths start from. */
  folder: string;
  /** The literate files in it, by absolute path. */
  modules: Map<string, Module>;
}

const SCRIPT_LOADERS: Record<string, Loader> = { ts: "ts", mts: "ts", cts: "ts", tsx: "tsx", jsx: "jsx" };

/** The one esbuild build of a document. Faults in any of its files fail `file`. */
export async function bundle(entry: Module, file: VFile, readDocument: ReadDocument): Promise<Bundle> {
  const entryPath = pathOf(file);
  const folder = dirname(entryPath);
  const modules = new Map([[entryPath, entry]]);
  const tsconfigRaw = await tsconfigFor(entry.hasDecorators, entryPath, file);
  const scripts: string[] = [];
  async function build(keepNames: boolean): Promise<Bundle> {
    const { outputFiles } = await startEsbuild().build({
      entryPoints: [entryPath],
      absWorkingDir: folder,
      outfile: "program.js",
      write: false,
      bundle: true,
      treeShaking: false,
      keepNames,
      tsconfigRaw,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      conditions: [],
      charset: "utf8",
      legalComments: "inline",
      sourcemap: "external",
      sourcesContent: false,
      define: { "import.meta": IMPORT_META },
      banner: { js: requireDeclaration(entryPath) },
      logLevel: "silent",
      plugins: [
        importMarks,
        loadSources(modules, scripts, file, readDocument),
        resolveImports((path) => addDependency(file, path)),
      ],
    });
    const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
    return { code: restoreLexical(output(".js")), sourceMap: output(".js.map"), folder, modules };
  }
  try {
    const plain = await build(false);
    const output = { code: plain.code, map: plain.sourceMap };
    return hasRenamed(output, [...modules.values()], scripts) ? await build(true) : plain;
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    if (first.detail instanceof Error) throw first.detail;
    return failToCompile(first, { folder, modules }, file);
  }
}

/** The text of each script that is loaded is added to `scripts`. */
function loadSources(modules: Map<string, Module>, scripts: string[], file: VFile, readDocument: ReadDocument): Plugin {
  async function withMeta(path: string, code: string, loader: Loader, isModule = false): Promise<OnLoadResult> {
    const declaration = isModule || (await usesImportMeta(code, loader)) ? importMetaDeclaration(path) : "";
    return { contents: code + declaration, loader, resolveDir: dirname(path) };
  }
  async function load(path: string): Promise<OnLoadResult | undefined> {
    let module = modules.get(path);
    if (!module) addDependency(file, path);
    if (!module && LITERATE_FILE.test(path)) {
      const imported = await readDocument(path, file);
      module = await documentModule(imported.tree, imported.file, { isBundled: true });
      modules.set(path, module);
    }
    if (module) return withMeta(path, asModule(module), "ts", !isCommonJs(module));
    if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path)) return undefined;
    const code = await readFile(path, "utf8");
    scripts.push(code);
    rememberSource(file, relative(".", path), code);
    return withMeta(path, code, SCRIPT_LOADERS[extname(path).slice(1)] ?? "js");
  }
  return {
    name: "load-sources",
    setup(build) {
      // The document may not be on disk at all.
      build.onResolve({ filter: /^([/\\]|[a-zA-Z]:)/ }, ({ path }) => (modules.has(path) ? { path } : undefined));
      build.onResolve({ filter: new RegExp(`^${IMPORT_META}:`) }, ({ path }) => ({
        path: path.slice(IMPORT_META.length + 1),
        namespace: IMPORT_META,
      }));
      build.onLoad({ filter: /./, namespace: IMPORT_META }, ({ path }) => ({ contents: importMetaModule(path) }));
      build.onLoad({ filter: /./, namespace: "file" }, ({ path }) => load(path));
    },
  };
}
