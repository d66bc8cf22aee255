import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { rememberSource, warn } from "../../document/messages.ts";
import { placeOf } from "../../document/place.ts";
import { withScratchFolder } from "../../node/scratch-folder.ts";
import type { ReadDocument } from "../bundle/bundle.ts";
import { placeIn } from "../faults/places.ts";
import { LITERATE_FILE } from "../literate-file.ts";
import type { Module } from "../module/assemble.ts";
import { documentModule, pathOf } from "../module/document-module.ts";
import { projectOptions } from "../tsconfig.ts";
import { findCompiler, runCompiler } from "./compiler.ts";
import { writeProject } from "./project.ts";
import { inAuthorsTerms, isUntypedJavaScript } from "./type-faults.ts";

/** Type-checks a document's chunks, figures and inline expressions. Each fault becomes a fatal message on `file`. */
export async function checkTypes(tree: Root, file: VFile, readDocument: ReadDocument): Promise<void> {
  const compiler = findCompiler(pathOf(file));
  const modules = await modulesFrom(tree, file, readDocument);
  await withScratchFolder(async (scratch) => {
    const written = writeProject(scratch, modules, await projectOptions(pathOf(file), file));
    for (const diagnostic of await runCompiler(compiler, scratch)) {
      const { path, line, column, text } = diagnostic;
      const module = written.get(path ?? "");
      const place = (path && placeIn(written, path, line, column)) || placeOf(tree, file);
      if (module && isUntypedJavaScript(diagnostic.code, place, module)) continue;
      if (path && !module) rememberSource(file, place.file, readFileSync(path, "utf8"));
      const { reason, note } = inAuthorsTerms(text, module !== undefined);
      Object.assign(warn(file, reason, place), { fatal: true, note });
    }
  });
}

/** The document's module, and those of the documents that it imports. */
async function modulesFrom(tree: Root, file: VFile, readDocument: ReadDocument): Promise<Map<string, Module>> {
  const modules = new Map([[pathOf(file), await documentModule(tree, file, { withValues: true })]]);
  // A map's iterator also visits what is added on the way.
  for (const [importer, { imports }] of modules) {
    for (const specifier of imports) {
      const path = resolve(dirname(importer), specifier);
      if (!LITERATE_FILE.test(path) || modules.has(path) || !existsSync(path)) continue;
      const imported = await readDocument(path, file);
      modules.set(path, await documentModule(imported.tree, imported.file));
    }
  }
  return modules;
}
