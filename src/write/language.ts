export const englishName = (code: string): string | undefined =>
  new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(code)?.split(" ")[0]?.toLowerCase();

/** Those that authors also give by name, as babel takes them. */
const NAMED =
  "af be bg ca cs cy da de el en eo es et eu fi fr ga gl hr hu id is it lt lv mk nb nl nn pl pt ro ru sk sl sq sr sv tr uk";

/** The code of a language that is given by its code or its name. */
export function languageCode(lang: string): string | undefined {
  const [word = ""] = lang.toLowerCase().split(/[-_]/);
  if (/^[a-z]{2,3}$/.test(word)) return word;
  return NAMED.split(" ").find((code) => word.replace(/^n(?=german)/, "") === englishName(code));
}

export const unknownLanguage = (lang: string): string =>
  `"${lang}" names no language; write its code, such as de or pt-BR`;
