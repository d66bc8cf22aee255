import { resolve } from "node:path";
import type { Location, Message, TransformFailure } from "esbuild";
import type { VFile } from "vfile";
import { addDependency, fail } from "../../document/messages.ts";
import { type Place, startOfFile } from "../../document/place.ts";
import { startEsbuild } from "../bundle/esbuild.ts";
import type { Module } from "../module/assemble.ts";
import { withoutVersions } from "../module/redefinitions.ts";
import type { ParseFailure } from "../module/units.ts";
import { placeIn, showLine } from "./places.ts";

/** esbuild counts columns in bytes. */
const columnOf = ({ lineText, column }: Location): number =>
  Buffer.from(lineText).subarray(0, column).toString().length;

/** Reports code that does not parse, in esbuild's words where it has any: they name what was expected. */
export async function failToParse({ code, reason, place }: ParseFailure, file: VFile): Promise<never> {
  const { errors = [] } = await startEsbuild()
    .transform(code.text, { loader: "ts", logLevel: "silent" })
    .then(
      (): Partial<TransformFailure> => ({}),
      (failure: TransformFailure) => failure,
    );
  const [{ location, text } = { location: null, text: reason }] = errors;
  const where = (location && code.locate(location.line, columnOf(location))) ?? place;
  return fail(file, text.replace("end of file", "the end of the chunk"), where ?? startOfFile(file));
}

export function failToCompile(
  { text, location, notes }: Message,
  { folder, modules }: { folder: string; modules: Map<string, Module> },
  file: VFile,
): never {
  const locate = (at: Location | null | undefined): Place | undefined =>
    at ? placeIn(modules, resolve(folder, at.file), at.line, columnOf(at)) : undefined;
  const place = locate(location) ?? startOfFile(file);
  const twice = /^(?:The symbol|Multiple exports with the same name) (".*")(?: has already been declared)?$/.exec(text);
  const first = locate(notes[0]?.location);
  if (twice && first) {
    const remedy = "rename one, or mark its chunk `ignore`, or the later one `redefine`";
    const lines = `at ${showLine(first)} and at ${showLine(place)}`;
    return fail(file, `${withoutVersions(String(twice[1]))} is declared twice, ${lines}; ${remedy}`, place);
  }
  // So that a watcher notices when the file comes to exist.
  const missingFile = location && /^Could not resolve "(\..*)"$/.exec(text)?.[1];
  for (const ending of missingFile ? ["", ".ts"] : []) {
    addDependency(file, resolve(folder, location?.file ?? "", "..", missingFile + ending));
  }
  const isMissingPackage = /^Could not resolve "[^./]/.test(text);
  return fail(
    file,
    isMissingPackage ? `${text}; install it beside the document with npm` : withoutVersions(text),
    place,
  );
}
