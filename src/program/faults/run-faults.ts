import { resolve } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { VFile } from "vfile";
import { fail, warn } from "../../document/messages.ts";
import { type Place, startOfFile } from "../../document/place.ts";
import { didYouMean } from "../../scene/nearest.ts";
import type { Bundle } from "../bundle/bundle.ts";
import type { Module } from "../module/assemble.ts";
import { hasValue } from "../module/pieces.ts";
import { prelude } from "../module/prelude.ts";
import { withoutVersions } from "../module/redefinitions.ts";
import { boundNames, importedName } from "../module/syntax-tree.ts";
import { placeOfSyntax } from "../module/units.ts";
import { placeIn, showLine } from "./places.ts";
import type { Thrown } from "./thrown.ts";

const MOST_CALLERS_SHOWN = 4;

/** Reports what a program threw, at the innermost line that is the author's, or else at the statement reached. */
export function failFromThrow(thrown: Thrown, reached: Place | undefined, bundle: Bundle, file: VFile): never {
  failIfMissingExport(thrown.message, bundle, file);
  const map = new TraceMap(bundle.sourceMap);
  const places = thrown.frames.flatMap((frame) => {
    const { source, line, column } = originalPositionFor(map, frame);
    if (source === null) return [];
    return placeIn(bundle.modules, resolve(bundle.folder, decodeURIComponent(source)), line, column) ?? [];
  });
  const place = places[0] ?? reached ?? startOfFile(file);
  const text = withOriginalNames(withoutVersions(thrown.message), bundle, map);
  const prefix = thrown.name && thrown.name !== "Error" ? `${thrown.name}: ` : "";
  const reason = `${prefix}${text}${advice(text, [...bundle.modules.values()])}`;
  const callers = new Set(places.map(showLine));
  if (reached) callers.add(showLine(reached));
  callers.delete(showLine(place));
  if (callers.size === 0) return fail(file, reason, place);
  const shown = [...callers];
  // The outermost caller says which chunk was running, so it always stays.
  shown.splice(MOST_CALLERS_SHOWN - 1, shown.length - MOST_CALLERS_SHOWN);
  const message = warn(file, reason, place);
  throw Object.assign(message, { fatal: true, note: shown.map((line) => `called from ${line}`).join("\n") });
}

/** Node finds this out while linking, before there is a stack, and names the module by its resolved URL. */
function failIfMissingExport(message: string, { modules }: Bundle, file: VFile): void {
  const [, absent, inCommonJs] = /provide an export named '(.*)'$|^Named export '(.*?)' not found/.exec(message) ?? [];
  const name = absent ?? inCommonJs;
  if (name === undefined) return;
  const remedy = inCommonJs ? "; it is CommonJS, so import its default and take the name from that" : "";
  for (const unit of [...modules.values()].flatMap((module) => module.units)) {
    for (const statement of unit.statements) {
      if (statement.type !== "ImportDeclaration") continue;
      const part = statement.specifiers.find((each) => importedName(each) === name);
      const place = part && placeOfSyntax(unit, part);
      if (place) fail(file, `"${statement.source.value}" does not export "${name}"${remedy}`, place);
    }
  }
}

/** esbuild keeps names apart by adding digits to them. */
function withOriginalNames(message: string, bundle: Bundle, map: TraceMap): string {
  return message.replace(/[\p{L}_$][\p{L}\d_$]*?(?<!\d)\d+\b/gu, (name) => {
    const index = new RegExp(`(?<![\\w$.])${name.replaceAll("$", "\\$")}\\b`).exec(bundle.code)?.index;
    if (index === undefined) return name;
    const lines = bundle.code.slice(0, index).split("\n");
    const original = originalPositionFor(map, { line: lines.length, column: lines.at(-1)?.length ?? 0 }).name;
    return original && name.startsWith(original) ? original : name;
  });
}

function advice(message: string, modules: Module[]): string {
  const early = /^Cannot access '(.+)' before initialization$/.exec(message)?.[1];
  const declared = modules.map((module) => module.declarations.get(early ?? "")?.place).find(Boolean);
  if (declared) return `; it is declared later, at ${showLine(declared)}: mark that chunk \`top\` to run it first`;

  const unknown = /^(\S+) is not defined$/.exec(message)?.[1];
  if (unknown === undefined) return "";
  const units = modules.flatMap((module) => module.units);
  const figure = units.find(
    (unit) => hasValue(unit.pieces[0]) && unit.statements.flatMap(boundNames).includes(unknown),
  );
  const figurePlace = figure?.pieces[0].origins[0];
  if (figurePlace) {
    return `; the figure at ${showLine(figurePlace)} keeps its names to itself: declare it in a chunk without \`diagram\``;
  }
  const given = [...prelude()].flatMap(([name, { isType }]) => (isType ? [] : [name]));
  const own = modules.flatMap((module) => [...module.declarations.keys()]);
  return didYouMean(unknown, [...own, ...given]);
}
