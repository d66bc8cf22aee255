import type { Root } from "mdast";
import type { VFile } from "vfile";
import { rememberSource, warn } from "../document/messages.ts";
import { nameOf, type Place } from "../document/place.ts";
import type { Chunk } from "../document/syntax.ts";
import { bundle, type ReadDocument } from "./bundle/bundle.ts";
import { describeThrown } from "./faults/thrown.ts";
import { documentModule } from "./module/document-module.ts";
import { importBundle } from "./runner/hooks.ts";

/** A document's program without its figures and inline expressions, ready to run once in this process. */
export interface Program {
  /** Runs the chunks, then an exported `main`. Rejects with whatever they throw. */
  start(args: string[]): Promise<void>;
  /** Fails the document with something that the program threw, now or later. */
  blame(thrown: unknown): Promise<never>;
}

export async function prepareProgram(tree: Root, file: VFile, readDocument: ReadDocument): Promise<Program> {
  const module = await documentModule(tree, file, { isBundled: true, isTraced: true });
  const main = module.declarations.get("main")?.place;
  if (main && !module.exportsMain && module.code.text.match(/\bmain\b/g)?.length === 1) {
    warn(file, "nothing calls this `main`; export it, and `run` will", main);
  }
  const program = await bundle(module, file, readDocument);
  let reached: Place | undefined;
  return {
    async start(args) {
      const exported = await importBundle(program.code, {
        reach(mark) {
          reached = module.marks[mark]?.place;
        },
      });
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
