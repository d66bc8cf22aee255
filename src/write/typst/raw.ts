import { resolve } from "node:path";
import { addDependency } from "../../document/messages.ts";
import type { Place } from "../../document/place.ts";
import { isFile } from "../../document/resources.ts";
import { ADVICE_TO_USE_TEX } from "../../document/settings/formats.ts";
import type { RawBlock, RawInline } from "../../document/syntax.ts";
import { definitionsIn } from "../../document/tex-macros/definitions.ts";
import { withoutComments } from "../../document/tex-macros/groups.ts";
import type { TypstJob } from "./job.ts";

/** What the formulas and the idioms take from a preamble, or what has no effect of its own. */
const UNDERSTOOD =
  /\\(usepackage|definecolor|graphicspath|makeat(letter|other))\s*(\[[^\]]*\])?(\s*\{([^{}]|\{[^{}]*\})*\})*/g;

/** The author's own Typst, each line of which is traced to its source. */
function traced(typst: string, start: Place, isByLine: boolean, job: TypstJob): string {
  if (typst === "") return "";
  job.fonts.needsSystem = true;
  // The engine does not tell which files it has read.
  for (const [, name = ""] of typst.matchAll(/"\/?([^"\n]+\.\w+)"/g)) {
    const path = resolve(job.options.outputFolder, name);
    if (isFile(path)) addDependency(job.file, path);
  }
  const rows = typst.split("\n");
  return rows
    .map((row, index) => job.origins.mark(isByLine ? { ...start, line: start.line + index } : start) + row)
    .join("\n");
}

/** Raw TeX and HTML have become nodes by now, except for definitions and what is marked for another format. */
export function writeRaw(node: RawBlock | RawInline, job: TypstJob): string {
  if (node.format !== "typst") return "";
  const at = job.placeOf(node);
  return traced(node.value, { ...at, line: at.line + Number(node.type === "rawBlock") }, true, job);
}

/** The Typst of a key, and of the files that add to it. */
export function included(key: "header-includes" | "include-before" | "include-after", job: TypstJob): string {
  const snippets = job.settings[key];
  const lost = snippets.some(({ typst }) => typst) ? undefined : snippets.find(({ tex }) => hasEffect(tex));
  if (lost) job.warn(`Typst takes only macros and colours from the TeX of ${key}; ${ADVICE_TO_USE_TEX}`, lost.place);
  return snippets
    .map(({ typst, place, isFile = false }) => traced(typst, place, isFile, job))
    .filter(Boolean)
    .join("\n");
}

function hasEffect(source: string): boolean {
  const tex = withoutComments(source);
  let [rest, passed] = ["", 0];
  for (const { start, end } of definitionsIn(tex)) [rest, passed] = [rest + tex.slice(passed, start), end];
  return (rest + tex.slice(passed)).replace(UNDERSTOOD, "").trim() !== "";
}
