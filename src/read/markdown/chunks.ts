import type { Code, InlineCode, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail, warn } from "../../document/messages.ts";
import { nameOf, type Place, placeOf } from "../../document/place.ts";
import { isProgramLanguage, type OptionFaults, parseChunkOptions } from "../../document/settings/chunk-options.ts";
import type { Chunk } from "../../document/syntax.ts";
import { replaceNodes, standingAt } from "../../document/tree.ts";
import { CODE_IS_REPLACED, readCodeFile } from "../code-file.ts";
import { attributesOverLines, readWords, toAttributes, type Word } from "./attributes.ts";
import { takeIncludedCode } from "./included-code.ts";

/** The line of a file, counting from 1. */
type LineOf = (line: number) => string | undefined;

const FENCE = /^(`{3,}|~{3,})(.*)$/;
const RAW_FORMAT = /^\s*\{\s*=([\w-]+)\s*\}\s*$/;
const EXPRESSION = /^\{(\{?)(\w+)(\}?)\}\s+(?=\S)/;
/** Classes that often come before the language, or without one. */
const NOT_LANGUAGES =
  /^(numberLines|number-lines|lineAnchors|line-anchors|numbers|incremental|hide|ignore|sourceCode)$/;
/** Other tools draw a `.diagram` in these, and the filter for Haskell's diagrams needs no language, only an `example`. */
const DRAWING_LANGUAGES = /^(haskell|hs|python|dot|graphviz|tikz|plantuml|mermaid)$/i;
const HASKELL_FIGURE = /^example +(::|= .*(\w +\w| [#$] ))/m;

/**
 * Turns each block of code into a `chunk` or a `rawBlock`, and `` `{ts} …` `` into an `expression`.
 * It needs nothing of our syntax, so it also works on a tree from plain remark-parse.
 */
export function readChunks(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const linesByFile = new Map<string, string[]>();
    const linesOf = (name: string): LineOf => {
      const lines = linesByFile.get(name) ?? sourceOf(name, file).split(/\r\n?|\n/);
      linesByFile.set(name, lines);
      return (line) => lines[line - 1];
    };
    replaceNodes(tree, (node) => {
      if (node.type !== "code" && node.type !== "inlineCode") return undefined;
      const start = placeOf(node, file);
      const lineOf = node.position && !(node.type === "code" && node.isInTable) ? linesOf(start.file) : () => undefined;
      return node.type === "code" ? readBlock(node, start, lineOf, file) : readInline(node, start, lineOf);
    });
  };
}

const sourceOf = (name: string, file: VFile): string =>
  file.data.sources?.get(name) ?? (name === nameOf(file) ? String(file).replace(/^\ufeff/, "") : "");

/** Where a line of code starts. Quotes and lists take away only the start of a line, so its end gives the column. */
function originOf(code: string, line: number, file: string, lineOf: LineOf): Place {
  return { file, line, column: Math.max(1, (lineOf(line)?.length ?? 0) - code.length + 1) };
}

function readInline(node: InlineCode, start: Place, lineOf: LineOf): RootContent | undefined {
  const [prefix = "", opening, language = "", closing] = EXPRESSION.exec(node.value) ?? [];
  if (!isProgramLanguage(language.toLowerCase()) || opening?.length !== closing?.length) return undefined;
  if (opening) return { ...node, value: node.value.replace(`{{${language}}}`, `{${language}}`) };
  const value = node.value.slice(prefix.length);
  const firstLine = start.line + prefix.split("\n").length - 1;
  const origins = value.split(/\r\n?|\n/).map((code, index): Place => {
    const line = firstLine + index;
    const from = line === start.line ? start.column + prefix.length : 0;
    return { file: start.file, line, column: Math.max(from, lineOf(line)?.indexOf(code, from) ?? 0) + 1 };
  });
  return { type: "expression", value, origins, ...standingAt(node) };
}

function readBlock(node: Code, start: Place, lineOf: LineOf, file: VFile): RootContent {
  // The tree's `lang` and `meta` have lost their backslashes and columns, so the source is better.
  const [, fence, written] = FENCE.exec(lineOf(start.line)?.slice(start.column - 1) ?? "") ?? [];
  const all = node.value.split(/\r\n?|\n/);
  const { info, lineCount } = wholeInfo(written ?? [node.lang, node.meta].filter(Boolean).join(" "), all);
  if (fence) checkClosed(node, fence, all, start, lineOf, file);
  const { words: ofCell = [], replacesWords, lineCount: skipped = lineCount } = node.cell ?? {};
  const lines = all.slice(skipped);
  const format = RAW_FORMAT.exec(info)?.[1]?.toLowerCase();
  if (format) return { type: "rawBlock", format, isMarked: true, value: node.value, ...standingAt(node) };

  const { language, words: ofFence } = takeLanguage(info, node.value);
  const words = [...(replacesWords ? ofFence.filter(({ sigil }) => sigil === ".") : ofFence), ...ofCell];
  const placeOfOption = (option: string): Place => {
    const word = words.findLast(({ name }) => name.replace(/:.*/, "") === option.replace(/:.*/, ""));
    return word && fence && word.index < (written?.length ?? 0)
      ? { ...start, column: start.column + fence.length + word.index }
      : start;
  };
  const faults: OptionFaults = {
    warn: (reason, option) => void warn(file, reason, placeOfOption(option)),
    fail: (reason, option) => fail(file, reason, placeOfOption(option)),
  };
  const unquoted = words.find(
    ({ value, name, index }) => /^["']/.test(value ?? "") && info.startsWith(`${name}=${value}`, index),
  );
  if (unquoted) faults.fail(`the quotation mark after ${unquoted.name}= is never closed`, unquoted.name);
  const attributes = toAttributes(words);
  const included = takeIncludedCode(attributes, placeOfOption("include"), file, faults);
  const options = parseChunkOptions(language, attributes, faults);
  // Pandoc's filters only show the code, under the numbers that its lines have in the file.
  if (included && isProgramLanguage(language)) options.ignore ??= true;
  if (included && options.numbers) options.firstNumber ??= included.origins[0]?.line;
  const own = lines.join("\n");
  if (included && own.trim() !== "") faults.warn(CODE_IS_REPLACED, "include");
  const fromFile = included ?? readCodeFile(options, own, placeOfOption("file"), file, faults);
  const firstLine = start.line + Number(Boolean(fence || node.lang)) + skipped;
  const code: Pick<Chunk, "value" | "origins"> = fromFile ?? {
    value: own,
    origins: lines.map((text, index) => originOf(text, firstLine + index, start.file, lineOf)),
  };
  return { type: "chunk", language, attributes, options, ...code, ...standingAt(node) };
}

/** What follows the fence, with the `lineCount` lines of the block over which its attributes go on. */
function wholeInfo(first: string, lines: string[]): { info: string; lineCount: number } {
  const long = attributesOverLines(first, (index) => lines[index - 1]);
  return { info: long?.text ?? first, lineCount: (long?.lineCount ?? 1) - 1 };
}

/** The language is the first word. In pandoc's braces it is a class, and need not come first. */
function takeLanguage(info: string, code: string): { language: string; words: Word[] } {
  const all = readWords(info);
  const classes = all.filter(({ sigil, value }) => sigil !== "#" && value === undefined);
  const named = (test: (name: string) => boolean): Word | undefined => classes.find(({ name }) => test(name));
  const other = named((name) => !NOT_LANGUAGES.test(name) && name !== "diagram");
  const isFigure = named((name) => name === "diagram");
  const word = info.trimStart().startsWith("{")
    ? (named(
        (name) => isProgramLanguage(name.toLowerCase()) || (isFigure !== undefined && DRAWING_LANGUAGES.test(name)),
      ) ?? (isFigure === classes[0] ? isFigure : (other ?? isFigure)))
    : classes.find((each) => each === all[0]);
  const language = word?.name.toLowerCase() ?? "";
  if (word && language === "diagram")
    return {
      language: HASKELL_FIGURE.test(code) ? "haskell" : "ts",
      words: all.map((each) => (each === word ? { ...word, name: language } : each)),
    };
  return { language, words: all.filter((each) => each !== word) };
}

function checkClosed(node: Code, fence: string, lines: string[], start: Place, lineOf: LineOf, file: VFile): void {
  const endLine = node.position?.end.line ?? start.line;
  const lastText =
    lineOf(endLine)
      ?.replace(/^[\s>]*/, "")
      .trim() ?? "";
  const isClosed =
    endLine > start.line && lastText.startsWith(fence) && lastText.replaceAll(fence.charAt(0), "") === "";
  // A fence left open is usually closed by the end of the next block, whose own start it then holds.
  const inner = lines.findIndex((text) => text.startsWith(fence) && /^ ?[\w{][^`]*$/.test(text.slice(fence.length)));
  if (inner >= 0) {
    warn(
      file,
      `this block of code is still open where another starts, at line ${start.line + 1 + inner}; close it with ${fence}`,
      start,
    );
  } else if (!isClosed) warn(file, `this block of code is never closed; end it with ${fence}`, start);
}
