import type { Listing } from "../../document/resolved.ts";

const CODE_CHARACTER = 5.8;
/** A longer line is folded: shrunk to fit, it would be a smear, and at last too long for TeX to measure. */
export const LONGEST_LINE = 240;
const wideCharacter = (): RegExp =>
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u;

export const cellsOf = (character: string): number =>
  /[\p{M}\p{Default_Ignorable_Code_Point}]/u.test(character) ? 0 : wideCharacter().test(character) ? 2 : 1;

function columnsOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...text].reduce((sum, character) => sum + cellsOf(character), 0);
}

/** How many characters wide the listing is set. */
export const listingColumns = ({ lines }: Listing): number =>
  lines.reduce((most, { text }) => Math.max(most, Math.min(LONGEST_LINE + 1, columnsOf(text))), 1);

export const listingRows = ({ lines }: Listing): number =>
  lines.reduce((sum, { text }) => sum + Math.max(1, Math.ceil(text.length / LONGEST_LINE)), 0);

/** About how wide text is, in points at a size of 11. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (" iljtfrI.,;:!'()".includes(character)) width += 3.5;
    else if (character > "ɏ" || "mwMW@%".includes(character)) width += 9;
    else width += character >= "A" && character <= "Z" ? 7.5 : 5.5;
  }
  return width;
}

export const codeWidth = (text: string): number => text.length * CODE_CHARACTER;
