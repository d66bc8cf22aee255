// What an author has chosen of beamer's own themes and colours, which come before our look.
import { cssColour, paletteOf } from "../../scene/xcolor.ts";
import { readColour } from "../colours.ts";
import type { Metadata } from "../metadata.ts";

export const THEME_KINDS = ["", "color", "font", "inner", "outer"] as const;

/** The themes of these kinds that the author names, in a key or in TeX. */
export function themesOf({ settings, setUp }: Metadata, ...kinds: (typeof THEME_KINDS)[number][]): string[] {
  return kinds.flatMap((kind) => {
    const uses = setUp.tex.matchAll(
      new RegExp(String.raw`\\use${kind}theme\s*(?:\[[^\]]*\]\s*)?\{([^{}]*)|\{beamer${kind}theme(\w+)\}`, "g"),
    );
    return [settings[`${kind}theme`] ?? [], Array.from(uses, ([, name, asPackage = ""]) => name ?? asPackage)].flat();
  });
}

/** A template, or a class that is built on beamer, brings a look as a theme does. */
export const hasForeignFrame = ({ template, settings }: Metadata): boolean =>
  template !== undefined ||
  !/^(beamer|ctexbeamer|article|report|book|scr\w+)$/.test(settings.documentclass ?? "beamer");

export const bringsLayout = (metadata: Metadata): boolean =>
  hasForeignFrame(metadata) || themesOf(metadata, "", "inner", "outer").length > 0;

const SETS_GROUND = /\\setbeamercolor\*?\s*\{(?:background canvas|normal text)\}(?:\s*\{([^{}]*)\})?/g;

export const bringsColours = (metadata: Metadata): boolean =>
  bringsLayout(metadata) || themesOf(metadata, "color").length > 0 || metadata.setUp.tex.search(SETS_GROUND) >= 0;

/** The colour of the slides under the author's theme, where that is not white and can be told without running TeX. */
export function groundOfTheme(metadata: Metadata): string | undefined {
  const { settings, setUp } = metadata;
  const set = [...setUp.tex.matchAll(SETS_GROUND)].flatMap(([, keys = ""]) => /\bbg\s*=([^,]+)/.exec(keys)?.[1] ?? []);
  const last = set.at(-1)?.trim();
  if (last) return readColour(cssColour(last, paletteOf(setUp.tex)) ?? last)?.hex;
  const options = [settings.themeoptions, settings.colorthemeoptions, setUp.tex].join();
  const names = themesOf(metadata, "", "color");
  if (names.some((name) => /^(metropolis|moloch)$/.test(name)) && /background\s*=\s*dark/.test(options))
    return "23373B";
  if (names.includes("owl") && !/\bsnowy\b/.test(options)) return "000000";
  return names.includes("albatross") ? "000080" : undefined;
}
