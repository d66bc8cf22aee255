// Which of the system's font files to try first. Their names are the only guide that needs no file to be opened.
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, isAbsolute, join } from "node:path";
import { type FontWishes, isEmoji } from "../../../scene/font-wishes.ts";

export interface Style {
  family: string;
  bold: boolean;
}

const SCRIPTS =
  "Arabic Hebrew Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Khmer " +
  "Myanmar Tibetan Georgian Ethiopic Syriac Thaana";
/** How files start on Linux, macOS and Windows, the best first. */
const USUAL: Record<string, string> = {
  emoji: "notocoloremoji applecoloremoji seguiemj twemoji notoemoji",
  sc: "notosanssc sourcehansans pingfang hiraginosansgb msyh wqy",
  tc: "notosanstc sourcehansans pingfang msjh",
  jp: "notosansjp sourcehansans ヒラギノ角 yugoth meiryo ipaexg ipag",
  kr: "notosanskr sourcehansans applesdgothicneo malgun nanumgothic",
  Arabic: "notonaskharabic geezapro segoeui arial",
  Hebrew: "arialhb segoeui arial",
};
const UNUSUAL_STYLE = /italic|oblique|thin|light|medium|semi|extra|black|condensed|mono|display|ui$/;

export const plainName = (name: string): string =>
  name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_-]|\.\w+$/g, "");

let installed: string[] | undefined;

function fontFolders(): string[] {
  const { XDG_DATA_HOME, WINDIR = "C:\\Windows", LOCALAPPDATA = "", TYPST_FONT_PATHS = "" } = process.env;
  const home = homedir();
  const usual: Record<string, string[]> = {
    darwin: ["/System/Library/Fonts", "/Library/Fonts", join(home, "Library/Fonts")],
    win32: [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft/Windows/Fonts")],
  };
  const data = XDG_DATA_HOME ?? join(home, ".local/share");
  const onUnix = ["/usr/share/fonts", "/usr/local/share/fonts", join(data, "fonts"), join(home, ".fonts")];
  return [...TYPST_FONT_PATHS.split(delimiter).filter(Boolean), ...(usual[process.platform] ?? onUnix)];
}

function fontsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    // macOS has a font of boxes for every character.
    return names
      .filter((name) => /\.[ot]t[fc]$/i.test(name) && !/lastresort/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The script of a character; for those of East Asia, the ending by which fonts name a region's forms. */
export function scriptOf(cluster: string, lang = ""): string {
  if (isEmoji(cluster)) return "emoji";
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(cluster)) return "jp";
  if (/\p{sc=Hangul}/u.test(cluster)) return "kr";
  if (/[\p{sc=Han}\p{sc=Bopomofo}\u3000-\u33ff\uff00-\uffef]/u.test(cluster))
    return /^ja/i.test(lang) ? "jp" : /^ko/i.test(lang) ? "kr" : /^zh-(tw|hk|mo|hant)/i.test(lang) ? "tc" : "sc";
  return SCRIPTS.split(" ").find((script) => new RegExp(`\\p{scx=${script}}`, "u").test(cluster)) ?? "";
}

/** Every font file, the likeliest to suit first. */
export function candidatesFor(script: string, { family, bold }: Style, { families }: FontWishes): string[] {
  installed ??= fontFolders().flatMap(fontsIn);
  const noto = (kind: string): string => `noto${kind}${/^[a-z]{2}$/.test(script) ? "cjk" : script.toLowerCase()}`;
  const wished = script === "emoji" ? [] : families;
  const starts = [
    // A collection is named without the region of each of its fonts.
    ...wished.filter((name) => !isAbsolute(name)).map((name) => plainName(name).replace(/(?<=cjk)[a-z]{2}$/, "")),
    ...(family === "serif" ? [noto("serif"), "notonaskh"] : []),
    noto("sans"),
    ...(USUAL[script] ?? "nirmala kohinoor").split(" "),
  ];
  const rankOf = (path: string): number => {
    const name = plainName(basename(path));
    const index = starts.findIndex((start) => name.startsWith(start));
    const misfit =
      2 * Number(UNUSUAL_STYLE.test(name.slice(starts[index]?.length))) + Number(/bold|bd$/.test(name) !== bold);
    return 4 * (index < 0 ? starts.length : index) + misfit + name.length / 1000;
  };
  const ranked = installed.map((path) => ({ path, rank: rankOf(path) })).sort((a, b) => a.rank - b.rank);
  return [...wished.filter((name) => isAbsolute(name)), ...ranked.map(({ path }) => path)];
}
