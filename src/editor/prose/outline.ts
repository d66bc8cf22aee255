import { type DocumentSymbol, SymbolKind } from "vscode-languageserver";
import { slideLevelOf } from "../../document/frames/slide-level.ts";
import { placeOf } from "../../document/place.ts";
import { DECKS } from "../../document/settings/formats.ts";
import { groupEnd } from "../../document/tex-macros/groups.ts";
import { eachNode } from "../../document/tree.ts";
import { wordsOf } from "../../read/markdown/passes/headings.ts";
import type { Reading } from "../reading.ts";
import type { Texts } from "../texts.ts";

/** A section, frame or block. It reaches up to the next one that is no deeper. */
interface Division {
  title: string;
  depth: number;
  line: number;
  isFrame: boolean;
}

const SECTIONS = ["part", "chapter", "section", "subsection", "subsubsection"];
const SECTION = new RegExp(String.raw`^[^%]*?\\(${SECTIONS.join("|")})\*?(?:\[[^\]]*\])?\s*(?=\{)`);
const FRAME_START = /\\begin\s*\{frame\}\s*(?:<[^>]*>)?(?:\[[^\]]*\]){0,2}[ \t]*(?=\{)/;
const FRAME_TITLE = /\\frametitle\s*(?:<[^>]*>)?(?:\[[^\]]*\])?\s*(?=\{)/;

/** The sections and frames of one file, without those that it includes. */
export function outlineOf(reading: Reading, texts: Texts): DocumentSymbol[] {
  const lines = texts.linesOf(reading.file.path);
  const divisions = reading.tree.data?.latex ? latexDivisions(reading, lines) : markdownDivisions(reading);
  const endOf = (line: number) => ({ line: line - 1, character: lines[line - 1]?.length ?? 0 });
  const outline: DocumentSymbol[] = [];
  const open: { depth: number; symbol: DocumentSymbol }[] = [];
  for (const { title, depth, line, isFrame } of divisions) {
    for (const { symbol } of open.splice(open.filter((outer) => outer.depth < depth).length))
      symbol.range.end = endOf(Math.max(symbol.range.start.line + 1, line - 1));
    const start = { line: line - 1, character: 0 };
    const symbol: DocumentSymbol = {
      name: title.replace(/\s+/g, " ").trim() || "(untitled)",
      kind: isFrame ? SymbolKind.Class : SymbolKind.Namespace,
      range: { start, end: endOf(lines.length) },
      selectionRange: { start, end: endOf(line) },
      children: [],
    };
    (open.at(-1)?.symbol.children ?? outline).push(symbol);
    open.push({ depth, symbol });
  }
  return outline;
}

function markdownDivisions({ tree, file }: Reading): Division[] {
  const level = DECKS.includes(tree.data?.metadata?.format ?? "beamer") ? slideLevelOf(tree) : undefined;
  const divisions: Division[] = [];
  for (const [index, block] of tree.children.entries()) {
    eachNode(block, (node) => {
      const { file: name, line } = placeOf(node, file);
      if (name !== file.path) return;
      if (node.type === "heading")
        divisions.push({ title: wordsOf(node), depth: node.depth, line, isFrame: node.depth === level });
      const startsFrame = node === block && (tree.children[index + 1]?.type ?? "heading") !== "heading";
      if (node.type === "thematicBreak" && startsFrame && level)
        divisions.push({ title: "", depth: level, line, isFrame: true });
    });
  }
  return divisions;
}

function latexDivisions({ tree, file }: Reading, lines: string[]): Division[] {
  const own = tree.children.filter((node) => placeOf(node, file).file === file.path);
  const divisions: Division[] = [];
  for (const [index, node] of own.entries()) {
    const { line } = placeOf(node, file);
    if (node.type === "latexMark" && node.name === "frameStart") {
      const end = own.find((other, at) => at > index && other.type === "latexMark" && other.name === "frameEnd");
      const text = lines.slice(line - 1, end?.position?.start.line).join("\n");
      const title = argumentAfter(FRAME_TITLE, text) ?? argumentAfter(FRAME_START, text) ?? "";
      divisions.push({ title, depth: SECTIONS.length, line, isFrame: true });
    }
    for (const [offset, text] of node.type === "latexText" ? node.value.split("\n").entries() : []) {
      const depth = SECTIONS.indexOf(SECTION.exec(text)?.[1] ?? "");
      const title =
        depth < 0 ? undefined : argumentAfter(SECTION, lines.slice(line + offset - 1, line + offset + 2).join("\n"));
      if (title !== undefined) divisions.push({ title, depth, line: line + offset, isFrame: false });
    }
  }
  return divisions;
}

/** What stands in the braces that follow a match. */
function argumentAfter(command: RegExp, text: string): string | undefined {
  const found = command.exec(text);
  const from = found ? found.index + found[0].length : -1;
  const to = found ? groupEnd(text, from) : undefined;
  return to === undefined ? undefined : text.slice(from + 1, to - 1);
}
