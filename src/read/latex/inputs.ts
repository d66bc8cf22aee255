// TeX's own ways to read a file.
import { join } from "node:path";
import type { RootContent } from "mdast";
import type { Located } from "../../document/resources.ts";
import { readDependency } from "../source.ts";
import { dialectOf } from "./dialect.ts";
import { HOLDS_CODE, readFile, readStandardFormats } from "./includes.ts";
import { Cursor, type Dialect } from "./reading.ts";
import { findInput, findUnwoven } from "./search.ts";

const FILE_ARGUMENT = /[ \t]*\{([^{}\\#\n]{1,500})\}|[ \t]+([^\s{}\\#%]{1,500})/y;
const INPUTS = /\\(?:input|include)\{([^{}\\#\n]{1,500})\}/g;

/** A Makefile weaves such a file by itself, before TeX runs. When we run TeX, nobody else will. */
function chapterToWeave(cursor: Cursor, written: string): Located | undefined {
  const { file, skipping } = cursor.reading;
  return file.data.request?.pdf && skipping !== "comment" ? findUnwoven(cursor, written) : undefined;
}

/** A file that TeX would read takes the place of its `\input` if it holds anything of ours. */
export function followInput(cursor: Cursor, command: "input" | "include", start: number): void {
  const { reading } = cursor;
  const [argument = "", braced, bare] = cursor.match(FILE_ARGUMENT) ?? [];
  if (!reading.isTypeset) return;
  const written = braced ?? bare ?? "";
  const isLeftOut = command === "include" && reading.includeOnly?.includes(written.trim()) === false;
  const unwoven = isLeftOut ? undefined : chapterToWeave(cursor, written);
  const located = unwoven ?? findInput(cursor, written);
  const dialect = located && dialectOf(located.name);
  if (!located || !dialect) return;
  if (reading.facts.lhs2tex && !dialect.isLiterate) {
    const text = readDependency(located, cursor.placeAt(start), reading.file);
    // lhs2TeX leaves these to TeX, for which a directive is a comment.
    const namesChapter = (): boolean =>
      [...text.matchAll(INPUTS)].some(([, name = ""]) => chapterToWeave(cursor, name));
    if (!HOLDS_CODE.test(text) && !namesChapter()) {
      if (!reading.leftForTex.includes(text)) reading.leftForTex.push(text);
      return;
    }
  }
  cursor.passUpTo(start);
  const [count, changes] = [reading.nodes.length, reading.changes];
  const pageBreak = (): void => {
    if (command === "include")
      reading.nodes.push({ type: "latexText", value: "\\clearpage\n", ...cursor.span(start, start) });
  };
  pageBreak();
  if (unwoven) readApart(cursor, unwoven, dialect, start);
  else readFile(cursor, located, dialect.isLiterate ? dialect : { ...cursor.dialect, isLiterate: false }, start, true);
  pageBreak();
  if (reading.changes === changes && !unwoven) {
    for (const node of reading.nodes.splice(count)) if (node.type === "latexText") reading.leftForTex.push(node.value);
    return;
  }
  if (command === "include" && reading.includeOnly && !unwoven) {
    cursor.warn(`\\includeonly cannot leave out ${located.name}, which holds code; use %if and %endif`, start);
  }
  cursor.index += argument.length;
  cursor.skip(/[ \t]*(?:\r\n?|\n)/y);
  cursor.replace(start);
}

const isPlainLatex = ({ type }: RootContent): boolean => type === "latexText" || type === "latexMark";

/** As if the file were woven by itself: its formats and variables do not outlast it. */
function readApart(cursor: Cursor, located: Located, own: Dialect, start: number): void {
  const { reading } = cursor;
  const { groups, libraries, conditions, facts } = reading;
  const isFirstCode = !facts.lhs2tex && !reading.hasPrelude && reading.nodes.every(isPlainLatex);
  // A main file in plain LaTeX leaves it to its chapters to say whose document this is.
  if (own.language !== "ts" && isFirstCode) {
    facts.lhs2tex = reading.modeFor(own.language);
    conditions.assign("lang", own.language);
    readStandardFormats(new Cursor(reading, located.name, "", own));
  }
  const language = own.language === "ts" ? own.language : (facts.lhs2tex?.language ?? own.language);
  const group = (name: "{" | "}"): number =>
    reading.nodes.push({ type: "latexDirective", name, value: "", language, ...cursor.span(start, start) });
  const restoreVariables = conditions.remember();
  [reading.groups, reading.libraries] = [0, new Set(libraries)];
  group("{");
  readFile(cursor, located, { ...own, language }, start, true);
  if (reading.part === "end" && cursor.text.includes("\\end{document}", cursor.index))
    cursor.fail(`${located.name} is a whole document; weave it to a .tex file first`, start);
  for (let open = reading.groups; open >= 0; open--) group("}");
  [reading.groups, reading.libraries] = [groups, libraries];
  restoreVariables();
}

/** These commands give a file a folder or a preamble of its own, so its text cannot stand in for them. */
export function checkImport(cursor: Cursor, command: string, start: number): void {
  const [, first = "", second = ""] = cursor.match(/\*?\{([^{}\n]{0,500})\}(?:\{([^{}\n]{0,500})\})?/y) ?? [];
  const located = findInput(cursor, join(first, second));
  if (located && HOLDS_CODE.test(readDependency(located, cursor.placeAt(start), cursor.reading.file))) {
    cursor.warn(`the code in ${located.name} is not read through \\${command}; use \\input or %include`, start);
  }
}
