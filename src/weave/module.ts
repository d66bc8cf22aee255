import { pathToFileURL } from "node:url";
import { GenMapping, maybeAddMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { TransformFailure } from "esbuild";
import type { VFile } from "vfile";
import { asModule } from "../program/bundle/as-module.ts";
import { startEsbuild } from "../program/bundle/esbuild.ts";
import { hasRenamed } from "../program/bundle/renames.ts";
import { failToCompile } from "../program/faults/compile-faults.ts";
import { documentModule, pathOf } from "../program/module/document-module.ts";
import type { MappedText } from "../program/module/mapped-text.ts";
import { tsconfigFor } from "../program/tsconfig.ts";
import { readSource } from "../read/source.ts";
import type { ReadOptions } from "./options.ts";
import { readCode } from "./read.ts";

export { LITERATE_FILE } from "../program/literate-file.ts";

/** Spelt out in the string below, it would be taken for this very file's. */
const MAP_DIRECTIVE = "sourceMappingURL";

/**
 * Reads a literate file, and gives a file whose value is its program as a JavaScript module, for a bundler or loader:
 * no figures, no call of `main`, and a source map, both inline and as `map`.
 * `data.dependencies` names the files that it includes.
 */
export async function compileModule(path: string, options: ReadOptions = {}): Promise<VFile> {
  const file = readSource(path);
  const module = await documentModule(await readCode(file, options), file);
  const map = Buffer.from(sourceMapOf(module.code, file)).toString("base64");
  const source = `${asModule(module)}\n//# ${MAP_DIRECTIVE}=data:application/json;base64,${map}\n`;
  const sourcefile = pathOf(file);
  try {
    const settings = {
      loader: "ts",
      format: "esm",
      target: "es2022",
      sourcemap: "both",
      logLevel: "silent",
      sourcefile,
      tsconfigRaw: await tsconfigFor(module.hasDecorators, sourcefile, file),
    } as const;
    const plain = await startEsbuild().transform(source, settings);
    const compiled = hasRenamed(plain, [module])
      ? await startEsbuild().transform(source, { ...settings, keepNames: true })
      : plain;
    file.value = compiled.code;
    file.map = JSON.parse(compiled.map);
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first) throw error;
    failToCompile(first, { folder: ".", modules: new Map([[sourcefile, module]]) }, file);
  }
  return file;
}

/** A map holds points, not stretches, so every word gets one. */
function sourceMapOf(code: MappedText, file: VFile): string {
  const map = new GenMapping();
  const urlOf = (name: string): string => pathToFileURL(name).href;
  for (const [index, text] of code.text.split("\n").entries()) {
    for (const { index: column } of text.matchAll(/\w+|\S/g)) {
      const place = code.locate(index + 1, column);
      if (!place) continue;
      const original = { line: place.line, column: place.column - 1 };
      maybeAddMapping(map, { generated: { line: index + 1, column }, source: urlOf(place.file), original });
    }
  }
  for (const [name, text] of file.data.sources ?? []) setSourceContent(map, urlOf(name), text);
  return JSON.stringify(toEncodedMap(map));
}
