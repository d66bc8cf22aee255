// The two ways in which an author's text enters Typst. Nothing else may spell it.

const UNWRITABLE = /[\p{Cc}\p{Noncharacter_Code_Point}\u2028\u2029]/gu;
const byCode = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** A string in code. */
export const quote = (text: string): string =>
  `"${text.toWellFormed().replace(/["\\]/g, "\\$&").replace(UNWRITABLE, byCode)}"`;

/** Text in markup. A hyphen between letters and a full stop after one have no meaning there, so they stay readable. */
export const escapeMarkup = (text: string): string =>
  text
    .toWellFormed()
    .replace(/[\t\n\v\f\r\u0085\u2028\u2029]/g, " ")
    .replace(/[\\#$*_`<>@[\]~/=+"']|(?<!\p{L})[-.]|-(?!\p{L})|\.(?=\.|$)/gu, "\\$&")
    .replace(UNWRITABLE, byCode);
