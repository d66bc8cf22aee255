import type { Root } from "mdast";
import type { VFile } from "vfile";
import { fail } from "../../document/messages.ts";
import { placeOf } from "../../document/place.ts";
import type { Chunk } from "../../document/syntax.ts";
import { Formats as Lhs2texFormats } from "../lhs2tex/formats.ts";
import { programText } from "../lhs2tex/program.ts";
import { expandLine, type Style } from "../poly/expand.ts";
import { Formats, languageNamed } from "../poly/formats.ts";
import { tokenize } from "../poly/token.ts";
import { withHaskellTabs } from "./tabs.ts";

export interface CodeOptions {
  /** With `newcode`, formats apply as macros. */
  style: "code" | "newcode";
  /** Whether Haskell tells GHC where its lines come from. */
  pragmas: boolean;
}

/** The program of a LaTeX source, as lhs2TeX's two code styles write it. */
export function writeCode(tree: Root, file: VFile, { style, pragmas }: CodeOptions): string {
  const formats = new Formats(file);
  const language = tree.data?.latex?.lhs2tex?.language;
  const ofLhs2tex = language && new Lhs2texFormats(language);
  const expanded = (chunk: Chunk): string => {
    if (!ofLhs2tex || chunk.language !== language) return `${withFormats(chunk, formats, file)}\n`;
    return programText(chunk.value, ofLhs2tex, (reason, at) => fail(file, reason, at ?? chunk));
  };
  let result = "";
  for (const node of tree.children) {
    if (node.type === "latexDirective" && style === "newcode") {
      if (ofLhs2tex && node.language !== "ts") ofLhs2tex.obey(node, file);
      else formats.obey(node, placeOf(node, file));
    }
    if (
      node.type !== "chunk" ||
      node.options.ignore ||
      node.options.diagram ||
      !(languageNamed(node.language) || node.language === "agda")
    )
      continue;
    const [origin] = node.origins;
    if (origin && pragmas && style === "newcode" && node.language === "haskell") {
      result += `{-# LINE ${origin.line} "${origin.file.replace(/["\\]/g, "\\$&")}" #-}\n`;
    }
    result += style === "newcode" ? expanded(withHaskellTabs(node)) : `${node.value}\n`;
  }
  return result;
}

function withFormats(chunk: Chunk, formats: Formats, file: VFile): string {
  const language = languageNamed(chunk.language.replace("agda", "haskell"));
  if (!language) return chunk.value;
  const style: Style = {
    language,
    formatOf: ({ text }) => formats.find("format", text),
    // Spaces keep the layout that the compiler saw with the comment there.
    show: ({ kind, text }) => (kind === "tex" ? " ".repeat(text.length) : text),
    between: (_, after) => " ".repeat(after.spaces),
    dummy: () => "",
    refuse: (reason, at) => fail(file, reason, at ?? chunk),
  };
  const lines = tokenize(chunk.value, language, (name) => formats.find("format", name) !== undefined);
  return lines
    .map((tokens) =>
      expandLine(tokens, style).reduce((line, { text }) => line + text, " ".repeat(tokens[0]?.spaces ?? 0)),
    )
    .join("\n");
}
