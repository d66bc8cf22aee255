import { cellsOf, LONGEST_LINE } from "../sizing/text-width.ts";
import type { Token } from "./index.ts";

/** One line of code as rows that are not too long to read. */
export function fold(tokens: Token[]): Token[][] {
  const rows: Token[][] = [[]];
  if (tokens.reduce((sum, { text }) => sum + text.length, 0) <= LONGEST_LINE) return [tokens];
  let used = 0;
  for (const token of tokens) {
    let piece: Token | undefined;
    for (const character of token.text) {
      if (used >= LONGEST_LINE) {
        rows.push([]);
        [used, piece] = [0, undefined];
      }
      if (!piece) {
        piece = { ...token, text: "" };
        rows.at(-1)?.push(piece);
      }
      piece.text += character;
      used += cellsOf(character);
    }
  }
  return rows;
}
