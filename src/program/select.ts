import type { Root } from "mdast";
import type { VFile } from "vfile";
import { fail, warn } from "../document/messages.ts";
import { nameOf, type Place } from "../document/place.ts";
import type { Chunk } from "../document/syntax.ts";
import { codeInOrder } from "./module/pieces.ts";

/** How the result tells where its lines come from: not at all, by blank lines, or by C's `#line`, which GHC reads. */
export type LineKeeping = "none" | "blank" | "directive";

/**
 * The text of the chunks that match any pattern, `top` ones first. As in markdown-unlit, a pattern is words joined
 * by `+`, which a chunk must have as its language or as an option; one after `!` it must not have.
 */
export function selectChunks(tree: Root, file: VFile, patterns: string[], lines: LineKeeping): string {
  const alternatives = patterns.flatMap((pattern) => pattern.split(/\s+/)).filter(Boolean);
  const chunks = codeInOrder(tree).filter(
    (piece): piece is Chunk => piece.type === "chunk" && alternatives.some((pattern) => matches(piece, pattern)),
  );
  if (chunks.length === 0) warn(file, `no chunk matches ${alternatives.join(" or ")}`, tree);
  if (lines === "blank") return atOwnLines(chunks, file);
  const heading = ({ origins: [origin] }: Chunk): string =>
    lines === "directive" && origin ? lineDirective(origin) : "";
  return chunks.map((chunk) => heading(chunk) + (chunk.value && `${chunk.value}\n`)).join("");
}

function matches({ language, attributes, options }: Chunk, pattern: string): boolean {
  const words = pattern.split("+");
  const has = (word: string): boolean =>
    word.toLowerCase() === language || attributes.classes.includes(word) || (word === "ignore" && !!options.ignore);
  // An ignored chunk is taken only by a pattern that asks for it.
  if (has("ignore") && !words.includes("ignore")) return false;
  return words.every((word) => (word.startsWith("!") ? !has(word.slice(1)) : has(word)));
}

export const lineDirective = ({ file, line }: Place): string => `#line ${line} ${JSON.stringify(file)}\n`;

function atOwnLines(chunks: Chunk[], file: VFile): string {
  const lines: string[] = [];
  for (const chunk of chunks) {
    const [origin] = chunk.origins;
    if (!origin || chunk.value === "") continue;
    if (origin.file !== nameOf(file) || origin.line <= lines.length) {
      fail(
        file,
        "this chunk cannot keep its line numbers, as it comes from another file or after a `top` chunk",
        chunk,
      );
    }
    while (lines.length < origin.line - 1) lines.push("");
    for (const line of chunk.value.split("\n")) lines.push(line);
  }
  return lines.map((line) => `${line}\n`).join("");
}
