// Finds and compiles what `lit-diagrams run` can import and Node cannot.
import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { compileModule, formatMessage, LITERATE_FILE } from "../../src/weave/index.ts";

const QUIETLY = { write: false, platform: "node", format: "esm", logLevel: "silent" } satisfies BuildOptions;

/** The URL that esbuild finds: without an extension, by `.js` for `.ts`, or by the `paths` of a `tsconfig.json`. */
export async function locate(specifier: string, parentUrl: string): Promise<string | undefined> {
  const request = { kind: "import-statement", resolveDir: dirname(fileURLToPath(parentUrl)) } as const;
  let path = "";
  await build({
    ...QUIETLY,
    bundle: true,
    stdin: { contents: "" },
    plugins: [
      {
        name: "locate",
        setup(plugin) {
          plugin.onStart(async () => {
            ({ path } = await plugin.resolve(specifier, request));
          });
        },
      },
    ],
  });
  return path ? pathToFileURL(path).href : undefined;
}

/** The file as an ES module, and any warnings. A fault is given as text too, since it may have to leave a thread. */
export async function compile(url: string): Promise<{ source: string; warnings: string } | { fault: string }> {
  const path = fileURLToPath(url);
  try {
    if (path.endsWith(".txt"))
      return { source: `export default ${JSON.stringify(await readFile(path, "utf8"))};`, warnings: "" };
    if (LITERATE_FILE.test(path)) {
      const file = await compileModule(path);
      return { source: String(file), warnings: file.messages.map((message) => formatMessage(message, file)).join("") };
    }
    const target = `node${process.versions.node}`;
    const { outputFiles } = await build({
      ...QUIETLY,
      entryPoints: [path],
      outdir: dirname(path),
      allowOverwrite: true,
      target,
      sourcemap: "inline",
      keepNames: true,
    });
    return { source: outputFiles[0]?.text ?? "", warnings: "" };
  } catch (error) {
    const isMessage = error instanceof Error && "reason" in error;
    return {
      fault: isMessage
        ? formatMessage(error as Parameters<typeof formatMessage>[0]).trimEnd()
        : (error as Error).message,
    };
  }
}
