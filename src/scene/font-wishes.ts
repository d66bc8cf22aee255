/** What a document says about the fonts for characters that ours lack. */
export interface FontWishes {
  /** Tried first: the names of families, or the absolute paths of files. */
  families: string[];
  /** Decides between the Chinese, Japanese and Korean forms of a character. */
  lang?: string | undefined;
}

/** A character, with what is joined to it, that is meant as a coloured picture. */
export const isEmoji = (cluster: string): boolean =>
  /\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u.test(cluster) && !cluster.includes("\ufe0e");

/** What a reader takes for single characters. */
export const clustersOf = (text: string): string[] =>
  text.match(
    /\p{RI}\p{RI}|\p{Extended_Pictographic}(?:[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic})*|.[\p{M}\u200c\u200d]*/gsu,
  ) ?? [];

/** Kana or Hangul in a text tell which language its Chinese characters are in. */
export function languageOfHan(text: string, lang: string | undefined): string | undefined {
  if (/^(zh|ja|ko)\b/i.test(lang ?? "")) return lang;
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return "ja";
  return /\p{sc=Hangul}/u.test(text) ? "ko" : lang;
}

/** A character as a message names it. */
export function describeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return /\p{C}/u.test(character) ? `U+${code}` : `"${character}" (U+${code})`;
}
