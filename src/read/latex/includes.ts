import { basename, dirname, resolve } from "node:path";
import { rememberSource } from "../../document/messages.ts";
import { nameOf } from "../../document/place.ts";
import type { Located } from "../../document/resources.ts";
import { didYouMean } from "../../scene/nearest.ts";
import { allowanceOf } from "../allowance.ts";
import { LIMITS } from "../limits.ts";
import { readDependency, realPath } from "../source.ts";
import { exactText } from "./bytes.ts";
import { dialectOf } from "./dialect.ts";
import { LIBRARY, PRELUDE_FLAGS, PRELUDES } from "./library/index.ts";
import { LHS2TEX_LIBRARY, STANDARD_FORMATS } from "./library/lhs2tex/index.ts";
import { Cursor, type Dialect, LATEX_SIGN } from "./reading.ts";
import { findInFolders, usersFolders } from "./search.ts";

export const HOLDS_CODE = /^[^%\n]*\\(begin\{(code|spec|diagram|tikzsd)\}|eval\{|perform\{)/m;
const MAY_BE_OURS =
  /\\(begin\s*\{(code|spec|diagram|tikzsd|document)\}|eval|perform|input|include)|^[ \t]*%(include|format|subst|let|if)\s/m;
const LONGEST_PLAIN_INPUT = 100_000;

/** `%include`. A file of the author's comes before one of ours, except for the prelude of a source in TypeScript. */
export function include(cursor: Cursor, target: string, start: number): void {
  const { reading, dialect } = cursor;
  const { lhs2tex } = reading.facts;
  if (target === "") cursor.fail("%include needs the name of a file", start);
  const isPrelude = PRELUDES.includes(basename(target));
  if (isPrelude && !lhs2tex) {
    includePrelude(cursor, start);
    return;
  }
  const home = dirname(nameOf(reading.file));
  const folders = [...new Set([dirname(cursor.name), home, ".", ...(reading.options.searchPath ?? [])])];
  const located = findInFolders(cursor, target, [...folders, ...(lhs2tex ? usersFolders() : [])]);
  const name = lhs2tex ? basename(target).toLowerCase() : target;
  const builtIn = lhs2tex
    ? LHS2TEX_LIBRARY.get(name)
    : LIBRARY.has(name) && { text: LIBRARY.get(name) ?? "", macros: undefined };
  if (located) {
    if (isPrelude && !/tex\.fmt$/.test(name)) markPrelude(cursor, "copy", start);
    // A .tex file is read as its includer is, the way lhs2TeX does.
    const own = /\.(fmt|sty)$/.test(target) ? { ...dialect, isLiterate: true } : dialectOf(target);
    readFile(cursor, located, own?.isLiterate && !(lhs2tex && own.language !== "ts") ? own : dialect, start);
  } else if (!builtIn) {
    const hint = didYouMean(target, [...PRELUDES, ...LIBRARY.keys(), "agda.fmt"]) || "; name its folder with -P";
    cursor.fail(`cannot find "${target}" in ${folders.join(", ")}${hint}`, start);
  } else if (reading.conditions.isShown && !reading.libraries.has(name)) {
    readBuiltIn(cursor, name, builtIn.text);
    if (builtIn.macros) markPrelude(cursor, builtIn.macros, start);
  }
}

/** Those with which every source in Haskell or Agda starts. */
export const readStandardFormats = (cursor: Cursor): void =>
  readBuiltIn(cursor, "the standard formats", STANDARD_FORMATS);

function readBuiltIn({ reading, dialect }: Cursor, name: string, text: string): void {
  reading.libraries.add(name);
  rememberSource(reading.file, name, text);
  reading.scan(new Cursor(reading, name, text, { ...dialect, isLiterate: true }));
}

function markPrelude(cursor: Cursor, part: string, start: number): void {
  const { conditions, facts } = cursor.reading;
  if (!conditions.isShown) return;
  cursor.reading.hasPrelude = true;
  cursor.mark("prelude", start, part);
  for (const flag of PRELUDE_FLAGS.keys()) if (conditions.isSet(flag)) facts.lhs2tex?.flags.add(flag);
  if (conditions.isSet("latex209") && part === "base")
    cursor.warn("the flag latex209 does not change this prelude; it needs LaTeX2e", start);
}

function includePrelude(cursor: Cursor, start: number): void {
  const { reading } = cursor;
  if (reading.hasPrelude || !reading.conditions.isShown) return;
  reading.hasPrelude = true;
  cursor.mark("prelude", start);
  for (const [flag, remedy] of PRELUDE_FLAGS) {
    if (reading.conditions.isSet(flag)) cursor.warn(`the flag ${flag} does not change this prelude; ${remedy}`, start);
  }
}

/** A file that continues the document, as when several are named on the command line. */
export function includeFurther(cursor: Cursor, name: string): void {
  readFile(cursor, { name, path: resolve(cursor.reading.file.cwd, name) }, dialectOf(name) ?? cursor.dialect, 0);
}

export function readFile(cursor: Cursor, located: Located, dialect: Dialect, start: number, isInput = false): void {
  const { reading } = cursor;
  const { chain, file } = reading;
  const decoded = readDependency(located, cursor.placeAt(start), file);
  const link = { name: located.name, path: realPath(located.path) };
  if (chain.length > LIMITS.nesting) {
    // A file may include itself under an %if, so only a cycle that goes on is one.
    const from = chain.findIndex(({ path }, index) => chain.findLastIndex((other) => other.path === path) > index);
    const to = chain.findIndex(({ path }, index) => index > from && path === chain[from]?.path);
    const names = chain.slice(from, to + 1).map(({ name }) => name);
    const tooDeep = `includes are nested too deeply: the limit is ${LIMITS.nesting} levels`;
    cursor.fail(from < 0 ? tooDeep : `these files include each other in a cycle: ${names.join(" → ")}`, start);
  }
  if (isInput && chain.some(({ path }) => path === link.path) && !HOLDS_CODE.test(decoded)) return;
  // A generated plot or table can be far larger than anything that an author writes.
  if (isInput && decoded.length > LONGEST_PLAIN_INPUT && !dialect.isLiterate && !MAY_BE_OURS.test(decoded)) return;
  allowanceOf(file).include(decoded, cursor.placeAt(start));
  allowanceOf(file).read(decoded, located.name, LATEX_SIGN);
  const bytes = file.data.sourceBytes?.get(located.name);
  let text = (bytes ? exactText(bytes) : decoded).replace(/^\ufeff/, "");
  // Left in, it would end the file that this one becomes part of.
  if (isInput) text = text.replace(/^[ \t]*\\endinput\b[\s\S]*/m, "");
  chain.push(link);
  reading.scan(new Cursor(reading, located.name, "\r\n".includes(text.slice(-1)) ? text : `${text}\n`, dialect));
  chain.pop();
}
