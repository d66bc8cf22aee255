import { pathToFileURL } from "node:url";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { rememberSource, warn } from "../document/messages.ts";
import { nameOf, type Place } from "../document/place.ts";
import type { Chunk } from "../document/syntax.ts";
import { enterDocument } from "../scene/document-setting.ts";
import { bundle, type ReadDocument } from "./bundle/bundle.ts";
import { settingOf } from "./document-setting.ts";
import { describeThrown } from "./faults/thrown.ts";
import { documentModule } from "./module/document-module.ts";
import { prelude } from "./module/prelude.ts";
import { namesUsed } from "./names-used.ts";
import { ownExport } from "./own-package.ts";
import { type ImportModule, importBundle } from "./runner/hooks.ts";

/** A document's program without its figures and inline expressions, ready to run once in this process. */
export interface Program {
  /** Runs the chunks, then an exported `main`. Rejects with whatever they throw. */
  start(args: string[]): Promise<void>;
  /** Fails the document with something that the program threw, now or later. */
  blame(thrown: unknown): Promise<never>;
}

export async function prepareProgram(
  tree: Root,
  file: VFile,
  readDocument: ReadDocument,
  importModule: ImportModule,
): Promise<Program> {
  const module = await documentModule(tree, file, { isBundled: true, isTraced: true });
  const main = module.declarations.get("main")?.place;
  const used = namesUsed(module.units.flatMap((unit) => unit.statements));
  if (main && !module.exportsMain && used.get("main") === 1) {
    warn(file, "nothing calls this `main`; export it, and `run` will", main);
  }
  const building = bundle(module, file, readDocument);
  // The library loads while esbuild works.
  const free = [...used.keys()].filter((name) => !module.declarations.has(name));
  const imports = new Set([...module.imports, ...free.map((name) => prelude().get(name)?.module)]);
  const wanted = ["lit-diagrams", "lit-diagrams/node"].filter((name) => imports.has(name));
  const [program] = await Promise.all([
    building,
    ...wanted.map((name) => importModule(pathToFileURL(ownExport(name) ?? "").href)),
  ]);
  let reached: Place | undefined;
  return {
    async start(args) {
      const reach = (mark: number): void => {
        reached = module.marks[mark]?.place;
      };
      enterDocument(settingOf(tree, file));
      const exported = await importBundle(program.code, { reach }, importModule);
      if (exported.main === undefined) return;
      reached = main;
      if (typeof exported.main === "function") await exported.main(args);
      else throw new Error("the exported `main` is not a function; to draw a diagram, export mainWith(diagram)");
    },
    async blame(thrown) {
      const { failFromThrow } = await import("./faults/run-faults.ts");
      return failFromThrow(describeThrown(thrown), reached, program, file);
    },
  };
}

/** A plain script as a document of one chunk. */
export function scriptAsDocument(file: VFile): Root {
  // A hashbang is allowed only at the very start of a module, where the prelude's imports go.
  const value = String(file).replace(/^#!/, "//");
  rememberSource(file, nameOf(file), String(file));
  const origins = value.split("\n").map((_, index) => ({ file: nameOf(file), line: index + 1, column: 1 }));
  const attributes = { classes: [], values: {} };
  const chunk: Chunk = { type: "chunk", language: "ts", value, origins, attributes, options: {} };
  return { type: "root", children: [chunk] };
}
