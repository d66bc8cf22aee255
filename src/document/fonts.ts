import type { VFile } from "vfile";
import { addDependency } from "./messages.ts";
import type { Metadata } from "./metadata.ts";
import { type Place, startOfFile } from "./place.ts";
import { findFile, resourceFolders } from "./resources.ts";

export const FONT_KEYS = ["mainfont", "sansfont", "monofont", "CJKmainfont", "CJKsansfont", "CJKmonofont"] as const;

export type FontKey = (typeof FONT_KEYS)[number];

export interface NamedFont {
  name: string;
  /** Absolute, if the name is that of a file. */
  path: string | undefined;
  place: Place;
}

/** The font that a key names. As for fontspec, its options may give a `Path` and an `Extension`. */
export function fontNamedBy(key: FontKey, { settings, places }: Metadata, file: VFile): NamedFont | undefined {
  const name = settings[key];
  if (!name) return undefined;
  const place = places[key] ?? startOfFile(file);
  const options = String(key.startsWith("CJK") ? settings.CJKoptions : settings[`${key as "mainfont"}options`]);
  const option = (word: string): string | undefined =>
    new RegExp(`\\b${word}\\s*=\\s*\\{?([^,{}]*)`).exec(options)?.[1]?.trim();
  const fileName = `${option("Path") ?? ""}${option("UprightFont")?.replace("*", name) ?? name}${option("Extension") ?? ""}`;
  const isFileName = /\.(ttf|otf|ttc)$/i.test(fileName);
  const found = isFileName
    ? findFile([fileName], place, resourceFolders(settings["resource-path"], file), file)
    : undefined;
  if (found) addDependency(file, found.path);
  return { name, path: found?.path, place };
}
