import { existsSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import ts from "typescript-service";
import { compilerOptions, GLOBALS } from "../../program/check/project.ts";
import { LITERATE_FILE } from "../../program/literate-file.ts";
import { assemble, type Module } from "../../program/module/assemble.ts";
import { pathOf } from "../../program/module/document-module.ts";
import { hasValue, piecesOf } from "../../program/module/pieces.ts";
import { parseUnits } from "../../program/module/units.ts";
import { ownFile } from "../../program/own-package.ts";
import { projectOptions } from "../../program/tsconfig.ts";
import type { Reading } from "../reading.ts";
import { mendedUnit } from "./mend.ts";

/** A document's program, as TypeScript sees it. Its files go by TypeScript's names for them. */
export interface Program {
  service: ts.LanguageService;
  /** The document's own module, and its name. */
  module: Module;
  name: string;
  /** That and those of the documents that it imports. */
  modules: Map<string, Module>;
}

const typeScriptsName = (path: string): string => path.replaceAll(sep, "/");
/** As for `check`, `talk.md` is `talk.md.ts`, which is what an import of it finds. */
const moduleName = (path: string): string => `${typeScriptsName(path)}.ts`;

const OWN_FOLDER = typeScriptsName(ownFile("dist/"));
const GLOBALS_NAME = `${OWN_FOLDER}document-globals.d.ts`;
export const isLibraryFile = (name: string): boolean => name.startsWith(OWN_FOLDER) || name.includes("/node_modules/");

/** All documents share what is parsed of the libraries. */
const registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames);

/** TypeScript's language service for one document. It reads and never runs anything. */
export class ProgramService {
  private modules = new Map<string, Module>();
  private settings: ts.CompilerOptions = {};
  private version = 0;
  private readonly service = ts.createLanguageService(this.host(), registry);

  /** The author's files that the program turns out to import are added to `inputs`. */
  constructor(private readonly inputs: Set<string>) {}

  async update(reading: Reading, readImport: (path: string) => Promise<Reading>): Promise<Program> {
    const path = pathOf(reading.file);
    const module = lenientModule(reading, true);
    const modules = new Map([[path, module]]);
    // A map's iterator also visits what is added on the way.
    for (const [importer, { imports }] of modules) {
      for (const imported of [...imports].map((specifier) => resolve(dirname(importer), specifier))) {
        if (!LITERATE_FILE.test(imported) || modules.has(imported) || !existsSync(imported)) continue;
        modules.set(imported, lenientModule(await readImport(imported), false));
      }
    }
    const written = compilerOptions(await projectOptions(path, reading.file));
    for (const dependency of reading.file.data.dependencies ?? []) this.inputs.add(dependency);
    this.settings = ts.convertCompilerOptionsFromJson(written, dirname(path)).options;
    this.modules = new Map([...modules].map(([each, made]) => [moduleName(each), made]));
    this.version++;
    return { service: this.service, module, name: moduleName(path), modules: this.modules };
  }

  dispose(): void {
    this.service.dispose();
  }

  private host(): ts.LanguageServiceHost {
    const assembled = (name: string): string | undefined =>
      name === GLOBALS_NAME ? GLOBALS : this.modules.get(name)?.code.text;
    const readFile = (name: string): string | undefined => assembled(name) ?? ts.sys.readFile(name);
    return {
      getProjectVersion: () => String(this.version),
      getCompilationSettings: () => this.settings,
      getScriptFileNames: () => [GLOBALS_NAME, ...this.modules.keys()],
      getScriptVersion: (name) => assembled(name) ?? this.versionOnDisk(name),
      getScriptSnapshot(name) {
        if (isLibraryFile(name) && ts.sys.fileExists(name)) return lazySnapshot(name);
        const text = readFile(name);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getDefaultLibFileName: (options) => `${OWN_FOLDER}typescript/${ts.getDefaultLibFileName(options)}`,
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      fileExists: (name) => assembled(name) !== undefined || ts.sys.fileExists(name),
      readFile,
      readDirectory: ts.sys.readDirectory,
      directoryExists: ts.sys.directoryExists,
      getDirectories: ts.sys.getDirectories,
      realpath: ts.sys.realpath,
    };
  }

  private versionOnDisk(name: string): string {
    if (isLibraryFile(name)) return "";
    this.inputs.add(resolve(name));
    const stats = statSync(name, { throwIfNoEntry: false });
    return `${stats?.mtimeMs} ${stats?.size}`;
  }
}

/** TypeScript asks for every file's snapshot after every edit, but for the text only of those that it has not parsed. */
function lazySnapshot(name: string): ts.IScriptSnapshot {
  let text: string | undefined;
  const read = (): string => {
    text ??= ts.sys.readFile(name) ?? "";
    return text;
  };
  return {
    getText: (start, end) => read().slice(start, end),
    getLength: () => read().length,
    getChangeRange: () => undefined,
  };
}

function lenientModule({ tree, file }: Reading, isMain: boolean): Module {
  const pieces = piecesOf(tree).filter((piece) => isMain || !hasValue(piece));
  return assemble(parseUnits(pieces, mendedUnit), {
    frontMatter: {},
    folder: dirname(pathOf(file)),
    isBundled: false,
    isTraced: false,
    hasWholePrelude: isMain,
  });
}
