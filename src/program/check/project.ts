import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, parse } from "node:path";
import type { Module } from "../module/assemble.ts";
import { ownExport, ownManifest } from "../own-package.ts";
import { HOOKS } from "../runner/hooks.ts";
import type { ProjectOptions } from "../tsconfig.ts";

/** What an assembled module uses without declaring it. */
export const GLOBALS = `
type LitDiagram = import("lit-diagrams").Diagram;
declare const ${HOOKS}: {
  figure(unit: number, evaluate: () => Promise<LitDiagram | readonly LitDiagram[]>): Promise<void>;
  expression(unit: number, evaluate: () => Promise<unknown>): Promise<void>;
};
interface ImportMeta {
  frontMatter: Record<string, any>;
}
`;

/**
 * Writes a TypeScript project for these documents into a scratch folder, so that nothing is put beside them.
 * The folder mirrors the file system, and the compiler is told to read the two as one: imports then work both ways.
 * Gives the documents by the path of their module.
 */
export function writeProject(
  scratch: string,
  modules: Map<string, Module>,
  project: ProjectOptions,
): Map<string, Module> {
  const { root } = parse([...modules.keys()][0] ?? scratch);
  const mirror = join(scratch, "mirror");
  const mirrored = (path: string): string => join(mirror, path.slice(root.length));
  const written = new Map<string, Module>();
  for (const [path, module] of modules) {
    const copy = `${mirrored(path)}.ts`;
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, module.code.text);
    written.set(copy, module);
    for (let folder = path; folder !== dirname(folder); ) {
      folder = dirname(folder);
      const packages = join(folder, "node_modules");
      if (existsSync(packages) && !existsSync(mirrored(packages)))
        symlinkSync(packages, mirrored(packages), "junction");
    }
  }
  const globals = join(scratch, "globals.d.ts");
  writeFileSync(globals, GLOBALS);
  const config = {
    compilerOptions: { ...compilerOptions(project), rootDirs: [mirror, root] },
    files: [globals, ...written.keys()],
  };
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify(config));
  return written;
}

/** As `tsconfig.json` would spell them. */
export function compilerOptions({ paths, ...project }: ProjectOptions): object {
  const specifiers = Object.keys(ownManifest().exports).map((subpath) => subpath.replace(/^\./, "lit-diagrams"));
  const nodeTypes = createRequire(import.meta.url).resolve("@types/node/package.json");
  return {
    ...project,
    strict: true,
    noEmit: true,
    target: "esnext",
    module: "preserve",
    moduleResolution: "bundler",
    moduleDetection: "force",
    allowImportingTsExtensions: true,
    allowJs: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [dirname(dirname(nodeTypes))],
    paths: {
      ...paths,
      ...Object.fromEntries(specifiers.map((specifier) => [specifier, [ownExport(specifier, "types")]])),
    },
  };
}
