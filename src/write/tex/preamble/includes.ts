import { nameOf, type Place } from "../../../document/place.ts";
import type { Snippet } from "../../../document/settings/snippets.ts";
import { definitionsIn } from "../../../document/tex-macros/definitions.ts";
import { TexSetUp } from "../../../document/tex-macros/set-up.ts";
import { lines } from "../context.ts";
import type { TexJob } from "../job.ts";

export type IncludeKey = "header-includes" | "include-before" | "include-after";

/** The raw TeX of a key, and of the files that add to it. */
export function included(job: TexJob, key: IncludeKey): string {
  const snippets = job.settings[key].filter(({ tex }) => tex !== "");
  const inFiles = new TexSetUp(snippets.flatMap(({ isFile, tex }) => (isFile ? tex : [])).join("\n"));
  const parts = snippets.map((snippet) => {
    job.characters.declare(snippet.tex, snippet.place, job.context(0).face);
    return snippet.isFile
      ? markFile(snippet, job)
      : markValue(withoutRepeats(snippet.tex, inFiles), snippet.place, job);
  });
  return parts.length > 0 ? lines(...parts, `${job.origins.mark(undefined)}%`) : "";
}

/** Pandoc lets `-H` replace `header-includes`, so a document may define one name in both. The file's holds. */
function withoutRepeats(tex: string, inFiles: TexSetUp): string {
  const repeats = [...definitionsIn(tex)].filter(({ macro }) => macro && inFiles.defines(macro.name));
  return repeats.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), tex);
}

const markFile = ({ tex, place }: Snippet, { origins }: TexJob): string =>
  tex
    .split("\n")
    .map((text, index) => origins.mark({ ...place, line: place.line + index }) + text)
    .join("\n");

/** YAML keeps no place for each line of a value, so the lines are looked for below its key. */
function markValue(tex: string, key: Place, { file, origins }: TexJob): string {
  const source = (file.data.sources?.get(key.file) ?? (key.file === nameOf(file) ? String(file) : "")).split("\n");
  let latest = key.line - 1;
  return tex.replace(/^.*\S.*$/gm, (text) => {
    const found = source.findIndex((line, index) => index >= latest && line.includes(text.trim()));
    if (found < 0) return origins.mark(key) + text;
    latest = found;
    return origins.mark({ ...key, line: found + 1, column: (source[found]?.indexOf(text.trim()) ?? 0) + 1 }) + text;
  });
}
