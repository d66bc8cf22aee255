import { decimal } from "../../../backends/shared/output.ts";
import { bringsLayout, hasForeignFrame, THEME_KINDS, themesOf } from "../../../document/looks/beamer-themes.ts";
import { boxOf, DESIGNS, type Ornament } from "../../../document/looks/designs.ts";
import { themeOf, USUAL_PALETTE } from "../../../document/theme.ts";
import { paperOf } from "../../sizing/paper.ts";
import { lines, optionList } from "../context.ts";
import { defineColours } from "../grounds.ts";
import type { TexJob } from "../job.ts";
import blocks from "../macros/beamer-blocks.tex?raw";
import colours from "../macros/beamer-colours.tex?raw";
import designs from "../macros/beamer-designs.tex?raw";
import look from "../macros/beamer-look.tex?raw";
import themed from "../macros/beamer-themed.tex?raw";
import { withInternals } from "./pieces.ts";

const BUILT_IN =
  /^(default|AnnArbor|Antibes|Bergen|Berkeley|Berlin|Boadilla|CambridgeUS|Copenhagen|Darmstadt|Dresden|EastLansing|Frankfurt|Goettingen|Hannover|Ilmenau|JuanLesPins|Luebeck|Madrid|Malmoe|Marburg|Montpellier|PaloAlto|Pittsburgh|Rochester|Singapore|Szeged|Warsaw|boxes|circles|inmargin|rectangles|rounded)$/;

const ownLooks = new WeakMap<TexJob, boolean>();

export function hasOwnLook(job: TexJob): boolean {
  const isOwn = ownLooks.get(job) ?? !bringsLayout(job.metadata);
  ownLooks.set(job, isOwn);
  return isOwn;
}

export const isMetropolis = (job: TexJob): boolean =>
  themesOf(job.metadata, "", "inner").some((name) => /^(metropolis|moloch)$/.test(name));

/** Whether its title and section pages may be laid out for the whole page, so that fitting would only spoil them. */
export const hasDesignedPages = (job: TexJob): boolean =>
  hasForeignFrame(job.metadata) ||
  themesOf(job.metadata, "", "inner").some((name) => !BUILT_IN.test(name)) ||
  /\{(title|section) page\}/.test(job.setUp.tex);

/**
 * Our look, as far as the author has not chosen another, and then what the author has chosen, whose own
 * section pages replace our `dividers`.
 */
export function writeTheme(job: TexJob, dividers: string[]): string {
  const { settings, setUp, metadata } = job;
  const { design, palette, isAuthors } = themeOf(metadata);
  const own = !hasOwnLook(job) ? themed : isAuthors ? look : colours + look + blocks;
  // A font theme loads only once, so ours must not stand in the way of the author's.
  const serif = `\\usefonttheme${design.family === "serif" ? "" : "[onlymath]"}{serif}`;
  const ourFonts = hasOwnLook(job) && !themesOf(metadata, "font").includes("serif") ? serif : "";
  const chosen = THEME_KINDS.map((kind) => {
    const name = settings[`${kind}theme`];
    const use = `\\use${kind}theme${optionList(settings[`${kind}themeoptions`])}{${name}}`;
    return name && job.fromKey(`${kind}theme`, `\\litiftheme{${kind}theme${name}}{${use}}`);
  });
  return lines(
    defineColours(palette, hasOwnLook(job) ? undefined : USUAL_PALETTE),
    isAuthors && settings.accent && `\\litcolours{accent=${palette.colours.accent}}`,
    withInternals(own),
    design !== DESIGNS.default && designSettings(job),
    hasOwnLook(job) &&
      /\\setbeamercolor\*?\s*\{structure\}/.test(setUp.tex) &&
      "\\setbeamercolor*{titlelike}{parent=structure}",
    hasOwnLook(job) && subtitleColours(job),
    ...dividers,
    `\\beamertemplatenavigationsymbols${settings.navigation ?? "empty"}`,
    // Under XeTeX and LuaTeX pandoc loads unicode-math, and so beamer leaves the letters of formulas as they are.
    !hasOwnLook(job) && "\\ifPDFTeX\\else\\usefonttheme{professionalfonts}\\fi",
    ...chosen,
    isAuthors && settings.accent && "\\setbeamercolor{structure}{fg=litaccent}",
    settings.mainfont ? `\\ifPDFTeX${ourFonts}\\else\\usefonttheme{serif}\\fi` : ourFonts,
  );
}

/** Our grey would not read on a ground that the author gives a title, so its subtitle follows it, as in beamer. */
function subtitleColours({ setUp }: TexJob): string {
  const hasGround = (name: string): boolean =>
    new RegExp(String.raw`\\setbeamercolor\*?\s*\{(${name}|titlelike)\}\s*\{[^{}]*\bbg\s*=`).test(setUp.tex);
  return lines(
    hasGround("title") && "\\setbeamercolor*{subtitle}{parent=title}",
    hasGround("frametitle") && "\\setbeamercolor*{framesubtitle}{parent=frametitle}",
  );
}

function designSettings(job: TexJob): string {
  const { title, titleSize, isCentred, isBold, blockEdge, hasProgress, ornaments, cover } = themeOf(
    job.metadata,
  ).design;
  return lines(
    withInternals(designs),
    title === "band" && "\\litbandedtitles",
    title === "ruled" && "\\litruledtitles",
    isCentred && "\\litcentredtitles",
    !isBold && "\\litlighttitles",
    hasProgress && "\\litprogress",
    `\\litblockedge{${blockEdge}}`,
    `\\setbeamerfont{frametitle}{size=\\${titleSize}}`,
    ...["title", "section title"].map((name) => `\\setbeamerfont{${name}}{size=\\${cover.size}}`),
    writeOrnaments(ornaments, job),
  );
}

function writeOrnaments(ornaments: Ornament[], { settings }: TexJob): string {
  const written = ornaments.map((each) => {
    const sides = boxOf(each, paperOf(settings)).map((side) => `{${decimal(side)}}`);
    return `\\litornament{${each.colour}}${sides.join("")}`;
  });
  return `\\litornaments{${written.join("")}}`;
}

/** For the title page and the pages of sections. */
export function coverOrnaments(job: TexJob): string {
  const { design } = themeOf(job.metadata);
  return design === DESIGNS.default ? "" : writeOrnaments(design.cover.ornaments, job);
}
