import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";
import subsetFont from "subset-font";
import type { PackedFont } from "../../diagram/text/fonts/packed-font.ts";
import { packFont } from "./pack-font.ts";

const families = { sans: "sans-serif", serif: "serif", mono: "typewriter-text" };
const styles = { "": "500-roman", "-bold": "700-roman", "-italic": "500-italic", "-bold-italic": "700-italic" };
const faceFiles = Object.entries(families).flatMap(([family, familyFile]) =>
  Object.entries(styles).map(
    ([style, styleFile]) =>
      [family + style, `node_modules/computer-modern/fonts/cmu-${familyFile}-${styleFile}.ttf`] as const,
  ),
);

const fallbackFiles = ["DejaVuSans", "DejaVuMathTeXGyre"].map(
  (name) => [name, `node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`] as const,
);

/** What every face has in its own design. Rarer letters come from the fallback. */
const textRanges = [
  [0x20, 0x17f], // Latin
  [0x1a0, 0x1b0], // Vietnamese horns
  [0x1cd, 0x1dc], // pinyin
  [0x218, 0x21b], // Romanian
  [0x2bb, 0x2dd], // spacing accents
  [0x300, 0x331], // combining accents
  [0x374, 0x3f5], // Greek
  [0x400, 0x45f], // Cyrillic
  [0x490, 0x4e9], // Cyrillic of Ukraine and Central Asia
  [0x1e00, 0x1fff], // Latin and Greek with more accents
  [0x2000, 0x2bff], // punctuation and symbols
  [0xfb00, 0xfb04], // ligatures
] as const;

// Scripts that are joined or run right to left would come out wrong without a shaper, so they count as missing.
const fallbackScripts = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Armenian}\p{sc=Common}\p{sc=Inherited}\p{S}]/u;

const isText = (character: string): boolean =>
  textRanges.some(([first, last]) => character >= String.fromCharCode(first) && character <= String.fromCharCode(last));
const isFallback = (character: string): boolean => fallbackScripts.test(character) && !/\p{C}/u.test(character);

/** The bundled fonts by name, and the files that they come from. */
export function packBundledFonts(): { fonts: Map<string, PackedFont>; sources: string[] } {
  const sources: string[] = [];
  const open = (path: string): Font => {
    sources.push(path);
    return create(readFileSync(path)) as Font;
  };

  const fonts = new Map<string, PackedFont>();
  for (const [name, file] of faceFiles) {
    fonts.set(name, packFont([{ font: open(file), wanted: isText }], { kerned: !name.startsWith("mono") }));
  }
  const fallbacks = fallbackFiles.map(([, file]) => ({ font: open(file), wanted: isFallback }));
  fonts.set("fallback", packFont(fallbacks, { kerned: false }));
  return { fonts, sources };
}

/** The faces that HTML slides embed, by name: WOFF2 in base 64, cut to Latin and common punctuation. */
export async function webFonts(): Promise<Record<string, string>> {
  const characters = Array.from({ length: 0x2213 }, (_, code) => String.fromCharCode(code))
    .filter((character) => /[ -\u017f\u2010-\u2027€←-↓−]/.test(character))
    .join("");
  const fonts: Record<string, string> = {};
  for (const [name, file] of faceFiles.filter(([name]) => !name.startsWith("mono-"))) {
    fonts[name] = (await subsetFont(readFileSync(file), characters, { targetFormat: "woff2" })).toString("base64");
  }
  return fonts;
}

/** The same fonts with the same characters as files for Typst, by their names. */
export async function typstFonts(): Promise<Map<string, Buffer>> {
  const fonts = new Map<string, Buffer>();
  for (const [files, isWanted] of [
    [faceFiles, isText],
    [fallbackFiles, isFallback],
  ] as const) {
    for (const [name, file] of files) {
      const bytes = readFileSync(file);
      const characters = (create(bytes) as Font).characterSet
        .map((code) => String.fromCodePoint(code))
        .filter(isWanted);
      fonts.set(`${name}.ttf`, renamed(await subsetFont(bytes, characters.join(""), { targetFormat: "sfnt" })));
    }
  }
  return fonts;
}

/** A font of the same name on the user's system must not be taken for ours. The new names are as long as the old. */
function renamed(font: Buffer): Buffer {
  for (const [from, to] of [
    ["CMU ", "Lit "],
    ["DejaVu ", "Litsym "],
  ] as const) {
    const [before, after] = [Buffer.from(from, "utf16le").swap16(), Buffer.from(to, "utf16le").swap16()];
    for (let at = font.indexOf(before); at >= 0; at = font.indexOf(before, at)) after.copy(font, at);
  }
  return font;
}
