import type { VFile } from "vfile";
import { calloutName } from "../frames/callouts.ts";
import { warn } from "../messages.ts";
import type { Metadata } from "../metadata.ts";
import { isMap, textsOf } from "../settings/value-types.ts";
import type { CrossReference } from "../syntax.ts";
import { CALLOUTS, isCalloutLabel, KINDS, type Kind } from "./kinds.ts";

/** In the order of `KINDS`. What a language lacks is in English. */
const WORDS: Record<string, string> = {
  en: "Figure Table Listing Equation Section Theorem Lemma Corollary Proposition Conjecture Definition Example Exercise Solution Remark",
  cs: "Obrázek Tabulka Výpis Rovnice Oddíl Věta Lemma Důsledek Tvrzení Domněnka Definice Příklad Cvičení Řešení Poznámka",
  da: "Figur Tabel Kode Ligning Afsnit",
  de: "Abbildung Tabelle Listing Gleichung Abschnitt Satz Lemma Korollar Proposition Vermutung Definition Beispiel Aufgabe Lösung Bemerkung",
  es: "Figura Tabla Listado Ecuación Sección Teorema Lema Corolario Proposición Conjetura Definición Ejemplo Ejercicio Solución Observación",
  fi: "Kuva Taulukko Listaus Yhtälö Luku",
  fr: "Figure Tableau Listing Équation Section Théorème Lemme Corollaire Proposition Conjecture Définition Exemple Exercice Solution Remarque",
  it: "Figura Tabella Listato Equazione Sezione Teorema Lemma Corollario Proposizione Congettura Definizione Esempio Esercizio Soluzione Osservazione",
  ja: "図 表 リスト 式 節 定理 補題 系 命題 予想 定義 例 演習 解答 注意",
  ko: "그림 표 코드 식 절",
  nl: "Figuur Tabel Listing Vergelijking Paragraaf Stelling Lemma Gevolg Propositie Vermoeden Definitie Voorbeeld Opgave Oplossing Opmerking",
  pl: "Rysunek Tabela Listing Równanie Sekcja Twierdzenie Lemat Wniosek Stwierdzenie Hipoteza Definicja Przykład Ćwiczenie Rozwiązanie Uwaga",
  pt: "Figura Tabela Listagem Equação Seção Teorema Lema Corolário Proposição Conjectura Definição Exemplo Exercício Solução Observação",
  ru: "Рис. Таблица Листинг Уравнение Раздел Теорема Лемма Следствие Предложение Гипотеза Определение Пример Упражнение Решение Замечание",
  sv: "Figur Tabell Kod Ekvation Avsnitt",
  tr: "Şekil Tablo Kod Denklem Bölüm",
  uk: "Рис. Таблиця Лістинг Рівняння Розділ",
  zh: "图 表 代码 公式 节 定理 引理 推论 命题 猜想 定义 例 练习 解 注",
};
/** Pandoc-crossref's keys, and its words for one and for several. */
const CROSSREF: Partial<Record<Kind, { title?: TitleKey; prefix: PrefixKey; words: string[] }>> = {
  fig: { title: "figureTitle", prefix: "figPrefix", words: ["fig.", "figs."] },
  tbl: { title: "tableTitle", prefix: "tblPrefix", words: ["tbl.", "tbls."] },
  lst: { title: "listingTitle", prefix: "lstPrefix", words: ["lst.", "lsts."] },
  eq: { prefix: "eqnPrefix", words: ["eq.", "eqns."] },
  sec: { prefix: "secPrefix", words: ["sec.", "secs."] },
};
type TitleKey = `${"figure" | "table" | "listing"}Title`;
type PrefixKey = `${"fig" | "tbl" | "lst" | "eqn" | "sec"}Prefix`;

const OPTION = new RegExp(`^((${KINDS.join("|")})-(title|prefix)|chapters)$`);

const wordFor = (kind: Kind, language: string): string | undefined =>
  Object.hasOwn(WORDS, language) ? WORDS[language]?.split(" ")[KINDS.indexOf(kind)] : undefined;

export const englishWordFor = (kind: Kind): string => wordFor(kind, "en") ?? "";

/** What numbered things are called, in captions and in references. */
export class Names {
  private readonly options: Record<string, unknown>;
  private readonly language: string;

  constructor(private readonly metadata: Metadata) {
    const { crossref, lang = "en" } = metadata.settings;
    this.options = isMap(crossref) ? crossref : {};
    this.language = lang.toLowerCase().replace(/[-_].*/, "");
  }

  warnOfIdleOptions(file: VFile): void {
    const idle = Object.keys(this.options).filter((name) => !OPTION.test(name));
    const at = this.metadata.places.crossref;
    if (idle.length > 0 && at)
      warn(file, `crossref takes chapters and names such as fig-title and fig-prefix, but not ${idle.join(", ")}`, at);
  }

  title(kind: Kind): string {
    const key = CROSSREF[kind]?.title;
    const given = this.option(`${kind}-title`) ?? (key && this.metadata.settings[key]);
    if (isCalloutLabel(kind)) return given ?? calloutName(CALLOUTS[kind], this.language);
    return given ?? wordFor(kind, this.language) ?? englishWordFor(kind);
  }

  /** Each spelling of a label gets the words of the tool that it comes from. */
  prefix(kind: Kind, id: string, { name, isCapital }: CrossReference): string {
    const crossref = CROSSREF[kind];
    const given = crossref ? this.metadata.settings[crossref.prefix] : [];
    const isShort = id[kind.length] === ":" && this.language === "en";
    const words = given.length > 0 ? given : isShort ? crossref?.words : undefined;
    const word = this.option(`${kind}-prefix`) ?? words?.at(name === "several" ? -1 : 0) ?? this.title(kind);
    return isCapital ? word.charAt(0).toUpperCase() + word.slice(1) : word;
  }

  private option(name: string): string | undefined {
    return this.options[name] === "" ? "" : textsOf(this.options[name])[0];
  }
}

/** A name and its number, which no line may part. */
export const numbered = (name: string, number: string): string => (name === "" ? number : `${name}\u00a0${number}`);
