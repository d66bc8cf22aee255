import { startOfFile } from "../../../document/place.ts";
import { englishName, languageCode, unknownLanguage } from "../../language.ts";
import { lines } from "../context.ts";
import type { TexJob } from "../job.ts";

/** Languages whose captions and dates babel can spell with Latin Modern alone. */
const LATIN =
  "af ca cs cy da de en eo es et eu fi fr ga gl hr hu id is it lt lv nb nl nn pl pt ro sk sl sq sv tr".split(" ");
const CAPTIONS = ["figurename", "tablename", "contentsname", "abstractname", "refname"];
/** For where the document's font lacks the script, so that babel's own words would be blank. These can be drawn. */
const WORDS: Record<string, string[]> = {
  ru: ["Рис.", "Таблица", "Содержание", "Аннотация", "Список литературы"],
  uk: ["Рис.", "Табл.", "Зміст", "Анотація", "Література"],
  be: ["Мал.", "Табліца", "Змест", "Анатацыя", "Спіс літаратуры"],
  bg: ["Фигура", "Таблица", "Съдържание", "Абстракт", "Литература"],
  sr: ["Слика", "Табела", "Садржај", "Сажетак", "Литература"],
  mk: ["Сл.", "Табела", "Содржина", "Апстракт", "Литература"],
  el: ["Σχήμα", "Πίνακας", "Περιεχόμενα", "Περίληψη", "Αναφορές"],
};

/** What babel calls a language. */
export function babelNameOf(lang: string | undefined): string | undefined {
  const code = lang && languageCode(lang);
  return (
    code &&
    englishName(code)
      ?.replace(/[^a-z]/g, "")
      .replace(/^german$/, "ngerman")
  );
}

/** Captions, dates and hyphenation, unless the author sets a language up. */
export function languageSettings(job: TexJob): string | undefined {
  const { lang = "en" } = job.settings;
  if (lang === "en" || job.setUp.loads("babel", "polyglossia", "ctex")) return undefined;
  const code = languageCode(lang);
  const name = code && englishName(code);
  const at = job.metadata.places.lang ?? startOfFile(job.file);
  if (!code || !name) return void job.warn(unknownLanguage(lang), at);
  const babel = `\\IfFileExists{babel-${code}.ini}{\\usepackage{babel}\\babelprovide[import=${code},main]{${name.replace(/[^a-z]/g, "")}}}{}`;
  if (LATIN.includes(code)) return job.fromKey("lang", babel);
  const { face } = job.context(0);
  const captions = WORDS[code]?.map(
    (word, index) => `\\def\\${CAPTIONS[index]}{${job.characters.escape(word, at, face)}}`,
  );
  // The language's name for itself has letters that a font must have to set it.
  const ownName = new Intl.DisplayNames(code, { type: "language" }).of(code) ?? "";
  const [letter = "a"] = /[^\0-\x7f]/u.exec(ownName) ?? [];
  job.needs.add("characters");
  const ours = captions ? `\\AddToHook{begindocument/end}{${lines(...captions)}}` : "";
  return job.fromKey("lang", `\\litifscript{${letter}}{${babel}}{${ours}}`);
}
