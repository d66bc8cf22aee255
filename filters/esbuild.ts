import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { PartialMessage, Plugin } from "esbuild";
import type { VFile } from "vfile";
import { compileModule, LITERATE_FILE } from "../src/weave/index.ts";

type Message = VFile["messages"][number];

/** An esbuild plugin with which a literate file imports like any module. */
export default function litDiagrams(): Plugin {
  return {
    name: "lit-diagrams",
    setup(build) {
      // The prelude must resolve even where lit-diagrams is not installed beside the document.
      build.onResolve({ filter: /^lit-diagrams(\/|$)/ }, ({ path, importer, kind }) =>
        LITERATE_FILE.test(importer)
          ? build.resolve(path, { kind, resolveDir: dirname(fileURLToPath(import.meta.url)) })
          : undefined,
      );
      build.onLoad({ filter: LITERATE_FILE, namespace: "file" }, async ({ path, suffix }) => {
        if (suffix) return undefined;
        try {
          const { value, messages, data } = await compileModule(path);
          return { contents: value, warnings: messages.map(toEsbuild), watchFiles: [...(data.dependencies ?? [])] };
        } catch (error) {
          if (!(error instanceof Error && "reason" in error)) throw error;
          return { errors: [toEsbuild(error as Message)] };
        }
      });
    },
  };
}

function toEsbuild({ reason, file, line, column = 1 }: Message): PartialMessage {
  return { text: reason, location: { file, line, column: column - 1 } };
}
