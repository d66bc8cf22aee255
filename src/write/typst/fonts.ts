import { dirname } from "node:path";
import type { Node } from "mdast";
import { type FontKey, fontNamedBy, type NamedFont } from "../../document/fonts.ts";
import type { Place } from "../../document/place.ts";
import { themeOf } from "../../document/theme.ts";
import { clustersOf, describeCharacter, type FontWishes, isEmoji } from "../../scene/font-wishes.ts";
import type { Writing } from "../writing.ts";
import { array, embed, named } from "./syntax.ts";
import { quote } from "./text.ts";

export type Family = "sans" | "serif" | "mono";

export interface FontFinder {
  isBundled(character: string, family: Family): boolean;
  /** The name of the system's font for a character with its accents. */
  familyFor(cluster: string, family: Family, wishes: FontWishes): string | undefined;
  familyOfFile(path: string): string | undefined;
}

/** Ours, and what stands in for it where `typst compile` is not told of our fonts. */
const OURS: Record<Family, [own: string, ...standIns: string[]]> = {
  sans: ["Lit Sans Serif", "Latin Modern Sans", "Arial", "DejaVu Sans"],
  serif: ["Lit Serif", "New Computer Modern"],
  mono: ["Lit Typewriter Text", "DejaVu Sans Mono"],
};
const SYMBOLS = ["Litsym Sans", "Litsym Math TeX Gyre"];
const INVISIBLE = /^[\s\p{Default_Ignorable_Code_Point}]*$/u;

/** Finds a font for each character that is written, and lists those for Typst. */
export class Fonts {
  readonly family: Family;
  /** Raw Typst and the text in an SVG may name any font. */
  needsSystem = false;
  private readonly chosen: Record<"text" | "mono", NamedFont[]>;
  private readonly wishes: FontWishes;
  /** By cluster: a family of the system's, nothing where ours serve, and null where no font does. */
  private readonly found = new Map<string, string | undefined | null>();

  constructor(
    private readonly job: Writing,
    private readonly finder: FontFinder,
  ) {
    const first = (...keys: FontKey[]): NamedFont[] =>
      keys
        .flatMap((key) => fontNamedBy(key, job.metadata, job.file) ?? [])
        .slice(0, 1)
        .map((font) => this.withFamilyName(font));
    this.family = job.isDeck ? themeOf(job.metadata).design.family : "serif";
    const han = job.isDeck ? first("CJKsansfont", "CJKmainfont") : first("CJKmainfont");
    this.chosen = {
      text: [...(job.isDeck ? first("mainfont", "sansfont") : first("mainfont")), ...han],
      mono: [...first("monofont"), ...first("CJKmonofont"), ...han],
    };
    const families = this.chosen.text.map(({ name, path }) => path ?? name);
    this.wishes = { families, lang: job.settings.lang ?? mainHanLanguage(job) };
  }

  /** `spell` gives the markup of text. An emoji is told its font, since a plainer one might come first. */
  write(text: string, at: Node | Place, spell: (text: string) => string): string {
    if (/^[\n -~]*$/.test(text)) return spell(text);
    let [written, plain] = ["", ""];
    for (const cluster of clustersOf(text)) {
      const family = this.familyOf(cluster, at);
      if (family && isEmoji(cluster)) {
        written += spell(plain) + embed(`text(font: ${quote(family)}, ${quote(cluster)})`);
        plain = "";
      } else plain += cluster;
    }
    return written + spell(plain);
  }

  /** Nothing where our fonts serve, or none does. */
  familyOf(cluster: string, at: Node | Place): string | undefined {
    if (!this.found.has(cluster)) {
      const isOurs = [...cluster].every((each) => INVISIBLE.test(each) || this.finder.isBundled(each, this.family));
      const find = (text: string): string | undefined => this.finder.familyFor(text, this.family, this.wishes);
      const family = isOurs && !isEmoji(cluster) ? undefined : (find(cluster) ?? (isOurs ? undefined : null));
      this.found.set(cluster, family);
      if (family === null)
        this.job.warn(
          `no font has the character ${describeCharacter(cluster)}, so it shows as a box; install one that does, or name its file in mainfont`,
          at,
        );
    }
    return this.found.get(cluster) ?? undefined;
  }

  /** Typst's dictionary of the lists for text and code, once all is written. Notes what the engine has to load. */
  finish(): string {
    const { file, settings } = this.job;
    const system = [...this.found].flatMap(([cluster, family]) =>
      family ? [{ family, isEmoji: isEmoji(cluster) }] : [],
    );
    const scripts = system.filter((each) => !each.isEmoji).map(({ family }) => family);
    const listOf = (family: Family, chosen: NamedFont[]): string[] => {
      const [own, ...standIns] = OURS[family];
      // A font for East Asian text has Latin letters too, but is not chosen for those.
      const isForHan = ({ place }: NamedFont): boolean =>
        HAN_KEYS.some((key) => settings[key] && this.job.placeOfKey(key) === place);
      const names = (isHan: boolean): string[] =>
        chosen.filter((font) => isForHan(font) === isHan).map(({ name }) => name);
      const others = family === "mono" ? this.chosen.text.map(({ name }) => name) : [];
      return [...new Set([...names(false), own, ...names(true), ...others, ...SYMBOLS, ...scripts, ...standIns])];
    };
    const lists = { text: listOf(this.family, this.chosen.text), mono: listOf("mono", this.chosen.mono) };
    const chosen = Object.values(this.chosen).flat();
    const all = [...Object.values(lists).flat(), ...system.map(({ family }) => family)];
    file.data.typstNeeds = {
      fontFolders: [...new Set(chosen.flatMap(({ path }) => (path ? dirname(path) : [])))],
      hasSystemFonts: this.needsSystem || system.length > 0 || chosen.length > 0,
      families: new Map(all.map((name) => [name.toLowerCase(), chosen.find((font) => font.name === name)])),
    };
    return array(named({ text: array(lists.text.map(quote)), mono: array(lists.mono.map(quote)) }));
  }

  private withFamilyName(font: NamedFont): NamedFont {
    return { ...font, name: (font.path && this.finder.familyOfFile(font.path)) || font.name };
  }
}

const HAN_KEYS = ["CJKmainfont", "CJKsansfont", "CJKmonofont"] as const;

/** A Chinese document may quote Japanese or Korean. A Japanese one has kana throughout, and a Korean one is mostly Hangul. */
function mainHanLanguage({ nodes }: Writing): string | undefined {
  const text = nodes.map((node) => (node.type === "text" ? node.value : "")).join("");
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  const han = count(/[\u4e00-\u9fff]/g);
  return count(/[\u3040-\u30ff]/g) > han / 2 ? "ja" : count(/[\uac00-\ud7af]/g) > 3 * han ? "ko" : undefined;
}
