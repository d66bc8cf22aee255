import { THEME } from "../../../document/theme.ts";
import { lines } from "../context.ts";
import type { Job } from "../job.ts";
import blocks from "../macros/beamer-blocks.tex?raw";
import colours from "../macros/beamer-colours.tex?raw";
import look from "../macros/beamer-look.tex?raw";
import themed from "../macros/beamer-themed.tex?raw";
import { optionList } from "./class.ts";
import { withInternals } from "./pieces.ts";

const PALETTE = ["ink", "heading", "accent", "muted", "example"] as const;
const THEME_KINDS = ["", "color", "font", "inner", "outer"] as const;
const BUILT_IN =
  /^(default|AnnArbor|Antibes|Bergen|Berkeley|Berlin|Boadilla|CambridgeUS|Copenhagen|Darmstadt|Dresden|EastLansing|Frankfurt|Goettingen|Hannover|Ilmenau|JuanLesPins|Luebeck|Madrid|Malmoe|Marburg|Montpellier|PaloAlto|Pittsburgh|Rochester|Singapore|Szeged|Warsaw|boxes|circles|inmargin|rectangles|rounded)$/;

/** The themes of these kinds that the author names, in a key or in TeX. */
function themesOf({ settings, setUp }: Job, ...kinds: (typeof THEME_KINDS)[number][]): string[] {
  return kinds.flatMap((kind) => {
    const uses = setUp.tex.matchAll(
      new RegExp(String.raw`\\use${kind}theme\s*(?:\[[^\]]*\]\s*)?\{([^{}]*)|\{beamer${kind}theme(\w+)\}`, "g"),
    );
    return [settings[`${kind}theme`] ?? [], Array.from(uses, ([, name, asPackage = ""]) => name ?? asPackage)].flat();
  });
}

/** A template, or a class that is built on beamer, brings a look as a theme does. */
const hasForeignFrame = ({ metadata, settings }: Job): boolean =>
  metadata.template !== undefined ||
  !/^(beamer|ctexbeamer|article|report|book|scr\w+)$/.test(settings.documentclass ?? "beamer");

const ownLooks = new WeakMap<Job, boolean>();

export function hasOwnLook(job: Job): boolean {
  const isOwn = ownLooks.get(job) ?? (!hasForeignFrame(job) && themesOf(job, "", "inner", "outer").length === 0);
  ownLooks.set(job, isOwn);
  return isOwn;
}

export const isMetropolis = (job: Job): boolean =>
  themesOf(job, "", "inner").some((name) => /^(metropolis|moloch)$/.test(name));

/** Whether its title and section pages may be laid out for the whole page, so that fitting would only spoil them. */
export const hasDesignedPages = (job: Job): boolean =>
  hasForeignFrame(job) ||
  themesOf(job, "", "inner").some((name) => !BUILT_IN.test(name)) ||
  /\{(title|section) page\}/.test(job.setUp.tex);

/**
 * Our look, as far as the author has not chosen another, and then what the author has chosen, whose own
 * section pages replace our `dividers`.
 */
export function writeTheme(job: Job, dividers: string[]): string {
  const { settings, setUp } = job;
  const setsGround =
    themesOf(job, "color").length > 0 || /\\setbeamercolor\*?\s*\{(background canvas|normal text)\}/.test(setUp.tex);
  const palette = PALETTE.map((name) => `\\definecolor{lit${name}}{HTML}{${THEME[name]}}\n`).join("");
  const own = hasOwnLook(job) ? palette + (setsGround ? look : colours + look + blocks) : themed;
  // A font theme loads only once, so ours must not stand in the way of the author's.
  const ourFonts = hasOwnLook(job) && !themesOf(job, "font").includes("serif") ? "\\usefonttheme[onlymath]{serif}" : "";
  const chosen = THEME_KINDS.map((kind) => {
    const name = settings[`${kind}theme`];
    const use = `\\use${kind}theme${optionList(settings[`${kind}themeoptions`])}{${name}}`;
    return name && job.fromKey(`${kind}theme`, `\\litiftheme{${kind}theme${name}}{${use}}`);
  });
  return lines(
    withInternals(own),
    hasOwnLook(job) &&
      /\\setbeamercolor\*?\s*\{structure\}/.test(setUp.tex) &&
      "\\setbeamercolor*{titlelike}{parent=structure}",
    ...dividers,
    `\\beamertemplatenavigationsymbols${settings.navigation ?? "empty"}`,
    ...chosen,
    settings.mainfont ? `\\ifPDFTeX${ourFonts}\\else\\usefonttheme{serif}\\fi` : ourFonts,
  );
}
