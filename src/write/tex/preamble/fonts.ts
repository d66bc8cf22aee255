import type { Metadata } from "../../../document/metadata.ts";
import type { Key } from "../../../document/settings/keys.ts";
import { lines, optionList } from "../context.ts";
import type { TexJob } from "../job.ts";
import missingFonts from "../macros/missing-fonts.tex?raw";
import { withInternals } from "./pieces.ts";

const SYSTEM_FONTS = ["mainfont", "sansfont", "monofont"] as const;
const FONT_KEYS = [...SYSTEM_FONTS, "mathfont", "CJKmainfont", "CJKsansfont", "CJKmonofont"] as const;
const CHOOSES_FONTS =
  /\\(set(CJK)?(main|sans|mono|roman)j?font|babelfont|newfontfamily)\b|\{(xeCJK|luatexja[\w-]*|ctex\w*|CJK(utf8)?|\w*kotex|(xe|lua)texko|zxja\w+|bxjs\w+|bxcjkjatype)\}/;
/** As in pandoc, the other families take the main one's height of lower-case letters. */
const MATCHED_SIZES =
  "\\defaultfontfeatures{Scale=MatchLowercase}\\defaultfontfeatures[\\rmfamily]{Scale=1,Ligatures=TeX}";
/** The author may load fontspec with options, so it is not loaded for them. */
const AFTER_FONTSPEC = `\\ifdefined\\setsansfont${MATCHED_SIZES}\\else\\AddToHook{package/fontspec/after}{${MATCHED_SIZES}}\\fi`;
/** Such options make a name stand for files, which the test for a font would not find. */
const BY_FILES = /Path|Extension|UprightFont|ExternalLocation/;
const USES_FONTSPEC = /\\(set(main|sans|mono|roman)font|newfontfamily)\b/;

/** The engine that the document's keys call for, if pdflatex would ignore some of them. */
export function engineNeededBy({ settings }: Metadata): "xelatex" | "lualatex" | undefined {
  if (settings.luatexjapresetoptions.length + settings.luatexjafontspecoptions.length > 0) return "lualatex";
  return FONT_KEYS.some((key) => settings[key]) ? "xelatex" : undefined;
}

/** Whether the document has fonts of its own, so that only TeX can tell which characters they lack. */
export const bringsFonts = (metadata: Metadata): boolean =>
  engineNeededBy(metadata) !== undefined ||
  CHOOSES_FONTS.test(`${metadata.setUp.tex}{${metadata.settings.documentclass}}`);

export function fontSettings(job: TexJob): string {
  const { settings } = job;
  const { fontfamily, fontfamilyoptions, fontenc, linestretch, microtypeoptions } = settings;
  return lines(
    fontenc.length > 0 && job.fromKey("fontenc", `\\ifPDFTeX\\usepackage[${fontenc}]{fontenc}\\fi`),
    fontfamily && job.fromKey("fontfamily", `\\usepackage${optionList(fontfamilyoptions)}{${fontfamily}}`),
    engineNeededBy(job.metadata)
      ? systemFonts(job)
      : USES_FONTSPEC.test(job.setUp.tex) && `\\ifPDFTeX\\else${AFTER_FONTSPEC}\\fi`,
    namesSystemFonts(job) && `\\ifPDFTeX\\else\n${withInternals(missingFonts)}\\fi`,
    microtypeoptions.length > 0 && job.fromKey("microtypeoptions", `\\usepackage[${microtypeoptions}]{microtype}`),
    linestretch && job.fromKey("linestretch", `\\linespread{${linestretch}}`),
  );
}

const namesSystemFonts = ({ setUp }: TexJob): boolean =>
  /\\set(CJK)?(main|sans|mono|roman)font\b/.test(setUp.tex) && !BY_FILES.test(setUp.tex) && !setUp.loads("mathspec");

function systemFonts(job: TexJob): string {
  const { settings } = job;
  const { CJKoptions, luatexjapresetoptions: preset, luatexjafontspecoptions } = settings;
  const choose = (key: (typeof FONT_KEYS)[number], command: string, options: string[]): string | undefined => {
    const font = settings[key];
    if (font === undefined) return undefined;
    const use = `\\${command}${optionList(options)}{${font}}`;
    const isByFiles = options.some((option) => BY_FILES.test(option));
    const warning = `\\litwarn{the font "\\detokenize{${font}}" is not installed, so another is used}`;
    return job.fromKey(key, isByFiles ? use : `\\IfFontExistsTF{${font}}{${use}}{${warning}}`);
  };
  const wide = (command: (family: string) => string): string =>
    lines(...SYSTEM_FONTS.map((key) => choose(`CJK${key}`, command(key.slice(0, 4)), CJKoptions)));
  const first: Key = FONT_KEYS.find((key) => settings[key]) ?? "luatexjapresetoptions";
  const hasWide = SYSTEM_FONTS.some((key) => settings[`CJK${key}`]);
  return lines(
    job.fromKey(
      first,
      `\\ifPDFTeX\\litwarn{${first} needs xelatex or lualatex, and has no effect under pdflatex}\\else`,
    ),
    "\\usepackage{fontspec}",
    MATCHED_SIZES,
    ...SYSTEM_FONTS.map((key) => choose(key, `set${key}`, settings[`${key}options`])),
    settings.mathfont && "\\usepackage{unicode-math}",
    choose("mathfont", "setmathfont", settings.mathfontoptions),
    preset.length > 0 && `\\ifLuaTeX\\usepackage[${preset}]{luatexja-preset}\\fi`,
    hasWide &&
      `\\ifXeTeX\\PassOptionsToPackage{space}{xeCJK}\\usepackage{xeCJK}\n${wide((family) => `setCJK${family}font`)}`,
    hasWide && `\\else\\usepackage${optionList(luatexjafontspecoptions)}{luatexja-fontspec}`,
    hasWide && !settings.CJKsansfont && choose("CJKmainfont", "setsansjfont", CJKoptions),
    hasWide && `${wide((family) => `set${family}jfont`)}\n\\fi`,
    "\\fi",
  );
}
