import { readFileSync } from "node:fs";
import type { Font as OpenTypeFont } from "fontkit";
import type { FontWishes } from "../../../scene/font-wishes.ts";
import { loadAsset } from "../assets/load-asset.ts";
import { candidatesFor, plainName, type Style, scriptOf } from "./candidates.ts";

export interface SystemFont {
  font: OpenTypeFont;
  path: string;
}

/** What has been learnt of the system's fonts. Only those that served stay in memory. */
const known = {
  candidates: new Map<string, string[]>(),
  open: new Map<string, OpenTypeFont[]>(),
  charactersOf: new Map<string, Uint32Array>(),
};

/** The fonts in a file; none if it is damaged. */
export function openFontFile(path: string): OpenTypeFont[] {
  try {
    const opened = loadAsset<typeof import("fontkit")>("fontkit.cjs").create(readFileSync(path));
    const fonts = ("fonts" in opened ? opened.fonts : [opened]) as OpenTypeFont[];
    for (const font of fonts) font.hasGlyphForCodePoint(0x20);
    return fonts;
  } catch {
    return [];
  }
}

/** The best font on this machine that has all the characters of a cluster. */
export function systemFontFor(cluster: string, style: Style, wishes: FontWishes): SystemFont | undefined {
  if (/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u.test(cluster)) return undefined;
  const codes = Array.from(cluster.replace(/\p{Default_Ignorable_Code_Point}/gu, ""), (each) => each.codePointAt(0)!);
  const script = scriptOf(cluster, wishes.lang);
  const key = JSON.stringify([script, style.family, style.bold, wishes.families]);
  if (!known.candidates.has(key)) known.candidates.set(key, candidatesFor(script, style, wishes));
  for (const path of known.candidates.get(key)!) {
    const characters = known.charactersOf.get(path);
    if (characters && !codes.every((code) => characters.includes(code))) continue;
    const fonts = known.open.get(path) ?? openFontFile(path);
    const able = fonts.filter((font) => codes.every((code) => font.hasGlyphForCodePoint(code)));
    if (able.length > 0) {
      known.open.set(path, fonts);
      return { font: bestOf(able, script, wishes), path };
    }
    if (!characters && !known.open.has(path))
      known.charactersOf.set(path, Uint32Array.from(fonts[0]?.characterSet ?? []));
  }
  return undefined;
}

/** Of a collection. */
function bestOf(fonts: OpenTypeFont[], script: string, { families }: FontWishes): OpenTypeFont {
  const named = (test: (name: string) => boolean): OpenTypeFont | undefined =>
    fonts.find(({ familyName }) => test(plainName(familyName ?? "")));
  return named((name) => families.map(plainName).includes(name)) ?? named((name) => name.endsWith(script)) ?? fonts[0]!;
}
